#!/usr/bin/env bats
# shellcheck disable=SC2154 # bats' `run` sets stderr
load common

JOBS=$ROOT/examples/jobs.csv
SAVED=$ROOT/tests/fixtures/certificates

# Usage: fails_with STATUS PART SED_SCRIPT [CERTIFICATE]
# After the edit, ontime-verify exits with that status, and has PART in its message.
fails_with() {
  sed -E "$3" "${4:-jobs.cert}" >changed.cert
  run --separate-stderr ontime-verify changed.cert
  same "$status: $output" "$1: " && contains "$stderr" "$2"
}

# The example in docs/certificates.md.
write_example() {
  # shellcheck disable=SC2016 # Markdown, not a command
  awk '/^```/ { block += /text/; inside = /text/; next } inside && block == 1' "$ROOT/docs/certificates.md" >jobs.cert
}

@test "verify gives what solve said, for every objective and on several machines" {
  ontime gen uniform --jobs 25 --machines 3 --wmax 50 >jobs.csv
  for objective in time weight count; do
    for machines in 1 3 30; do
      ontime solve jobs.csv --objective "$objective" --machines "$machines" --format json --certificate jobs.cert >answer
      local fields='[.objective, .machines, .tardy, .tardy_bound, .proof]'
      agree "$(ontime verify jobs.csv jobs.cert --format json | jq -c "$fields")" "$(jq -c "$fields" answer)"
      agree "$(ontime-verify - --format json <jobs.cert | jq -c "$fields")" "$(jq -c "$fields" answer)"
    done
  done
}

@test "the manual's example verifies, in the list's unit and in whole numbers" {
  write_example
  contains "$(ontime verify "$JOBS" jobs.cert)" 'tardy time 3 hours, which is optimal' 'Proof: verified. Evidence: bitset.'
  contains "$(ontime-verify jobs.cert)" 'tardy time 3, and none has less than 3'
  { printf '\xef\xbb\xbf' && sed 's/$/\r/' jobs.cert; } | ontime-verify -
}

@test "the saved certificates of version 1 verify, and a checker written from the manual gives their bounds" {
  local count=0
  for file in "$SAVED"/*.cert; do
    bound=$(ontime-verify "$file" --format json | sed -E 's/.*"tardy_bound": ([0-9]+).*/\1/')
    same "$(python3 -B "$ROOT/tests/support/check_certificate.py" "$file")" "$bound"
    count=$((count + 1))
  done
  [ "$count" -ge 12 ]
}

@test "at a limit the certificate shows the bound" {
  ontime gen subset-sum --jobs 70 --pmax 1000000000000000 >jobs.csv
  for limit in --time-limit=0.05 --memory-limit=8; do
    run -3 --separate-stderr ontime solve jobs.csv "$limit" --summary --format json --certificate jobs.cert
    agree "$(ontime verify jobs.csv jobs.cert --format json | grep -o '"tardy".*"tardy_bound": [0-9]*')" \
      "$(grep -o '"tardy".*"tardy_bound": [0-9]*' <<<"$output")"
    contains "$(ontime verify jobs.csv jobs.cert)" 'and none has less than' 'Proof: none'
  done
}

@test "a certificate confirms the value of an algorithm that is only tested" {
  ontime gen near-gcd --jobs 14 >jobs.csv
  same "$(field proof jobs.csv --algorithm near-linear)" tested
  same "$(field proof jobs.csv --algorithm near-linear --certificate jobs.cert)" verified
  contains "$(ontime verify jobs.csv jobs.cert)" 'Proof: verified'
}

@test "a list that lost digits has both roundings in its certificate" {
  printf 'p,d\n1.00000000000000000000001,2\n1,2\n2,5\n' >jobs.csv
  ontime solve jobs.csv --objective count --summary --format json --certificate jobs.cert >answer
  grep -q '^easier-jobs' jobs.cert
  agree "$(ontime verify jobs.csv jobs.cert --format json | jq -c '[.tardy, .tardy_bound, .proof]')" \
    "$(jq -c '[.tardy, .tardy_bound, .proof]' answer)"
  sed '/^easier-jobs/,/^evidence/{/^evidence/!d}' jobs.cert >harder.cert
  run -1 ontime verify jobs.csv harder.cert
  contains "$output" 'the list lost digits'
}

