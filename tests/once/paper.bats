#!/usr/bin/env bats
load ../cli/common

# Usage: finds_orlib_optima ALGORITHM
finds_orlib_optima() {
  need_data
  local tried=0
  while IFS=, read -r file instance optimum _; do
    same "$file $instance $(field tardy "$DATA/$file" --orlib "$instance" --algorithm "$1")" \
      "$file $instance $optimum" || return
    tried=$((tried + 1))
  done < <(tail -n +2 "$DATA/orlib-optima.csv")
  same "$tried" 250
}

@test "convolution finds the 250 OR-Library optima" {
  finds_orlib_optima convolution
}

@test "pmax finds the 250 OR-Library optima" {
  finds_orlib_optima pmax
}
