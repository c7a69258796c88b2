# Fuzzes your solver on each change. Copy this to .github/workflows in your own repository, add ontime
# there as a git submodule in the folder ontime, and set SOLVER.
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
      # The inputs that earlier runs kept. Without them, fuzzing starts from its seeds.
      - uses: actions/cache@v5
        with:
          path: ontime/build/fuzz/state
          key: ontime-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: ontime-
      - run: make -C ontime fuzz SOLVER="$PWD/$SOLVER" DB="$PWD/ontime.db" LOG=kept
      - if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: discrepancies
          path: ontime.db