@test "an easier job that is harder gives no bound" {
  write_example
  fails_with 1 'job 3 is harder' 's/^evidence/easier-jobs 3 4  4 5  2 6\n&/'
}

@test "a certificate that does not hold gives exit code 1, and names the part" {
  write_example
  fails_with 1 'the schedule is not valid at job 3: a job starts before' 's/^  3 1 4/  3 1 3/'
  fails_with 1 'the schedule has a job that does not exist' 's/^  3 1 4/  4 1 4/'
  # shellcheck disable=SC2016 # the message has these quotes
  fails_with 1 'the schedule costs 3, but `tardy` says 2' 's/^tardy 3/tardy 2/'
  fails_with 1 'the evidence gives the bound 3' 's/^tardy-bound 3/tardy-bound 4/'
  fails_with 1 'the evidence gives the bound 2' 's/bitset/quick/'
  fails_with 1 'the order must list' 's/^  1 2 3/  2 1 3/'
  fails_with 1 'is for one machine' 's/^machines 1/machines 2/'
  fails_with 1 'is for the objective time' 's/time$/count/; s/ 3$/ 1/; s/^(jobs|order) 1/\1 3/; s/1 2 1/1 2 3/'
  fails_with 1 'a machine for each job' 's/^machines 1/machines 3/'
  fails_with 1 'the pooled due dates are too early' 's/^end/pooled-due-dates 4 5 6 end/'
  fails_with 1 'fails its check' 's/^known-gain [0-9]+/known-gain 0/' "$SAVED/states.cert"
  sed 's/^tardy 3/tardy 2/' jobs.cert >changed.cert
  run -1 --separate-stderr ontime-verify changed.cert --format json
  same "$(jq -c '[.valid, (.error | test("costs 3"))]' <<<"$output")" '[false,true]'
}

@test "verify refuses other jobs, and flags that disagree" {
  write_example
  sed 's/paint,2,7/paint,2,8/' "$JOBS" >other.csv
  run -1 --separate-stderr ontime verify other.csv jobs.cert --format json
  same "$(jq -r .error <<<"$output")" 'it is about other jobs: the due date of job 3 differs'
  run -1 ontime verify "$JOBS" jobs.cert --machines 2
  contains "$output" 'machines 1'
  run -1 ontime verify "$JOBS" jobs.cert --objective weight
  contains "$output" 'objective time, not weight'
  ontime verify "$JOBS" jobs.cert --machines 1 --objective time
}

@test "a text that is no certificate gives exit code 2, and names the line" {
  write_example
  fails_with 2 "line 1: this is no certificate" 1d
  fails_with 2 'needs a newer ontime' '1s/1/2/'
  fails_with 2 "line 7: expected a whole number from 0 to" '7s/3/3.5/'
  fails_with 2 "expected 'end', but the file ends" '/^end/d'
  fails_with 2 "nothing after 'end'" 's/^end/end end/'
  fails_with 2 'a kind of evidence' 's/bitset/trust-me/'
  fails_with 2 'not plain ASCII' 's/bitset/bit\x1bset/'
  refuses 'No such file' verify "$JOBS" none.cert
  refuses 'Is a directory' verify "$JOBS" .
  refuses 'name a job list and a certificate' verify jobs.cert
  refuses 'only one of the two' verify - -
  run -2 ontime-verify /dev/zero
  run -2 ontime-verify jobs.cert --time-limit soon
  run -2 ontime-verify
}

