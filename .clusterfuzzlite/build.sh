#!/bin/bash
# Builds each harness, with its seeds and dictionary, into $OUT. ClusterFuzzLite runs this from the
# top of the tree, and sets CC, CFLAGS, LIB_FUZZING_ENGINE, OUT, and also CXX, CXXFLAGS and WORK.
set -euo pipefail
# shellcheck source=fuzz/engines.bash
source fuzz/engines.bash

mapfile -t names < <(basename -s .c fuzz/harnesses/*.c)
work=$(mktemp -d -p "${WORK:-${TMPDIR:-/tmp}}")
trap 'rm -rf "$work"' EXIT

make -s -j"$(nproc)" BUILD="$work" CC="$CC" CFLAGS="$CFLAGS" \
  CPPFLAGS='-DONTIME_ASSERT -DONTIME_PORTABLE' \
  HOSTED_LINK="${CXX:-$CC} ${CXXFLAGS:-$CFLAGS}" "${names[@]/#/$work/hosted/}"

mkdir -p "$OUT"
for name in "${names[@]}"; do
  mv "$work/hosted/$name" "$OUT"
  printf '[libfuzzer]\nmax_len = %d\n' "$(longest_input "$name")" >"$OUT/$name.options"
  if [ -f "fuzz/dictionaries/$name.dict" ]; then cp "fuzz/dictionaries/$name.dict" "$OUT"; fi
  mkdir -p "$work/seeds/$name"
  add_seeds "$name" "$work/seeds/$name"
  zip -qj "$OUT/${name}_seed_corpus.zip" "$work/seeds/$name"/*
done
