#!/usr/bin/env bats
load common
load db

@test "diff compares every solver, logs the run, and repeats itself" {
  ontime diff --runs 300 --seed 5 >first
  contains "$(cat first)" "300 instances from seed 5: 0 discrepancies"
  same "$(ask 'SELECT engine, seed, executions FROM runs')" "diff|5|300"
  for solver in auto window bitset sparse pmax machines convolution conv-grid subset-sum; do
    [ "$(ask "SELECT comparisons FROM comparisons WHERE solver = '$solver'")" -gt 5 ]
  done
  proven=$(ask 'SELECT count(*) FROM proven')
  [ "$proven" -gt 200 ]
  ontime diff --runs 300 --seed 5 | cmp - first
  same "$(ask 'SELECT count(*) FROM proven; SELECT count(*) FROM runs' | xargs)" "$proven 2"
}

@test "a solver that was never compared fails the run" {
  exits 1 diff --runs 1 --max-total 1
  contains "$output" "never compared"
}

@test "--machines and --objective choose the problem, and --key names the run" {
  ontime diff --runs 40 --machines 3 --key k
  ontime diff --runs 40 --machines 3 --key k
  ontime diff --runs 40 --objective weight
  same "$(ask 'SELECT DISTINCT machines, objective FROM proven ORDER BY 1' | xargs)" "1|weight 3|time"
  same "$(ask 'SELECT count(*), sum(executions) FROM runs')" "2|80"
}

@test "weights and counts on several machines are compared, logged and replayed" {
  ontime diff --runs 64
  same "$(ask 'SELECT DISTINCT objective FROM proven WHERE machines > 1 ORDER BY 1' | xargs)" \
    "count time weight"
  # It is right only while nothing can be on time.
  exits 1 diff --machines 2 --objective weight --solver "awk '{ s += \$3 } END { print s }'"
  same "$(ask 'SELECT objective, jobs, expected, got FROM discrepancies')" "weight|1|0|1"
  exits 1 db replay
}

@test "a right outside solver passes, and gets only what a textbook's can take" {
  exits 0 diff --solver "$RIGHT" --runs 80 --timeout 100
  same "$(ask 'SELECT comparisons FROM runs')" 80
}

@test "a wrong answer is shrunk, logged, and reproduced by the commands shown" {
  exits 1 diff --solver "$GREEDY"
  contains "$output" "wrong, expected 1, got 2"
  # The least case on which taking what fits loses: (1, 1) or (1, 2) crowds out (2, 2).
  same "$(ask 'SELECT jobs, pmax, expected, got, fixed, solver FROM discrepancies')" \
    "2|2|1|2|0|$GREEDY"
  shown=$output
  same "$(eval "$(grep '^ *printf' <<<"$shown")")" 2
  run eval "$(grep '^ *ontime db replay' <<<"$shown")"
  same "$status" 1
  contains "$output" "0 fixed, 1 open"
}

@test "crashes and garbage are shrunk to one job" {
  exits 1 diff --solver 'echo oh dear >&2; exit 7'
  contains "$output" crash "exit status 7: oh dear"
  exits 1 diff --solver 'kill -SEGV $$'
  contains "$output" "signal 11"
  exits 1 diff --solver 'printf "\033[2J1x\n"'
  contains "$output" garbage '"?[2J1x"'
  exits 1 diff --solver 'head -c 300000 /dev/zero'
  exits 1 diff --solver true
  contains "$output" "printed nothing"
  same "$(ask 'SELECT count(*), max(jobs), max(pmax) FROM discrepancies')" "5|1|1"
}

@test "a time-out is logged, and leaves no process behind" {
  exits 1 diff --solver 'sleep 1000 & echo $! >>pids; wait' --timeout 0.1 --max-jobs 2 --max-total 4
  same "$(ask 'SELECT failure, jobs FROM discrepancies')" "hang|1"
  [ -s pids ]
  while read -r pid; do await eval "! grep -qs '^State:.[RS]' /proc/$pid/status"; done <pids
}

@test "an answer counts with a decimal point, later lines, and a child that keeps running" {
  exits 0 diff --runs 5 --solver "printf ' %s.0\r\nmore\n' \$($RIGHT); sleep 1000 &"
}

@test "flags widen what an outside solver gets" {
  exits 1 diff --solver "$RIGHT" --degenerate --max-jobs 9
  contains "$output" "exit status 9"
  exits 1 diff --solver "$RIGHT" --max-total 9000000 --max-jobs 3
  contains "$output" "exit status 9"
  # shellcheck disable=SC2016 # the solver's shell expands them
  exits 1 diff --solver 'echo "$ONTIME_MACHINES $ONTIME_OBJECTIVE"' --machines 2
  contains "$output" '"2 time"' "machines=2"
  exits 1 diff --solver 'tail -n 1' --objective weight
  contains "$output" '"1 0 1"'
}