@test "a certificate that asks for too much memory or time gives exit code 3" {
  ontime gen subset-sum --jobs 70 --pmax 1000000000000000 >jobs.csv
  run -3 ontime solve jobs.csv --time-limit 0.01 --certificate jobs.cert
  sed -i '/^known-gain/d' jobs.cert
  fails_with 3 'the memory limit was reached' 's/^evidence .*/evidence bitset/'
  for evidence in 's/^evidence .*/evidence exhaustive/' 's/^evidence .*/evidence residues/; s/^end/modulus 1000003 end/'; do
    sed "$evidence" jobs.cert >slow.cert
    run -3 ontime-verify slow.cert --time-limit 0.1
    run -3 ontime verify jobs.csv slow.cert --time-limit 0.1
    contains "$output" 'nothing was verified'
  done
}

@test "solve refuses a place for the certificate that would lose something" {
  cp "$JOBS" jobs.csv
  refuses 'would overwrite the job list' solve jobs.csv --certificate ./jobs.csv
  refuses 'cannot write the certificate' solve jobs.csv --certificate none/jobs.cert
  refuses 'standard output has the answer' solve jobs.csv --certificate -
  refuses 'for one job list' solve jobs.csv jobs.csv --certificate jobs.cert
  refuses 'no certificate was written' solve none.csv --certificate jobs.cert
  run -2 ontime solve jobs.csv --certificate /dev/full
  contains "$output" 'No space left' Optimal
  cmp "$JOBS" jobs.csv
}

@test "prices verify when the lengths add up to the largest total that is allowed" {
  grep -m 1 '^instance' "$ROOT/tests/fixtures/first.spool" | cut -f 12 | sed 's/\\n/\n/g' >largest.txt
  run -0 "$ONTIME" solve largest.txt --algorithm prices --certificate largest.cert
  run -0 "$ONTIME" verify largest.txt largest.cert --format json
  contains "$output" '"tardy_bound": 2971975434097649986'
}

@test "a certificate may have any line ends, and a byte-order mark" {
  write_example
  { printf '\xef\xbb\xbf' && cat jobs.cert; } >marked.cert
  sed 's/$/\r/' jobs.cert >crlf.cert
  tr '\n' '\r' <jobs.cert >cr.cert
  for file in {marked,crlf,cr}.cert; do
    agree "$(ontime-verify "$file")" "$(ontime-verify jobs.cert)"
    fails_with 2 'line 13:' s/bitset/unknown/ "$file"
  done
}

# Usage: scaled_up CERTIFICATE COLUMN TOTAL
# Prints its jobs, with the lengths (column 0) or the weights (2) raised to add up to that total.
scaled_up() {
  python3 - "$@" <<'PYTHON'
import re, sys
words = re.sub("#.*", "", open(sys.argv[1]).read()).split()
column, total = int(sys.argv[2]), int(sys.argv[3])
width = 3 if "weight" in words[:5] else 2
numbers = [int(word) for word in words[words.index("jobs") + 2:words.index("schedule")]]
jobs = [(numbers[k:k + width] + [1])[:3] for k in range(0, len(numbers), width)]
before = sum(job[column] for job in jobs)
for job in jobs:
    for k in [0, 1] if column == 0 else [2]:
        job[k] = min(job[k] * total // before, total)
jobs[0][column] += total - sum(job[column] for job in jobs)
print("p d w", *(" ".join(map(str, job)) for job in jobs), sep="\n")
PYTHON
}

@test "what solve writes verifies when the lengths or the weights add up to the limit" {
  local kinds=
  for saved in "$SAVED"/{job-prices,lists,residues,states,time-prices,tree}*.cert; do
    objective=$(awk '$1 == "objective" { print $2 }' "$saved")
    machines=$(awk '$1 == "machines" { print $2 }' "$saved")
    for column in 0 2; do
      [[ $column == 0 || $objective == weight ]] || continue
      scaled_up "$saved" "$column" $((1 << 62)) >jobs.txt
      ontime solve jobs.txt --objective "$objective" --machines "$machines" --format json --certificate jobs.cert >answer
      ontime verify jobs.txt jobs.cert --format json >verdict
      agree "$(grep -o '"tardy_bound": [0-9]*' verdict)" "$(grep -o '"tardy_bound": [0-9]*' answer)"
      kinds+=" $(jq -r .evidence verdict)"
    done
  done
  contains "$kinds" job-prices lists states time-prices
}
