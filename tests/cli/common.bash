# Shared by the bats files, which start with `load common` (in tests/once, `load ../cli/common`).
# Each test runs in an empty folder of its own, where `ontime` is the build under test.
# shellcheck disable=SC2154 # bats' `run` sets status, output and stderr
bats_require_minimum_version 1.5.0

ROOT=$(realpath "${BASH_SOURCE[0]%/*}/../..")
ONTIME=${ONTIME:-$ROOT/build/ontime}
PATH=${ONTIME%/*}:$PATH
export ROOT ONTIME PATH
# Every system has this locale, so a test gives the same result whatever locale its user has set.
export LC_ALL=C
unset ONTIME_DB

setup() {
  cd "$BATS_TEST_TMPDIR" || return
}

# Usage: same ACTUAL EXPECTED
same() {
  [ "$1" = "$2" ] && return
  printf 'expected: %s\n     got: %s\n' "$2" "$1" >&2
  return 1
}

# Usage: agree ACTUAL EXPECTED
# For the outputs of two commands, which would also be the same if both had failed.
agree() {
  same "$1" "$2" || return
  [ -n "$1" ] && return
  echo 'both are empty' >&2
  return 1
}

# Usage: contains TEXT PART...
contains() {
  local text=$1 part
  shift
  for part; do
    [[ $text == *"$part"* ]] && continue
    printf 'missing: %s\n   from: %s\n' "$part" "$text" >&2
    return 1
  done
}

# Usage: refuses PART ARGUMENT...
# ontime exits with 2, prints no result, and has PART in its message, which is left in $stderr.
refuses() {
  local part=$1
  shift
  run --separate-stderr ontime "$@"
  same "$status: $output" "2: " && contains "$stderr" "$part"
}

# Usage: field NAME FILE [FLAG...]
# Prints one field of what `ontime solve` answers, digit for digit.
field() {
  local name=$1
  shift
  ontime solve "$@" --summary --format json | sed -nE "s/.*\"$name\": \"?([^,\"}]*).*/\1/p"
}

# Usage: office FORMAT FILE...
office() {
  soffice "-env:UserInstallation=file://$PWD/profile" --headless --convert-to "$1" --outdir office "${@:2}"
}

need_data() {
  [ -d "${DATA:-}" ] || skip "DATA names no folder of public instances"
}
