#!/usr/bin/env bats
# No slip outside the trusted files puts a false optimum or label into the view `proven`. Each test
# builds `ontime` with one line changed. The right answers are worked out by hand, or by the oracles.
load ../cli/common
load ../cli/db

# Usage: slip FILE OLD NEW
# Builds ./slipped, in which FILE has NEW in place of the first OLD.
slip() {
  local text objects=() source
  text=$(<"$ROOT/$1")
  contains "$text" "$2"
  printf '%s\n' "${text/"$2"/"$3"}" >slipped.c
  while read -r source; do
    objects+=("${ONTIME%/*}/obj/${source%.c}.o")
  done < <(cd "$ROOT" && find oracle src -name '*.c' ! -path "$1" ! -path 'src/trusted/verifier/*')
  cc -std=c11 -D_GNU_SOURCE -I"$ROOT/src" -I"$ROOT" -pthread slipped.c "${objects[@]}" \
    "${ONTIME%/*}/obj/embedded.o" -lsqlite3 -lminizip -lz -lexpat -lgmp -lm -o slipped
}

# Only one of them can be on time, so the optimum is 2.
two_jobs() {
  printf 'p d\n2 2\n3 4\n'
}

# Usage: refused MESSAGE
refused() {
  two_jobs >jobs.txt
  run -1 ./slipped db import jobs.txt
  contains "$output" "$1" "failed the database's check: 1"
  same "$(ask 'SELECT count(*) FROM proven')" 0
}

@test "without a slip, the two jobs are proven" {
  two_jobs | ontime db import -
  same "$(ask 'SELECT jobs, pmax, optimum, proof FROM proven')" '2|3|2|certificate'
}

@test "a judge that adds 1 to the optimum is refused, and stops a run" {
  slip src/judge/checks/jobs.c 'optimum = KNOWN(comparison->call[i].tardy)' \
    'optimum = KNOWN(comparison->call[i].tardy + 1)'
  refused 'the claimed optimum, 3, is not stored: the optimum is 2'
  run -1 ./slipped diff --runs 1000000000
  same "$(ask 'SELECT count(*) FROM proven')" 0
  # The instance is there without an optimum, and takes the right one later.
  ontime db import jobs.txt
  same "$(ask 'SELECT optimum FROM proven')" 2
}

@test "a judge that raises the label does not get it stored" {
  slip src/judge/checks/jobs.c 'verdict->proof = comparison->call[i].proof' \
    'verdict->proof = ONTIME_PROOF_CERTIFICATE'
  # The numbers of this released instance are too large for any bound that its optimum meets.
  grep -m 1 '^instance' "$ROOT/tests/fixtures/first.spool" | cut -f 12 | sed 's/\\n/\n/g' >jobs.txt
  run -0 ./slipped db import jobs.txt
  contains "$output" 'no certificate was found again'
  same "$(ask 'SELECT optimum, proof FROM proven')" '2971975434097649986|verified'
}

@test "an oracle whose input is prepared wrongly gives no row" {
  slip src/judge/checks/reference.c 'int64_t total_cost = 0;' 'int64_t total_cost = 1;'
  run -1 ./slipped diff --runs 20 --max-jobs 5 --solver "$RIGHT"
  same "$(ask 'SELECT count(*) FROM proven')" 0
}

@test "a text that is not that of the judged jobs is refused" {
  slip src/judge/cases/canonical.c 'text_number(text, jobs->vector[v].at[j])' \
    'text_number(text, jobs->vector[v].at[j] + v)'
  refused 'the claimed optimum, 2, is not stored: the optimum is 0'
}

@test "a column that does not fit the text is refused" {
  slip src/judge/run/journal.c 'series_max(&test_case->vector[LENGTH])' \
    'series_max(&test_case->vector[DUE])'
  refused 'does not describe the jobs in its text'
}

@test "a record that the spool's writer changes is refused" {
  slip src/judge/cases/spool_record.c 'write_field(spool, record->field[i])' \
    'write_field(spool, record->field[i == 9 ? 8 : i])'
  refused 'the claimed optimum, 3, is not stored: the optimum is 2'
}

@test "a hash that tells no texts apart puts no optimum beside another text" {
  slip src/judge/support/hash.c 'at < size;' 'at < 0;'
  # This instance, whose optimum is 0, is first stored without one. Its text is as long as the next.
  printf 'p d\n2 2\n3 5\n' | ./slipped db import -
  ask 'UPDATE instance SET optimum = NULL, proof = NULL'
  refused 'another text has this hash'
}

@test "merge refuses a false optimum and a false hash, and takes the other rows" {
  ontime diff --runs 100 --db other.db
  ask "UPDATE instance SET optimum = optimum + 1 WHERE id = 1;
       UPDATE body SET text = text || '1 1' || char(10) WHERE instance = 2" other.db
  exits 1 db merge other.db
  contains "$output" 'is not stored: the optimum is' 'another hash' "check: 2"
  agree "$(ask 'SELECT hash, optimum, proof FROM proven ORDER BY 1')" \
    "$(ask 'SELECT hash, optimum, proof FROM instance WHERE id > 2 ORDER BY 1' other.db)"
}

@test "a released spool keeps its optima and labels" {
  local spool=$ROOT/tests/fixtures/first.spool
  ontime db import "$spool"
  agree "$(ask 'SELECT hash, optimum, proof FROM proven ORDER BY 1')" \
    "$(grep '^instance' "$spool" | cut -f 3,10,11 | tr '\t' '|' | LC_ALL=C sort)"
}

@test "a spool with a false optimum fails its import" {
  slip src/judge/cases/spool_record.c 'memcmp(hash.hex, line + size, CHECKSUM) != 0' 'false'
  sed 's/\t8\tcertificate/\t7\tcertificate/' "$ROOT/tests/fixtures/first.spool" >false.spool
  run -1 ./slipped db import false.spool
  contains "$output" 'the claimed optimum, 7, is not stored: the optimum is 8'
  same "$(ask 'SELECT count(*) FROM proven')" 3
}
