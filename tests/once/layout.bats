#!/usr/bin/env bats
# The shape of the tree: small folders, and includes and calls that point one way.
load ../cli/common

# A file may include from its own layer and from those before it. It belongs to the longest of
# these folders that holds it.
LAYERS=(spec oracle src/proved src/base src/trusted/{base,model,conv,ilp,gate} src/evidence
  src/certificate src/search src/trusted src/api src/io/{text,table,columns,hours,jobs,write,schedule} src/io
  src/judge/{support,cases,checks,run} src/store src/cli src/cli/db fuzz)

# Usage: wrong_includes FOLDER...
# Prints each include of a later layer, and each from or of a file that is in no layer.
wrong_includes() {
  grep -rE --include='*.[ch]' '^ *# *include *"' "$@" | awk -F '[:"]' -v list="${LAYERS[*]}" '
    function layer(path, i, best) {
      for (i in folder)
        if (index(path, folder[i] "/") == 1 && (!best || length(folder[i]) > length(folder[best])))
          best = i
      return best + 0
    }
    BEGIN { split(list, folder, " ") }
    $3 == "ontime.h" { if ($1 !~ /^(src|fuzz)\//) print; next }
    {
      included = layer($3 ~ /^(spec|oracle|src|fuzz)\// ? $3 : "src/" $3)
      if (!included || included > layer($1)) print
    }'
}

# Usage: folder_includes FOLDER...
# Prints INCLUDER INCLUDED for each include between folders, named by where their paths part. The
# children of src/trusted lie on both sides of the search, so each counts as a child of src.
folder_includes() {
  grep -rE --include='*.[ch]' '^ *# *include *".*/' "$@" | awk -F '[:"]' '
    function folders(path, parts) {
      sub(/^src\/trusted\//, "src/trusted-", path)
      sub(/[^\/]*$/, ".", path)
      return split(path, parts, "/")
    }
    {
      depth = folders($1, from)
      folders($3 ~ /^(spec|oracle|src|fuzz)\// ? $3 : "src/" $3, to)
      common = ""
      for (i = 1; i <= depth && from[i] == to[i]; i++) common = common from[i] "/"
      if (i <= depth) print common from[i], common to[i]
    }' | sort -u
}

# Usage: calls OBJECT_FOLDER SOURCE...
# Prints CALLER CALLEE for each file that uses a function which another defines.
calls() {
  local sources=("${@:2}")
  (cd "$1" && nm --print-file-name --portability --extern-only "${sources[@]/%.c/.o}") >symbols ||
    return
  awk '
    { sub(/\.o:$/, ".c", $1) }
    $3 ~ /^[TiW]$/ { home[$2] = $1 }
    $3 == "U" { caller[NR] = $1; symbol[NR] = $2 }
    END { for (i in caller) if (symbol[i] in home) print caller[i], home[symbol[i]] }
  ' symbols | sort -u
}

@test "no folder of sources has more than 20 files of its own" {
  cd "$ROOT"
  find spec oracle src -type f -printf '%h\n' | sort | uniq -c >"$BATS_TEST_TMPDIR/counts"
  same "$(awk '$1 > 20' "$BATS_TEST_TMPDIR/counts")" ''
}

@test "includes point one way, and only the store includes SQLite" {
  cd "$ROOT"
  same "$(wrong_includes spec oracle src fuzz)" ''
  same "$(grep -rl '<sqlite3.h>' src fuzz | xargs dirname | sort -u)" src/store
}

@test "no folders include each other in a circle" {
  (cd "$ROOT" && folder_includes spec oracle src fuzz) >all
  grep -qx 'src/proved/gate src/proved/window' all
  tsort all >/dev/null
}

@test "a circle among the children of a folder is found" {
  mkdir -p src/search/{one/deep,two}
  echo '#include "search/two/b.h"' >src/search/one/deep/a.c
  echo '#include "search/one/a.h"' >src/search/two/b.c
  folder_includes src >all
  run -1 tsort all
}

@test "the search sees neither the gate's state nor its two calls" {
  cd "$ROOT"
  same "$(grep -rhoE '(trusted|proved)/gate/[a-z_]+\.h"' src/search | sort -u | tr -d '"' | xargs)" \
    'proved/gate/methods.h trusted/gate/submit.h'
}

@test "ontime-verify has no search, no SQLite and no threads" {
  mapfile -t objects < <(find "${ONTIME%/*}"/obj/src/{search,io,judge,store,cli} -name '*.o')
  nm --defined-only --extern-only --just-symbols "${objects[@]}" | grep -vxE 'main|__.*' >others
  nm --just-symbols "$ONTIME-verify" >linked
  grep -qx search others
  grep -qx certify linked
  run -1 grep -xFf others linked
  run -1 grep -iE 'pthread|sqlite|thrd_' linked
}

@test "an include that points the wrong way is found in a subfolder" {
  mkdir -p src/search/deep src/io/text src/new oracle
  printf '#include "%s"\n' trusted/entry/solve.h trusted/gate/submit.h >src/search/deep/a.c
  printf '#include "%s"\n' io/jobs/cell.h io/text/utf8.h ../jobs/cell.h >src/io/text/b.h
  printf '#include "%s"\n' base/buffer.h >src/new/c.c
  printf '#include "%s"\n' ontime.h spec/poll.h >oracle/d.c
  same "$(wrong_includes src oracle | cut -d '"' -f 2 | LC_ALL=C sort | xargs)" \
    '../jobs/cell.h base/buffer.h io/jobs/cell.h ontime.h trusted/entry/solve.h'
}

@test "no files call each other in a circle" {
  mapfile -t sources < <(cd "$ROOT" && find oracle src -name '*.c')
  calls "${ONTIME%/*}/obj" "${sources[@]}" >all
  grep -q '^src/io/jobs/rows.c ' all
  tsort all >/dev/null
}

@test "a circle through three files is found" {
  echo 'void b(void); void a(void) { b(); }' >a.c
  echo 'void c(void); void b(void) { c(); }' >b.c
  echo 'void a(void); void (*const later)(void) = a; void c(void) {}' >c.c
  cc -c a.c b.c c.c
  calls . a.c b.c c.c >all
  same "$(xargs <all)" 'a.c b.c b.c c.c c.c a.c'
  run -1 tsort all
}
