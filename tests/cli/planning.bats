#!/usr/bin/env bats
# Working hours, jobs that must be on time, busy machines and the answers' further columns, on values that
# were worked out by hand. tests/once/planning.bats compares random lists with a brute force.
# shellcheck disable=SC2154 # bats' `run` sets stderr
load common

START=(--start '2027-01-04 08:00') # a Monday
WEEK=("${START[@]}" --hours 'Mon-Fri 08:00-12:00 13:00-17:00')

# Usage: rows FILTER ARGUMENT...
rows() {
  ontime solve "${@:2}" --format json 2>/dev/null | jq -c "[.jobs[] | $1]"
}

# Usage: end_of HOURS FLAG...
# When a lone job of that length ends.
end_of() {
  printf 'hours,due\n%s,2030-01-01\n' "$1" >lone.csv
  ontime solve lone.csv "${START[@]}" "${@:2}" --format json | jq -r '.jobs[0].end_at'
}

@test "a job pauses outside the hours, in each way that they can be written" {
  same "$(end_of 8 --hours 'Mon-Fri 08:00-12:00 13:00-17:00')" '2027-01-04 17:00'
  same "$(end_of 41 --hours 'monday to friday: 8-12, 13-17')" '2027-01-11 09:00'
  same "$(end_of 41 --hours 'Mon–Thu 8-17; Fri 8-12' --hours 'Sat 9:30-11:00')" '2027-01-09 10:30'
  same "$(end_of 5 --hours 'Tue,Thu 10:00-14:00')" '2027-01-07 11:00'
  same "$(end_of 9 --hours 'Sun-Mon 22:00-06:00')" '2027-01-10 23:00'
  same "$(end_of 3 --hours '09:00-11:00 10:00-11:00')" '2027-01-05 10:00'
  for hours in '' Mon-Fri 'Mon-Fri 9-5' 'Mo 8-12' '8:00-8:00' '8-25' '8:5-9' 'Mon- 8-9' '8am-4pm'; do
    refuses "--hours '$hours'" solve lone.csv "${START[@]}" --hours "$hours"
  done
  printf 'hours,due\n1e9,1e30\n0,1e30\n' >far
  ontime solve far "${WEEK[@]}" --format csv | ontime check far - "${WEEK[@]}" --optimal
  refuses 'too far ahead' solve - "${WEEK[@]}" --unit hours <<<'1e15 3e15'
  same "$(field tardy - "${WEEK[@]}" --unit hours <<<'9 3e15')" 0
  refuses 'give --start' solve - --hours 8-12 --unit hours <<<'1 2'
  refuses 'needs a unit' solve - "${WEEK[@]}" <<<'1 2'
}

@test "closed days come singly, as ranges and from a file" {
  same "$(end_of 17 --closed 2027-01-05)" '2027-01-06 01:00'
  same "$(end_of 17 --closed 2027-01-05..2027-01-07 --closed '6 Jan 2027 to 8 Jan 2027')" '2027-01-09 01:00'
  same "$(end_of 2 --closed '2027-01-04 09:00..2027-01-04 15:30')" '2027-01-04 16:30'
  printf '\xef\xbb\xbfDate;Holiday\r\n05.01.2027;Stocktaking\r\n\r\n2027-01-06..2027-01-07 # repairs\r\n' >days
  same "$(end_of 17 --closed days)" '2027-01-08 01:00'
  echo 2027-01-05,2027-01-08 >days
  refuses "days: line 1: '2027-01-05,2027-01-08' is no date" solve lone.csv "${START[@]}" --closed days
  refuses 'nor is it a file' solve lone.csv "${START[@]}" --closed holidays
  refuses 'ends before it starts' solve lone.csv "${START[@]}" --closed 2027-01-08..2027-01-05
  refuses '--date-order' solve lone.csv "${START[@]}" --closed 05/01/2027
  refuses 'is a moment' solve lone.csv "${START[@]}" --closed '2027-01-05 12:00'
}

