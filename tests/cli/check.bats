#!/usr/bin/env bats
load common

CLEAN=$ROOT/tests/inputs/clean.csv

# Usage: verdict CODE PART SCHEDULE [FLAG...]
verdict() {
  run "-$1" ontime check "${JOBS:-$CLEAN}" <(printf '%b' "$3") "${@:4}"
  contains "$output" "$2"
}

@test "what solve writes is valid and optimal" {
  set -- "$ROOT/corpus/examples/orders.csv" --start '2027-01-04 08:00' --machines 2
  for format in csv json; do
    ontime solve "$@" --format $format >plan
    contains "$(ontime check "$@" plan)" 'Valid and optimal: tardy time 10:45'
  done
  run -1 ontime check "${@:1:3}" plan
  contains "$output" 'on machine 2' --machines
}

@test "names, one per line, are run in that order" {
  verdict 0 'Valid and optimal' 'job\n# plan\ncut\r\nweld\n\n pack \ntest'
  verdict 0 'tardy time 13 is 7 above the optimum of 6' 'cut\nweld\n'
  verdict 1 'not optimal' 'cut\nweld\n' --optimal
  verdict 0 'tardy time 20 is 14 above' ''
  verdict 0 'tardy count 3 is 2 above' 'cut\nweld\n' --objective count
  verdict 0 'Valid and optimal: tardy time 0' 'cut\nweld\npaint\npack\ntest\n' --machines 3
}

@test "in an order of all jobs, a late one is tardy and takes its time" {
  verdict 0 'tardy time 13 is' 'cut\nweld\npaint\npack\ntest\n'
}

@test "an invalid schedule is explained" {
  verdict 1 "job 'cut' starts at 3 on machine 1, takes 4 and is due at 5" 'weld\ncut\n'
  verdict 1 "line 2: the list has no job 'glue'" 'cut\nglue\n'
  verdict 1 "line 2: job 'cut' is listed twice" 'cut\ncut\n'
  verdict 1 "line 3: job 'cut' is listed twice" 'id,on_time\ncut,false\ncut,true\n'
  verdict 1 "job 'weld' starts at 3" 'id,start\ncut,0\nweld,3\n'
  verdict 1 "job 'cut' starts at -1" 'id,start\ncut,-1\n'
  verdict 1 "job 'cut' starts at 9000000000000000000" 'id,start\ncut,9000000000000000000\n'
  verdict 1 "job 'cut' starts at -4" 'id,start,end\ncut,-4,0\n'
  verdict 1 "job 'cut' has length 4" 'id,start,end\ncut,0,-4\n'
  verdict 1 "job 'cut' has length 4" 'id,start,end\ncut,-9000000000000000000,9000000000000000000\n'
  verdict 1 'on machine 0' 'id,machine\ncut,0\n'
  verdict 1 "job 'cut' has length 4" 'id,start,end\ncut,0,3\n'
  verdict 1 '{"valid": false' 'glue' --format json
}

@test "a schedule may be reordered, re-saved and have idle time" {
  verdict 0 'tardy time 11 is' 'Job;On_Time;Start\r\ntest;TRUE;9,0\r\ncut;TRUE;1\r\nweld;FALSE;\r\n;;\r\n'
  verdict 0 'tardy time 16 is' '{"x": [{"y": null}], "jobs": [{"start": 1e0, "id": "\\u0063ut"}]}'
  same "$(echo cut | ontime check "$CLEAN" - --format json | jq -c '[.valid, .optimal, .tardy, .gap]')" \
    '[true,false,16,10]'
}

@test "repeated names are told apart by position, or else by their times" {
  JOBS=list
  printf 'job,p,d\nx,4,1\nx,4,9\nx,2,2\n🙂,0,9\n' >list
  verdict 0 'Valid and optimal' 'id,on_time,start,end\nx,false,,\nx,true,2,6\nx,true,0,2\n'
  verdict 1 "line 4: job 'x' is listed twice" 'x\nx\nx\nx\n'
  verdict 0 'tardy time 8' '{"jobs": [{"id": "x", "position": 3}, {"id": "\\ud83d\\ude42"}]}'
}

@test "jobs with no name go by their position" {
  JOBS=$ROOT/tests/inputs/counted.txt
  verdict 0 'Valid and optimal' '1\n2\n4\n5\n'
  verdict 1 "no job '6'" '6\n'
}

@test "a schedule that cannot be read is bad input" {
  verdict 2 'not a schedule' "$(ontime solve "$CLEAN" --summary --format json)"
  verdict 2 'not a schedule' "$(ontime solve "$CLEAN" --summary --format csv)"
  verdict 2 'not a schedule' "$(ontime solve "$CLEAN")"
  verdict 2 'line 2: the JSON is broken' '{"jobs": [\n{"id": "cut"'
  verdict 2 'the JSON is broken' '{"jobs": []} 1'
  verdict 2 'less nesting' "{\"x\": $(printf '[%.0s' {1..99})"
  verdict 2 'no "id"' '{"jobs": [{}]}'
  verdict 2 "cannot read the start '0.5'" 'id,start\ncut,0.5\n'
  verdict 2 'the machine is a whole number' 'id,machine\ncut,A\n'
  for json in '"jobs": 1' '"a": }' '"a" 1' '"a": 1, 2' '"a": "\\q"' '"a": "\\u12"' '"a": [1 2]'; do
    verdict 2 'the JSON is broken' "{$json}"
  done
  verdict 2 "cannot read the start '1e19'" 'id,start\ncut,1e19\n'
  verdict 2 'quote' 'id,start\n"cut,0\n'
  verdict 2 "not 'maybe'" 'id,on_time\ncut,maybe\n'
  refuses 'only one' check - -
  refuses 'a job list and a schedule' check "$CLEAN"
}

