name: Nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

# Each run starts from what the one before it saved.
concurrency: nightly-fuzzing

jobs:
  fuzz:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 120
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/cache/restore@v4
        with:
          path: |
            build/fuzz/state
            ontime.db
          key: fuzzing-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: fuzzing-
      - run: make db
      - run: make fuzz DURATION=3600 LOG=kept
      - if: always()
        run: make report
      - if: always()
        uses: actions/cache/save@v4
        with:
          path: |
            build/fuzz/state
            ontime.db
          key: fuzzing-${{ github.run_id }}-${{ github.run_attempt }}
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: fuzzing
          path: |
            build/report.html
            ontime.db

  checks:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 180
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: make slips SEED="$GITHUB_RUN_NUMBER"
      - if: always()
        run: make prove SMOKE=1
      - if: always()
        run: make proof-faults
