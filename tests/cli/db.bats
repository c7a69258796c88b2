#!/usr/bin/env bats
# shellcheck disable=SC2154 # bats' `run` sets stderr
load common
load db

setup_file() {
  export SAMPLE=$BATS_FILE_TMPDIR/sample.db
  ontime diff --runs 200 --db "$SAMPLE"
  exits 1 diff --solver "$GREEDY" --db "$SAMPLE"
}

setup() {
  cd "$BATS_TEST_TMPDIR" && cp "$SAMPLE" ontime.db
}

everything() {
  ask 'SELECT * FROM proven ORDER BY hash; SELECT * FROM discrepancies ORDER BY hash, solver;
       SELECT * FROM runs ORDER BY run; SELECT * FROM comparisons ORDER BY run, solver;
       SELECT * FROM instances ORDER BY hash; SELECT * FROM proofs' "$@"
}

# corpus.bats replays the slips, with fewer calls of each solver.
@test "the rest of the corpus passes every check, with its stated optima and nothing open" {
  mapfile -t folders < <(find "$ROOT/corpus" -mindepth 1 -type d ! -name slips)
  exits 0 db import "${folders[@]}" --timeout 600 --db corpus.db
  contains "$output" "imported $(find "${folders[@]}" -name '*.txt' -o -name '*.csv' | wc -l) inst"
  same "$(ask 'SELECT count(*) FROM discrepancies WHERE NOT fixed' corpus.db)" 0
}

@test "stats agree with the views" {
  agree "$(ontime db stats --format json | jq -r '"\(.proven) \(.open) \(.runs) \(.comparisons)"')" \
    "$(ask 'SELECT count(*) FROM proven') 1 2 $(ask 'SELECT sum(comparisons) FROM runs')"
  contains "$(ontime db stats)" proven window
  same "$(ontime db --db ontime.db stats --format csv | wc -l)" 2
}

@test "list filters" {
  check() {
    expected=$(ask "SELECT hash FROM $1 ORDER BY hash")
    [ -n "$expected" ]
    same "$(ontime db list "${@:2}" --format json | jq -r '.[].hash' | sort)" "$expected"
  }
  check proven
  check "proven WHERE jobs BETWEEN 5 AND 30 AND pmax BETWEEN 2 AND 9" \
    --min-jobs 5 --max-jobs 30 --min-pmax 2 --max-pmax 9
  check "proven WHERE family = 'tiny'" --family tiny
  check "proven WHERE machines = 2" --machines 2
  check "proven WHERE objective = 'count'" --objective count
  check discrepancies --open
  check discrepancies --solver "$GREEDY"
  same "$(ontime db list --fixed --format json)" "[]"
  same "$(ontime db list --family "x' OR 1 --" --format json)" "[]"
  same "$(ontime db list --limit 7 --format csv | wc -l)" 8
  run --separate-stderr ontime db list
  same "${#lines[@]}" 101
  contains "$stderr" "--limit"
}

