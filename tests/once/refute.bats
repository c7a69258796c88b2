#!/usr/bin/env bats
# `make refute`, and the path of docs/invariant.md. These install Frama-C if it is missing.
# bats file_tags=heavy
# shellcheck disable=SC2016 # no `$` here is for the shell
load ../cli/common

TABLE=$ROOT/examples/proved_solver.c
BITSET=$ROOT/tests/fixtures/annotated/bitset.c
RECURSION=$ROOT/tests/fixtures/annotated/recursion.c

# Usage: make_on TARGET FILE [VARIABLE=VALUE...]
make_on() {
  env -u MAKEFLAGS make -s -C "$ROOT" "$1" FILE="$(realpath "$2")" "${@:3}"
}

# Usage: changed FILE OLD NEW
# Writes mine.c, in which the first OLD is NEW.
changed() {
  local text
  text=$(<"$1")
  contains "$text" "$2"
  printf '%s\n' "${text/"$2"/"$3"}" >mine.c
}

# Usage: refutes FILE OLD NEW PART...
refutes() {
  changed "${@:1:3}"
  run -2 make_on refute mine.c
  contains "$output" "${@:4}"
}

# Usage: with_annotations TEXT
# Writes mine.c, with the text inside a function that has a few variables.
with_annotations() {
  cat >mine.c <<END
#include "spec/recurrence.h"
int64_t least_tardy_time(int64_t n, const int64_t *p, const int64_t *d)
{
  int64_t unset, table[300] = {0};
  uint8_t small = 200;
  table[299] = p[0];
  $1
  return 0;
}
END
}

@test "the true annotations of three solvers pass" {
  for file in "$TABLE" "$BITSET" "$RECURSION"; do
    run -0 --separate-stderr make_on refute "$file" # the first run may say what it installs
    same "${#lines[@]}" 1
    [[ $output =~ ^No\ clause\ is\ false:\ [1-9][0-9]+\ clauses\ ran\ on\ [1-9][0-9]+\ lists,\ and\ 0\ did ]]
  done
}

@test "false clauses of the table are named" {
  refutes "$TABLE" 'reachable(p, d, j, t));' 'reachable(p, d, j + 1, t));' "mine.c:$(grep -n 'invariant table' "$TABLE" | cut -d : -f 1):" \
    "'table' is false on entry" '(length, due date) = (1, 1)' 'It fails for t = 1' 'reached = {1, 0, ...}' 'j = 0'
  refutes "$TABLE" '==> 0 <= t <= horizon;' '==> 0 <= t < horizon || t == 0;' "'within' is false after a round"
  refutes "$TABLE" 'l != k + 1 ==>' 'l != k ==>' "'nearly_sorted' is false on entry" '= (1, 2) (1, 1)'
  refutes "$TABLE" 'variant best' 'variant horizon' 'loop variant is false after a round' 'did not fall'
  refutes "$TABLE" 'loop assigns j, sum' 'loop assigns j' 'loop assigns clause is false' 'leaves out sum'
  refutes "$TABLE" 'assigns reached[length .. due]' 'assigns reached[length + 1 .. due]' 'add_job: assigns clause is false'
  refutes "$TABLE" '1 <= length <= due <=' '1 <= length < due <=' "precondition 'job' is false at the call" 'in most_on_time'
  refutes "$TABLE" '<==> i == j || is_listed' '<==> is_listed' "assertion 'added' is false"
  refutes "$TABLE" 'n, 1, \result)' 'n, 2, \result)' "postcondition 'optimal' is false" '= (1, 1) (1, 1)'
}

@test "false clauses of the bitset are named" {
  refutes "$BITSET" '0 <= i <= k ==> words' '0 <= i <= k + 1 ==> i <= due / 64 ==> words' "'untouched' is false after a round"
  refutes "$BITSET" '(length <= t &&' '(length < t &&' "'shifted' is false when the function returns"
  refutes "$BITSET" 'jobs[i].due <= jobs[k].due' 'jobs[i].length <= jobs[k].length' "'sorted' is false" 'i = 0, k = 1'
  refutes "$BITSET" 'p[i] <= d[i])' 'p[i] < d[i])' "'kept' is false after a round" '= (1, 1)'
  refutes "$BITSET" 'count, 1, best)' 'count, 1, count > 0 ? due[count - 1] : 0)' "'best' is false" '= (1, 2)'
  refutes "$BITSET" 'words_left: k;' 'words_left: k - 1;' "'words_left' is false" 'it was negative'
  refutes "$BITSET" 'has_load(words, t) <==> reachable' 't < 64 && has_load(words, t) <==> reachable' "'table' is false" '= (64, 64)'
}

