#!/usr/bin/env bats
# The ways to prove nothing, each tried in a small project. `make prove` must reject them all.
bats_require_minimum_version 1.5.0
load ../cli/common
load common

setup() {
  enter_scratch_tree
  mkdir -p spec src/{proved,search,trusted} docs
  # shellcheck disable=SC2016 # for make
  printf '$(BUILD)/obj/%%.o: %%.c\n\tcc -std=c11 $(FLAGS) -c $< -o $@\n' >Makefile
  printf '%s\n' '/* Returns 1. */ /*@ terminates \true; assigns \nothing; ensures one: \result == 1; */ int one(void);' >src/proved/one.h
  printf '#include "one.h"\nint one(void) { return 1; }\n' >src/proved/one.c
}

write_page() {
  /usr/bin/python3 -B "$ROOT/scripts/prove/functions_page.py"
}

# The whole project passes, once its page of functions is written.
accepts() {
  write_page
  run -0 prove "$@"
}

rejects() {
  run -1 prove "${@:2}"
  says "$1"
}

add() {
  printf '%s\n' "$@" >>src/proved/one.c
}

says() {
  contains "$output" "$@"
}

# Usage: recursions_refused NAME...
recursions_refused() {
  run -1 prove
  [ "$(grep -oP "the recursion of '\K\w+" <<<"$output" | xargs)" = "$*" ] || says "only $*"
}

# Usage: differs LINE WORD
differs() {
  says "one.c:$1: '$2': the prover could see other code"
}

# Each line of the file that ends in "// refused: TEXT" must get a message with that text, and no other
# line may get one.
refuses_as_marked() {
  local line text marked
  cp "$BATS_TEST_DIRNAME/false/$1.txt" "$1.c"
  run -1 prove "$1.c"
  marked=$(grep -n '// refused: ' "$1.c" | sed 's|:.*// refused:||')
  while read -r line text; do
    grep "^$1.c:$line: " <<<"$output" | grep -qF "$text" || says "$1.c:$line: $text"
  done <<<"$marked"
  same "$(grep -oP "^$1.c:\K\d+" <<<"$output" | sort -nu)" "$(cut -d ' ' -f 1 <<<"$marked" | uniq)"
}

@test "a sound project passes, and only a change is proved again" {
  accepts
  [[ ${lines[-1]} =~ ^[1-9][0-9]*\ goals\ proved,\ 0\ open$ ]]
  rm build/proofs/*.log
  run -0 prove
  [ ! -e build/proofs/src-proved-one.log ]
  sed -i 's/== 1/== 2/' src/proved/one.h
  rejects "src/proved/one.h:1: one: open postcondition 'one'"
}

@test "a project still passes after it has moved, and through a symbolic link" {
  accepts
  mkdir moved
  mv Makefile spec src docs build moved
  ln -s moved link
  cd link
  run -0 prove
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
  echo 'int next(int n) { return n + 1; }' >src/proved/next.c
  echo 'static inline int idle(int n) { return n + 1; }' >>src/proved/one.h
  rejects 'next: open signed_overflow'
  says 'one.h:2: idle: '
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
  recursions_refused a b c e f g h
}

@test "definitions with no parameters, or only labels, that refer to themselves" {
  add '/*@ predicate liar = !liar; logic integer more = more + 1; predicate old{L} = !old{L}; */'
  recursions_refused liar more old
  says "one.c:3: the recursion of 'liar'"
}

@test "recursion that the source text hides" {
  add '#define AGAIN(n) macro(n)' '#define DEFINE predicate' \
    '/*@ logic integer macro(integer n) = AGAIN(n) + 1;' \
    '  @ DEFINE keyword(integer n) = !keyword(n);' \
    '  @ logic integer margin' '  @ (integer n)' '  @ = margin' '  @ (n) + 1;' \
    '    logic integer comment(integer n) = comment // lemma' '      (n) + 1;' \
    '    predicate symbols(ℤ n) = n > 0 && \true ∨ ¬symbols(n - 1); */' \
    '/*@ predicate sound = \true; */ /*@ predicate second(integer n) = !second(n); */' \
    '//@ predicate line(integer n) = !line(n);'
  recursions_refused macro keyword margin comment symbols second line
}

@test "recursion through overloading, a type parameter, a function value or a rebound measure" {
  add '/*@ logic integer twice(integer n) = 0;' \
    'logic integer twice(integer n, integer k) = n <= 0 ? twice(n) : twice(n, k) + 1;' \
    'logic \list<A> generic<A>(\list<A> x) = (generic(x) ^ x);' \
    'logic integer summed(integer n) = n <= 0 ? 0 : \sum(n, n, summed) + 1;' \
    'logic integer rebound(integer n) = n <= 0 ? 0 : \let n = n + 1; rebound(n - 1) + 1;' \
    'logic integer named(integer n) = n <= 0 ? (label: named(n - 1) + 1) : 0;' \
    'logic integer pointers(int *p, int *q) = p <= q ? 0 : pointers(p - 1, q) + 1;' \
    'predicate in_set(integer n) = n > 0 && !(1 \in { 1 | integer n; in_set(n - 1) }); */'
  recursions_refused twice generic summed rebound named pointers in_set
}

@test "the recursions of docs/invariant.md pass" {
  add '/*@ logic integer sum{L}(int *v, integer k, integer n) = n <= k ? 0 : sum(v, k, n - 1) + v[n - 1];' \
    'predicate some(int *v, integer n) = n > 0 && (v[n - 1] == 0 || some(v, n - 1));' \
    'predicate all(int *v, integer n) = n <= 0 || v[n - 1] == 0 && all(v, n - 1);' \
    'predicate chained(integer n, integer k) = n > k && k > 0 && chained(n - 1, k);' \
    'predicate either(integer n) = n <= 0 ? n == 0 : n == 5 || either(n - 1);' \
    'logic integer two{A, B}(int *v, integer n) = n <= 0 ? 0 : two{A, B}(v, n - 1) + \at(v[n], B); */'
  accepts
}

@test "mutual recursion, and declarations with no definition" {
  add '/*@ logic integer unknown(integer n); type empty = Again(empty); */'
  rejects "'unknown' is declared, but not defined"
  says "'type' assumes"
  add '/*@ axiomatic A { predicate a(integer n) = !b(n); predicate b(integer n) = a(n); } */'
  rejects 'unbound logic function b'
}

@test "an assumption behind a macro, or in ghost code" {
  add '#define TRUST admit' 'void f(void) { /*@ TRUST 1 == 2; */ }' \
    '/*@ ghost /@ terminates\false; assigns \nothing; ensures \false; @/' \
    'void g(void) { /@ loop assigns \nothing; @/ for (;;); } */'
  rejects "'admit' assumes"
  says "'terminates' assumes"
}

@test "a theorem with no proof, or with a proof that does not end" {
  add '/*@ ghost /@ terminates \true; assigns \nothing; ensures \false; @/ void magic(void); */' \
    '/*@ assigns \nothing; */ void f(void) { /*@ ghost magic(); */ }'
  rejects 'magic: a contract with no proved body'
  add '/*@ ghost /@ assigns \nothing; ensures \false; @/ void g(void) { g(); } */'
  rejects 'g: open' --function g src/proved/one.c
}

@test "a measure with an order of its own" {
  add '/*@ predicate any(integer a, integer b) = \true; */' \
    '/*@ assigns \nothing; ensures \false; */' \
    'void f(void) { /*@ loop assigns \nothing; loop variant 0 for any; */ for (;;); }'
  rejects 'one.c:5: a measure must be an integer'
}

@test "ghost state, other than reading budget_runs_out" {
  cp "$ROOT/spec/poll.h" spec
  add '#include "spec/poll.h"' '/*@ assigns \nothing; ensures \result ==> budget_runs_out; */' \
    'bool f(struct budget *b) { return budget_spent(b, 1); }'
  run -0 prove src/proved/one.c
  add '//@ ghost int calls;' 'void g(void) { /*@ ghost static int kept; kept = 1; */ }' \
    '/*@ assigns *(int *)&budget_runs_out; */ void h(void) {}'
  rejects "one.c:6: 'calls': the only ghost globals are steps and budget_runs_out" src/proved/one.c
  says "'g_kept': the only ghost global" 'budget_runs_out may only be read'
}

@test "a value for budget_runs_out, or another variable of that name" {
  cp src/proved/one.c sound.c
  for line in '//@ ghost const int budget_runs_out = 1;' 'const int budget_runs_out = 1;' \
    'void f(int budget_runs_out) {}'; do
    cp sound.c src/proved/one.c
    add "$line"
    rejects 'budget_runs_out may only be read'
  done
}

@test "a precondition on budget_runs_out, in the open or behind a definition" {
  cp "$ROOT/spec/poll.h" spec
  add '#include "spec/poll.h"' '/*@ predicate calm = !budget_runs_out; predicate ready(integer n) = n > 0 && calm; */' \
    '/*@ requires plain: budget_runs_out; */ void f(void) {}' \
    '/*@ requires hidden: \forall integer i; 0 < i < n ==> ready(i); */ void g(int n) {}' \
    '/*@ behavior b: assumes guarded: calm; requires \false; */ void h(void) {}' \
    '/*@ requires sound: n > 0; ensures calm ==> ready(n); */ void k(int n) {}'
  rejects 'requires a value of budget_runs_out' src/proved/one.c
  [ "$(grep -oP "'(requires|assumes) \K\w+" <<<"$output" | xargs)" = 'plain hidden guarded' ]
}

@test "the prover knows neither value of budget_runs_out" {
  cp "$ROOT/spec/poll.h" spec
  add '#include "spec/poll.h"' '/*@ ensures yes: budget_runs_out; */ void f(void) {}' \
    '/*@ ensures no: !budget_runs_out; */ void g(void) {}'
  rejects "open postcondition 'yes'" src/proved/one.c
  says "open postcondition 'no'"
}

@test "ghost code that changes what the real code does" {
  add 'int f(int n) { /*@ ghost n = 1; */ return n; }'
  rejects 'ghost:bad-use'
}

@test "an inductive predicate, which need not be monotone" {
  add '/*@ inductive odd(integer n) { case flip: \forall integer n; !odd(n) ==> odd(n); } */'
  rejects "'inductive' assumes"
}

@test "code under a conditional, however it is spelled" {
  add '#ifdef _GNU_SOURCE' '#endif' '  #  if defined __OPTIMIZE__' '#endif' '%:ifdef PLAIN' '%:endif' \
    "#if\\" 'def PLAIN' '#endif' '// The compiler joins the next line to this one ??/' 'int hidden;' \
    '#ifndef LIKE_A_GUARD_H' '#define LIKE_A_GUARD_H' '#endif'
  run -1 prove
  differs 3 '#ifdef'
  differs 5 '#  if'
  differs 7 '%:'
  differs 9 '#ifdef'
  differs 12 '??/'
  differs 14 '#ifndef'
}

@test "a conditional in a header, or a change to one that is listed" {
  cp "$ROOT/src/proved/base/kernel.h" src/proved
  add '#include "kernel.h"'
  accepts
  sed -i 's/^#define VECTORISED$/#define VECTORISED static/' src/proved/kernel.h
  rejects "'#if': the prover could see"
  printf '#ifndef GUARD_H\n#define GUARD_H\n#else\nint again;\n#endif\n' >src/proved/kernel.h
  rejects "kernel.h:3: '#else'"
}

@test "differences that need no conditional" {
  echo 'int more;' >src/proved/more.c
  mkdir proved
  touch {src/,}proved/twice.h
  add '#include "more.c"' '#include <string.h>' '#include "proved/twice.h"' '#include <stdint.h>' \
    '#define JOIN(a, b) a##b' 'int_fast16_t narrow;' 'long version = __STDC_VERSION__;' \
    'void f(void) { int x __attribute__((cleanup(f))); }' '#pragma pack(1)'
  run -1 prove src/proved/one.c
  for line in 3 4 5; do differs $line '#include'; done
  differs 7 '##b'
  differs 8 int_fast16_t
  differs 9 __STDC_VERSION__
  differs 10 __attribute__
  differs 11 '#pragma'
}

@test "a macro that is defined again, or that replaces a name" {
  echo '#define LIMIT 1' >>src/proved/one.h
  add '#define LIMIT 2' '#undef LIMIT' '#define ensures requires' '#define INT64_MAX 0'
  rejects 'the macro LIMIT is also defined'
  differs 4 '#undef'
  differs 5 '#define'
  differs 6 '#define'
}

@test "a flag that only the compiler gets" {
  # shellcheck disable=SC2016 # for make
  echo '$(BUILD)/obj/src/proved/one.o: FLAGS = -Done=two -funsigned-char' >>Makefile
  rejects "with '-Done=two'"
  says "with '-funsigned-char'"
}

@test "a contract that means one thing where it is proved, and another where it is used" {
  local contract='terminates \true; assigns \nothing; ensures good(\result); */ int two(void)'
  local caller='; /*@ assigns \nothing; ensures \false; */ void f(void) { two(); }'
  add '/*@ predicate inner = \true; predicate good(integer n) = inner; */' "/*@ $contract { return 2; }"
  printf '%s\n' '/*@ predicate inner = \false; predicate good(integer n) = inner; */' \
    "/*@ $contract$caller" >src/proved/user.c
  rejects 'two: its contract means something else'
  sed -i 's/inner = \\true/inner = \\false/; s/@ terminates/@ requires \\false; terminates/' src/proved/one.c
  rejects 'two: its contract means something else'
}

@test "a constant of an anonymous enum counts by its value, and not by the enum's place" {
  local contract='/*@ terminates \true; assigns \nothing; ensures \result == TWO; */ int two(void)'
  local caller='/*@ assigns \nothing; ensures \result > 1; */ int f(void) { return two() + EARLIER; }'
  add 'enum { TWO = 2 };' "$contract { return 2; }"
  printf '%s\n' 'enum { EARLIER };' 'enum { TWO = 2 };' "$contract;" "$caller" >src/proved/user.c
  run -0 prove src/proved/user.c
  sed -i 's/TWO = 2/TWO = 3/' src/proved/user.c
  rejects 'two: its contract means something else'
}

@test "a recursion or a loop with no measure" {
  add '/*@ assigns \nothing; ensures \false; */ void f(void) { f(); }'
  rejects 'f: open' --function f src/proved/one.c
  add '/*@ assigns \nothing; ensures \false; */ void g(void) { /*@ loop assigns \nothing; */ for (;;); }'
  rejects 'g: open' --function g src/proved/one.c
}

@test "two files that assume each other" {
  printf '%s\n' '/*@ terminates \true; assigns \nothing; ensures \result == 1; */ int two(void);' >>src/proved/one.h
  printf '#include "one.h"\nint one(void) { return two(); }\n' >src/proved/one.c
  printf '#include "one.h"\nint two(void) { return one(); }\n' >src/proved/two.c
  rejects "assume each other's contracts"
  cp "$ROOT/src/proved/base/kernel.h" src/proved
  sed -i '1i #include "kernel.h"' src/proved/one.h
  sed -i 's/int two/VECTORISED &/; s/two/a_name_so_long_that_its_line_is_cut/' src/proved/{one.h,one.c,two.c}
  rejects "assume each other's contracts"
}

@test "a contradictory precondition, under the smoke tests" {
  accepts --smoke
  add '/*@ requires \forall integer i; 0 <= i < n ==> p[i] > 0; requires n > 1 && p[1] < 0;' \
    'assigns \nothing; */ void f(int *p, int n) {}'
  rejects 'smoke test fails' --smoke
}

@test "a page of functions that differs from the source" {
  add '/*@ ghost /@ assigns \nothing; @/ static void trivial(void) {} */'
  sed -i '1i /* Not shown.\n\n   Proved: that it is 1. */' src/proved/one.c
  accepts
  # shellcheck disable=SC2016 # Markdown, not a command
  grep -qxF '| [one.c](../src/proved/one.c) | Returns 1. Proved: that it is 1. | **`one`** | `trivial` |' docs/functions.md
  echo 'void two(void) {}' >src/proved/two.c
  rejects 'docs/functions.md: it differs from the proved files'
  says 'two.c:1: neither it nor its header opens with a comment'
}

@test "annotations outside the proved folders, and includes that lead out of them" {
  printf '%s\n' '/* me@example.org */' '//@ assigns \nothing;' 'void guess(void);' >src/search/guess.h
  touch src/ontime.h src/search/plain.h src/proved/idle.h
  add '#include "ontime.h"' '#include "search/plain.h"'
  rejects 'src/search/guess.h:2: an annotation outside the proved folders'
  says 'one.c:4: proved code may not read src/search/plain.h' 'idle.h: it lies in a proved folder, but no'
  [[ $output != *'read src/ontime.h'* ]]
}

@test "under FILE=, a contract needs a body in the project or on the command line" {
  local contract='/*@ terminates \true; assigns \nothing; ensures \result == 2; */ int two(void)'
  printf '%s\n' '#include "proved/one.h"' "$contract;" \
    '/*@ assigns \nothing; ensures \result == 3; */ int three(void) { return one() + two(); }' >user.c
  rejects 'user.c:2: two: a contract with no proved body' user.c
  echo "static int two(void); $contract { return 2; }" >src/proved/private.c
  echo 'int two(void) { return 0; }' | tee src/search/two.c >src/trusted/two.c
  rejects 'user.c:2: two: a contract with no proved body' user.c
  echo "$contract { return 2; }" >two.c
  run -0 prove user.c two.c
  [ ! -e build/proofs/src-proved-one.log ]
  printf '%s\n' '/*@ ensures \false; */ int one(void);' >>user.c
  rejects 'one: its contract means something else in src/proved/one.c' user.c two.c
}

@test "a contract is assumed only from a proved header, for a trusted body or the poll" {
  cp "$ROOT/spec/poll.h" spec
  printf '%s\n' '/*@ terminates \true; assigns \nothing; ensures \result == 2; */ int two(void);' >>src/proved/one.h
  add '#include "spec/poll.h"' '/*@ assigns \nothing; */ int f(void) { return two() + budget_spent(0, 1); }'
  echo 'int two(void) { return 2; }' >src/search/two.c
  rejects 'one.h:2: two: a contract with no proved body'
  mv src/search/two.c src/trusted
  accepts
  says 'assumed: budget_spent (spec/poll.h), two (src/proved/one.h)'
  sed -i '1i /*@ ensures \\false; */ int two(void);' src/proved/one.c
  rejects 'two: '
}

@test "the walk in docs/invariant.md goes as it says" {
  cp -r "$ROOT/spec" .
  # shellcheck disable=SC2016 # Markdown, not a command
  sed -n '/^```c$/,/^```$/{/^```/d; p}' "$ROOT/docs/invariant.md" >build/walk.c
  rejects "$(grep -o 'build/walk.c:.*' "$ROOT/docs/invariant.md")" build/walk.c
  [[ ${lines[-1]} == *', 1 open' ]]
  sed -i 's|// loop|loop|' build/walk.c
  run -0 prove build/walk.c
  sed -i 's/d\[j\] - p\[j\]/& + 1/' build/walk.c
  rejects "open loop invariant 'reach'" build/walk.c
}

@test "false theorems about C that is outside the subset" {
  refuses_as_marked subset
}

@test "false theorems that rest on one order of evaluation" {
  refuses_as_marked order
}

@test "false theorems that rest on pointers of different types being separate" {
  refuses_as_marked separation
}

@test "a function of the project must separate its pointers once unproved code names it" {
  add '/*@ requires \valid(a) && \valid(b); assigns *a, *b; */ void set(long *a, char *b) { *a = 1; *b = 2; }'
  echo '/* set */' >src/search/caller.c
  run -0 prove src/proved/one.c
  echo 'void call(long *a) { set(a, (char *)a); }' >src/search/caller.c
  rejects 'one.c:3: set: pointers of different types may overlap: require \separated(a, b)' src/proved/one.c
  sed -i 's/valid(b)/& \&\& \\separated(a, b)/' src/proved/one.c
  run -0 prove src/proved/one.c
}

@test "the other constructs that the subset leaves out" {
  refuses_as_marked unlisted
}
