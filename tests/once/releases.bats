#!/usr/bin/env bats
# Programs written against a release keep working. The files in tests/releases never change. Each
# release's folder pins only what that release added. The code of 0.2.0 still calls itself 0.1.0.
load ../cli/common

RELEASES=$ROOT/tests/releases

# Puts today's Python package where python3 finds it.
setup_file() {
  env -u MAKEFLAGS make -s -C "$ROOT" build/python/libontime.so
  cp -r "$ROOT/python/ontime" "$BATS_FILE_TMPDIR"
  cp "$ROOT/build/python/libontime.so" "$BATS_FILE_TMPDIR/ontime"
  export PYTHONPATH=$BATS_FILE_TMPDIR
}

@test "a client built with a release's header runs on today's shared library" {
  env -u MAKEFLAGS make -s -C "$ROOT" install DESTDIR="$PWD" PREFIX=/usr
  for client in "$RELEASES"/*/client.c; do
    cc -std=c11 "$client" -Lusr/lib -l:libontime.so.0 -o client
    LD_LIBRARY_PATH=usr/lib ./client
  done
}

@test "each client's source builds with today's header" {
  for client in "$RELEASES"/*/client.c; do
    cp "$client" .
    cc -std=c11 -Wall -Wextra -Werror -fsyntax-only -I"$ROOT/src" client.c
  done
}

@test "each release's Python client runs on today's package" {
  for client in "$RELEASES"/*/client.py; do
    python3 "$client"
  done
}

@test "the released structs and constants keep their sizes, offsets and values" {
  for layout in "$RELEASES"/*/layout.c; do
    cc -std=c11 -fsyntax-only -I"${layout%/*}" "$layout"
    cc -std=c11 -fsyntax-only -I"$ROOT/src" "$layout"
  done
  sed 's/^} ontime_options;/int added;\n&/' "$ROOT/src/ontime.h" >ontime.h
  run -1 cc -std=c11 -fsyntax-only -I. "$RELEASES/0.1.0/layout.c"
  contains "$output" 'the size of ontime_options'
}

@test "the released flags, output fields, generated lists, SQL views and Python names stay" {
  for release in "$RELEASES"/*; do
    cd "$(mktemp -d -p "$BATS_TEST_TMPDIR")"
    "$release/describe" >today
    [ -s "$release/facts.txt" ]
    same "$(grep -vxFf today "$release/facts.txt")" ''
  done
}
