#!/usr/bin/env bats
# What hosted services would run.
load ../cli/common
load ../cli/db

@test "the ClusterFuzzLite script builds harnesses that run, with their seeds" {
  out=$PWD/out
  (cd "$ROOT" && env -u CXX -u CXXFLAGS -u MAKEFLAGS CC=clang OUT="$out" \
    CFLAGS='-O0 -fsanitize=fuzzer-no-link' LIB_FUZZING_ENGINE=-fsanitize=fuzzer \
    .clusterfuzzlite/build.sh)
  for source in "$ROOT"/fuzz/harnesses/*.c; do
    name=$(basename "$source" .c)
    unzip -q "out/${name}_seed_corpus.zip" -d "$name"
    ONTIME_SPOOL=$name.spool "out/$name" "$name" -runs=200 -seed=1
    run -0 ldd "out/$name"
    [[ $output != *@(gmp|sqlite)* ]]
  done
  [ -s out/job-list.dict ]
  ontime db import ./*.spool
  agree "$(ask "SELECT count(*) FROM runs WHERE engine = 'libfuzzer' AND executions >= 200")" \
    "$(find "$ROOT/fuzz/harnesses" -name '*.c' | wc -l)"
}

@test "the workflows call only make targets that exist, and .ci/run" {
  grep -q 'run: .ci/run$' "$ROOT/.github/workflows/ci.yml"
  targets=$(sed -n 's/.*run: make \([a-z-]*\).*/\1/p' "$ROOT"/.github/workflows/*.yml)
  same "$(xargs <<<"$targets")" "db fuzz report slips prove proof-faults"
  for target in $targets; do make -s -C "$ROOT" help | grep -q "^$target "; done
}

@test "make db and make report work on the database that DB names" {
  env -u MAKEFLAGS make -s -C "$ROOT" db report DB="$PWD/my corpus.db"
  has_proven "my corpus.db"
  grep -q "proven instances" "$ROOT/build/report.html"
}

@test "every seeded fault still applies" {
  for patch in "$ROOT"/fuzz/mutants/*.patch; do patch -sf --dry-run -p1 -d "$ROOT" <"$patch"; done
}
