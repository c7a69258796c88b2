#!/usr/bin/env bats
# Limits and Ctrl-C, in each phase. `timeout` only keeps a failure from hanging the run.
# shellcheck disable=SC2154 # bats' `run` sets stderr
load common

# Trying all subsets of these jobs would take years.
ENDLESS=(solve hard --algorithm exhaustive --format json)

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  ontime gen near-gcd --jobs 80 --pmax 1000 --tardiness 0.5 --range 0 >hard
}

# Usage: stopped_with_schedule JOBS REASON
stopped_with_schedule() {
  same "$status" 3
  contains "$stderr" "$2"
  same "$(jq -c '[.status, .proof]' <<<"$output")" '["limit","none"]'
  jq -e --argjson best "$(field tardy "$1")" '.tardy_bound <= $best and $best <= .tardy' <<<"$output"
  ontime check "$1" - <<<"$output"
}

stopped_unread() {
  same "$status" 3
  contains "$stderr" "$1 while reading"
  same "$(jq -c '[.status, .tardy, .tardy_bound]' <<<"$output")" '["limit",null,0]'
}

# Runs the command, and signals it once it has a handler for SIGINT and has run a little.
interrupt() {
  local signal=$1 pid
  shift
  "$@" <&0 &
  pid=$!
  until grep -q '^SigCgt:.*[2367abef]$' /proc/$pid/status && [ /proc/$pid/exe -ef "$ONTIME" ]; do
    kill -0 $pid || break
    sleep 0.02
  done
  sleep 0.3
  kill "-$signal" $pid
  wait $pid
}

@test "the time limit stops the search" {
  run --separate-stderr timeout -sKILL 60 ontime "${ENDLESS[@]}" --time-limit 0.2
  stopped_with_schedule hard 'time limit'
}

@test "Ctrl-C and SIGTERM stop the search" {
  for signal in INT TERM; do
    run --separate-stderr interrupt $signal ontime "${ENDLESS[@]}" --time-limit 60
    stopped_with_schedule hard interrupted
  done
}

@test "the memory limit stops the search" {
  ontime gen subset-sum --jobs 20 --pmax 100000000 >wide
  run --separate-stderr ontime solve wide --algorithm bitset --memory-limit 4 --format json
  stopped_with_schedule wide 'memory limit'
}

@test "with no flag, a table that cannot fit is not allocated" {
  ontime gen subset-sum --jobs 20 --pmax 1000000000000000 >wide
  run --separate-stderr ontime solve wide --algorithm bitset --summary
  same "$status" 3
  contains "$output" 'Best found' Bound
}

@test "the memory limit stops the ordering" {
  ontime gen uniform --jobs 115000 >long
  run --separate-stderr ontime solve long --memory-limit 4 --format json
  stopped_with_schedule long 'memory limit'
}

@test "limits stop an endless list" {
  run --separate-stderr ontime solve <(yes 1 2) --memory-limit 4 --format json
  stopped_unread 'memory limit was reached'
  run --separate-stderr timeout -sKILL 60 ontime solve <(yes '') --time-limit 0.2 --format json
  stopped_unread 'time limit was reached'
}

@test "limits and Ctrl-C stop the wait for a silent pipe" {
  mkfifo silent
  run --separate-stderr timeout -sKILL 60 ontime solve silent --time-limit 0.1 --format json
  stopped_unread 'time limit was reached'
  run --separate-stderr interrupt INT ontime solve silent --time-limit 60 --format json
  stopped_unread interrupted
  run -3 timeout -sKILL 60 ontime solve silent --time-limit 0.1
  contains "$output" 'no job is scheduled'
  run -3 timeout -sKILL 60 ontime check hard silent --time-limit 0.1
}

@test "Ctrl-C while the answer is written leaves it whole" {
  ontime gen uniform --jobs 20000 >long
  mkfifo slow
  ontime solve long --format csv >slow &
  { read -r && kill -INT $! && wc -l >count; } <slow
  wait $!
  same "$(<count)" 20000
}

@test "Ctrl-C skips the remaining files" {
  run -3 --separate-stderr interrupt INT ontime "${ENDLESS[@]}" hard hard --time-limit 60
  same "$(jq length <<<"$output")" 1
  contains "$stderr" 'after 1 of 3 files'
}

@test "check gives its verdict even if the optimum is out of reach" {
  ontime gen near-gcd --jobs 3000 --pmax 1000000000 >wide
  run -3 --separate-stderr ontime check wide /dev/null --memory-limit 1
  contains "$output" 'Valid: ' 'at most'
}

@test "progress shows on a terminal, and only there" {
  run -3 script -qec "ontime ${ENDLESS[*]} --summary --time-limit 1.5" /dev/null </dev/null
  [[ $output =~ solving,\ best\ ([0-9]+),\ bound\ ([0-9]+), ]]
  set -- "${BASH_REMATCH[@]:1}" "$(field tardy hard)"
  [ "$2" -le "$3" ]
  [ "$3" -le "$1" ]
  run -3 ontime "${ENDLESS[@]}" --summary --time-limit 0.8
  [[ $output != *'solving, '* ]]
}

@test "a long search with no time limit says once how to end it" {
  ontime "${ENDLESS[@]}" --summary --time-limit 1000 >/dev/null 2>limited &
  limited=$!
  ontime "${ENDLESS[@]}" --summary >/dev/null 2>unlimited &
  timeout 60 sh -c 'until [ -s unlimited ]; do sleep 0.1; done; sleep 0.5' || true
  kill $limited $!
  wait
  same "$(grep -c 'Ctrl-C, or --time-limit' unlimited limited | xargs)" 'unlimited:1 limited:0'
}