# Work starts at 08:00. Both jobs are on time only if cut runs first.
dated_list() {
  JOBS=dated.csv
  DATED=(--start '2027-01-04 08:00')
  printf 'job,hours,due\ncut,2,2027-01-04 10:00\nweld,3,2027-01-04 14:00\n' >"$JOBS"
}

@test "dates that disagree with the numbers make a schedule invalid" {
  dated_list
  for format in csv json; do
    ontime solve "$JOBS" "${DATED[@]}" --format $format >plan
    verdict 1 "job 'weld' has end_at 2027-01-05 13:00, but its end means 2027-01-04 13:00" \
      "$(sed 's/04 13:00/05 13:00/' plan)" "${DATED[@]}"
    verdict 1 disagree "$(sed 's/04 08:00/04 08:01/' plan)" "${DATED[@]}"
    verdict 0 'Valid and optimal' "$(sed 's/2027-01-04 13:00/4 Jan 2027 1:00 PM/' plan)" "${DATED[@]}"
    verdict 2 'no date' "$(sed 's/2027-01-04 13:00/46391/' plan)" "${DATED[@]}"
  done
}

@test "a schedule may give its times as dates alone, or as ends alone" {
  dated_list
  verdict 0 'Valid and optimal' 'id,start_at\ncut,2027-01-04 08:00\nweld,2027-01-04 11:00' "${DATED[@]}"
  verdict 1 "Late: job 'weld'" 'id,start_at\ncut,2027-01-04 08:00\nweld,2027-01-04 11:01' "${DATED[@]}"
  verdict 0 'Valid and optimal' 'Task;Finish\ncut;10:00\nweld;14:00' "${DATED[@]}"
  verdict 1 "Late: job 'weld'" 'id,end\ncut,2\nweld,7' "${DATED[@]}"
  verdict 2 --date-order 'id,start\ncut,04/01/2027 08:00' "${DATED[@]}"
  verdict 0 Valid 'id,start\ncut,04/01/2027 08:00' "${DATED[@]}" --date-order dmy
  verdict 1 Late 'id,start\ncut,04/01/2027 08:00' "${DATED[@]}" --date-order mdy
  verdict 2 'no time of day' 'id,start\ncut,2027-01-04' "${DATED[@]}"
  JOBS=$CLEAN verdict 2 'due dates are not' 'id,start_at\ncut,2027-01-04 08:00'
}

@test "every late job is listed" {
  verdict 1 Invalid 'id,start\ncut,100\nweld,200\npack,300'
  contains "$output" "Late: job 'cut'" "Late: job 'weld'" "Late: job 'pack'"
  verdict 1 late 'id,start\ncut,0\nweld,200\npack,300' --format json
  same "$(jq -c .late <<<"$output")" '[{"id":"weld","line":3},{"id":"pack","line":4}]'
}

@test "a schedule may have titles and a job list's headers, and what is not checked gets a note" {
  verdict 0 "'Operator' is no part" 'Plan for Monday\n\nJob Name,Start Time,Operator\ncut,0,A\n'
  verdict 0 'tardy time 13' 'OrderID,Duration,Deadline\ncut,4,5\nweld,3,8\n'
  verdict 0 'were not checked' 'id,on_time,start\ncut,true,0\nweld,false,1\n'
  verdict 2 'the same column' 'id,start,begin\ncut,0,1\n'
}

@test "a schedule is read from a workbook, which may hold the job list too" {
  dated_list
  for hour in 10 12; do
    /usr/bin/python3 - "$hour" <<'PYTHON'
import sys
from datetime import datetime
from openpyxl import Workbook
book = Workbook()
book.active.append(["Notes"])
plan = book.create_sheet("Plan")
plan.append(["Job", "On time", "Start"])
plan.append(["cut", True, datetime(2027, 1, 4, 8)])
plan.append(["weld", True, datetime(2027, 1, 4, int(sys.argv[1]))])
book.save(f"{sys.argv[1]}.xlsx")
PYTHON
  done
  contains "$(ontime check "$JOBS" 10.xlsx "${DATED[@]}")" 'Valid and optimal'
  run -1 ontime check "$JOBS" 12.xlsx "${DATED[@]}"
  contains "$output" "sheet 'Plan', row 3" "Late: job 'weld' ends at 2027-01-04 15:00"
}

@test "any number of jobs may share a name" {
  # Each job is due just as it ends, if they run from the last of the list to the first.
  mawk 'BEGIN { for (j = 1; j <= 5000; j++) { p = 1 + j % 7; print "part," p "," (t += p) } }' | tac >rows
  { echo job,p,d && cat rows; } >list
  { echo id,start,end && tac rows | mawk -F, '{ print $1 "," $3 - $2 "," $3 }'; } >plan
  contains "$(ontime check list plan)" 'Valid and optimal: tardy time 0'
  echo part,30000,30001 >>plan
  run -1 ontime check list plan
}