@test "the table says when machines never pause, and prints a day as that day" {
  printf 'job,hours,due\ncut,10,2027-01-04\nweld,1,2027-01-06 00:00\n' >list
  contains "$(ontime solve list "${START[@]}")" 'round the clock' '10        2027-01-04' '2027-01-06 00:00'
  contains "$(ontime solve list "${START[@]}" --format csv)" ',10,2027-01-05 00:00,1,'
  contains "$(ontime solve list "${WEEK[@]}" --format csv)" ',10,2027-01-04,1,'
  [[ $(ontime solve list "${WEEK[@]}") != *'round the clock'* ]]
  same "$(field tardy list "${START[@]}") $(field tardy list "${WEEK[@]}")" '0 10'
}

@test "marked jobs are on time, unless the marks are ignored" {
  for mark in yes X 1 TRUE; do
    printf 'job,p,d,Must ship\nlong,5,5,\nshort,1,5,%s\nfree,0,0,no\n' $mark >list
    run -0 --separate-stderr ontime solve list --summary
    contains "$output$stderr" 'tardy time 5 of 6' "1 job must be on time, as 'Must ship' says"
  done
  same "$(field tardy list --ignore-must)" 1
  sed -i 's/Must ship/Urgent/' list
  same "$(field tardy list) $(field tardy list --columns must=Urgent)" '1 5'
  refuses "'soon' does not say" solve - <<<$'p,d,must\n1,2,soon'
  refuses 'could both mark' solve - <<<$'p,d,must,Must ship\n1,2,x,'
  same "$(field tardy - <<<'[{"p": 5, "d": 5, "must": false}, {"p": 1, "d": 5, "must": true}]')" 5
}

@test "the database takes a list without its marks, and says so" {
  for mark in x soon; do
    printf 'p,d,must\n5,5,\n1,5,%s\n' $mark >list.csv
    contains "$(ontime db import list.csv --db $mark.db 2>&1)" 'lets any job be tardy'
    same "$(sqlite3 $mark.db 'SELECT optimum FROM proven')" 1
  done
}

@test "a conflict is named by a set from which no job can be left out" {
  printf 'job,p,d,must\na,1,9,x\nb,3,4,x\nc,9,9,\nd,3,5,x\ne,3,5,x\n' >list
  run -1 --separate-stderr ontime solve list --machines 2 --summary
  same "$output" ''
  contains "$stderr" "cannot all be: 'b', 'd', 'e'"$'\n'
  run -1 --separate-stderr ontime solve list --machines 3 --busy 1=2 --busy 2=2 --busy 3=2
  contains "$stderr" "this job must be on time, but cannot be: 'b'"
}

@test "a machine is busy for an amount of work, or until a time" {
  printf 'job,hours,due\ncut,2,2027-01-08\n' >list
  for time in 5 5h '300 min' 14:00 '2027-01-04 14:00'; do
    same "$(rows '.start_at' list "${WEEK[@]}" --busy "1=$time")" '["2027-01-04 14:00"]'
  done
  same "$(rows '.start_at' list "${WEEK[@]}" --busy 1=2027-01-06)" '["2027-01-06 08:00"]'
  same "$(rows '[.machine, .start]' - --machines 2 --busy 1=2.5 --busy 2=1.25 <<<$'2 4\n2 5')" '[[1,2.5],[2,1.25]]'
  ontime solve list "${WEEK[@]}" --busy 1=8:20 --format csv | ontime check list - "${WEEK[@]}" --busy 1=8:20
  for length in 0.123456789 0.12345678901 0.1234567890123 1e9; do
    printf 'hours,due\n%s,1e30\n1,12:00\n' $length >fine
    ontime solve fine "${WEEK[@]}" --busy 1=8:20 --format csv | ontime check fine - "${WEEK[@]}" --busy 1=8:20 --optimal
  done
  refuses 'numbered from 1 to 1' solve list "${WEEK[@]}" --busy 2=1
  refuses 'twice' solve list "${WEEK[@]}" --busy 1=1 --busy 1=2
  for flag in 1 1= =2 1=-2 1=soon; do refuses '--busy takes' solve list "${WEEK[@]}" --busy $flag; done
  refuses --start solve - --busy 1=2027-01-05 <<<'1 2'
}

