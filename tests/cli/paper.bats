#!/usr/bin/env bats
load common

@test "convolution and pmax solve the counterexamples to the printed algorithm" {
  local tried=0
  for file in "$ROOT"/corpus/paper/*.txt; do
    if grep -q '^# ontime' "$file"; then continue; fi
    for algorithm in convolution pmax; do
      agree "$(field tardy "$file" --algorithm "$algorithm")" "$(sed -n 's/^# optimum //p' "$file")"
    done
    tried=$((tried + 1))
  done
  same "$tried" 4
}

@test "convolution and pmax are verified where no bound is met" {
  printf 'p,d\n3,4\n2,4\n' >jobs.csv
  same "$(field proof jobs.csv --algorithm convolution)" verified
  same "$(field proof jobs.csv --algorithm pmax)" verified
  same "$(field algorithm jobs.csv --algorithm pmax)" pmax
  same "$(field tardy jobs.csv --algorithm pmax)" 2
}

@test "machines and lawler-moore are verified on two machines where no bound is met" {
  printf 'p,d\n3,5\n3,5\n4,5\n' >jobs.csv
  for algorithm in machines lawler-moore; do
    same "$(field tardy jobs.csv --machines 2 --algorithm $algorithm)" 3
    same "$(field proof jobs.csv --machines 2 --algorithm $algorithm)" verified
  done
}
