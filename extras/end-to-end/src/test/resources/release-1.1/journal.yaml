arms:
  "size{n}": "output:printf '{\"score\": %s, \"usd\": %s}' $((BANDIT_SEED % 7 + {n})) {n}"
grid:
  n: [1, 2]
instances: [p1, p 2, p3, p4, p5, p6]
metric: score
require: ["mean(usd)<=5"]
schedule: uniform
budget: 8
seed: 1
