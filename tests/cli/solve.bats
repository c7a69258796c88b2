#!/usr/bin/env bats
# shellcheck disable=SC2154 # bats' `run` sets stderr
load common

CLEAN=$ROOT/tests/inputs/clean.csv
ORDERS=("$ROOT/corpus/examples/orders.csv" --start '2027-01-04 08:00')

@test "the table leads with the answer" {
  same "$(ontime solve "$CLEAN" --algorithm window)" "\
Optimal: tardy time 6 of 20, with 4 of 5 jobs on time.
Proof: certificate (the schedule meets a proved bound). Algorithm: window.
Read: length from 'p', due date from 'd'.

On time, in running order:
  job   start  end  length  due
  cut       0    4       4    5
  weld      4    7       3    8
  pack      7    9       2   11
  test      9   14       5   14

Tardy:
  job    length  due
  paint       6   11"
}

@test "a long table is abridged, unless --all" {
  yes '1 300' | head -n 1000 >list
  run -0 ontime solve list
  contains "$output" '... 280 more' '... 680 more'
  same "$(grep -c ' 300$' <<<"$output")" 40
  agree "$(ontime solve list --all | awk '/ 300$/ { print $1 }' | sort -n)" "$(seq 1000)"
}

@test "JSON has the promised fields" {
  same "$(printf '3 3\n4 4\n1 0\n' | ontime solve - --algorithm window --format json | jq -c .)" \
    '{"status":"optimal","objective":"time","machines":1,"algorithm":"window","proof":"certificate",'`
    `'"on_time":4,"tardy":4,"tardy_bound":4,"jobs":[{"id":"2","on_time":true,"machine":1,"start":0,'`
    `'"end":4},{"id":"1","on_time":false},{"id":"3","on_time":false}]}'
  same "$(ontime solve "$CLEAN" --summary --format json | jq 'has("jobs")')" false
}

@test "CSV lists every job in the file's unit" {
  same "$(ontime solve "$ROOT/tests/inputs/tenths.csv" --format csv)" "\
id,on_time,machine,start,end,length,due,position
cut,true,1,0,0.4,0.4,0.5,1
weld,true,1,0.4,0.7,0.3,0.8,2
pack,true,1,0.7,0.9,0.2,1.1,4
test,true,1,0.9,1.4,0.5,1.4,5
paint,false,,,,0.6,1.1,3"
}

@test "calendar lists get dates back" {
  printf 'job,p,d\na,1:30,2027-01-04\nb,20:00,2027-01-04\n' >list
  set -- list --start '2027-01-04 08:00'
  contains "$(ontime solve "$@")" 'tardy time 20:00 of 21:30' '2027-01-04 09:30'
  same "$(ontime solve "$@" --format json | jq -c '[.tardy, .unit, .jobs[0].end_at]')" \
    '[20,"hours","2027-01-04 09:30"]'
}

@test "objectives, machines and --verified reach the solver" {
  printf 'p,d,w\n4,4,0.5\n1,4,0.25\n2,4,0.5\n3,4,9\n' >list
  same "$(field tardy list --objective weight)" 1
  same "$(field tardy list --objective count)" 2
  same "$(field tardy list --machines 2)" 2
  [[ $(field proof list --verified --algorithm pmax) =~ ^(verified|certificate)$ ]]
  same "$(field tardy list --objective weight --machines 2)" 0.5
  same "$(field tardy list --objective count --machines 2)" 1
  refuses 'this objective on one machine only' solve list --objective count --machines 2 \
    --algorithm lawler-moore
  refuses 'does not solve this objective' solve list --objective count --machines 2 \
    --algorithm machines
  refuses 'schedules one machine only' solve list --objective count --machines 2 \
    --algorithm moore-hodgson
}

@test "check measures weights and counts on several machines" {
  ontime gen uniform --jobs 9 --machines 3 --wmax 100 >list
  for objective in weight count; do
    set -- --machines 3 --objective $objective
    ontime solve list "$@" --format csv | ontime check list - "$@" --optimal
    run -1 ontime check list /dev/null "$@" --optimal
    contains "$output" "tardy $objective"
  done
}

@test "the table shows machines, weights and units where there are any" {
  printf 'p (days),d,w\n1,1,7\n1,1,2\n' >list
  contains "$(ontime solve list)" 'tardy time 1 day of 2 days'
  contains "$(ontime solve list --machines 2)" 'on 2 machines' 'job  machine  start  end'
  contains "$(ontime solve list --objective weight)" $'due  weight\n  2         1    1       2'
}

@test "figures keep every digit" {
  same "$(echo 4611686018427387903 5 | field tardy -)" 4611686018427387903
  contains "$(printf '1 1e30\n1 -1e30\n' | ontime solve - --format csv)" 1,true,1,0,1,1,1e99 ,-1e99,
}

@test "several files get a row each, and a bad one does not stop the rest" {
  echo 4 5 >a
  echo 4 x >b
  echo 7 5 >c
  run -2 --separate-stderr ontime solve a b c --format csv
  same "$(cut -d, -f1,2,8 <<<"$output" | xargs)" 'file,status,tardy a,optimal,0 b,error, c,optimal,7'
  contains "$stderr" 'b: line 1'
  same "$(ontime solve a c --format json | jq -c 'map([.file, .tardy])')" '[["a",0],["c",7]]'
  same "$(ontime solve a c | awk '{ print $1, $6 }' | xargs)" 'file tardy a 0 c 7'
}