@test "what-if gives a cost, or none, or at a limit a bound" {
  printf 'job,p,d\nlong,5,5\nshort,1,5\nhopeless,3,2\n' >list
  same "$(rows '[.id, .cost_on_time, .cost_is_bound]' list --what-if)" \
    '[["long",null,null],["short",4,false],["hopeless",null,false]]'
  contains "$(ontime solve list --what-if --format csv)" ',cost_on_time,cost_is_bound' ',2,4,false' ',3,,false'
  contains "$(ontime solve list --what-if)" impossible
  ontime gen subset-sum --jobs 90 --pmax 1000000000000000 >hard
  run -3 --separate-stderr ontime solve hard --what-if --time-limit 0.05
  contains "$output$stderr" 'at least 0' 'only lower bounds'
  refuses 'a summary does not have' solve list --what-if --summary
}

@test "tardy jobs are run after the others, and check holds them to that" {
  printf 'job,p,d\na,5,5\nb,3,3\nlater,2,1\nearlier,4,0\n' >list
  same "$(rows '[.id, .on_time, .start]' list --machines 2 --run-tardy | jq -c 'sort')" \
    '[["a",true,0],["b",true,0],["earlier",false,3],["later",false,5]]'
  ontime solve list --machines 2 --run-tardy --format csv >plan
  ontime check list plan --machines 2 --run-tardy --optimal
  sed -E 's/^(later,false,.),5,7/\1,4,6/' plan >overlapping
  run -1 ontime check list overlapping --machines 2 --run-tardy
  contains "$output" "before it has ended: job 'later'"
  run -0 ontime check list overlapping --machines 2
  contains "$output" '--run-tardy checks them'
  run -1 ontime check list <(grep -v later plan) --machines 2 --run-tardy
  contains "$output" "a tardy job has no time to run: job 'later'"
}

@test "check and verify hold a plan to the hours, the marks and the busy times" {
  printf 'job,hours,due,must\ncut,5,2027-01-05,x\nweld,1,2027-01-05,\n' >list
  run -1 ontime check list - "${WEEK[@]}" <<<weld
  contains "$output" "must be on time is tardy: job 'cut'"
  run -1 ontime check list - "${WEEK[@]}" --busy 1=9:00 <<<$'id,start_at\ncut,2027-01-04 08:30'
  contains "$output" 'still busy'
  run -1 ontime check list - "${WEEK[@]}" <<<$'id,start_at\ncut,2027-01-04 12:30'
  contains "$output" 'outside the working hours'
  run -1 ontime check list - "${WEEK[@]}" <<<$'id,start_at,end_at\ncut,2027-01-04 09:00,2027-01-04 14:00'
  contains "$output" 'the working time from its start to its end'
  contains "$(ontime check list - "${WEEK[@]}" --busy 1=10.5 <<<$'cut\nweld')" 'Valid and optimal'
  ontime solve list "${WEEK[@]}" --busy 1=9:00 --certificate cert
  ontime verify list cert "${WEEK[@]}" --busy 1=9:00
  run -1 ontime verify list cert "${WEEK[@]}"
  contains "$output" 'the busy time of machine 1 differs'
  run -1 ontime verify list cert "${WEEK[@]}" --busy 1=9:00 --ignore-must
  contains "$output" 'whether job 1 must be on time differs'
  run -1 ontime verify list cert "${START[@]}" --busy 1=9:00
  contains "$output" 'the due date of job 1 differs'
}

@test "a list that lost digits keeps its constraints" {
  printf 'job,hours,due,must\n' >list
  printf '%s,2027-01-04,%s\n' a,0.33333333333333333333 x b,7.9 '' c,0.33333333333333333333 '' >>list
  for machines in 1 2; do
    flags=("${WEEK[@]}" --machines "$machines" --busy "$machines=8:10" --objective count)
    same "$(field tardy list "${flags[@]}" --certificate cert)" $((2 - machines))
    contains "$(ontime verify list cert "${flags[@]}")" 'which is optimal'
    ontime solve list "${flags[@]}" --format xlsx >plan.xlsx
    ontime check list plan.xlsx "${flags[@]}" --optimal
  done
}

