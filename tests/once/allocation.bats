#!/usr/bin/env bats
# The whole command, with each of its allocations failing in turn.
load ../cli/common

# Usage: survives PART ARGUMENT...
# Each run prints PART, or else exits with 3 and blames memory.
survives() {
  local part=$1 nth=0
  shift
  [ -e failing.so ] || cc -shared -fPIC "$BATS_TEST_DIRNAME/failing_allocator.c" -o failing.so
  while [ $((nth++)) -eq 0 ] || rm failed 2>/dev/null; do
    run env FAIL_AT=$nth LD_PRELOAD=./failing.so "$ONTIME" "$@"
    if [ "$status" -eq 3 ]; then
      contains "$output" memory
    else
      same "$nth: $status" "$nth: 0"
      contains "$output" "$part"
    fi
  done
  [ $nth -gt 2 ]
}

@test "solve, check and gen survive every failed allocation" {
  jobs=$ROOT/tests/inputs/unicode-text.txt
  ontime solve "$jobs" --format json | jq 'del(.jobs[].position)' >plan
  survives 'Optimal: tardy time 6 of 20' solve "$jobs"
  survives 'Optimal: tardy time 6 of 20' solve "$jobs" --format svg
  survives '"tardy": 6' solve "$jobs" --format json
  survives 'Valid and optimal' check "$jobs" plan
  survives 21,26 gen avis --jobs 4
}