@test "names stay text in every format, and check reads them back" {
  printf 'job,p,d\n<b>&,9,40\n=1+1,9,40\n"\033[2J,""x",9,40\n</svg>,9,1\n' >list
  ontime solve list --format svg >chart.svg
  same "$(xmllint --xpath 'count(//*[local-name()="text"][.="<b>&" or .="</svg>"])' chart.svg)" 2
  contains "$(ontime solve list)" '\x1b[2J' '=1+1'
  contains "$(ontime solve list --format csv)" $'\n\'=1+1,true'
  same "$(ontime solve list --format json | jq -r '.jobs[2].id')" $'\033[2J,"x'
  for format in csv json; do
    ontime solve list --format $format | ontime check list - --optimal
  done
}

count() {
  xmllint --xpath "count(//*[$1])" chart.svg
}

@test "a chart has a row per machine, a bar per job, dates and due marks" {
  ontime solve "${ORDERS[@]}" --machines 2 --format svg >chart.svg
  same "$(count '.="machine 1" or .="machine 2" or .="machine 3"')" 2
  same "$(count '@class="dark" or @class="light"') $(count '@class="tardy"')" '8 2'
  [ "$(count '.="2027-01-05"')" -gt 0 ]
  [ "$(count '@class="due"')" -gt 5 ]
}

@test "a chart stays small for 30,000 jobs, and whole for odd lists" {
  ontime gen uniform --jobs 30000 | ontime solve - --format svg >chart.svg
  [ "$(wc -c <chart.svg)" -lt 100000 ]
  [ "$(count '@class="tardy"')" -gt 10 ]
  for list in '' '0 0' '5 -3' '1 1e30' '4611686018427387904 9e18' '0:00:00.5 90000:00'; do
    ontime solve - --machines 300 --format svg <<<"$list" >chart.svg
    same "$(count 'contains(@x, "n") or contains(@d, "n") or @x < 0 or @x > 960')" 0
  done
}

@test "the same input gives the same output" {
  ontime gen uniform --jobs 3000 >list
  ontime solve list --format csv >first
  ontime solve - --format csv <list >second
  same "$(wc -l <first)" 3001
  cmp first second
}

@test "bad usage is named" {
  refuses "unknown command 'sovle'" sovle
  refuses 'name a job list' solve
  refuses "unknown flag '--fast'" solve "$CLEAN" --fast
  refuses "unknown flag '-x'" solve "$CLEAN" -x
  refuses '--machines needs a value' solve "$CLEAN" --machines
  refuses '--summary takes no value' solve "$CLEAN" --summary=1
  refuses 'from 1 to' solve "$CLEAN" --machines 0
  refuses 'a number above 0' solve "$CLEAN" --time-limit nan
  refuses 'one of table, csv, json, svg' solve "$CLEAN" --format xml
  refuses 'choose from auto, window' solve "$CLEAN" --algorithm magic
  refuses 'no summary' solve "$CLEAN" "$CLEAN" --format svg
}

@test "every command has help with examples" {
  for command in solve check gen conv ilp diff db algorithms; do
    contains "$(ontime --help)" "  $command "
    run -0 ontime $command --help
    contains "$output" "Usage: ontime $command" Examples:
    same "$(ontime help $command)" "$output"
    same "$(ontime $command -h)" "$output"
  done
}

@test "algorithms lists what solve takes, and what is trusted" {
  run -0 ontime algorithms
  contains "$output" 'running time' certificate verified tested Trusted
  for name in auto window sparse bitset lawler-moore exhaustive convolution pmax machines near-linear; do
    grep -qx $name <<<"$output"
    same "$(field tardy "$CLEAN" --algorithm $name)" 6
  done
}

@test "a full or closed standard output is an error" {
  ontime gen uniform --jobs 5000 >list
  for words in 'solve list --format '{table,csv,json,svg} 'gen uniform' algorithms --help 'solve -h'; do
    run -2 sh -c "ontime $words >/dev/full"
    contains "$output" 'cannot write to standard output: No space left'
    run -2 sh -c "ontime $words >&-"
    contains "$output" 'cannot write to standard output'
  done
  run -2 sh -c 'ontime solve - <&-'
  contains "$output" 'standard input: cannot read it'
}

@test "a chart of any number of machines is well-formed, and has a lane for each" {
  for machines in 5 17; do
    ontime gen uniform --jobs 400 --machines $machines --pmax 5 >list
    ontime solve list --machines $machines --format svg >chart.svg
    python3 -c 'import sys, xml.dom.minidom; xml.dom.minidom.parse(sys.argv[1])' chart.svg
    contains "$(cat chart.svg)" "achine $machines<"
  done
}

@test "the table and the chart shorten what is too long, or too far away, to show" {
  printf 'job,p (hours),d\n%s,5,9\nrest,5,10\nlate,1,-1e30\n' "$(printf 'long%.0s' {1..30})" >list
  contains "$(ontime solve list --format svg)" '…<'
  contains "$(ontime solve list)" longlong
  printf 'p,d\n1:00,-1e30\n1:00,1e30\n1:00,2027-01-04\n' >list
  contains "$(ontime solve list --start 2027-01-04 --unit hours)" 'long ago' 'far ahead'
}
