#!/usr/bin/env bats
# The ways to prove a running time that the code does not keep. `make prove` must reject them all.
bats_require_minimum_version 1.5.0
load ../cli/common
load common

setup() {
  enter_scratch_tree
  mkdir -p spec src/{proved,trusted}
  cp "$ROOT"/spec/{steps,poll}.h spec
  echo '#include "spec/steps.h"' >mine.c
}

add() {
  printf '%s\n' "$@" >>mine.c
}

# Usage: rejects TEXT...
# WP proves every goal of the file, so only the audit stands in the way.
rejects() {
  run -1 prove mine.c
  contains "$output" "$@"
  [[ ${lines[-1]} == *' 0 open' ]]
}

# Usage: counting_loop BOUND INVARIANT BODY
counting_loop() {
  add "/*@ requires 0 <= n; assigns steps; ensures time: SPENT <= $1; */ void f(int n) {" \
    "/*@ loop invariant 0 <= i <= n && SPENT <= $2; loop assigns i, steps; loop variant n - i; */" \
    "for (int i = 0; i < n; i++) { $3 } }"
}

SILENT_LOOP='/*@ loop invariant 0 <= i; loop assigns i; loop variant 1000000000 - i; */ for (int i = 0; i < 1000000000; i++);'

@test "a loop that ticks is proved, with a poll and a ghost loop in it" {
  add '#include "spec/poll.h"'
  counting_loop n i 'tick(); if (budget_spent(0, 1)) return;
    /*@ ghost /@ loop assigns k; loop variant 9 - k; @/ for (int k = 0; k < 9; k++); */'
  run -0 prove mine.c
  contains "$output" 'counted: 2 functions, in which a step is at most'
}

@test "a bound that is too low leaves a goal open" {
  counting_loop 'n - 1' i 'tick();'
  run -1 prove mine.c
  contains "$output" "f: open postcondition 'time'"
}

@test "a loop with no tick" {
  counting_loop 0 0 ''
  rejects 'mine.c:4: f: a counted loop can go round without a tick'
}

@test "a loop that can pass by its tick" {
  counting_loop 1 '(i > 0 ? 1 : 0)' 'if (i > 0) continue; tick();'
  rejects 'a counted loop can go round without a tick'
}

@test "an inner loop that leaves the tick to the outer one" {
  counting_loop n i "tick(); { $SILENT_LOOP }"
  rejects 'a counted loop can go round without a tick'
}

@test "a loop in a function that is called, in this file or in another" {
  printf '%s\n' '/*@ terminates \true; assigns \nothing; */ void far(void);' >src/proved/far.h
  printf '%s\n' '#include "far.h"' 'void far(void)' "{ $SILENT_LOOP }" >src/proved/far.c
  add '#include "proved/far.h"' "/*@ assigns \\nothing; */ static void near(void) { $SILENT_LOOP }" \
    '/*@ assigns \nothing; ensures time: SPENT <= 0; */ void f(void) { near(); far(); }'
  rejects 'mine.c:3: near: a counted loop' 'src/proved/far.c:3: far: a counted loop'
}

@test "a bound that is hidden in a predicate, an assertion or a ghost variable" {
  add '/*@ predicate fast{A, B} = \at(steps, B) <= \at(steps, A); */' \
    "/*@ assigns \\nothing; ensures fast{Pre, Post}; */ void f(void) { $SILENT_LOOP }" \
    "/*@ assigns \\nothing; */ void g(void) { $SILENT_LOOP /*@ assert SPENT == 0; */ }" \
    "/*@ assigns \\nothing; */ void h(void) { /*@ ghost uint64_t s = steps; */ $SILENT_LOOP }"
  rejects 'f: a counted loop' 'g: a counted loop' 'h: a counted loop'
}

@test "a recursion with no tick, direct or mutual" {
  local contract='/*@ requires 0 <= n; terminates \true; decreases n; assigns \nothing; ensures time: SPENT <= 0; */'
  add "$contract void f(int n) { if (n > 0) f(n - 1); }" "$contract void h(int n);" \
    "$contract void g(int n) { if (n > 0) h(n - 1); }" 'void h(int n) { if (n > 0) g(n - 1); }'
  rejects 'f: a counted recursion must start with tick()' 'g: a counted recursion'
}