@test "false clauses of the recursion are named" {
  refutes "$RECURSION" 'left: n - j' 'left: n - busy' "decreases clause 'left' is false at a recursive call"
  refutes "$RECURSION" 'busy <= total(p, j);' 'busy == total(p, j);' "precondition 'range' is false"
  refutes "$RECURSION" '\result <= total(p, n)' '\result == total(p, n)' "'at_most_all' is false" '= (1, 1) (1, 1)'
  refutes "$RECURSION" 'assumes j < n' 'assumes j < n - 1' 'completeness clause is false'
  refutes "$RECURSION" 'n) <= best' 'n) == best' "'ceiling' is false" '\nth(x, 0) = 0'
  refutes "$RECURSION" 'n) == best' 'n) == total(p, n)' "'met' is false"
  refutes "$RECURSION" '\at(all, LoopEntry) == 0' '\at(all, LoopCurrent) == 0' "'grows' is false"
  refutes "$RECURSION" 'a / 2 <= a' 'a / 2 < 24' "lemma 'halves' is false" 'a = 48'
}

@test "a wrong program is told by its first false clause, or by its run-time error" {
  refutes "$TABLE" 'end >= length; end--' 'end > length; end--' "'marks' is false" '= (1, 1)'
  refutes "$BITSET" 'bits > 0 && k > whole' 'k > whole' 'a run-time error: it shifts 64 bits by 64'
  refutes "$BITSET" 'j < count; j++) {' 'j <= count; j++) {' 'a run-time error'
}

@test "a true clause is never reported, and one that cannot be run or decided is listed" {
  with_annotations '//@ assert far: \exists integer t; t > 1000000 && t % 7 == p[0] % 7;
    //@ assert exact: 9223372036854775807 * p[0] + 1 > 0 && (uint8_t)(small + 100) == 44 && -7 / 2 == -3;
    //@ assert beyond: p[n] == p[n] && unset == unset && 1 / 0 == 1 / 0;
    //@ assert late: \exists integer t; 0 <= t < 300 && table[t] != 0;
    //@ assert dense: \forall integer a; \exists integer b; b > a;
    //@ assert old: \at(total(p, n), Pre) == total(p, n) && \valid(&table[0 .. 299]) && !\valid(&table[0] + 300);
    //@ assert reals: \forall real x; x * x >= 0;
    if (n < 0) { /*@ assert dead: \false; */ }'
  run -0 make_on refute mine.c
  contains "$output" "'reals' could not be run" "'dead' was not run" "'beyond' was mostly undecided" \
    '6 clauses ran' '2 did not run' 'no clause objects, but the function returns 0'
  [[ $output != *"'late'"* && $output != *"'exact'"* && $output != *"'old'"* ]]
}

@test "weights and machines are drawn for least_tardy" {
  printf '%s\n' '#include "spec/problem.h"' '//@ ensures one_machine: min_tardy(p, d, w, n, 1, \result) ==> min_tardy(p, d, w, n, m, \result);' \
    'int64_t least_tardy(int64_t n, const int64_t *p, const int64_t *d, const int64_t *w, int64_t m) { return 1; }' >mine.c
  run -2 make_on refute mine.c
  contains "$output" '(1, 1, 1) (1, 1, 1), and machines = 2'
}

@test "a run that checks nothing does not pass" {
  with_annotations ''
  run -2 make_on refute mine.c
  contains "$output" 'there is no clause'
  refutes "$RECURSION" 'sorted: ordered(p, d, n)' 'sorted: n > 100' 'no small list is known to meet'
  refutes "$RECURSION" 'int64_t least_tardy_time' 'int64_t other' 'must define int64_t least_tardy_time'
  refutes "$RECURSION" 'int64_t all = 0' 'int64_t all = (int64_t)(0.5 * (double)n)' 'cannot be run, since it has floating point'
  refutes "$RECURSION" 'assert grows:' 'assert grows: nonsense &&' 'nonsense'
}

@test "the example is proved, and its false and its weak invariant go as docs/invariant.md says" {
  local page=$ROOT/docs/invariant.md line
  run -0 make_on prove "$TABLE" QUICK=1
  contains "$output" ' 0 open'
  changed "$TABLE" '0 <= t <= horizon;' '0 <= t < horizon;'
  make_on refute mine.c >said || true
  changed "$TABLE" '      loop invariant within: \forall integer t; reachable(p, d, j, t) ==> 0 <= t <= horizon;' ''
  make_on refute mine.c >>said
  make_on prove mine.c FUNCTION=most_on_time QUICK=1 >>said || true
  make_on prove mine.c FUNCTION=most_on_time GOAL=table >>said
  sed -n '/^```text$/,/^```$/{/^```/d; s/ *\.\.\.$//; p}' "$page" >shown
  [ -s shown ]
  while IFS= read -r line; do contains "$(sed 's|[^ =]*/mine.c|mine.c|' said)" "${line/build\//}"; done <shown
  contains "$(<said)" 'No clause is false' 'QUICK=1 may give up' 'make refute FILE=' 'FUNCTION=most_on_time GOAL=table'
  run -2 make_on prove mine.c GOAL=absent
  contains "$output" "no goal with the label 'absent'"
}

@test "docs/invariant.md has every theorem of spec in its index" {
  grep -rhoP --include='*.h' '^ *void \K\w+(?=\()' "$ROOT"/spec/*.h "$ROOT/spec/window" >theorems
  [ "$(wc -l <theorems)" -ge 15 ]
  while read -r theorem; do contains "$(<"$ROOT/docs/invariant.md")" "\`$theorem\`"; done <theorems
}
