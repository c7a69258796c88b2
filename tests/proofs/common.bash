# Each test works in a tree of its own, which shares only the cache of proved goals.

ROOT=$(realpath "$BATS_TEST_DIRNAME/../..")

enter_scratch_tree() {
  cd "$BATS_TEST_TMPDIR" || return
  mkdir -p build/proofs "$ROOT/build/proofs/cache"
  ln -s "$ROOT/build/proofs/cache" build/proofs/cache
}

prove() {
  /usr/bin/python3 -B "$ROOT/scripts/prove/run.py" "$@"
}
