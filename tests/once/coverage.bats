#!/usr/bin/env bats
# How `make coverage` adds up its report.
load ../cli/common

# Usage: add_up REQUIRED_FOLDERS
add_up() {
  awk -f "$ROOT/fuzz/coverage.awk" -v top=/top/ -v required="$1" -v gaps=gaps left-out report
}

@test "a subfolder counts towards its folder, and a folder with no branches fails" {
  printf '%s\n' SF:/top/src/io/a.c BRDA:1,0,0,5 SF:/top/src/io/deep/b.c BRDA:7,0,0,0 >report
  : >left-out
  run -1 add_up src/io
  contains "$output" '1 of     2 branches   50.0%  below 95%'
  same "$(<gaps)" src/io/deep/b.c:7
  echo src/io/deep/b.c:7 >left-out
  run -0 add_up src/io
  run -1 add_up 'src/io src/trusted'
  contains "$output" 'src/trusted      0 of     0'
}
