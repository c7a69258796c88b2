#!/usr/bin/env bats
# Workbooks with XML of our own: what other programs write, and what none should.
load common
load reading

book() {
  python3 "$ROOT/tests/support/raw_workbook.py" "$@"
}

# Usage: row CELL...
# A cell is its XML, a whole number, or a text.
row() {
  local cell
  printf '<row>'
  for cell; do
    case $cell in
    '<'*) printf '%s' "$cell" ;;
    *[^0-9]* | '') printf '<c t="inlineStr"><is><t>%s</t></is></c>' "$cell" ;;
    *) printf '<c><v>%s</v></c>' "$cell" ;;
    esac
  done
  printf '</row>'
}

JOBS="$(row p d)$(row 4 5)$(row 3 8)"
TWO='4:5 3:8'

# Usage: shown VALUE FORMAT
# Prints the due date that is read from a cell with that format: a built-in's number, or a code.
# Work starts with 4 January 2027, and lengths are in hours.
shown() {
  local styles="<cellXfs><xf/><xf numFmtId='$2'/></cellXfs>"
  [[ $2 != *[^0-9]* ]] ||
    styles="<numFmts><numFmt numFmtId='200' formatCode='$2'/></numFmts>${styles/"$2"/200}"
  book "styles=$styles" "rows=$(row 'p (h)' d)$(row 1 "<c s='1'><v>$1</v></c>")"
  as_read book.xlsx --start 2027-01-04 | cut -d: -f2-
}

# In the 1900 system, 4 January 2027 is day 46391. A date with no time is due at its end.
@test "built-in formats" {
  for id in 14 17 27 31 36 50 58; do same "$id $(shown 46391 $id)" "$id 2027-01-05 00:00"; done
  same "$(shown 46391 22)" '2027-01-04 00:00'
  for id in 18 21 32 33 45 46 47; do same "$id $(shown 0.5 $id)" "$id 2027-01-04 12:00"; done
  for id in 1 13 26 37 44 49 59; do same "$id $(shown 0.5 $id)" "$id 0.5"; done
}

@test "a workbook's own formats" {
  same "$(shown 2 '0 "days"')" '2027-01-06 00:00'
  same "$(shown 2 '0\ \d_)')" '2027-01-06 00:00'
  same "$(shown 2 '0 "days')" '2027-01-06 00:00'
  same "$(shown 2 '[Red]0;yyyy')" 2
  same "$(shown 2 '[]0*')" 2
  same "$(shown 1.5 '[h]:mm')" '2027-01-05 12:00'
  same "$(shown 1.5 'd h:mm')" '2027-01-05 12:00'
  same "$(shown 46391 'mmm')" '2027-01-05 00:00'
  same "$(shown 46391.5 'yyyy-mm-dd')" '2027-01-04 12:00'
  same "$(shown 3000000 'yyyy')" 3000000
  same "$(shown 2h 'yyyy')" '2027-01-04 02:00'
}

@test "escapes, phonetic guides, booleans and empty cells" {
  guide='<rPh><t>x</t></rPh>'
  book "strings=<si><r><t>cu</t></r><r><t>t</t></r>$guide</si>" "rows=$(row job p d)
    $(row '<c t="s"><v>0</v></c>' 4 5)$(row "<c t='inlineStr'><is><t>_x00E9_ _a _x12 _x00E9</t>$guide</is></c>" 3 8)
    $(row '<c t="b"><v>1</v></c>' 0 9)$(row '<c t="b"><v>0</v></c>' 0 9 '<c><v/></c>')"
  same "$(ontime solve book.xlsx --format json | jq -c '[.jobs | sort_by(.position)[].id]')" \
    '["cut","é _a _x12 _x00E9","TRUE","FALSE"]'
}

@test "a cell's text is not read as CSV, and its number is never grouped" {
  book "rows=$(row job p d)$(row '#1' '<c><v>1.250</v></c>' '<c><v>12345.250</v></c>')$(row '# checked')
    $(row 'a, "b"' '<c><v>1.2505</v></c>' '<c><v>2.500E1</v></c>')"
  contains "$(ontime solve book.xlsx --format csv)" '"#1",true' '"a, ""b""",true' ',1.25,12345.25,'
  same "$(field on_time book.xlsx)" 2.5005
}

@test "formulas" {
  book "rows=$(row p d)$(row '<c t="str"><f>A1</f><v>4</v></c>' '<c><f t="shared"/><v>0</v></c>')"
  same "$(as_read book.xlsx)" 4:0
  book 'settings=<calcPr fullCalcOnLoad="1"/>' "rows=$(row p d)$(row '<c><f>2+2</f><v>4</v></c>' '<c><f>1+4</f><v>0</v></c>')"
  refuses "the due date is the formula '=1+4'" solve book.xlsx
  book "rows=$(row p d)$(row 4 "<c><f>1$(printf '+1%.0s' {1..99})</f></c>")"
  refuses "the formula '=...'" solve book.xlsx
}

