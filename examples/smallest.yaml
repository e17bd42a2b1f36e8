# Which gzip level packs files like these the smallest? Needs only sh, gzip and wc.
# The files differ far more than the levels do, so every level is tried on the same ones.
#   bandit run examples/smallest.yaml
arms:
  gzip: "output:gzip -{level} < {instance} | wc -c"
grid:
  level: [1, 3, 4, 9]
instances: inputs
costs: true
seed: 1
