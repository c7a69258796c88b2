#!/usr/bin/env bats
# How the table is found, in text and in JSON.
load common
load reading

TWO='4:5 3:8'

@test "columns between spaces" {
  reads "$TWO" 'job  p  d\ncut the long steel bars  4  5\nweld  3  8\n'
  reads "$TWO" 'job p d\ncut 4 hours 5 hours\nweld 3 hours 8 hours\n'
  rejects 'fields where 3 were expected' 'job p d\ncut 4 5\nweld 2027-01-04 3 8\n'
  rejects 'fields where 3 were expected' 'job p d\ncut 4 5\nweld 3 big 8\n'
  reads "$TWO" 'p d\n4 5\n7\n3 8\n' --skip-incomplete
  reads "$TWO" '4\t5\n3\t8\n' --columns p,d
}

@test "comments, titles and headings" {
  reads "$TWO" '# p d\n4 5\n3 8\n'
  reads "$TWO" '# p,d\n4 5\n3 8\n'
  reads "$TWO" 'p,d\n# first\n4,5\n3,8\n'
  reads "$TWO" 'job,p,d\n1,4,5\n#2,9,9\n# later\n#3,a,b\n4,3,8\n'
  noted 'line 3'
  reads "$TWO" 'job,p,d\nMonday,,\ncut,4,5\nweld,3,8\n' --skip-incomplete
  rejects "'Monday,,' lacks a length or a due date" 'job,p,d\nMonday,,\ncut,4,5\n'
  rejects 'has no length and no due date below the header' 'job,p,d\ncut,,soon\nweld,3,8\n'
  rejects 'has no length and no due date below the header' 'job p d\nMonday\nweld 3 8\n'
  rejects 'the job has no due date' 'job,p,d\ncut,4,5\nweld,soon,\n'
  rejects 'no header' 'duration remark\n4 5\n3 8\n'
  rejects 'no header' "$(printf 'title\\n%.0s' {1..201})p,d\n4,5\n"
}

@test "headers that are asked for" {
  reads "$TWO" '4,a,b,c,5\n3,a,b,c,8\n' --columns p,x,,skip,d
  reads "$TWO" 'job,p,d\ncut,4,5\nweld,3,8\n' --columns name=job
  rejects "asks for 'Frist'" 'p,x\n4,5\n' --columns d=Frist
  rejects "asks for 'Frist'" '4,5\n' --columns d=Frist
  rejects 'names the length twice' 'a,b\n4,5\n' --columns p=a,p=b
  rejects 'takes a list with p and d' '4,5\n' --columns w,d
  rejects "asks for 'a+a'" 'a,d\n4,5\n' --columns p=a+a
  rejects "asks for 'a+b+c+e+f+g+h+i+j+k'" 'a,b,c,e,f,g,h,i,j,k,d\n1,1,1,1,1,1,1,1,1,1,5\n' \
    --columns p=a+b+c+e+f+g+h+i+j+k
  reads 4:5 'p,d\n4,5\n' --sheet 1
  noted '--sheet is not used'
}

@test "a refusal suggests only flags that can be pasted" {
  rejects '--columns "p=Dauer,d=Frist"' 'Dauer,Frist\n4,5\n'
  # shellcheck disable=SC2016 # not to be expanded
  for header in '$Dauer,Frist' 'Dauer,`Frist`'; do
    rejects '--columns p=HEADER,d=HEADER' "$header\n4,5\n"
  done
  rejects '--columns p=HEADER,d=HEADER' 'Auftrag,Dauer\nsägen,4\n'
  rejects 'if each column is a job, name the rows with --rows' '4,3,2\n5,8,9\n'
  rejects 'name each with --columns, as p, d, w, name or _' "$(printf '1 2 3 4 5 6 7\\n%.0s' {1..8})"
}

@test "long lists in other encodings, and wide ones" {
  { echo p,d && yes 1,4000 | head -n 5000; } >narrow
  iconv -f utf-8 -t utf-16 narrow >wide
  same "$(field tardy wide)" 1000
  reads "$TWO" "p,d$(printf ',c%d' {1..300})\n4,5\n3,8\n"
  rejects '--encoding' 'p,d\n4,5\n' --encoding ../x
}

@test "a weak header gets a note only beside a rival" {
  reads "$TWO" 'time,hours,d,\n4,1,5,1\n3,1,8,1\n' --columns p=time
  reads "$TWO" 'estimate,,due,ordered,setup\n4,1,5,2027-01-01,1\n3,1,8,2027-01-01,1\n'
  [[ $(cat notes) != *'was taken for the length'* ]]
  reads "$TWO" 'p,needed,ordered\n4,5,2027-01-01\n3,8,2027-01-01\n'
  noted "'needed' was taken for the due date, not 'ordered'"
}

@test "one job a column" {
  reads "$TWO" '#,1,2\nduration,4,3\ndue,5,8\n'
  reads "$TWO" '#\nduration,4,3\nSecond half,,\ndue,5,8\n'
  reads '4:5 3:8 2:9' 'Week,one\nduration,4,3,2\ndue,5,8,9\n'
  reads '4:5' 'duration,4\nremark\ndue,5\n'
  rejects 'does not have a cell for each of the 3 jobs' 'duration 4 3 2\ndue 5 8 9\nweight 1\n'
  rejects 'more than 200 rows' "duration,4,3\ndue,5,8\n$(printf 'other,1,2\\n%.0s' {1..199})"
  rejects '--rows names 2 rows, but there are 70' "$(printf '1,2\\n%.0s' {1..70})" --rows p,d
}

@test "JSON" {
  jobs='[{"p": 4, "d": 5}, {"p": 3, "d": 8}]'
  reads "$TWO" "{\"setup\": 1, \"changeover\": 2, \"jobs\": $jobs}"
  noted "'setup' is not used" "'changeover' is not used"
  reads "$TWO" "{\"crew\": [{\"name\": \"a\"}], \"jobs\": $jobs}"
  noted "nothing from 'crew'"
  reads "$TWO" "# jobs\r$jobs"
  reads "$TWO" '{"a": [[4, 5], [3, 8]], "b": [[1, 2]]}' --sheet a
  reads "$TWO" '{"a": [[4, 5], [3, 8]], "b": [{"x": "y"}]}' --columns p,d
  rejects "any of 'a', 'b'" '{"a": [[4, 5], [3, 8]], "b": [[1, 2]]}'
  rejects 'no header' '{"a": [{"x": "y"}], "b": [{"x": "y"}, {"x": "z"}]}'
  rejects 'over 1000 different keys' "[{$(printf '"k%d": 1, ' {1..1000})\"p\": 1}]"
  rejects 'nesting' "$(printf '[%.0s' {1..70})"
  rejects 'the JSON is broken' '[{"p" 4}]'
  rejects 'the JSON is broken' '[{"p": }]'
}

@test "JSON lists that are longer than what is read to choose among them" {
  for shape in '[range(500) | {p: 1, d: 400}]' '{p: [range(500) | 1], d: [range(500) | 400]}' \
    '{columns: ["p", "d"], data: [range(500) | [1, 400]]}'; do
    jq -n "{crew: [{name: \"a\"}], jobs: $shape}" >list
    same "$(field tardy list)" 100
  done
}

@test "OR-Library files" {
  rejects 'whole number' '1 1e99 1\n' --orlib 1 --orlib-jobs 1
  rejects 'instance' '1 1 1 1\n' --orlib 1 --orlib-jobs 1
  rejects 'instance' '1 1 1\n' --orlib 2 --orlib-jobs 1
}