@test "hidden rows, side notes and remarks" {
  book "rows=$(row job p d)$(row '' '' '' 'above')$(row cut 4 5)$(row '' '' '' 'beside')
    $(row weld 3 8 | sed 's/<row/& hidden="true"/')$(row)$(row 'Checked on Monday')"
  same "$(as_read book.xlsx)" "$TWO"
  noted 'hidden rows are read too, and the sheet has 1' 'row 7 was taken for a remark'
  book "rows=$(row job p d)$(row cut 4 5)$(row)$(row weld 3 8)$(row)$(row paint '' 9)"
  refuses 'the job has no length' solve book.xlsx
}

@test "the choice of a sheet" {
  book "rows=$JOBS" "other=$(row p d)$(row 1 1)" \
    'sheets=<sheet name="Chart" id="none"/><sheet name="Old" id="other" state="hidden"/><sheet name="Jobs" id="rows"/>'
  same "$(as_read book.xlsx)" "$TWO"
  same "$(as_read book.xlsx --sheet Old)" 1:1
  book "rows=$JOBS" "other=$(row p d)"
  same "$(as_read book.xlsx)" "$TWO"
  book "rows=$JOBS" "other=$(row job p d)$(row cut '' '')"
  refuses "any of 'Jobs', 'Other'" solve book.xlsx
  book "rows=$(row 4 5)$(row 3 8)" other=
  same "$(as_read book.xlsx)" "$TWO"
  book rows= other=
  refuses "any of 'Jobs', 'Other'" solve book.xlsx
  book "rows=$JOBS" 'other=<row>'
  refuses damaged solve book.xlsx
}

@test "damage in each part" {
  for part in root=\< relations=\< settings=\< styles=\< strings=\< \
    'relations=<Relationship Id="rows" Type="x/worksheet" Target="missing.xml"/>'; do
    book "rows=$JOBS" "$part"
    refuses damaged solve book.xlsx
  done
  for rows in '<c/>' '<row><c r="ZZZZZ1"/></row>'; do
    book "rows=$rows"
    refuses 'a cell is out of place' solve book.xlsx
  done
  for index in x 1x 12345678901; do
    book "rows=$(row "<c t='s'><v>$index</v></c>")"
    refuses 'a shared string is missing' solve book.xlsx
  done
  book "rows=$JOBS"
  sed -i 's|<v>4</v>|<v>9</v>|' book.xlsx
  refuses 'a checksum' solve book.xlsx
  book "rows=$JOBS" sheets=
  refuses 'no workbook' solve book.xlsx
  book "rows=$JOBS" "relations=<Relationship/><Relationship Type='x/styles' Target='$(printf 'a%.0s' {1..300})'/>"
  same "$(as_read book.xlsx)" "$TWO"
}

@test "limits" {
  printf '<sheet name="s%d" id="rows"/>' {0..1000} >part
  book "rows=$JOBS" sheets=@part
  refuses 'over 1000 sheets' solve book.xlsx
  printf '<Relationship Id="%d" Type="x/worksheet"/>' {0..1000} >part
  book "rows=$JOBS" relations=@part
  refuses 'over 1000 sheets' solve book.xlsx
  echo "<numFmts>$(printf '<numFmt/>%.0s' {0..5000})</numFmts>" >part
  book "rows=$JOBS" styles=@part
  refuses 'too many styles' solve book.xlsx
  echo "<si>$(printf '<t>%1000s</t>' {0..1100})</si>" >part
  book "rows=$JOBS" strings=@part
  refuses 'a text of over 1 MiB' solve book.xlsx
  python3 -c 'import zipfile
with zipfile.ZipFile("many.zip", "w") as many, zipfile.ZipFile("b.xlsb", "w") as binary:
    binary.writestr("xl/workbook.bin", "")
    for i in range(10001):
        many.writestr(str(i), "")'
  refuses 'over 10000 files' solve many.zip
  refuses .xlsb solve b.xlsb
}

@test "a merged cell holds for its rows, and what lies under it does not count" {
  book "rows=$(row p d)$(row 4 5)$(row 3 99)$(row 2 9)" \
    "after=<mergeCells><mergeCell ref='B2:B3'/></mergeCells>"
  same "$(as_read book.xlsx)" '4:5 3:5 2:9'
}

@test "a hidden column gets a note" {
  book "rows=$JOBS" "before=<cols><col min='2' max='2' hidden='1'/></cols>"
  same "$(as_read book.xlsx)" "$TWO"
  noted "'d', is hidden"
}

@test "a value may lie in a sheet's last column" {
  book "rows=$JOBS<row><c r='XFD9' t='inlineStr'><is><t>end</t></is></c></row>"
  same "$(as_read book.xlsx)" "$TWO"
}

@test "surrogate pairs are one character, as references and as escapes" {
  for name in '&#55357;&#56832;' '&#xD83D;&#xDE00;' _xD83D__xDE00_; do
    book "rows=$(row job p d)$(row "$name" 4 5)"
    same "$(ontime solve book.xlsx --format json | jq -r '.jobs[0].id')" 😀
  done
}

@test "the section of a format that applies to the value says what it is" {
  same "$(shown 0.25 '[&lt;1]h:mm;[h]:mm')" '2027-01-04 06:00'
  same "$(shown 1.25 '[&lt;1]h:mm;[h]:mm')" '2027-01-05 06:00'
  same "$(shown 90 '0" min"')" '2027-01-04 01:30'
}