@test "other columns are carried along as text, under titles of their own" {
  printf 'Note,job,p,d,Machine,Zip,Note\n"=1+1, he said",cut,1,2,lathe,007,4.5\n' >list
  same "$(ontime solve list --keep-columns --format csv 2>/dev/null)" \
    'id,on_time,machine,start,end,length,due,position,Note,list: Machine,Zip,column 7: Note
cut,true,1,0,1,1,2,1,"'"'"'=1+1, he said",lathe,007,4.5'
  same "$(rows .columns list --keep-columns)" \
    '[{"Note":"=1+1, he said","list: Machine":"lathe","Zip":"007","column 7: Note":4.5}]'
  contains "$(ontime solve list --keep-columns)" '=1+1, he said  lathe          007  4.5'
  refuses 'no place' solve list --keep-columns --format svg
}

# Usage: edit_plan PYTHON
# Runs the statements on the sheet of plan.xlsx, and saves the workbook as edited.xlsx.
edit_plan() {
  /usr/bin/python3 -c "
from datetime import datetime, timedelta
from openpyxl import load_workbook
book = load_workbook('plan.xlsx')
sheet = book['Plan']
$1
book.save('edited.xlsx')"
}

write_plan() {
  printf '%s\n' job,hours,due,Ordered,Zip '=1+1,5,2027-01-05,2026-12-01,007' \
    '<_x0041_ & "b">,1.5,2027-01-08 10:00,2026-12-02 09:30,12' 0042,99,2027-01-06,, >list
  ontime solve list "${WEEK[@]}" --keep-columns --what-if --format xlsx >plan.xlsx
}

@test "the workbook has real dates and names as text, and check follows an edit" {
  write_plan
  ontime solve list "${WEEK[@]}" --keep-columns --what-if --format xlsx | cmp - plan.xlsx
  edit_plan "
rows = list(sheet.values)
assert rows[0][:5] + rows[0][-2:] == ('id', 'on_time', 'machine', 'start_at', 'end_at', 'Ordered', 'Zip')
assert rows[1][:7] == ('=1+1', True, 1, datetime(2027, 1, 4, 8), datetime(2027, 1, 4, 14), 5, datetime(2027, 1, 5))
assert rows[1][-2:] + rows[2][-2:] == (datetime(2026, 12, 1), '007', datetime(2026, 12, 2, 9, 30), 12)
assert rows[3][:4] == ('0042', False, None, None) and sheet['A2'].data_type == 's'
assert ('tardy', 99) in book['Summary'].values"
  ontime check list plan.xlsx "${WEEK[@]}" --optimal
  move="sheet['A3'] = '<_x005F_x0041_ & \"b\">'
for cell in sheet['D3'], sheet['E3']: cell.value += timedelta"
  edit_plan "$move(days=3)"
  contains "$(ontime check list edited.xlsx "${WEEK[@]}")" 'Valid and optimal'
  edit_plan "$move(days=4)"
  run -1 ontime check list edited.xlsx "${WEEK[@]}"
  contains "$output" 'row 3: a job ends after its due date'
  refuses 'with their summary' solve list --format xlsx --summary
}

# bats test_tags=heavy
@test "LibreOffice reads the workbook, and check reads what it saves" {
  write_plan
  for format in xlsx csv; do office $format plan.xlsx; done
  contains "$(<office/plan.csv)" '=1+1,TRUE,1,2027-01-04 08:00:00,2027-01-04 14:00:00,5,2027-01-05,' '_x0041_' '0042,FALSE'
  ontime check list office/plan.xlsx "${WEEK[@]}" --optimal
}

@test "a chart of 120 orders shows each order's number, over several bands, with closed hours shaded" {
  echo job,hours,due >list
  for n in {101..220}; do echo "SO-2027-0$n,$((n * 7 % 12)).5,2027-02-$((n % 19 + 10))"; done >>list
  ontime solve list "${WEEK[@]}" --machines 3 --format svg >chart.svg
  xmllint --xpath '//*[local-name()="text"]/text()' chart.svg >texts
  same "$(grep -oE '^(SO-2027-)?0[12][0-9][0-9]' texts | grep -o '....$' | sort -u | wc -l)" 120
  [ "$(grep -cx 'machine 1' texts)" -gt 2 ]
  [ "$(xmllint --xpath 'count(//*[@class="closed"])' chart.svg)" -gt 30 ]
}
