# Fuzzes your solver on each change. Copy this to .github/workflows in your own repository, add ontime
# there as a git submodule in the folder ontime, and set SOLVER to your files. Add OBJECTIVE or MACHINES
# beside it, if your solver takes those.
name: Fuzz my solver

on: [push, pull_request]

permissions:
  contents: read

env:
  SOLVER: solver.c
  DURATION: 300

jobs:
  fuzz:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 30
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v5
        with:
          submodules: true
      # The database has your solver's past failures, and the state has the inputs that fuzzing kept.
      - uses: actions/cache/restore@v5
        with:
          path: |
            ontime.db
            ontime/build/fuzz/state
          key: ontime-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: ontime-
      - run: make -C ontime replay SOLVER="$(realpath $SOLVER | xargs)" DB="$PWD/ontime.db"
      - run: make -C ontime fuzz SOLVER="$(realpath $SOLVER | xargs)" DB="$PWD/ontime.db" LOG=kept
      # A run that fails has the most to remember.
      - if: always()
        uses: actions/cache/save@v5
        with:
          path: |
            ontime.db
            ontime/build/fuzz/state
          key: ontime-${{ github.run_id }}-${{ github.run_attempt }}
      - if: always()
        uses: actions/upload-artifact@v6
        with:
          name: discrepancies
          path: ontime.db
