# Which model scores best, of those that are quick and cheap enough? Needs only sh and awk.
#   bandit run examples/models.yaml
arms:
  "{model}": "output:sh examples/model.sh {model}"
grid:
  model: [tiny, small, medium, big, huge]
metric: score
require:
  - p90(latency_ms) <= 200ms
  - mean(usd) <= 0.005
spend: usd=5
until-decided: true
seed: 1
