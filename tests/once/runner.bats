#!/usr/bin/env bats
# tests/run, on a small tree of its own. Each test there adds its name to the file `ran`.
load ../cli/common

# Usage: write_test NAME TAGS
write_test() {
  printf '# bats %s\n@%s "%s" { echo %s >>ran; }\n' "test_tags=$2" test "$1" "$1"
}

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  mkdir -p tests/{unit,cli,once} build/tests
  cp "$ROOT/tests/run" tests
  touch tests/unit/unit.c
  printf '#!/bin/sh\necho unit >>ran\necho ok 1\n' >build/tests/unit
  chmod +x build/tests/unit
  { write_test untagged '' && write_test heavy heavy; } >tests/cli/mixed.bats
  write_test misspelt haevy >tests/once/misspelt.bats
}

# The environment is empty, since that of this test would confuse the inner bats.
run_tests() {
  env -i PATH=/usr/local/bin:/usr/bin:/bin tests/run "$@"
}

@test "every test is either light or heavy, and all means both" {
  run -0 run_tests light build
  contains "$output" '3 passed, 0 failed'
  same "$(xargs <ran)" 'unit untagged misspelt'
  rm ran
  run -0 run_tests heavy build
  same "$(xargs <ran)" heavy
  rm ran
  run -0 run_tests all build
  same "$(xargs <ran)" 'unit untagged heavy misspelt'
}

@test "an unknown set of tests is refused, and an empty one fails" {
  run -2 run_tests build
  contains "$output" 'light|heavy|all'
  rm tests/cli/mixed.bats
  run -1 run_tests heavy build
  contains "$output" '0 passed'
}