@test "an outside convolution is compared, shrunk with equal lengths, and replayed" {
  exits 0 diff --convolution --solver 'tail -n 3 | ontime conv -' --runs 30 --degenerate
  same "$(ask 'SELECT comparisons FROM runs')" 30
  # shellcheck disable=SC2016 # the solver's shell expands them
  unskewed='read -r n m; [ $n = $m ] && head -n 2 | ontime conv -'
  exits 1 diff --convolution --solver "$unskewed"
  same "$(ask 'SELECT kind, failure, jobs FROM discrepancies')" "convolution|wrong|1"
  contains "$output" "printf '1 1\\n"
  exits 1 db replay --solver "$unskewed"
  contains "$output" "0 fixed, 1 open"
  exits 1 diff --convolution --solver 'tail -n 3 | ontime conv - | cut -d " " -f 1'
  contains "$output" "it printed 1 of 3 numbers"
  exits 1 diff --convolution --solver 'tail -n 3 | ontime conv -; echo done'
  contains "$output" 'more after c[0]: "done"'
  exits 0 diff --convolution --runs 20
  contains "$output" conv-grid
  [[ $output != *window* ]]
}

@test "a terminal shows how far shrinking has come" {
  run -1 script -qec "ontime diff --solver 'sleep 0.1; exit 1'" /dev/null </dev/null
  [[ $output =~ shrinking\ a\ failure:\ size\ [1-4]\ after\ [0-9]+\ trials ]]
}

@test "Ctrl-C keeps what was done" {
  ontime diff --duration 1000 >out &
  await has_proven
  kill -TERM $!
  wait $! || code=$?
  same "$code" 3
  agree "$(ask 'SELECT executions FROM runs')" "$(sed -n '1s/ .*//p' out)"
}

@test "bad usage of diff is refused" {
  refuses "quote the whole command" diff --solver python3 x.py
  refuses "not for --convolution" diff --convolution --machines 2
  refuses "--solver is empty" diff --solver ''
  refuses "not found" diff --solver ./no-such-program
  refuses "--runs" diff --runs 0
  refuses "nowhere/x.db" diff --db nowhere/x.db
}

# A right solver that also prints its schedule, after SED_SCRIPT has changed that.
with_schedule() {
  cat >scheduler <<SCRIPT
#!/bin/sh
{ echo p,d; tail -n +2 | tr ' ' ,; } >jobs.csv
ontime solve jobs.csv --machines "\$ONTIME_MACHINES" --format csv | awk -F , '
  \$2 == "false" { tardy += \$6 } \$2 == "true" { line[\$3] = line[\$3] " " \$1 }
  END { print tardy + 0; for (m = 1; m <= 2; m++) print line[m] }' | sed -E '${1:-}'
SCRIPT
  chmod +x scheduler
}

@test "--schedule checks the schedule that a solver prints" {
  with_schedule
  exits 0 diff --solver ./scheduler --schedule --runs 20 --max-jobs 8
  exits 0 diff --solver ./scheduler --schedule --runs 20 --max-jobs 8 --machines 2
  for fault in '2s/.*//:its schedule costs more' '2s/$/ 0/:job 0 of its schedule does not exist' \
    '2s/ [0-9]+/&&/:is listed twice' '2s/$/ x/:no job number'; do
    with_schedule "${fault%%:*}"
    exits 0 diff --solver ./scheduler --runs 3 --max-jobs 3
    exits 1 diff --solver ./scheduler --schedule --max-jobs 3
    contains "$output" 'invalid' "${fault#*:}" 'Minimal' './scheduler --schedule'
  done
  exits 1 db replay --solver ./scheduler
  with_schedule '2s/^/\n\n/; 3d'
  exits 1 diff --solver ./scheduler --schedule --max-jobs 3 --machines 2
  contains "$output" 'beyond the last machine'
  refuses 'is for a --solver' diff --schedule
}

@test "JSON and JUnit say what the table says, and keep a command as text" {
  local command="$GREEDY # <a> & \"b\""
  run -1 --separate-stderr ontime diff --solver "$command" --format json
  same "$(jq -r '.passed, .solvers[0].solver, (.discrepancies[0] | .failure, .got > .expected, .hash)' <<<"$output")" \
    "$(printf '%s\n' false "$command" wrong true "$(ask 'SELECT hash FROM discrepancies')")"
  jq -r '.discrepancies[0].instance' <<<"$output" | ontime solve - --summary
  same "$(ontime diff --runs 50 --format json | jq -c '[.passed, .instances, .discrepancies]')" '[true,50,[]]'
  junit() {
    ontime diff --format junit "$@" | python3 -c '
import sys, xml.etree.ElementTree as tree
suite = tree.parse(sys.stdin).find("testsuite")
print(suite.get("tests"), suite.get("failures"), suite.get("errors"), len(suite), len(suite.findall("*/failure")),
      suite[0].get("classname"))'
  }
  same "$(junit --solver "$command")" "1 1 0 1 1 $command"
  same "$(junit --solver "$RIGHT" --runs 5)" "1 0 0 1 0 $RIGHT"
}

@test "only the instances that were sent are counted" {
  echo '#!/bin/sh
echo >>calls
{ echo p,d,w; tail -n +2 | tr " " ,; } | ontime solve - --machines 7 --objective weight --summary --format csv | tail -n 1 | cut -d , -f 7' >solver
  run -0 ontime diff --solver 'sh solver' --machines 7 --objective weight --runs 60 --timeout 100 --format json
  same "$(jq -c '[.instances, .solvers[0].comparisons, .unsent > 0]' <<<"$output") $(wc -l <calls)" '[60,60,true] 60'
  same "$(ask 'SELECT executions FROM runs')" 60
}
