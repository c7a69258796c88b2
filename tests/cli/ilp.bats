#!/usr/bin/env bats
# shellcheck disable=SC2154 # bats' `run` sets status, output and stderr
load common

# Usage: peers_find EXPECTED ARGUMENT...
# glpsol and cbc both find that optimum, or "infeasible", for what `ontime ilp` writes.
peers_find() {
  local expected=$1
  shift
  [ -n "$expected" ]
  ontime ilp "$@" >program.lp
  glpsol --lp program.lp -w glpk.txt >/dev/null
  same "$(awk '/^s mip/ { print $5 == "o" ? $6 + 0 : $5 == "n" ? "infeasible" : $0 }' glpk.txt)" \
    "$expected" || return
  cbc program.lp solve solution cbc.txt >/dev/null
  same "$(awk 'NR == 1 { print /^Optimal/ ? $NF + 0 : /nfeasible/ ? "infeasible" : $0 }' cbc.txt)" \
    "$expected"
}

@test "ilp writes the triangle in due-date order" {
  printf 'p,d\n4,9\n3,5\n' >jobs.csv
  same "$(ontime ilp jobs.csv | grep -v '^[\]')" 'Maximize
 value: + 3 x2_1 + 4 x1_1
Subject To
 a2_1: + 3 x2_1 <= 5
 a1_1: + 3 x2_1 + 4 x1_1 <= 9
 b2_1: + 1 x2_1 <= 1
 b1_1: + 1 x1_1 <= 1
General
 x2_1 x1_1
End'
}

@test "ilp writes the bytes that release 0.1.0 wrote" {
  printf 'p,d,w\n4,9,2\n0,-1,5\n3,5,0\n2,-4,1\n0,0,7\n5,5,3\n' >jobs.csv
  same "$(ontime ilp jobs.csv --machines 3 | cksum)" '3387913767 1131'
  same "$(ontime ilp jobs.csv --objective weight | cksum)" '2172572871 534'
  same "$(ontime ilp jobs.csv --objective count | cksum)" '3853347331 545'
  same "$(ontime ilp --subset-sum 0 --target 0 | cksum)" '2904929341 3090'
  same "$(ontime ilp --subset-sum 3,0,5,9 --target 14 | cksum)" '609675412 154521'
  same "$(ontime ilp --subset-sum $((2 ** 61 - 1)),1 --target $((2 ** 61)) | cksum)" '4164344018 7353812'
}

@test "glpsol and cbc agree with solve on one, two and three machines" {
  for machines in 1 2 3; do
    for seed in 1 2 3; do
      ontime gen uniform --jobs 9 --pmax 20 --seed "$seed" --machines "$machines" >jobs.csv
      peers_find "$(field on_time jobs.csv --machines "$machines")" jobs.csv --machines "$machines"
    done
  done
}

@test "glpsol and cbc agree with solve on weights and counts" {
  ontime gen uniform --jobs 12 --wmax 9 >jobs.csv
  for objective in weight count; do
    set -- jobs.csv --objective "$objective"
    peers_find "$(field on_time "$@")" "$@"
  done
}

@test "overdue jobs, zero lengths, fractions and an empty list give programs that can be solved" {
  printf 'p,d\n0,-1\n2,-5\n0,0\n3,3\n' >jobs.csv
  peers_find 3 jobs.csv
  peers_find 2 jobs.csv --objective count
  printf 'p,d\n0.5,1\n0.7,1\n' >jobs.csv
  peers_find 7 jobs.csv
  contains "$(head -n 2 program.lp)" 'times 10'
  printf 'p,d\n' >jobs.csv
  peers_find 0 jobs.csv
}

@test "the reduction of 3,5,9 is feasible exactly for its eight sums" {
  for target in $(seq 0 18); do
    case $target in
    0 | 3 | 5 | 8 | 9 | 12 | 14 | 17) expected=0 ;;
    *) expected=infeasible ;;
    esac
    peers_find "$expected" --subset-sum 3,5,9 --target "$target"
  done
}

@test "cbc's solution of the reduction names the subset, as the comment says" {
  peers_find 0 --subset-sum '3, 5, 9' --target 14
  contains "$(head -n 2 program.lp)" 'J = 11 I + 1'
  same "$(awk '$2 ~ /^x(1|12|23)_1$/ && $3 == 1 { printf "%s ", $2 }' cbc.txt)" 'x12_1 x23_1 '
}

@test "ilp refuses bad usage" {
  refuses 'either' ilp
  refuses 'either' ilp jobs.csv --subset-sum 1 --target 1
  refuses 'go together' ilp --subset-sum 1
  refuses 'go together' ilp --target 1
  refuses 'job list' ilp --subset-sum 1 --target 1 --machines 2
  refuses 'job list' ilp --subset-sum 1 --target 1 --unit hours
  for list in 3,-5 3,,5 '3,' 3.5 x '3 5'; do
    refuses 'whole numbers' ilp --subset-sum "$list" --target 1
  done
  refuses 'too much' ilp --subset-sum 99999999999999999999 --target 1
}

@test "no peer solves a program that a limit cut short" {
  ontime gen uniform --jobs 400 >jobs.csv
  run -3 bash -o pipefail -c 'ontime ilp jobs.csv --time-limit 1 | { read -r && sleep 1 && cat >cut.lp; }'
  contains "$output" 'time limit'
  grep -q '^ a.* <= ' cut.lp
  run -1 glpsol --lp cut.lp
  contains "$(timeout 60 cbc cut.lp solve </dev/null)" 'model not valid'
  contains "$(ontime ilp --help)" 'wrong optimum'
}

@test "ilp exits with 3 at the memory limit, and with 2 on a full disk" {
  ontime gen uniform --jobs 30000 >jobs.csv
  run ontime ilp jobs.csv --machines 50 --memory-limit 20
  same "$status" 3
  contains "$output" 'memory limit'
  run bash -c 'ontime ilp jobs.csv >/dev/full'
  same "$status" 2
}
