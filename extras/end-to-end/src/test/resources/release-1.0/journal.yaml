# The run that wrote journal.jsonl. The third pull of "café" fails.
by: median
costs: true
on-failure: worst
budget: 36
jobs: 1
arms:
  café: "output:test $BANDIT_PULL != 2 && echo $((BANDIT_SEED % 50))"
  two words: "stream:while read pull seed; do echo $((seed % 50 + 30)); done"
  drawn: normal:mean=70,sd=10
