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
