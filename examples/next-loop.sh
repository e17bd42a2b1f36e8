#!/bin/sh
# Asks `bandit next` what to measure, appends those measurements to a file, and repeats until it is done.
# Usage: examples/next-loop.sh [FILE]    Set BANDIT if the command is not the one in this repository.
set -eu

bandit=${BANDIT:-$(dirname "$0")/../bandit}
file=${1:-yields.csv}
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# Stands in for a field trial: prints COUNT rows for ARM. Put your own measurement here.
measure() {
  LC_ALL=C awk -v arm="$1" -v count="$2" -v seed="$(wc -l <"$file")" 'BEGIN {
    mean["control"] = 20; mean["nitrogen"] = 23; mean["compost"] = 25; mean["lime"] = 19
    srand(seed + 0)
    for (i = 0; i < count; i++) printf "%s,%.1f\n", arm, mean[arm] + 4 * (rand() + rand() + rand() - 1.5)
  }'
}

next() {
  "$bandit" next "$file" --arms control,nitrogen,compost,lime --budget 120 "$@"
}

[ -s "$file" ] || echo arm,yield >"$file"
while :; do
  next --json --csv "$work/wanted.csv" >"$work/answer.json"
  if grep -q '"done" *: *true' "$work/answer.json"; then break; fi
  sed 1d "$work/wanted.csv" | tr -d '\r' | while IFS=, read -r arm count; do
    echo "Measuring $arm $count times" >&2
    measure "$arm" "$count" >>"$file"
  done
done
next