@test "a recursion that starts with a tick is proved" {
  add '/*@ requires 0 <= n; decreases n; assigns steps; ensures time: SPENT <= n + 1; */' \
    'void f(int n) { tick(); if (n > 0) f(n - 1); }'
  run -0 prove mine.c
}

@test "forty functions that each call the next twice" {
  add '/*@ assigns \nothing; */ static void f40(void) {}'
  for ((i = 39; i > 0; i--)); do
    add "/*@ assigns \\nothing; */ static void f$i(void) { f$((i + 1))(); f$((i + 1))(); }"
  done
  add '/*@ assigns \nothing; ensures time: SPENT <= 0; */ void f0(void) { f1(); f1(); }'
  rejects 'one tick may pay for'
}

@test "one statement that copies a large struct" {
  add 'struct table { int cell[1000000]; };' \
    '/*@ requires \valid(a) && \valid(b); assigns *a; ensures time: SPENT <= 0; */' \
    'void f(struct table *a, struct table *b) { *a = *b; }'
  rejects 'f: one tick may pay for'
}

@test "a trusted function with no stated cost" {
  printf '%s\n' '/*@ terminates \true; assigns \nothing; */ void sort(void);' >src/proved/sort.h
  echo 'void sort(void) {}' >src/trusted/sort.c
  add '#include "proved/sort.h"' '/*@ assigns \nothing; ensures time: SPENT <= 0; */ void f(void) { sort(); }'
  rejects "calls 'sort', whose cost is unknown"
}

@test "a precondition that the counter is saturated, in the open or behind a predicate" {
  add '/*@ predicate full = steps == UINT64_MAX; predicate ready(integer n) = n > 0 && full; */' \
    '/*@ requires steps == UINT64_MAX; assigns steps; ensures time: SPENT <= 0; */ void f(void) { tick(); }' \
    '/*@ requires ready(1); assigns steps; ensures time: SPENT <= 0; */ void g(void) { tick(); }' \
    '/*@ assigns steps; behavior b: assumes full; ensures time: SPENT <= 0; */ void h(void) { tick(); }'
  rejects "mine.c:3: a precondition may not speak of the counter" 'mine.c:4: a precondition' 'mine.c:5: a precondition'
}

@test "a parameter, a variable or a binder that hides the counter" {
  add "/*@ assigns \\nothing; ensures time: SPENT <= 0; */ void f(void) /*@ ghost (uint64_t steps) */ { $SILENT_LOOP }" \
    '/*@ assigns \nothing; */ void g(void) { int steps = 0; /*@ assert steps == 0; */ }' \
    '/*@ assigns \nothing; ensures \let steps = 0; steps == 0; */ void h(void) {}' \
    '/*@ assigns \nothing; ensures \forall integer steps; steps <= steps; */ void k(void) {}'
  rejects 'mine.c:2: this hides the counter' 'mine.c:3: this hides' 'mine.c:4: this hides' 'mine.c:5: this hides' \
    "mine.c:2: a clause named 'time' must bound the counter"
}

@test "ghost code that puts the counter back" {
  add '/*@ assigns steps; ensures time: SPENT <= 0; */' \
    'void f(void) { /*@ ghost uint64_t before = steps; */ tick(); /*@ ghost steps = before; */ }' \
    '/*@ assigns \nothing; */ void g(void) { /*@ ghost uint64_t \ghost *p = &steps; */ }'
  rejects "mine.c:3: only 'tick' may write the counter" 'mine.c:4: nothing may take the address of the counter'
}

@test "a counter and a tick of one's own" {
  printf '%s\n' '#include <stdint.h>' '//@ ghost extern uint64_t steps;' \
    '/*@ assigns \nothing; */ static void tick(void) {}' \
    '/*@ assigns \nothing; ensures time: steps <= \old(steps); */ void f(void) { tick(); }' >mine.c
  rejects "the counter 'steps' must be that of spec/steps.h"
}

@test "a logarithm whose recursion does not end" {
  add '/*@ logic integer halves(integer n) = n <= 1 ? 0 : 1 + halves((n + 1) / 2);' \
    'logic integer stuck(integer n) = n < 1 ? 0 : 1 + stuck((n + 1) / 2);' \
    'logic integer low(integer n) = n <= 0 ? 0 : 1 + low((n + 1) / 2); */'
  rejects "the recursion of 'stuck'" "the recursion of 'low'"
  [[ $output != *"'halves'"* ]]
}
