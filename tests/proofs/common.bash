# Each test works in a tree of its own, with no cache. A false goal takes minutes to use up all its
# steps, so the provers get the quick limits, within which each test first proves the sound code.
export PROVE_QUICK=1

ROOT=$(realpath "$BATS_TEST_DIRNAME/../..")

enter_scratch_tree() {
  cd "$BATS_TEST_TMPDIR" || return
  mkdir build
}

prove() {
  /usr/bin/python3 -B "$ROOT/scripts/prove/run.py" "$@"
}
