# Which gzip level is the quickest on a file of numbers? Needs only sh, awk and gzip.
#   bandit run examples/compression.yaml
arms:
  gzip: "time:awk 'BEGIN { for (i = 0; i < 30000; i++) print i, i * i % 1009 }' | gzip -{level}"
grid:
  level: [1, 6, 9]
by: median
budget: 90
warmup: 2
timeout: 10s
