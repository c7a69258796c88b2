#!/usr/bin/env bats
# Sanitizers have an allocator of their own, so this is for the plain build.
load ../cli/common

# Usage: stays_within MIB ARGUMENT...
stays_within() {
  run -3 /usr/bin/time -qf %M -o peak ontime "${@:2}" --memory-limit "$1"
  contains "$output" 'memory limit'
  echo "peak of $(<peak) KiB at $1 MiB"
  [ "$(<peak)" -le $(($1 * 1024)) ]
}

@test "the whole process stays within --memory-limit" {
  ontime gen even-odd --jobs 90 --pmax 1000000000000000 >long-jobs
  for limit in 8 32 64; do
    stays_within $limit solve long-jobs --algorithm sparse --summary
    stays_within $limit solve <(yes 1 2) --summary
  done
}
