#!/usr/bin/env bats
# `make fuzz SOLVER=`. Each campaign that must find something stops as soon as it does.
# bats file_tags=heavy
load ../cli/common
load ../cli/db

EXAMPLE=$ROOT/examples/fuzzed_solver.c

# Usage: fuzz FILE [VARIABLE=VALUE...]
fuzz() {
  env -u MAKEFLAGS make -s -C "$ROOT" fuzz SOLVER="$(realpath "$1")" DB="$PWD/ontime.db" \
    STATE="$PWD/state" ENGINE=libfuzzer DURATION=300 SEED=1 LOG=kept "${@:2}"
}

# Usage: with_fault STATEMENT
# Prints the example, with the statement at the start of its function.
with_fault() {
  sed "s/^  int64_t total = 0;/  $1\n&/" "$EXAMPLE"
}

shrunk() {
  ask 'SELECT DISTINCT failure, outside, fixed, text FROM discrepancies JOIN instances USING (hash)' |
    sed '2d; s/#.*//' | xargs
}

@test "a fault on one pair of length and due date is found, shrunk, replayed, and then fixed" {
  cp "$EXAMPLE" 'my solver.c'
  run -2 fuzz 'my solver.c' SOLVER_FLAGS=-DFAULT
  same "$(shrunk)" 'wrong|1|0| 77 1234'
  run -2 fuzz 'my solver.c' SOLVER_FLAGS=-DFAULT
  contains "$output" 'is open' "printf '1\\n77 1234\\n' | sh -c build/fuzz/solver/my_solver/run"
  run -0 fuzz 'my solver.c' DURATION=2 ENGINE='libfuzzer afl'
  contains "$output" '1 fixed, 0 open' 'no finding'
  same "$(ask 'SELECT DISTINCT engine FROM runs WHERE comparisons > 0 ORDER BY 1' | xargs)" \
    'afl++ libfuzzer'
}

@test "AFL++ finds such a pair too, and libFuzzer one that is computed" {
  cp "$EXAMPLE" constant.c
  run -2 fuzz constant.c SOLVER_FLAGS=-DFAULT ENGINE=afl
  same "$(shrunk)" 'wrong|1|0| 77 1234'
  rm ontime.db
  with_fault 'volatile int a = 43, b = 29; if (p[0] == a + b) if (d[0] == a * b) return -1;' >computed.c
  run -2 fuzz computed.c
  same "$(shrunk)" 'wrong|1|0| 72 1247'
}

@test "C++ with a main, output and names like ours links, and a sanitizer's report is logged" {
  cat >reads.cpp <<'END'
#include <algorithm>
#include <cstdio>
#include <vector>
extern "C" int exhaustive() { return 0; }
int gate, harness;
int64_t least_tardy_time(int64_t n, const int64_t *p, const int64_t *d) {
  std::vector<int64_t> lengths(p, p + n);
  std::puts("thinking");
  return d[n] + *std::max_element(lengths.begin(), lengths.end());
}
int main() {}
END
  run -2 fuzz reads.cpp ENGINE=afl
  same "$(shrunk)" 'crash|1|0| 1 0'
  contains "$(ask 'SELECT detail FROM discrepancies')" heap-buffer-overflow reads.cpp:9
}

@test "a hang is shrunk and logged, unless MAX_JOBS keeps it out of reach" {
  with_fault 'for (volatile int64_t jobs = n; jobs > 1;);' >hangs.c
  run -0 fuzz hangs.c MAX_JOBS=1 DURATION=1
  run -2 fuzz hangs.c MAX_JOBS=2 ONTIME_TIMEOUT=1
  same "$(ask 'SELECT DISTINCT failure, jobs FROM discrepancies')" 'hang|2'
}

@test "a solver that leaves state for its next call is told so" {
  with_fault 'static int calls; if (calls++ > 20) return -1;' >stateful.c
  run -2 fuzz stateful.c
  contains "$output" 'leave state for the next'
}

@test "a file that is no solver is refused with the cause" {
  run -2 fuzz absent.c
  contains "$output" 'there is no file'
  echo 'int other(void) { return 0; }' | tee other.c >other.py
  run -2 fuzz other.c
  contains "$output" 'does not define int64_t least_tardy_time('
  run -2 fuzz other.py
  contains "$output" 'a C or C++ file'
}

@test "a right solver passes, whatever macros and names it has" {
  cat - "$EXAMPLE" >names.c <<'END'
#define _GNU_SOURCE
#include <string.h>
static const char text[] = "abc";
int read(void) { return 0; }
int write(void) { return 0; }
int time, optind, LLVMFuzzerTestOneInput;
__attribute__((constructor)) static void uses_gnu(void) { (void)*(volatile char *)strchrnul(text, 'z'); }
int main(void) { return read() + write(); }
END
  run -0 fuzz names.c DURATION=2 ENGINE='libfuzzer afl'
  contains "$output" 'no finding'
}

