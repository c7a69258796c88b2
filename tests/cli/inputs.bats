#!/usr/bin/env bats
# Job lists as people save them. tests/unit/joblist.c has the finer points.
load common

INPUTS=$ROOT/tests/inputs

@test "files that need no flag" {
  for case in clean.csv=6 excel-bom.csv=6 unicode-text.txt=6 decimal-comma.csv=3 tenths.csv=0.6 \
    titled.csv=6 counted.txt=6 edges.csv=12 header-only.csv=0; do
    same "${case%=*}=$(field tardy "$INPUTS/${case%=*}")" "$case"
  done
}

@test "three bare columns need --columns" {
  refuses --columns solve "$INPUTS/three-bare.txt"
  same "$(field tardy "$INPUTS/three-bare.txt" --columns p,w,d)" 6
}

@test "calendar dates need --start and --unit" {
  refuses --start solve "$INPUTS/calendar.csv"
  refuses --unit solve "$INPUTS/calendar.csv" --start '2027-01-04 08:00'
  same "$(TZ=America/New_York field tardy "$INPUTS/calendar.csv" --start '2027-01-04 08:00' --unit hours)" 6
}

@test "release dates need --ignore-release" {
  refuses 'release dates' solve "$INPUTS/release.csv"
  same "$(field tardy "$INPUTS/release.csv" --ignore-release)" 6
}

@test "a date that could be day or month first needs --date-order" {
  set -- "$INPUTS/day-or-month.csv" --start 2027-03-01 --unit hours
  refuses "day-or-month.csv: line 2: '03/04/2027' could be day or month first" solve "$@"
  contains "$(ontime solve "$@" --date-order mdy --format csv)" 'cut,true,1,0,4,4,2027-03-05 00:00'
}

@test "refusals name the file, the line and the cause" {
  refuses 'missing-cell.csv: line 3: the job has no length' solve "$INPUTS/missing-cell.csv"
  refuses 'absent.csv: cannot open it: No such file' solve absent.csv
  refuses 'Is a directory' solve .
  refuses 'not text' solve /dev/zero
  refuses 'middle of a character' solve <(head -c 31 "$INPUTS/unicode-text.txt")
  refuses 'longer than 1 MiB' solve <(yes 1 | tr -d '\n')
}

@test "a pipe may deliver a byte at a time" {
  same "$(dd if="$INPUTS/unicode-text.txt" bs=1 status=none | field tardy -)" 6
}

@test "notes go to standard error" {
  run -0 --separate-stderr ontime solve "$INPUTS/three-bare.txt" --columns p,w,d --format json
  # shellcheck disable=SC2154 # set by run
  contains "$stderr" 'note: the weights are not used'
  same "$(jq .tardy <<<"$output")" 6
}

@test "an OR-Library file's name, or its 125 instances, tell their size" {
  seq 750 >all.txt
  seq 12 >wt2.txt
  same "$(field on_time all.txt --orlib 2) $(field on_time wt2.txt --orlib 2)" '8 8'
}

@test "the KTH log" {
  need_data
  same "$(field tardy "$DATA/kth-sp2.csv")" 223518917
  ontime solve "$DATA/kth-sp2.csv" --format csv | ontime check "$DATA/kth-sp2.csv" - --optimal
}

@test "all OR-Library optima by time, weight and count" {
  need_data
  for objective in time weight count; do
    for instance in {1..125}; do
      ontime solve "$DATA"/wt[45]0.txt --orlib "$instance" --objective $objective --format csv 2>/dev/null
    done | awk -F, '$2 == "optimal" { print $1, $8 }' | sort -sk1,1 | cut -d ' ' -f 2 >$objective.txt
  done
  agree "$(paste -d, {time,weight,count}.txt)" "$(tail -n +2 "$DATA/orlib-optima.csv" | cut -d, -f3-5)"
}
