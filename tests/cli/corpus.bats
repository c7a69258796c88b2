#!/usr/bin/env bats
# The corpus that ships, and what can be done with proven instances.
load common
load db

setup_file() {
  export SHIPPED=$BATS_FILE_TMPDIR/shipped.db
  ontime db import --shipped --db "$SHIPPED" 2>"$BATS_FILE_TMPDIR/messages"
}

setup() {
  cd "$BATS_TEST_TMPDIR" && cp "$SHIPPED" ontime.db
}

@test "the shipped corpus has hundreds of proven instances, of every kind, each with a family" {
  same "$(<"$BATS_FILE_TMPDIR/messages")" ''
  [ "$(cat "$ROOT"/corpus/{faults,kinds,paper,regressions,slips}/* | wc -c)" -lt 2000000 ]
  same "$(ask 'SELECT count(*) > 250, count(family) = count(*) FROM proven')" '1|1'
  same "$(ask 'SELECT count(*) FROM (SELECT 1 FROM proven GROUP BY objective, machines > 1 HAVING max(jobs) = 1000)')" 6
  for patch in "$ROOT"/fuzz/mutants/*.patch; do
    [ -s "$ROOT/corpus/faults/$(basename "$patch" .patch).txt" ]
  done
}

@test "every solver agrees with the shipped optima" {
  exits 0 db replay proven --timeout 600
  contains "$output" "$(ask 'SELECT count(*) FROM proven') proven again"
}

@test "replay sends a solver what diff would, out of order" {
  exits 0 db replay proven --solver "tee -a sent | $RIGHT"
  local expected
  expected=$(ask "SELECT count(*) FROM proven WHERE family LIKE 'slip-%' AND objective = 'time' AND machines = 1")
  [ "$(awk 'NF == 1' sent | wc -l)" -gt $((expected * 3 / 4)) ]
  contains "$output" "$(awk 'NF == 1' sent | wc -l) proven instances sent to the solver: 0 discrepancies"
  same "$(awk 'NF == 1 { p = d = 0 } NF > 2 || (NF == 2 && ($1 < 1 || $2 < 0 || (p += $1) > 1e5 || (d += $2) > 1e5))' sent)" ''
  [ -n "$(awk 'NF == 1 { last = 0 } NF == 2 { if ($2 < last) print; last = $2 }' sent)" ]
}

@test "a wrong solver is exposed, shrunk and logged" {
  exits 1 db replay proven --solver "$GREEDY"
  contains "$output" 'Minimal instance' '1 discrepancy' 'stopped there'
  same "$(ask 'SELECT count(*), jobs <= 3, outside, fixed FROM discrepancies')" '1|1|1|0'
  [ "$(ask "SELECT count(*) FROM exposures JOIN proven USING (hash) WHERE solver = '$GREEDY' AND engine = 'import'")" -ge 1 ]
  exits 1 db replay discrepancies proven --solver "$GREEDY"
  contains "$output" 'is open'
}

@test "the flags widen what a solver is sent" {
  first_sent() {
    rm -f sent
    exits 1 db replay proven --solver "cat >>sent; echo \$ONTIME_MACHINES \$ONTIME_OBJECTIVE >kind; echo -1" "$@"
  }
  first_sent --machines 2 --objective weight
  same "$(<kind) $(awk 'NR == 2 { print NF }' sent)" '2 weight 3'
  first_sent --degenerate --max-jobs 0
  same "$(head -n 1 sent)" 0
  first_sent --max-total 4611686018427387904 --min-pmax 1000000
  [ "$(awk '$1 >= 1e6' sent | wc -l)" -gt 0 ]
  exits 1 db replay proven --solver "$RIGHT" --min-pmax 1000000
  contains "$output" 'nothing was sent'
  exits 1 db replay proven --solver "$GREEDY" --max-jobs 4 --findings 99
  [[ $output != *'stopped there'* ]]
  [ "$(ask "SELECT count(*) FROM exposures WHERE solver = '$GREEDY'")" -gt 3 ]
  refuses 'are for' db replay --degenerate
  refuses 'the shell cannot run' db replay proven --solver ./none
  refuses 'choose among discrepancies' db list proven --solver "$RIGHT"
}

@test "proven says what each instance took, and the saved queries sum that up" {
  ontime db show "$(ask "SELECT hash FROM proven WHERE jobs = 1000 LIMIT 1")" >shown
  same "$(ask "SELECT total FROM proven WHERE jobs = 1000 LIMIT 1")" "$(awk '/^[0-9]/ { sum += $1 } END { print sum }' shown)"
  same "$(ask 'SELECT count(*) FROM proven WHERE algorithm IS NULL OR evidence IS NULL OR work IS NULL')" 0
  agree "$(ontime db sql hardest --format json | jq '.[0].work')" "$(ask 'SELECT max(work) FROM proven')"
  agree "$(ontime db sql closed-by --format json | jq 'map(.proven) | add')" "$(ask 'SELECT count(*) FROM proven')"
  [ "$(ontime db sql exposing --format json | jq '.[0].solvers')" -ge \
    "$(grep -c '^# exposes' "$ROOT"/corpus/slips/* | cut -d : -f 2 | sort -n | tail -n 1)" ]
}

@test "export writes a certificate beside each proven instance, and what each exposes" {
  ontime db export files --certificates
  same "$(find files -name '*.cert' | wc -l)" "$(ask 'SELECT count(*) FROM proven')"
  while IFS='|' read -r hash optimum; do
    contains "$(ontime verify "files/$hash".{txt,cert} --format json)" "\"tardy\": $optimum, \"tardy_bound\": $optimum,"
  done < <(ask 'SELECT hash, optimum FROM proven GROUP BY objective, evidence, machines > 1, min(jobs, 1)')
  ontime db export few proven --max-jobs 2
  ontime db import few --db again.db
  ontime db merge again.db --db merged.db
  agree "$(ask 'SELECT * FROM exposures ORDER BY 1, 2' merged.db)" \
    "$(ask 'SELECT hash, solver FROM exposures JOIN proven USING (hash) WHERE jobs <= 2 ORDER BY 1, 2')"
}
