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

@test "so does a plan with working hours and constraints" {
  printf 'job,hours,due,must,Note\ncut,9,2027-01-05,x,a\nweld,8,2027-01-05,,b\nsand,9,2027-01-05,,c\n' >list
  echo 2027-01-06 >days
  flags=(--start 2027-01-04 --hours 8-16 --closed days --machines 2 --busy '2=1')
  ontime solve list "${flags[@]}" --run-tardy --format csv >plan
  survives 'tardy time 8 hours' solve list "${flags[@]}" --what-if --run-tardy --keep-columns
  survives 'tardy time 8 hours' solve list "${flags[@]}" --format svg
  survives 'Valid and optimal' check list plan "${flags[@]}" --run-tardy
}

@test "so do the readers of workbooks, JSON, dates, long digits and turned tables" {
  /usr/bin/python3 "$ROOT/tests/support/workbooks.py"
  survives 'tardy time 5 of 14' solve titled.xlsx
  survives 'tardy time 5:00 of 14:00' solve dates-1900.xlsx --start '2027-01-04 08:00'
  echo '{"crew": [["a"]], "jobs": {"cut": {"p": 4, "d": 5}, "weld": {"p": 3, "d": 6}}}' >objects
  echo '{"p": [4, 3], "d": [5, 6]}' >arrays
  printf 'Plan\nduration 4 3\ndue 5 6\n' >turned
  printf '# p d\n4 5\n3 6\n' >commented
  printf 'Plan\n4 5\n3 6\n' >titled
  for list in objects arrays turned commented titled; do survives 'tardy time 3 of 7' solve $list; done
  printf 'p,d\n4,01/02/2027\n3,01/13/2027\n' >dated
  survives 'tardy time 4 hours of 7' solve dated --start 2027-01-04 --unit hours
  printf 'p,d\n0.123456789012345678,1\n100,200\n' >long
  survives 'tardy time 0 of' solve long
}
