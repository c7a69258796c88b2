#!/usr/bin/env bats
# `make slips` can fail: each of its batches finds each kind of false answer in trusted code.
load ../cli/common

slips() {
  python3 -B "$ROOT/fuzz/slips/slips.py" --build "${ONTIME%/*}" --jobs 1 "$@"
}

# Usage: after_solve STATEMENT
# Adds a slip that runs the statement on every answer of the library.
after_solve() {
  local call='solve_and_certify(request, result);'
  changes+=(--slip src/trusted/entry/library.c "return $call"
    "ontime_status status = $call if (status == ONTIME_OK) { $1; } return status;")
}

@test "the batches of the library and of Python find a false label, status, bound and schedule" {
  changes=(--slip python/ontime/_trusted/answer.py 'result.proof == c.PROOF_NONE' False)
  after_solve 'result->proof = ONTIME_PROOF_CERTIFICATE'
  after_solve 'result->stop = ONTIME_FINISHED'
  after_solve 'if (!result->proof) result->tardy_bound = result->tardy'
  after_solve 'if (result->schedule.count > 1) result->schedule.start[1] = 0'
  run -1 slips "${changes[@]}"
  contains "$output" {library,python}': false-'{label,status,bound,schedule} \
    '5 slips from seed 1, 5 with a false answer'
}

@test "the command's batch finds them too, in lists that lost digits, exit codes and check" {
  folder=src/trusted/command/answer
  run -1 slips \
    --slip $folder/rounded.c '.proof = label.proof' '.proof = easier_result.proof' \
    --slip $folder/rounded.c '= label.tardy_bound' '= harder_result->tardy + 1' \
    --slip $folder/outcome.c '? EXIT_OK : EXIT_LIMIT' '? EXIT_OK : EXIT_OK' \
    --slip $folder/verdict.c 'gap == 0' 'gap >= 0' \
    --slip $folder/rows.c 'row->start + row->length' 'row->start + row->length - 1'
  contains "$output" 'command: false-'{label,status,bound,schedule} \
    '5 slips from seed 1, 5 with a false answer'
}

@test "a tree that is not laid out by trust is refused" {
  mkdir -p old/src/solve
  run -2 slips --tree old
  contains "$output" 'has no src/search/' "older version's own"
}
