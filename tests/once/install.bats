#!/usr/bin/env bats
# Installs whose source is then deleted: with gcc from the archive, and with clang from a clone.
# KIND names the install that a test uses.
# Under root, all of it runs as the user nobody.
load ../cli/common

as_user() {
  local drop=()
  [ "$(id -u)" -ne 0 ] || drop=(setpriv --reuid=65534 --regid=65534 --clear-groups)
  "${drop[@]}" env -i HOME="$PLACE" PATH="$PLACE/${KIND:-}/bin:/usr/bin:/bin" \
    PKG_CONFIG_PATH="$PLACE/${KIND:-}/lib/pkgconfig" LD_LIBRARY_PATH="$PLACE/${KIND:-}/lib" "$@"
}

setup_file() {
  PLACE=$(mktemp -d /tmp/ontime-install.XXXXXX)
  VERSION=$(ontime --version | cut -d ' ' -f 2)
  export PLACE VERSION
  chmod 777 "$PLACE"
  cd "$PLACE" || return
  env -u MAKEFLAGS make -s -C "$ROOT" dist BUILD="$BATS_FILE_TMPDIR"
  install -m 644 "$BATS_FILE_TMPDIR/ontime-$VERSION.tar.gz" source.tar.gz
  as_user sh -ec "
    tar xzf source.tar.gz && cd ontime-$VERSION && cp -r examples corpus/examples/* ..
    make -sj2 install CC=gcc CFLAGS=-O0 PREFIX='$PLACE/archive'
    make -s install CFLAGS=-O0 PREFIX=/usr DESTDIR='$PLACE/staged root'
    cp -a '$PLACE/staged root' ../emptied && make -s uninstall PREFIX=/usr DESTDIR='$PLACE/emptied'
    cd .. && rm -rf ontime-$VERSION"
}

teardown_file() {
  rm -rf "$PLACE"
}

setup() {
  cd "$PLACE" || return
  KIND=archive
}

every_command_works() {
  contains "$(as_user ontime solve workshop.csv)" 'Optimal: tardy time 9 hours'
  contains "$(as_user sh -c 'ontime solve workshop.csv --format csv | ontime check workshop.csv -')" \
    'Valid and optimal'
  as_user ontime solve workshop.csv --certificate "$KIND.cert"
  contains "$(as_user ontime verify workshop.csv "$KIND.cert")" 'The certificate holds'
  contains "$(as_user ontime-verify "$KIND.cert")" 'The certificate holds'
  contains "$(as_user ontime db import --shipped --db "$KIND-shipped.db")" imported
  agree "$(as_user ontime gen avis --jobs 3)" "$(ontime gen avis --jobs 3)"
  same "$(printf '1 5\n2 3\n' | as_user ontime conv -)" '1 2 3'
  contains "$(as_user ontime ilp --subset-sum 3,5,9 --target 14)" 'Subject To'
  contains "$(as_user ontime algorithms)" window
  as_user ontime diff --runs 30 --max-jobs 12 --db "$KIND.db"
  same "$(as_user ontime db sql 'SELECT engine FROM runs' --format csv --db "$KIND.db")" $'engine\ndiff'
  contains "$(as_user ontime db report --db "$KIND.db")" '</html>'
}

@test "every command works from the install" {
  every_command_works
}

example_runs() {
  # shellcheck disable=SC2016 # for the user's shell
  as_user sh -ec 'cc examples/schedule.c $(pkg-config --cflags --libs ontime) -o shared
    cc -static examples/schedule.c $(pkg-config --static --cflags --libs ontime) -o static'
  contains "$(readelf -d shared)" '[libontime.so.0]'
  contains "$(as_user ./shared)" 'tardy time 6, proof: certificate' 'test starts at 9'
  agree "$(as_user ./static)" "$(as_user ./shared)"
}

@test "the library's example builds, shared and static, and runs" {
  example_runs
}

@test "the header works from C++" {
  printf '#include <ontime.h>\n#include <cstdio>\nint main() { std::puts(ontime_version()); }\n' >version.cc
  chmod a+r version.cc
  # shellcheck disable=SC2016 # for the user's shell
  as_user sh -c 'c++ -Wall -Wextra -pedantic -Werror version.cc $(pkg-config --cflags --libs ontime)'
  same "$(as_user ./a.out)" "$VERSION"
  same "$(as_user pkg-config --modversion ontime)" "$VERSION"
}

@test "the example solver passes diff, and its greedy variant is caught" {
  as_user cc -O2 examples/solver.c -o solver
  as_user ontime diff --solver ./solver --runs 100 --db solver.db
  run -1 as_user ontime diff --solver './solver greedy' --runs 100 --db solver.db
  same "$(as_user ontime db sql 'SELECT count(*) AS n FROM discrepancies WHERE got > expected' \
    --format csv --db solver.db)" $'n\n1'
}

libraries_export_only_the_header() {
  declared=$(grep -v ^typedef archive/include/ontime.h | grep -oE '\bontime_[a-z_]+\(' | tr -d '(' | sort -u)
  agree "$(nm -D --defined-only -j "$KIND/lib/libontime.so" | sort)" "$declared"
  agree "$(nm -g --defined-only -j "$KIND/lib/libontime.a" | sort)" "$declared"
  dependencies=$(readelf -d "$KIND/lib/libontime.so")
  [[ $dependencies != *sqlite* ]]
}

@test "the libraries export the header's functions, nothing else, and do not need SQLite" {
  libraries_export_only_the_header
}

# bats test_tags=heavy
@test "an install with clang from a clone works as well" {
  as_user sh -ec "
    tar xzf source.tar.gz && cd ontime-$VERSION
    git init -q && git add -A && git -c user.name=test -c user.email=test@invalid commit -qm Source
    cd .. && git clone -q ontime-$VERSION source
    make -sj2 -C source install CC=clang CFLAGS=-O1 WERROR=1 PREFIX='$PLACE/clone'
    rm -rf source ontime-$VERSION"
  KIND=clone
  every_command_works
  example_runs
  libraries_export_only_the_header
}

@test "DESTDIR stages the files, and uninstall removes them all" {
  same "$(cd 'staged root/usr' && find . ! -type d -printf '%P\n' | sort | xargs)" \
    "bin/ontime bin/ontime-verify include/ontime.h lib/libontime.a lib/libontime.so lib/libontime.so.0 \
lib/libontime.so.$VERSION lib/pkgconfig/ontime.pc share/bash-completion/completions/ontime \
share/man/man1/ontime.1"
  grep -qx libdir=/usr/lib 'staged root/usr/lib/pkgconfig/ontime.pc'
  same "$(find emptied ! -type d)" ''
}

@test "the manual page renders without warnings" {
  run -0 --separate-stderr man --warnings -l archive/share/man/man1/ontime.1
  # shellcheck disable=SC2154 # set by run
  same "$stderr" ''
  contains "$output" 'ontime solve FILE' --time-limit 'ontime db ACTION' 'EXIT STATUS'
}

completes() {
  COMP_WORDS=(ontime "$@")
  COMP_CWORD=$#
  _ontime ontime "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}" || true
  echo "${COMPREPLY[*]}"
}

@test "bash completes commands, flags and their values" {
  # shellcheck source=packaging/completion.bash
  source archive/share/bash-completion/completions/ontime
  same "$(completes so)" solve
  same "$(completes solve --ti)" --time-limit
  same "$(completes solve --format '')" 'table csv json svg xlsx'
  same "$(completes solve --format = j)" json
  same "$(completes solve --algorithm win)" window
  same "$(completes gen n)" 'near-gcd narrow'
  same "$(completes db me)" merge
  same "$(completes solve jobs)" ''
}
