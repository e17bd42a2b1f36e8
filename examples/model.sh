#!/bin/sh
# Stands in for one call of a model: prints a made-up score, latency and price as JSON.
case $1 in
  tiny)   set -- 0.55  30 0.0002 ;;
  small)  set -- 0.68  60 0.0008 ;;
  medium) set -- 0.76 100 0.002 ;;
  big)    set -- 0.84 210 0.004 ;;
  huge)   set -- 0.88 120 0.012 ;;
  *) echo "Usage: model.sh tiny|small|medium|big|huge" >&2; exit 2 ;;
esac

# Each awk has a different rand(), so this has a congruential generator of its own.
LC_ALL=C awk -v score="$1" -v latency="$2" -v price="$3" -v state="${BANDIT_SEED:-1}" '
  function uniform() { state = (state * 48271 + 1) % 2147483647; return (state + 0.5) / 2147483647 }
  function normal() { return sqrt(-2 * log(uniform())) * cos(6.283185307 * uniform()) }
  BEGIN {
    printf "{\"score\": %.3f, ", score + 0.24 * (uniform() - 0.5)
    printf "\"latency_ms\": %.1f, ", latency * exp(0.3 * normal())
    printf "\"usd\": %.5f}\n", price * (0.5 + uniform())
  }'
