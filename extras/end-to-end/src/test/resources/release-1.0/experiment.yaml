# Every kind of value that an experiment file of release 1.0 could hold.
by: avar:tail=0.2
estimator: sample
costs: true
minimize: yes
until-decided: false
budget: 1_200
confidence: 0.9
tolerance: 0.05
range: [0, 10]
schedule: adaptive:batches=20
seed: 11
jobs: 2
runs: 20
grid:
  high: [3, 4]
arms:
  no: beta:alpha=2,beta=1
  1.10: "uniform:low=0.5,high=1"
  wide: uniform:low=0,high={high}
