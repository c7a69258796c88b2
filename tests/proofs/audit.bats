#!/usr/bin/env bats
# The ways to prove nothing, each tried in a small project. `make prove` must reject them all.
bats_require_minimum_version 1.5.0
load common

setup() {
  enter_scratch_tree
  mkdir -p spec src/solve docs
  cp "$ROOT"/spec/{why3.conf,trusted.txt,unproved.txt} spec
  printf '%s\n' '/*@ terminates \true; assigns \nothing; ensures one: \result == 1; */ int one(void);' >src/solve/one.h
  printf '#include "one.h"\nint one(void) { return 1; }\n' >src/solve/one.c
  # shellcheck disable=SC2016 # Markdown, not a command
  echo '| `src/solve/one.c` | `one` | returns 1 |' >docs/proofs.md
}

rejects() {
  run -1 prove "${@:2}"
  [[ $output == *"$1"* ]]
}

add() {
  printf '%s\n' "$@" >>src/solve/one.c
}

@test "a sound project passes, and only a change is proved again" {
  run -0 prove
  [[ ${lines[-1]} =~ ^[1-9][0-9]*\ goals\ proved,\ 0\ open$ ]]
  rm build/proofs/*.log
  run -0 prove
  [ ! -e build/proofs/src-solve-one.log ]
  sed -i 's/== 1/== 2/' src/solve/one.h
  rejects "src/solve/one.h:1: one: open postcondition 'one'"
}

@test "an axiom or an admitted assertion" {
  add '/*@ axiomatic A { axiom wrong: 1 == 2; } */' 'void f(void) { /*@ admit 1 == 2; */ }'
  rejects "'axiom' assumes"
  [[ $output == *"'admit' assumes"* ]]
}

@test "a contract with no proved body" {
  add '/*@ terminates \true; assigns \nothing; ensures \false; */ void magic(void);' 'void f(void) { magic(); }'
  rejects 'magic: a contract with no proved body'
}

@test "a call of a function with no contract" {
  add 'void magic(void);' 'void f(void) { magic(); }'
  rejects 'Neither code nor specification'
}

@test "a solver file with no proof" {
  echo 'int next(int n) { return n + 1; }' >src/solve/next.c
  rejects 'next: open signed_overflow'
}

@test "recursive definitions that do not decrease" {
  add '/*@ logic integer a(integer n) = a(n) + 1;' \
    'logic integer b(integer n) = n <= 0 ? b(n - 1) + 1 : 0;' \
    'logic integer c(integer n, integer k) = n <= k ? 0 : c(n - 1, k - 1) + 1;' \
    'predicate e(integer n) = n > 0 && \true || !e(n - 1);' \
    'predicate f(integer n) = n <= 0 ? \true : \forall integer n; !f(n - 1);' \
    'logic integer g(integer n) = n <= 0 ? 0 : g(n - 1) + g(n + 1);' \
    'logic integer h(integer n) = n <= 0 ? n < 0 ? 0 : h(n - 1) : 1;' \
    'logic integer fine(integer n) = n <= 0 ? 0 : fine(n - 1) + 1; */'
  run -1 prove
  for name in a b c e f g h; do [[ $output == *"the recursion of '$name'"* ]]; done
  [[ $output != *"'fine'"* ]]
}

@test "a recursion or a loop with no measure" {
  add '/*@ assigns \nothing; ensures \false; */ void f(void) { f(); }'
  rejects 'f: open' --function f src/solve/one.c
  add '/*@ assigns \nothing; ensures \false; */ void g(void) { /*@ loop assigns \nothing; */ for (;;); }'
  rejects 'g: open' --function g src/solve/one.c
}

@test "two files that assume each other" {
  printf '%s\n' '/*@ terminates \true; assigns \nothing; ensures \result == 1; */ int two(void);' >>src/solve/one.h
  printf '#include "one.h"\nint one(void) { return two(); }\n' >src/solve/one.c
  printf '#include "one.h"\nint two(void) { return one(); }\n' >src/solve/two.c
  rejects "assume each other's contracts"
}

@test "a contradictory precondition, under the smoke tests" {
  run -0 prove --smoke
  add '/*@ requires \forall integer i; 0 <= i < n ==> p[i] > 0; requires n > 1 && p[1] < 0;' \
    'assigns \nothing; */ void f(int *p, int n) {}'
  rejects 'smoke test fails' --smoke
}

@test "a manual that differs from the report" {
  # shellcheck disable=SC2016 # Markdown, not a command
  sed -i 's/`one` /`two` /' docs/proofs.md
  rejects 'lists two of src/solve/one.c, which is not proved'
  [[ $output == *'does not list one'* ]]
}

@test "the walk in docs/invariant.md goes as it says" {
  cp "$ROOT"/spec/*.h spec
  # shellcheck disable=SC2016 # Markdown, not a command
  sed -n '/^```c$/,/^```$/{/^```/d; p}' "$ROOT/docs/invariant.md" >build/walk.c
  rejects "$(grep -o 'build/walk.c:.*' "$ROOT/docs/invariant.md")" build/walk.c
  [[ ${lines[-1]} == *', 1 open' ]]
  sed -i 's|// loop|loop|' build/walk.c
  run -0 prove build/walk.c
  sed -i 's/d\[j\] - p\[j\]/& + 1/' build/walk.c
  rejects "open loop invariant 'reach'" build/walk.c
}
