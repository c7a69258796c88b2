#!/usr/bin/env bats
# A small file for each kind of job list that people have. expected.tsv gives the flags, the result,
# and text that must be printed, or after ! must not. A result is the tardy total, "refuse", or "note"
# for any total with a note; | separates results that are both right. The values were worked out
# without the product.
load common

KINDS=$ROOT/tests/inputs/kinds

# Usage: as_expected FILE FLAGS TARDY SAYS
as_expected() {
  local flags got=refuse status=0
  mapfile -t flags < <(xargs -rn1 printf '%s\n' <<<"$2")
  ontime solve "$KINDS/$1" "${flags[@]}" --format json >plan 2>errors || status=$?
  [ "$status" -eq 2 ] || got=$(sed -nE '1s/.*"tardy": ([^,]*),.*/\1/p' plan)
  if [[ $got != refuse && "|$3|" != *"|$got|"* ]] && grep -q 'note: ' errors; then
    got=note
  fi
  contains "|$3|" "|$got|" || return
  if [[ $4 == !* ]]; then
    same "$(cat plan errors | grep -F -- "${4#!}")" '' || return
  elif [[ -n $4 && ($got == @(refuse|note) || $3 != *@(refuse|note)*) ]]; then
    cat plan errors | grep -qF -- "${4//|/$'\n'}" || return
  fi
  [ "$got" = refuse ] || ontime check "$KINDS/$1" plan "${flags[@]}" --optimal
}

@test "each kind of file gets its right answer, which check confirms, or its refusal" {
  local row rows=0
  while IFS= read -r row; do
    echo "$row"
    mapfile -t -d $'\t' row < <(printf '%s\t' "$row")
    as_expected "${row[@]}"
    rows=$((rows + 1))
  done < <(tail -n +2 "$KINDS/expected.tsv")
  [ "$rows" -ge 70 ]
}

@test "the flags that a refusal suggests work" {
  refuses '--columns "p=bench load,d=promised"' solve "$KINDS/header-unknown.csv"
  same "$(field tardy "$KINDS/header-unknown.csv" --columns 'p=bench load,d=promised')" 13
  set -- "$KINDS/clock-column.csv" --start '2027-05-03 06:00'
  refuses '--columns "p=estimate (h),d=due date+time"' solve "$@"
  same "$(field tardy "$@" --columns 'p=estimate (h),d=due date+time')" 5
}

@test "--orlib is suggested only for what may be such a file" {
  refuses --rows solve "$KINDS/three-rows.txt"
  # shellcheck disable=SC2154 # set by run
  [[ $stderr != *orlib* ]]
  seq 15000 | xargs -n 20 >set.txt
  refuses --orlib solve set.txt
}

@test "the table says which columns and units it used" {
  contains "$(ontime solve "$KINDS/mixed-units.csv")" \
    "Read: length from 'duration (h)' in hours, due date from 'due (days)' in days."
  contains "$(echo 4 5 | ontime solve -)" 'length from column 1, due date from column 2'
}

@test "names in other code pages are kept with --encoding, in a schedule too, and noted without" {
  for case in cp1251=сварка koi8-r=резка gbk=焊接 big5=銲接 cp932=ソ溶接 euc-jp=溶接 cp949=용접 \
    cp1255=ריתוך utf-32le=é cp037=weld; do
    name=${case#*=} encoding=${case%=*}
    printf 'p,d,job\n9,1,x\n4,5,%s' "$name" | iconv -f utf-8 -t "$encoding" >list
    same "$(ontime solve list --encoding "$encoding" --format json | jq -r '.jobs[0].id')" "$name"
    echo "$name" | ontime check list - --encoding "$encoding" --optimal
    echo "$name" | iconv -f utf-8 -t "$encoding" | ontime check list - --encoding "$encoding" --optimal
    contains "$(ontime solve list 2>&1)" --encoding
  done
}

@test "times keep their offset from UTC, and the last day of 9999 is read back" {
  contains "$(ontime solve "$KINDS/summer-time.csv" --start 2027-03-27T07:00+01:00 --format csv)" \
    'cut,true,1,0,26,26,2027-03-28 13:30+01:00,1,2027-03-27 07:00+01:00,2027-03-28 09:00+01:00'
  printf 'hours,due\n1,9999-12-31\n2,9999-12-31T23:30Z\n' >list
  set -- --start 2027-01-04T08:00+01:00 --unit hours --format csv
  ontime solve list "$@" >first
  contains "$(cat first)" '9999-12-31 24:00+01:00'
  agree "$(ontime solve first --columns p=length "$@")" "$(cat first)"
}

@test "where digits are dropped the answer says so, and its bound holds for the numbers as written" {
  printf '0.33333333333333333333 1\n%.0s' 1 2 3 >thirds
  run -0 --separate-stderr ontime solve thirds --format json
  contains "$output" '"status": "rounded"' '"proof": "none"' '"tardy_bound": 0,' '"rounded": true'
  ontime solve thirds --format csv >plan
  same "$(head -n 1 plan | cut -d, -f9)" rounded
  contains "$(ontime check thirds plan --format json)" '"tardy_bound": 0,' '"rounded": true'
  contains "$(ontime solve thirds)" 'Best found' 'digits were dropped'
  printf '0.33333333333333333333 1\n2 2\n3 2\n' >roomy
  same "$(field status roomy) $(field tardy_bound roomy)" 'rounded 3.33333333333333333'
  same "$(field status roomy --objective count) $(field rounded roomy --objective count)" 'optimal true'
  same "$(field rounded "$KINDS/thirds.csv")" ''
}

@test "the exact optimum lies between the bound and the answer, whatever the digits" {
  python3 "$ROOT/tests/support/long_digits.py"
}

# bats test_tags=heavy
@test "whatever pandas and openpyxl write of a list gets one answer, or a refusal" {
  /usr/bin/python3 "$ROOT/tests/support/pandas_layouts.py"
}

@test "the heading of a corpus file sets the machines and the objective" {
  printf '# ontime jobs machines=2 objective=count\np,d\n3,3\n4,4\n5,5\n' >list
  same "$(field tardy list) $(field machines list) $(field objective list)" '1 2 count'
  run -0 ontime solve list --machines 1 --objective time --summary --format json
  contains "$output" '"tardy": 7,' '--machines overrules' '--objective overrules'
  printf '1\n2\n' | ontime check list - --optimal
  printf '# ontime jobs machines=0 objective=count\n3,3\n' >list
  refuses heading solve list
}

@test "a due date at 00:00 means the end of its day only with --end-of-day" {
  set -- "$KINDS/pandas-dates.xlsx" --start '2027-01-04 08:00' --unit hours
  same "$(field tardy "$@" --end-of-day)" 10
}

@test "--length is for a list without lengths" {
  printf 'deadline\n2\n2\n3\n' >list
  same "$(field tardy list --length 2 --objective count)" 2
  refuses --length solve list --length soon
  printf 'p,d\n1,2\n' >list
  contains "$(ontime solve list --length 2 2>&1)" --length
}

@test "CSV spells out control characters on a terminal, and only there" {
  printf 'job,p,d\n"a\033[2Jb",1,2\n' >list
  contains "$(ontime solve list --format csv)" $'a\e[2Jb'
  contains "$(script -qec 'ontime solve list --format csv' /dev/null </dev/null)" 'a\x1b[2Jb'
}

@test "a flag that an OR-Library file has no use for gets a note" {
  seq 15000 | xargs -n 20 >wt40.txt
  for flag in --end-of-day --unit=hours --start=2027-01-04 --columns=p,d --skip-incomplete; do
    contains "$(ontime solve wt40.txt --orlib 1 "$flag" --summary 2>&1)" "${flag%=*} is not used"
  done
}
