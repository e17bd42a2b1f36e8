# Which sensor says most about the quantity that it tracks? A pull is a pair: the reading and the truth.
by: mutual-information
until-decided: true
budget: 20000
seed: 1
grid:
  r: [0.3, 0.6, 0.75, 0.9]
arms:
  sensor: multivariate-normal:mean=0/0,correlation={r}
