#!/usr/bin/env bats
# Seeded faults in the proved code and in the specification. Each must leave a goal open.
bats_require_minimum_version 1.5.0
load common

setup() {
  enter_scratch_tree
  cp -r "$ROOT"/{spec,oracle,src} .
}

# Usage: breaks FILE OLD NEW FUNCTION [FILE_OF_THE_FUNCTION]
breaks() {
  local text
  prove "${5:-$1}" --function "$4"
  text=$(<"$1")
  [[ $text == *"$2"* ]]
  printf '%s\n' "${text/"$2"/"$3"}" >"$1"
  run -1 prove "${5:-$1}" --function "$4"
  [[ ${lines[-1]} =~ ^[0-9]+\ goals\ proved,\ [1-9][0-9]*\ open$ ]]
  [[ $output =~ \.[ch]:[0-9]+:\ $4:\ open ]]
}

@test "bitset: a due date off by one" {
  breaks src/solve/bitset/bitset.c 'top + p[j] : d[j];' 'top + p[j] : d[j] - 1;' bitset_optimum
}

@test "shift: a dropped carry word" {
  breaks src/solve/bits/shift.c 'left(table[i - q], table[i - q - 1], s);' 'left(table[i - q], 0, s);' shift_up
}

@test "checker: the last job is skipped" {
  breaks src/model/check.c 'k < c; k++) {
    int32_t j' 'k < c - 1; k++) {
    int32_t j' check_times
}

@test "checker: a job may end one unit late" {
  breaks src/model/check.c 'start[k] > d[j] - p[j]' 'start[k] - 1 > d[j] - p[j]' check_times
}

@test "checker: a job may be listed twice" {
  breaks src/model/scan.c ' || seen[j])' ')' count_distinct
}

@test "checker: a sum may overflow" {
  breaks src/model/scan.c ' || v[j] > MAX_TOTAL - sum' '' checked_total
}

@test "preprocessing: the sort is believed" {
  breaks src/model/reduction/check.c ' || (k > 0 && d[k - 1] > d[k])' '' is_ordered
}

@test "preprocessing: a job that could be on time is set aside" {
  breaks src/model/reduction/check.c 'P[j] > D[j])' 'P[j] >= D[j])' base_cost
}

@test "bound: the gap is one too small" {
  breaks src/model/bound/break_job.c 'h > 0 ? latest_start : 0' 'h > 0 && latest_start > 0 ? latest_start - 1 : 0' find_break_job
}

@test "window: half the width" {
  breaks src/solve/window/window.c 'product_up_to(early, rest - 1,' 'product_up_to(early, rest / 2,' window_width
}

@test "window: a pass is skipped although its cap has grown" {
  breaks src/solve/window/window.c '(j >= h || (d[i] != d[j] && d[i] < width))' 'j >= h' known_redundant
}

@test "traceback: a walk that need not end" {
  breaks src/solve/bits/traceback.c 'first[offset] < job' 'first[offset] < n' trace_back
}

@test "specification: a job that ends at its due date is tardy" {
  breaks spec/problem.h '> d[k - 1] ?' '>= d[k - 1] ?' on_time_jobs_fit spec/edd.c
}

@test "specification: the recurrence misses the due date by one" {
  breaks spec/recurrence.h 't <= d[n - 1]' 't < d[n - 1]' feasible_is_reachable spec/recurrence.c
}

@test "specification: the bound leaves out a job" {
  breaks spec/bound.h 'total(p, j + 1)' 'total(p, j + 2)' bound_theorem spec/bound.c
}
