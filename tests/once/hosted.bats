#!/usr/bin/env bats
# What hosted services would run.
load ../cli/common
load ../cli/db

# bats test_tags=heavy
@test "the ClusterFuzzLite script builds harnesses that run, with their seeds" {
  out=$PWD/out
  (cd "$ROOT" && env -u CXX -u CXXFLAGS -u MAKEFLAGS CC=clang OUT="$out" \
    CFLAGS='-O0 -fsanitize=fuzzer-no-link' LIB_FUZZING_ENGINE=-fsanitize=fuzzer \
    .clusterfuzzlite/build.sh)
  for source in "$ROOT"/fuzz/harnesses/*.c; do
    name=$(basename "$source" .c)
    unzip -q "out/${name}_seed_corpus.zip" -d "$name"
    ONTIME_SPOOL=$name.spool "out/$name" "$name" -runs=200 -seed=1
    run -0 ldd "out/$name"
    [[ $output != *@(gmp|sqlite)* ]]
  done
  [ -s out/job-list.dict ]
  ontime db import ./*.spool
  agree "$(ask "SELECT count(*) FROM runs WHERE engine = 'libfuzzer' AND executions >= 200")" \
    "$(find "$ROOT/fuzz/harnesses" -name '*.c' | wc -l)"
}

@test "the workflows call only make targets that exist, and .ci/run" {
  grep -q 'run: .ci/run$' "$ROOT/.github/workflows/ci.yml"
  targets=$(sed -n 's/.*run: make \([a-z-]*\).*/\1/p' "$ROOT"/.github/workflows/*.yml)
  same "$(xargs <<<"$targets")" "db fuzz report slips medium-lists prove proof-audit proof-faults platforms"
  for target in $targets; do make -s -C "$ROOT" help | grep -q "^$target "; done
}

@test "a workflow calls ClusterFuzzLite, whose image and project name the same system" {
  grep -q clusterfuzzlite/actions/run_fuzzers "$ROOT"/.github/workflows/*.yml
  agree "$(sed -n 's/^FROM .*://p' "$ROOT/.clusterfuzzlite/Dockerfile")" \
    "$(sed -n 's/^base_os_version: //p' "$ROOT/.clusterfuzzlite/project.yaml")"
}

# The first releases that run on Node 24.
@test "no workflow uses an action that needs a retired Node" {
  local -A first=([checkout]=5 [cache]=5 [upload-artifact]=6)
  sed -nE 's|.*uses: actions/([a-z-]+).*@v([0-9]+)$|\1 \2|p' "$ROOT"/{.github/workflows,examples}/*.yml >used
  [ -s used ]
  while read -r action version; do [ "$version" -ge "${first[$action]}" ]; done <used
}

# Usage: artifact ID DAY EXPIRED REPOSITORY
artifact() {
  jq -n "{id: $1, created_at: \"2027-01-0$2\", expired: $3,
          workflow_run: {head_branch: \"main\", head_repository_id: $4, repository_id: 1}}"
}

@test "the nightly database comes from the latest artifact of our own, or the night fails" {
  mkdir bin saved
  # shellcheck disable=SC2016 # the stand-in for gh expands it
  echo 'case $2 in */zip) cat "$(basename "${2%/zip}").zip" ;; *) cat listing ;; esac' >bin/gh
  chmod +x bin/gh
  restore() {
    env PATH="$PWD/bin:$PATH" GITHUB_REPOSITORY=a/b GITHUB_REF_NAME=main GITHUB_RUN_NUMBER=7 "$@" \
      "$ROOT/fuzz/restore-database"
  }
  run -1 restore
  contains "$output" 'could not be listed'
  { artifact 10 1 true 1 && artifact 11 9 false 2; } | jq -s '{artifacts: .}' >listing
  run -1 restore
  contains "$output" 'No earlier database'
  restore FRESH=true
  restore GITHUB_RUN_NUMBER=1
  { artifact 12 2 false 1 && artifact 13 3 false 1 && artifact 11 9 false 2; } |
    jq -s '{artifacts: .}' >listing
  run -1 restore FRESH=true
  contains "$output" 'Artifact 13 could not be fetched'
  : >saved/ontime.db
  zip -qj 13.zip saved/ontime.db
  run -1 restore
  contains "$output" damaged
  [ ! -e ontime.db ]
  ontime diff --runs 20 --db saved/ontime.db
  zip -qj 13.zip saved/ontime.db
  restore
  cmp ontime.db saved/ontime.db
}

@test "make db and make report work on the database that DB names" {
  env -u MAKEFLAGS make -s -C "$ROOT" db report DB="$PWD/my corpus.db"
  has_proven "my corpus.db"
  grep -q "proven instances" "$ROOT/build/report.html"
}

@test "every seeded fault still applies" {
  for patch in "$ROOT"/fuzz/mutants/*.patch; do patch -sf --dry-run -p1 -d "$ROOT" <"$patch"; done
}