@test "several files are built together, for weights on two machines" {
  cat >first.cpp <<'END'
#include <cstdint>
#include <map>
#include <numeric>
#include <algorithm>
#include <vector>
extern "C" bool fits(int64_t end, int64_t due);
int64_t least_tardy(int64_t n, const int64_t *p, const int64_t *d, const int64_t *w, int64_t machines) {
  std::vector<int> order(n);
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) { return d[a] < d[b]; });
  std::map<std::vector<int64_t>, int64_t> best{{std::vector<int64_t>(machines), 0}};
  int64_t most = 0;
  for (int j : order)
    for (auto [loads, gain] : std::map(best))
      for (int64_t i = 0; i < machines; i++) {
        auto raised = loads;
        if (fits(raised[i] += p[j], d[j]))
          most = std::max(most, best[raised] = std::max(best[raised], gain + w[j]));
      }
  return std::accumulate(w, w + n, int64_t{0}) - most;
}
END
  echo '_Bool fits(int64_t end, int64_t due) { return end <= due - SLIP; }' >second.c
  local settings=(SOLVER="$PWD/first.cpp $PWD/second.c" MACHINES=2 OBJECTIVE=weight MAX_JOBS=5)
  run -0 fuzz first.cpp "${settings[@]}" SOLVER_FLAGS=-DSLIP=0 DURATION=1
  same "$(ask 'SELECT DISTINCT machines, objective FROM proven')" '2|weight'
  run -2 fuzz first.cpp "${settings[@]}" SOLVER_FLAGS=-DSLIP=1
  same "$(ask 'SELECT DISTINCT failure, machines, objective, jobs FROM discrepancies')" 'wrong|2|weight|1'
}

@test "settings that would be ignored, and a function of another type, are refused" {
  run -2 fuzz "$EXAMPLE" MACHINES=2
  contains "$output" 'does not define int64_t least_tardy(int64_t n,'
  run -2 fuzz "$EXAMPLE" OBJECTIVE=money
  contains "$output" 'OBJECTIVE is time, weight or count'
  run -2 fuzz "$EXAMPLE" SOLVER= MACHINES=2
  contains "$output" 'MACHINES is for a solver of your own'
  echo 'int least_tardy_time(int n, const int *p, const int *d) { return n + *p + *d; }' >narrow.c
  run -2 fuzz narrow.c
  contains "$output" 'does not define int64_t least_tardy_time('
}

@test "a sanitizer that crashes while it starts is no finding" {
  cat >crash.c <<'END'
#include <signal.h>
#include <sys/random.h>
extern void __asan_init(void) __attribute__((weak));
__attribute__((constructor)) static void now_and_then(void)
{
  unsigned char chance = 0;
  if (__asan_init && getrandom(&chance, 1, 0) && chance < CHANCE)
    raise(SIGKILL);
}
END
  cc -shared -fPIC -DCHANCE=128 crash.c -o often.so
  cc -shared -fPIC -DCHANCE=256 crash.c -o always.so
  cp "$EXAMPLE" starts.c
  env -u MAKEFLAGS make -s -C "$ROOT" fuzzers SOLVER="$PWD/starts.c" ENGINE=libfuzzer
  local folder=$ROOT/build/fuzz/solver/starts
  same "$(readelf -h "$folder/run-sanitized" "$folder/libfuzzer/outside" | grep -c 'Type: *EXEC')" 2
  exits 0 diff --runs 30 --solver "LD_PRELOAD=$PWD/often.so $folder/run"
  exits 2 diff --runs 30 --solver "LD_PRELOAD=$PWD/always.so $folder/run"
  contains "$output" 'no fault of the solver'
  same "$(ask 'SELECT count(*) FROM discrepancies')" 0
}

@test "the proved example passes the corpus, and fuzzing" {
  run -0 env -u MAKEFLAGS make -s -C "$ROOT" replay SOLVER=examples/proved_solver.c DB="$PWD/ontime.db"
  contains "$output" 'sent to the solver: 0 discrepancies'
  run -0 fuzz "$ROOT/examples/proved_solver.c" DURATION=2
}

# Runs the workflow's make commands in a new checkout, which has only the paths that the last run saved.
run_workflow() {
  local workflow=$ROOT/examples/fuzz-my-solver.yml status=0 saved
  rm -rf checkout
  mkdir -p checkout cache
  ln -s "$ROOT" checkout/ontime
  cp "$1" checkout/in_ci.c
  [ ! -e cache/ontime.db ] || cp cache/ontime.db checkout
  sed -n 's/^ *- run: \(make .*\)/\1/p' "$workflow" >steps
  (cd checkout && env -u MAKEFLAGS SOLVER=in_ci.c STATE="$PWD/state" ENGINE=libfuzzer SEED=1 DURATION="$2" \
    MAX_JOBS=20 bash -e ../steps) || status=$?
  saved=$(grep -A 4 'if: always()' "$workflow" | grep -A 3 cache/save | grep -o 'ontime.db')
  cp "checkout/$saved" cache
  return "$status"
}

@test "the example workflow catches a failure that comes back, before it fuzzes" {
  echo '#define FAULT' | cat - "$EXAMPLE" >wrong.c
  run -2 run_workflow wrong.c 300
  contains "$output" 'sent to the solver: 0 discrepancies' 'libfuzzer: outside' '77 1234'
  run -0 run_workflow "$EXAMPLE" 1
  contains "$output" 'is fixed' 'no finding'
  run -2 run_workflow wrong.c 300
  contains "$output" 'is reopened'
  [[ $output != *'libfuzzer: outside'* ]]
  rm cache/ontime.db
  sed 's/load >= 0; load--/load > 0; load--/' "$EXAMPLE" >slip.c
  run -2 run_workflow slip.c 300
  [[ $output != *'libfuzzer: outside'* ]]
  same "$(ask 'SELECT count(*) FROM discrepancies WHERE NOT fixed' cache/ontime.db)" 1
}
