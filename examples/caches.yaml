# Which cache has the lowest p99 latency? Each arm is a model, in milliseconds: mostly hits, sometimes a slow miss.
# Try --by mean too: it picks another.
by: p99
costs: true
budget: 20000
seed: 1
arms:
  lru: normal-mixture:weights=0.97/0.03,mean=2/40,sd=0.3/8
  lfu: normal-mixture:weights=0.95/0.05,mean=3/30,sd=0.4/6
  two-level: normal-mixture:weights=0.9/0.1,mean=4/16,sd=0.5/3
  random: normal-mixture:weights=0.85/0.15,mean=2/40,sd=0.3/8
  none: normal:mean=40,sd=8
