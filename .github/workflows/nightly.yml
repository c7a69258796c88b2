name: Nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:
    inputs:
      fresh:
        description: Start an empty database if there is none to restore
        type: boolean
        default: false

permissions:
  contents: read
  actions: read

# Each run starts from what the one before it saved.
concurrency: nightly-fuzzing

jobs:
  fuzz:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 120
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # Without the earlier database the job ends here, and saves nothing for later nights to inherit.
      - id: database
        run: fuzz/restore-database
        env:
          GH_TOKEN: ${{ github.token }}
          FRESH: ${{ inputs.fresh }}
      # A cache may be evicted at any time, so it holds only the kept inputs.
      - uses: actions/cache/restore@v5
        with:
          path: build/fuzz/state
          key: inputs-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: inputs-
      - run: make db
      - run: make fuzz DURATION=3600 LOG=kept
      - if: always() && steps.database.outcome == 'success'
        run: make report
      - if: always() && steps.database.outcome == 'success'
        uses: actions/cache/save@v5
        with:
          path: build/fuzz/state
          key: inputs-${{ github.run_id }}-${{ github.run_attempt }}
      - if: always() && steps.database.outcome == 'success' && hashFiles('ontime.db') != ''
        uses: actions/upload-artifact@v6
        with:
          name: fuzzing
          overwrite: true
          path: |
            build/report.html
            ontime.db

  checks:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 180
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: make slips SEED="$GITHUB_RUN_NUMBER"
      - if: always()
        run: make medium-lists SEED="${GITHUB_RUN_NUMBER}00000"
      - if: always()
        run: make prove SMOKE=1
      - if: always()
        run: make proof-audit
      - if: always()
        run: make proof-faults
      - if: always()
        run: make platforms
