#!/usr/bin/env bats
# A platform that lacks something is told what. `make platforms` tries other ones.
load ../cli/common

@test "a 32-bit build stops before its first object" {
  run -2 env -u MAKEFLAGS make -s -C "$ROOT" BUILD="$PWD/build" CFLAGS=-m32
  contains "$output" 'needs 64-bit'
  same "$(find build -name '*.o')" ''
}

@test "make with an empty environment compiles with the same command as with a PATH" {
  set -- --no-print-directory -C "$ROOT" BUILD="$PWD/build" "$PWD/build/obj/tests/support/faults.o"
  env -i PATH=/usr/bin:/bin make "$@" >with-path
  rm -r build
  env -i make "$@" >without-path 2>&1
  agree "$(<without-path)" "$(<with-path)"
}

@test "an old SQLite is named, and no file is made" {
  echo 'int sqlite3_libversion_number(void) { return 3036000; }' | cc -shared -x c - -o old.so
  LD_PRELOAD=$PWD/old.so refuses 'needs SQLite 3.37' diff
  [ ! -e ontime.db ]
}

@test "a campaign names an old bash" {
  campaign_in_bash() { (cd "$ROOT" && DURATION=x bash -c "BASH_VERSION='$1'; source fuzz/campaign" fuzz/campaign); }
  run -2 campaign_in_bash '5.0.17(1)-release'
  contains "$output" 'needs bash 5.1'
  run -2 campaign_in_bash '10.0.0(1)-release'
  contains "$output" 'DURATION is'
}

# Before 4.3, make takes # for a comment even inside a function's arguments.
@test "no makefile has a # in a function's arguments" {
  run -1 grep -nE '\$\([^)]*#' "$ROOT"/Makefile "$ROOT"/mk/*.mk
}