@test "show prints what solve reads" {
  IFS='|' read -r hash optimum < <(ask "SELECT hash, optimum FROM proven WHERE jobs > 9 AND
    machines = 1 AND objective = 'time' AND family = 'short-jobs' LIMIT 1")
  ontime db show "${hash:0:8}" >shown
  agree "$(field tardy shown)" "$optimum"
  same "$(ontime db show "$hash" --format json | jq -r .engine)" diff
  refuses "no instance" db show 00000000000
  refuses "several" db show "$(ask 'SELECT substr(hash, 1, 1) h FROM proven GROUP BY h
                                    ORDER BY count(*) DESC LIMIT 1')"
  refuses "start of a hash" db show "' --"
}

@test "exported files rebuild the rows" {
  ontime db export deep/folder --max-jobs 3
  ontime db import deep --db new.db
  for sql in "SELECT hash, optimum, family FROM proven WHERE jobs <= 3 ORDER BY hash" \
    "SELECT hash, solver, failure, expected, got, fixed, detail FROM discrepancies"; do
    agree "$(ask "$sql" new.db)" "$(ask "$sql")"
  done
  ontime db export failing discrepancies
  same "$(find failing -type f | wc -l)" 1
  touch file
  refuses "cannot write" db export file
}

@test "import takes job lists in any order as one instance, and names what it cannot take" {
  printf 'p d\n2 2\n3 4\n' >a.txt
  printf 'name;due;duration\nx;4;3\ny;2;2\n' >b.csv
  printf '# ontime jobs\np d\n1 1\n2 x\n' >bad.txt
  exits 2 db import a.txt bad.txt missing.txt b.csv ontime.db --db new.db
  contains "$output" "bad.txt:4:" "missing.txt: No such" "db merge" "imported 2 instances"
  same "$(ask 'SELECT jobs, pmax, optimum FROM proven' new.db)" "2|3|2"
  exits 1 db import - <<<$'# optimum 3\np d\n2 2\n3 4'
  contains "$output" "the optimum is 2, not 3"
}

@test "the report of make prove fills the proofs view" {
  printf 'file\tfunction\tgoals\tproved\tseconds\na.c\tf\t9\t%s\t1.5\n' 8 >functions.tsv
  ontime db import functions.tsv
  sed -i 's/\t8\t/\t9\t/' functions.tsv
  ontime db import functions.tsv
  same "$(ask 'SELECT file, function, goals, proved, seconds,
    revision = (SELECT revision FROM runs) FROM proofs')" "a.c|f|9|9|1.5|1"
  printf 'a.c\tg\t1\t2\t0\n' >>functions.tsv
  exits 2 db import functions.tsv
  contains "$output" "functions.tsv:3:"
}

@test "replay marks a discrepancy fixed, reopens it, and runs no command unasked" {
  echo "touch ran; $GREEDY" >mine.sh
  exits 1 diff --solver "sh mine.sh" --db new.db
  rm ran
  exits 1 db replay --db new.db
  contains "$output" "give it to --solver"
  [ ! -e ran ]
  cp new.db old.db
  echo "$RIGHT" >mine.sh
  exits 0 db replay --solver "sh mine.sh" --db new.db
  ontime db merge old.db --db new.db
  ontime db merge new.db --db old.db
  same "$(ask 'SELECT fixed, got FROM discrepancies' new.db)" "1|2"
  same "$(ask 'SELECT fixed FROM discrepancies' old.db)" 1
  echo "echo 5" >mine.sh
  exits 1 db replay --solver "sh mine.sh" --db new.db
  contains "$output" reopened
  same "$(ask 'SELECT fixed, got FROM discrepancies' new.db)" "0|5"
}

@test "replay checks our own solvers, and notices an optimum that has changed" {
  ask "UPDATE finding SET solver = 'window', outside = 0"
  exits 0 db replay
  same "$(ask 'SELECT fixed FROM discrepancies')" 1
  ask "UPDATE finding SET solver = 'unheard-of', fixed = 0"
  exits 1 db replay
  exits 0 db replay proven --max-jobs 4
  contains "$output" "$(ask 'SELECT count(*) FROM proven WHERE jobs <= 4') proven again"
  ask "UPDATE instance SET optimum = optimum + 1 WHERE jobs = 3"
  exits 1 db replay proven --max-jobs 4
}

@test "merge gives the union, and repeating it changes nothing" {
  ontime diff --runs 230 --db other.db
  ontime db merge ontime.db other.db --db all.db
  agree "$(ask 'SELECT hash FROM proven ORDER BY 1' all.db)" \
    "$( (ask 'SELECT hash FROM proven' && ask 'SELECT hash FROM proven' other.db) | sort -u)"
  same "$(ask 'SELECT count(*) FROM runs' all.db)" 3
  everything all.db >once
  ontime db merge ./*.db --db all.db
  everything all.db | cmp - once
  exits 2 db merge missing.db ontime.db --db copy.db
  agree "$(everything copy.db)" "$(everything)"
}

@test "sql prints text as text, in each format" {
  sql="SELECT 'a,\"b' || char(10) AS x, '=1+1' AS y, NULL AS z, -9007199254740993 AS n, x'00ff' AS b"
  same "$(ontime db sql "$sql" --format csv)" $'x,y,z,n,b\n"a,""b\n",\'=1+1,,-9007199254740993,00ff'
  same "$(ontime db sql - --format json <<<"$sql")" \
    '[{"x": "a,\"b\u000a", "y": "=1+1", "z": null, "n": -9007199254740993, "b": "00ff"}]'
  same "$(ontime db sql "SELECT 'ab' AS s, 5 AS num UNION ALL SELECT char(27), 10")" \
    $'s     num\nab      5\n\\x1b   10'
  same "$(ontime db sql 'SELECT a.hash FROM proven a, proven b LIMIT 1500' | wc -l)" 1501
  for file in "$ROOT"/db/queries/*.sql; do
    ontime db sql "$(basename "$file" .sql)" --format json | jq -e 'type == "array"'
  done
  refuses "slow-proofs" db sql
}

@test "sql cannot write" {
  for sql in "DELETE FROM finding" "DROP VIEW proven" "PRAGMA user_version = 9" "VACUUM" \
    "VACUUM INTO 'copy.db'" "ATTACH 'copy.db' AS c" "PRAGMA journal_mode = WAL" "BEGIN EXCLUSIVE" \
    "WITH x AS (SELECT 1) UPDATE run SET seed = 0"; do
    refuses "read-only" db sql "$sql"
  done
  refuses "one statement" db sql "SELECT 1; DELETE FROM finding"
  refuses "no such table" db sql "SELECT * FROM nothing_here"
  cmp ontime.db "$SAMPLE"
  [ ! -e copy.db ]
}

@test "the database is --db, else ONTIME_DB, and reading makes none" {
  ONTIME_DB=env.db refuses "env.db: no such database" db stats
  ONTIME_DB=env.db exits 0 db stats --db ontime.db
  [ ! -e env.db ]
  ontime db merge ontime.db --db :memory:
  has_proven ./:memory:
  refuses "unknown action" db drop
  refuses "name an action" db
}

@test "a replay that runs nothing fails, and names the database's solvers" {
  exits 1 diff --solver "$GREEDY" --runs 500 --max-jobs 8
  exits 1 db replay --solver ./other
  contains "$output" 'nothing was replayed' "'$GREEDY'"
  exits 1 db replay proven --min-jobs 1000
}

@test "what db show prints is solved as its heading says" {
  printf '# ontime jobs machines=2 objective=count\np d\n3 3\n4 4\n5 5\n' | ontime db import -
  same "$(ontime db show "$(ask "SELECT hash FROM proven WHERE objective = 'count' AND machines = 2 AND jobs = 3 AND pmax = 5 LIMIT 1")" | field tardy -)" 1
}

@test "two optima for one instance are a discrepancy, and the proved one is kept" {
  printf 'p d\n2 2\n3 3\n' >jobs.txt
  ontime db import jobs.txt --db right.db
  for step in 'false.db merge right.db' 'right.db merge false.db' 'false.db import jobs.txt'; do
    read -r target action source <<<"$step"
    cp right.db false.db
    ask 'UPDATE instance SET optimum = 3' false.db
    cp "$target" ontime.db
    exits 1 db "$action" "$source"
    same "$(ask 'SELECT optimum FROM proven')" 2
    same "$(ask 'SELECT solver, expected, got, fixed FROM discrepancies')" 'judge|2|3|0'
    exits 0 db replay
  done
}

@test "a corpus file keeps its heading and comments, however an editor has saved it" {
  printf '%s\n' '# ontime jobs machines=2 objective=weight' '# optimum 7' '# family mine' '# exposes slow' \
    'p d w' '3 4 7' '4 5 9' '4 4 11' >plain
  { printf '\xef\xbb\xbf' && cat plain; } >marked.txt
  iconv -t UTF-16 plain >wide.txt
  sed 's/$/\r/' plain >crlf.txt
  tr '\n' '\r' <plain >cr.txt
  tr ' ' '\t' <plain >tabs.txt
  sed 's/.*/  & /' plain >padded.txt
  sed 's/^# /#/' plain >tight.txt
  for file in {marked,wide,crlf,cr,tabs,padded,tight}.txt; do
    exits 0 db import "$file" --db "$file.db"
    same "$file $(ask 'SELECT jobs, machines, objective, optimum, family, solver FROM proven JOIN exposures USING (hash)' "$file.db")" \
      "$file 3|2|weight|7|mine|slow"
  done
}
