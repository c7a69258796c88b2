#!/usr/bin/env bats
# Workbooks as openpyxl and LibreOffice write them. tests/support/workbooks.py has the jobs.
load common

START=(--start '2027-01-04 08:00')

setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  /usr/bin/python3 "$ROOT/tests/support/workbooks.py"
}

setup() {
  cd "$BATS_FILE_TMPDIR" || return
}

# Usage: is_the_list FILE [FLAG...]
is_the_list() {
  ontime solve "$@" --format json >plan
  same "$(jq -c '[.tardy, [.jobs[] | [.id, .end]]]' plan)" \
    '[5,[["cut",4],["paint",9],["weld & <grind>",null],["焊接",null]]]'
  ontime check "$1" plan "${@:2}" --optimal
}

# Usage: is_the_dated_list FILE
is_the_dated_list() {
  is_the_list "$1" "${START[@]}"
  same "$(jq -r '.jobs[1].end_at' plan)" '2027-01-04 17:00'
}

@test "strings, titles, side notes and other sheets" {
  for file in {plain,titled}.xlsx; do is_the_list "$file"; done
  contains "$(ontime solve titled.xlsx 2>&1)" "nothing from 'Read me'"
}

@test "dates and durations, in both date systems" {
  for file in dates-{1900,1904}.xlsx; do is_the_dated_list "$file"; done
}

# bats test_tags=heavy
@test "LibreOffice's strings, titles and dates are read, and its formulas by their saved values" {
  office xlsx {plain,titled,formulas}.xlsx dates-{1900,1904}.xlsx
  for file in office/{plain,titled,formulas}.xlsx; do is_the_list "$file"; done
  for file in office/dates-{1900,1904}.xlsx; do is_the_dated_list "$file"; done
}

@test "a formula with no saved value is refused" {
  refuses '=4*1' solve formulas.xlsx
}

@test "a workbook is known by its content, also on standard input" {
  cp plain.xlsx list.csv
  is_the_list list.csv
  same "$(field tardy - <plain.xlsx)" 5
}

@test "two job lists need --sheet" {
  refuses "'Monday', 'Tuesday': pick one with --sheet" solve two-lists.xlsx
  is_the_list two-lists.xlsx --sheet monday
  same "$(field tardy two-lists.xlsx --sheet Tuesday)" 7
  refuses "there is only 'Monday', 'Tuesday'" solve two-lists.xlsx --sheet Friday
}

# bats test_tags=heavy
@test "LibreOffice's other formats are refused by name" {
  office xls plain.xlsx
  office ods plain.xlsx
  refuses 'old binary .xls' solve office/plain.xls
  refuses .ods solve office/plain.ods
}

@test "an archive that is no workbook is refused" {
  refuses 'no workbook' solve other.zip
}

@test "a workbook past a limit, or damaged, is refused with the cause" {
  refuses 'unpacks to more than 64 MiB' solve large.xlsx
  refuses 'nests over 64 deep' solve deep.xlsx
  refuses 'a text of over 1 MiB' solve long-text.xlsx
  refuses 'a shared string is missing' solve no-string.xlsx
  refuses 'a cell is out of place' solve misplaced.xlsx
  for file in long-tag unclosed; do refuses damaged solve $file.xlsx; done
  head -c 2000 plain.xlsx >short.xlsx
  refuses 'cut short' solve short.xlsx
}

@test "entities are neither expanded nor fetched" {
  echo expanded >private.txt
  for file in entity external; do
    refuses DOCTYPE solve $file.xlsx
    # shellcheck disable=SC2154 # set by run
    [[ $stderr != *expanded* ]]
  done
}
