#!/usr/bin/env bats
# shellcheck disable=SC2154 # bats' `run` sets status, output and stderr
load common

LIMIT=2305843009213693952

# Usage: gives EXPECTED FORMAT
# Every algorithm prints that for the text which printf makes of the format.
gives() {
  for algorithm in auto grid quadratic; do
    same "$(printf '%b' "$2" | ontime conv - --algorithm "$algorithm")" "$1" || return
  done
}

# Usage: rejects PART FORMAT
rejects() {
  printf '%b' "$2" >vectors.txt
  refuses "$1" conv vectors.txt
}

ramps() {
  seq -s ' ' "$1"
  seq -s ' ' "$1"
}

@test "conv follows the definition, with or without d, for unequal lengths" {
  gives '5 6 6 6 4' '5 6 4\n8 4 1\n0 1 2 6 4\n'
  gives '5 6 4 4 1' '5 6 4\n8 4 1\n'
  gives '-1 2 3' '3\n-1 2 7'
}

@test "conv takes values up to 2^61, and results beyond that" {
  gives "-$((2 * LIMIT)) $LIMIT" "$LIMIT\n-$LIMIT $LIMIT\n-$LIMIT $LIMIT\n"
  rejects "vectors.txt: line 2: '$((LIMIT + 1))' is too large" "1\n$((LIMIT + 1))\n"
  rejects "too large" "1\n-99999999999999999999999\n"
}

@test "conv reads comments, commas, brackets, a byte-order mark and any line end" {
  gives '1 1 2' '\xef\xbb\xbf# vectors\r\n\r\n[1, 2] # a\r(+1;\t2)\n\n'
}

@test "conv takes the paper's d, which has one entry too many, with a note" {
  printf '1 2\n1 2\n0 0 0 9\n' >vectors.txt
  run --separate-stderr ontime conv vectors.txt
  same "$status $output" '0 1 1 2'
  contains "$stderr" 'last entry of d'
}

@test "conv names the line and the cause of bad input" {
  rejects 'two lines' ''
  rejects 'two lines' '1 2 3\n'
  rejects "vectors.txt: line 3: '2.5' is not a whole number" '# a\r\n1\r\n2.5\r\n'
  rejects "'-' is not" '1 - 2\n1\n'
  rejects "'1?2' is not" '1\x002\n1\n'
  rejects 'vectors.txt: line 3: d has 2 entries, but needs 3' '1 2\n1 2\n1 2\n'
  rejects 'vectors.txt: line 4: there is a fourth line' '1\n1\n1\n1\n'
  rejects 'not plain text' '\xff\xfe1\x00\n\x00'
  refuses 'No such file' conv missing.txt
  refuses 'directory' conv .
  refuses 'one file' conv
  refuses 'grid' conv vectors.txt --algorithm fft
}

@test "conv reads lines of more than a mebibyte" {
  { seq -s ' ' 200000 && echo 150000; } >vectors.txt
  same "$(ontime conv vectors.txt | tr ' ' '\n' | uniq | sed -n '$=')" 150000
}

@test "conv prints nothing and exits with 3 at a limit" {
  ramps 300000 >vectors.txt
  for algorithm in grid quadratic; do
    run --separate-stderr ontime conv vectors.txt --algorithm "$algorithm" --time-limit 0.2
    same "$status: $output" '3: '
    contains "$stderr" 'time limit'
  done
  for mebibytes in 1 12 20; do
    run --separate-stderr ontime conv vectors.txt --algorithm grid --memory-limit "$mebibytes"
    same "$status: $output" '3: '
    contains "$stderr" 'memory limit'
  done
}

@test "conv reports a full standard output" {
  ramps 9 >vectors.txt
  run bash -c 'ontime conv vectors.txt >/dev/full'
  same "$status" 2
}
