#!/usr/bin/env bats
# shellcheck disable=SC2016 # awk's fields
load common

# Usage: holds CONDITION FAMILY [FLAG...]
# Every row meets the awk condition, in which P is the total length.
holds() {
  local condition=$1
  shift
  ontime gen "$@" | tail -n +2 >rows
  [ -s rows ]
  awk -F, "NR == FNR { P += \$1; next } !($condition)" rows rows >wrong
  same "$(<wrong)" ''
}

@test "the seed decides the list" {
  ontime gen uniform --seed 5 >first
  ontime gen uniform --seed 5 >again
  ontime gen uniform --seed 6 >other
  cmp first again
  run -1 cmp first other
  same "$(ontime gen uniform --jobs 7 | wc -l) $(ontime gen uniform --jobs 0)" '8 p,d'
}

@test "lengths are from 1 to pmax" {
  for family in uniform few-dates subset-sum even-odd near-gcd narrow; do
    for pmax in 1 2 5 20; do
      holds "\$1 >= 1 && \$1 <= $pmax && \$2 >= 0" $family --pmax $pmax
    done
  done
}

@test "uniform follows the tardiness factor, the range, the machines and wmax" {
  holds '$2 > 0.35 * P - 1 && $2 <= 0.45 * P && $3 >= 1 && $3 <= 3' \
    uniform --tardiness 0.2 --range 0.2 --machines 2 --wmax 3
}

@test "each family has its shape" {
  same "$(ontime gen few-dates --jobs 500 --dates 5 | tail -n +2 | cut -d, -f2 | sort -u | wc -l)" 5
  holds '$2 == int(P / 2)' subset-sum
  holds '$1 % 2 == 0 && $2 % 2 == 1' even-odd
  holds '$1 % 10 == (FNR <= 2) && $2 % 10 == 9' near-gcd --pmax 1000
  holds '$1 >= 99990' narrow --pmax 100000
  same "$(ontime gen avis --jobs 4 | xargs)" 'p,d 21,26 22,26 23,26 24,26'
}

@test "each knapsack class has its weights, and one due date" {
  holds '$3 >= 1 && $3 <= 100 && $2 == int(P / 4)' uncorrelated --tardiness 0.75
  holds '$3 >= 1 && ($3 - $1) ^ 2 <= 100' weakly
  holds '$3 == $1 + 10' strongly
  holds '($3 - $1 - 100) ^ 2 <= 4' almost-strongly --pmax 1000
  holds '$1 == $3 + 10' inverse
  holds '$3 == $1 + ($1 % 6 ? 20 : 30)' multiple-strongly
  holds '$3 % 3 == 0 && $3 >= $1 && $3 < $1 + 3' profit-ceiling
  holds '$3 == int(2 * sqrt(40000 - ($1 - 200) ^ 2) / 3)' circle
  same "$(ontime gen spanner --pmax 1000 | awk -F, 'NR > 1 { print $3 / $1 }' | sort -u | wc -l)" 2
}

@test "bad recipes are refused" {
  refuses 'choose from uniform, few-dates' gen odd
  refuses 'name one family' gen
  refuses '2^62' gen uniform --jobs 5 --pmax 1000000000000000000
  refuses '2^62' gen avis --jobs 10000000
  refuses '2^62' gen spanner --jobs 2 --pmax 1000000000000000000
  refuses 'its own weights' gen circle --wmax 5
  refuses --seed gen uniform --seed -1
}
