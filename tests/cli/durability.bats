#!/usr/bin/env bats
load common
load db

whole() {
  same "$(ask 'PRAGMA integrity_check; PRAGMA foreign_key_check;
               SELECT count(*) FROM instances WHERE text IS NULL' | xargs)" "ok 0"
}

@test "several writers share one file, from its creation on" {
  writers=()
  for seed in 1 2 3; do
    ontime diff --runs 100 --seed "$seed" &
    writers+=($!)
  done
  for writer in "${writers[@]}"; do wait "$writer"; done
  for seed in 1 2 3; do ontime diff --runs 100 --seed "$seed" --db alone.db; done
  sql='SELECT hash FROM proven ORDER BY 1; SELECT seed, executions, comparisons FROM runs ORDER BY 1'
  agree "$(ask "$sql")" "$(ask "$sql" alone.db)"
}

@test "a writer commits while its solver hangs, and kill -9 loses none of that" {
  ontime diff --timeout 1000 --solver \
    "echo >>calls; [ \$(wc -l <calls) -lt 4 ] || { echo \$\$ >pid; exec sleep 100; }; $RIGHT" &
  await test -s pid
  committed() { [ "$(ask 'SELECT executions FROM runs')" = 3 ]; }
  await committed
  kill -KILL $! "$(cat pid)"
  whole
  same "$(ontime db stats --format json | jq .proven)" 3
}

@test "a transaction that was cut off is rolled back" {
  ontime diff --runs 100
  before=$(ontime db stats)
  # shellcheck disable=SC2016 # the shell that sqlite3 starts expands it
  run sqlite3 ontime.db 'PRAGMA cache_size = 1; BEGIN; DELETE FROM body; DELETE FROM instance' \
    '.system kill -KILL $PPID'
  [ -s ontime.db-journal ]
  agree "$(ontime db stats)" "$before"
  whole
}

@test "a full disk is reported, and leaves all that was committed" {
  ontime diff --runs 100
  ask 'SELECT hash FROM proven' | sort >before
  [ -s before ]
  limit=$(($(stat -c %s ontime.db) / 1024 + 8))
  run bash -c "trap '' XFSZ; ulimit -f $limit; exec ontime diff --seed 2 --duration 1000"
  same "$status" 2
  contains "$output" "ontime.db: disk"
  whole
  same "$(ask 'SELECT hash FROM proven' | sort | comm -13 - before)" ""
}

@test "a spool that is cut off or damaged gives all its whole records, once" {
  spool=$ROOT/tests/fixtures/first.spool
  ontime db import "$spool" --db all.db
  count=$(grep -c '^instance' "$spool")
  same "$(ask 'SELECT count(*) FROM proven' all.db)" "$count"
  last=$(grep -b '^instance' "$spool" | tail -n 1 | cut -d : -f 1)
  head -c $((last + 90)) "$spool" | sed '0,/\tverified\t/s//\tverifiex\t/' >cut.spool
  exits 0 db import cut.spool
  contains "$output" "skipped 2 damaged"
  same "$(ask 'SELECT count(*) FROM proven')" $((count - 2))
  head -c 9 "$spool" >heading.spool
  ontime db import "$spool" cut.spool "$spool" heading.spool
  sql='SELECT hash FROM proven ORDER BY 1; SELECT * FROM runs'
  agree "$(ask "$sql")" "$(ask "$sql" all.db)"
  sed '1s/1/2/' "$spool" >newer.spool
  exits 2 db import newer.spool
}

