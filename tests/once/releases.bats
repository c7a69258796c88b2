#!/usr/bin/env bats
# Programs written against a release keep working. The files in tests/releases never change.
load ../cli/common

RELEASE=$ROOT/tests/releases/0.1.0

@test "a client built with the header of 0.1.0 runs on today's shared library" {
  env -u MAKEFLAGS make -s -C "$ROOT" install DESTDIR="$PWD" PREFIX=/usr
  cc -std=c11 "$RELEASE/client.c" -Lusr/lib -l:libontime.so.0 -o client
  LD_LIBRARY_PATH=usr/lib ./client
}

@test "that client's source builds with today's header" {
  cp "$RELEASE/client.c" .
  cc -std=c11 -Wall -Wextra -Werror -fsyntax-only -I"$ROOT/src" client.c
}

@test "the structs and constants of 0.1.0 keep their sizes, offsets and values" {
  cc -std=c11 -fsyntax-only -I"$RELEASE" "$RELEASE/layout.c"
  cc -std=c11 -fsyntax-only -I"$ROOT/src" "$RELEASE/layout.c"
  sed 's/^} ontime_options;/int added;\n&/' "$ROOT/src/ontime.h" >ontime.h
  run -1 cc -std=c11 -fsyntax-only -I. "$RELEASE/layout.c"
  contains "$output" 'the size of ontime_options'
}

@test "the flags, output fields, generated lists and SQL views of 0.1.0 stay" {
  "$RELEASE/describe" >today
  same "$(grep -vxFf today "$RELEASE/facts.txt")" ''
}
