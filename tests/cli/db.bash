# Shared by the tests of `ontime diff` and `ontime db`.
export RIGHT="mawk -f $ROOT/tests/fixtures/solver.awk"
export GREEDY="$RIGHT -v greedy=1"

# Usage: ask SQL [FILE]
# Reads the database with SQLite's own shell, and not with the code under test.
ask() {
  sqlite3 -cmd '.timeout 60000' "${2:-ontime.db}" "$1"
}

# Usage: exits STATUS ARGUMENT...
# shellcheck disable=SC2154 # bats' `run` sets status and output
exits() {
  run ontime "${@:2}"
  same "$status" "$1" || { echo "$output" >&2 && return 1; }
}

# Usage: await COMMAND...
await() {
  local tries=0
  until "$@" 2>/dev/null; do
    [ $((tries += 1)) -lt 1200 ] || return
    sleep 0.05
  done
}

has_proven() {
  [ -s "${1:-ontime.db}" ] && [ "$(ask 'SELECT count(*) FROM proven' "$@")" -gt 0 ]
}