@test "a file that is not ours, or is newer, is refused and left as it is" {
  mkdir files
  echo "p,d" >files/text
  ask 'CREATE TABLE t (x)' files/plain
  ask 'PRAGMA journal_mode = WAL; PRAGMA application_id = 7; PRAGMA user_version = 1' files/wal
  ontime db import "$ROOT/tests/fixtures/first.spool" --db files/newer
  ask 'PRAGMA user_version = 1000' files/newer
  cp -r files before
  for file in files/*; do
    why=$([ "$file" = files/newer ] && echo "newer ontime" || echo "not an ontime database")
    refuses "$why" diff --db "$file"
    refuses "$why" db stats --db "$file"
    refuses "$why" db import before/text --db "$file"
    exits 2 db merge "$file"
  done
  diff -r files before
  refuses "not an ontime database" db stats --db files
}

@test "a database of the first schema opens, and its hashes are still ours" {
  sqlite3 ontime.db <"$ROOT/tests/fixtures/first-schema.sql"
  same "$(ontime db stats --format json | jq -c '[.proven, .open, .runs, .goals]')" "[2,1,1,9]"
  ontime db export files
  ontime db import files
  same "$(ask 'SELECT count(*) FROM proven; SELECT count(*) FROM discrepancies' | xargs)" "2 1"
  ontime db merge ontime.db --db fresh.db
  agree "$(ask .schema)" "$(ask .schema fresh.db)"
  same "$(ask "SELECT count(*) FROM pragma_table_list WHERE type = 'table' AND NOT strict AND
               name NOT LIKE 'sqlite%'; PRAGMA journal_mode" fresh.db | xargs)" "0 delete"
  whole
}

@test "the migration keeps every row, adds the total length, and a replay adds the rest" {
  local old='SELECT hash, jobs, machines, objective, pmax, optimum, proof, family, run, engine, revision FROM proven;
             SELECT * FROM discrepancies; SELECT * FROM runs; SELECT * FROM comparisons; SELECT * FROM instances;
             SELECT * FROM proofs'
  sqlite3 ontime.db <"$ROOT/tests/fixtures/first-schema.sql"
  before=$(ask "$old")
  ontime db stats
  agree "$(ask "$old")" "$before"
  while IFS='|' read -r hash total; do
    same "$total" "$(ontime db show "$hash" | awk '/^[0-9]/ { sum += $1 } END { print sum }')"
  done < <(ask 'SELECT hash, total FROM proven')
  same "$(ask 'SELECT count(total), count(work) FROM proven')" '2|0'
  ontime db replay proven
  same "$(ask 'SELECT count(total), count(work) FROM proven')" '2|2'
}

@test "an older database that cannot be written is read, and left as it is" {
  local place user=()
  place=$(mktemp -d)
  [ "$EUID" -ne 0 ] || user=(setpriv --reuid=nobody --regid=nogroup --clear-groups)
  sqlite3 "$place/old.db" <"$ROOT/tests/fixtures/first-schema.sql"
  cp "$ONTIME" "$place"
  cp "$place/old.db" before.db
  chmod -R a=rX "$place"
  run "${user[@]}" "$place/ontime" db sql 'SELECT count(total) FROM proven' --format csv --db "$place/old.db"
  cmp before.db "$place/old.db"
  chmod u+w "$place" && rm -rf "$place"
  same "${lines[1]}" 2
}

@test "output that nobody reads holds no lock" {
  ontime diff --runs 1500
  mkfifo pager
  for action in list "sql SELECT*FROM(proven)"; do
    # shellcheck disable=SC2086 # two words
    ontime db $action --format json >pager &
    { read -r && sqlite3 ontime.db 'BEGIN EXCLUSIVE' && cat >rest; } <pager
    wait $!
    [ "$(wc -c <rest)" -gt 200000 ] # more than the pipe and the command's buffer hold
    same "$(wc -l <rest)" "$(ask 'SELECT count(*) - 1 FROM proven')"
  done
}

@test "a writer says that it waits for a lock, goes on once it is free, and stops at Ctrl-C" {
  ontime diff --runs 16
  sqlite3 ontime.db 'BEGIN EXCLUSIVE' \
    '.system touch locked; timeout 100 sh -c "until [ -e free ]; do sleep 0.1; done"' &
  await test -e locked
  ontime diff --runs 16 2>patient &
  patient=$!
  ontime diff --runs 16 2>stopped &
  await grep -q waiting patient
  await grep -q waiting stopped
  kill -INT $!
  wait $! || code=$?
  touch free
  wait $patient
  same "$code" 3
  contains "$(<stopped)" 'interrupted while it was locked'
  same "$(ask 'SELECT count(*) FROM runs')" 2
}

@test "a copy restored from a dump is ours, unless its schema differs" {
  ontime diff --runs 50
  ask .dump | tee dump.sql | sqlite3 'a copy?.db'
  cp 'a copy?.db' before
  agree "$(ontime db stats --db 'a copy?.db')" "$(ontime db stats)"
  cmp 'a copy?.db' before
  ontime db merge 'a copy?.db' --db merged.db
  agree "$(ontime db stats --db merged.db)" "$(ontime db stats)"
  ontime diff --runs 50 --db 'a copy?.db'
  sql='PRAGMA application_id; PRAGMA user_version'
  agree "$(ask "$sql" 'a copy?.db')" "$(ask "$sql")"
  ask 'CREATE TABLE later (x)' before
  refuses "not an ontime database" db stats --db before
}

@test "a query that would start a write is refused" {
  ontime diff --runs 300
  cp ontime.db before
  for sql in 'PRAGMA optimize' 'PRAGMA incremental_vacuum' \
    "SELECT count(*) FROM instance WHERE hash > '' UNION ALL SELECT count(*) FROM pragma_optimize"; do
    run ontime db sql "$sql"
    same "$status" 2
    contains "$output" read-only
  done
  cmp ontime.db before
}
