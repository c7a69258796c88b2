# Runs one harness on one engine, from the top of the tree. The scripts around it source this.
#
# A harness's state is a folder: corpus/ holds the inputs that the engine kept, and findings/ those
# that it stopped at and that are not yet examined.

shopt -s nullglob
default_timeout=${SOLVER:+10} # as for `ontime diff --solver`
export ONTIME_TIMEOUT=${ONTIME_TIMEOUT:-${default_timeout:-20}}
export UBSAN_OPTIONS=print_stacktrace=1
engine_pid=

refuse() {
  echo "$*" >&2
  exit 2
}

# For SRANDOM and EPOCHREALTIME.
need_bash() {
  printf '5.1\n%s\n' "$BASH_VERSION" | sort -CV || refuse "This needs bash 5.1 or later, not $BASH_VERSION"
}

# Prints the files that $SOLVER names, one on each line. The name of a single file may have spaces.
solver_files() {
  local files=("$SOLVER")
  [ -f "$SOLVER" ] || read -ra files <<<"$SOLVER"
  printf '%s\n' "${files[@]}"
}

# Checks MAX_JOBS, MACHINES and OBJECTIVE, and exports them for the programs made from $SOLVER.
check_solver_settings() {
  export ONTIME_MAX_JOBS=${MAX_JOBS:-1000} ONTIME_MACHINES=${MACHINES:-1} ONTIME_OBJECTIVE=${OBJECTIVE:-time}
  [[ $ONTIME_MAX_JOBS =~ ^([1-9][0-9]{0,2}|1000)$ ]] || refuse "MAX_JOBS is from 1 to 1000, not $MAX_JOBS"
  [[ $ONTIME_MACHINES =~ ^([1-9]|[1-5][0-9]|6[0-4])$ ]] || refuse "MACHINES is from 1 to 64, not $MACHINES"
  [[ $ONTIME_OBJECTIVE =~ ^(time|weight|count)$ ]] || refuse "OBJECTIVE is time, weight or count, not $OBJECTIVE"
}

# Where the programs made from $SOLVER go. They are named after its first file.
solver_folder() {
  local name
  name=$(basename "$(solver_files | sed -n 1p)")
  name=${name%.*}
  echo "build/fuzz/solver/${name//[^A-Za-z0-9_-]/_}"
}

# Usage: chosen_harnesses TREE
chosen_harnesses() {
  if [ -n "${SOLVER:-}" ]; then
    echo outside
  else
    echo "${HARNESS:-$(basename -s .c "$1"/fuzz/harnesses/*.c | xargs)}"
  fi
}

# Usage: harness_program ENGINE HARNESS
harness_program() {
  if [ "$2" = outside ]; then echo "$(solver_folder)/$1/$2"; else echo "build/fuzz/$1/$2"; fi
}

# Usage: words NUMBER...
# Each number, up to 255, as 64 bits with the lowest byte first.
words() {
  printf %b "$(printf '\\x%02x\\0\\0\\0\\0\\0\\0\\0' "$@")"
}

# Usage: add_seeds HARNESS FOLDER
# A parser starts from real files. The decoders need no seeds, but the engines need an input.
add_seeds() {
  local file i
  case $1 in
  job-list) set -- "$1" "$2" corpus/examples/* tests/inputs/* tests/inputs/kinds/*.{csv,txt,json} ;;
  workbook) set -- "$1" "$2" corpus/seeds/workbook-*.sample tests/inputs/kinds/*.xlsx ;;
  corpus-file) set -- "$1" "$2" corpus/seeds/*.txt corpus/regressions/* ;;
  certificate) set -- "$1" "$2" tests/fixtures/certificates/*.cert ;;
  spool) set -- "$1" "$2" tests/fixtures/*.spool ;;
  *) set -- "$1" "$2" "corpus/seeds/$1"-*.sample ;;
  esac
  for file in "${@:3}"; do
    if [ -f "$file" ] && [ -s "$file" ]; then
      head -c "$(longest_input "$1")" "$file" >"$2/seed-${file##*/}"
    fi
  done
  for i in 0 1 2 3 4 5 6 7; do printf %b "\\x0$i\\x00\\x01\\x0$i" >"$2/seed-$i"; done
  if [ "$1" = outside ]; then
    words 0 0 41 59 >"$2/seed-one-job"
    words 0 0 23 67 37 47 19 71 >"$2/seed-three-jobs"
  fi
}

# In bytes; chosen, not measured. A decoder makes up the choices that a short input lacks, and a
# parser needs space for a header and a few rows.
longest_input() {
  case $1 in
  solvers | machines | convolution | reduction) echo 96 ;;
  workbook | certificate) echo 3500 ;;
  *) echo 600 ;;
  esac
}

# Usage: start_ENGINE PROGRAM STATE SECONDS
# libFuzzer stops a second after its time.
start_libfuzzer() {
  local name=${1##*/} flags=()
  if [ -f "fuzz/dictionaries/$name.dict" ]; then flags=("-dict=fuzz/dictionaries/$name.dict"); fi
  if [ "$name" = outside ]; then flags=(-close_fd_mask=3); fi
  ASAN_OPTIONS=quarantine_size_mb=8:malloc_context_size=2 exec "$1" "$2/corpus" "${flags[@]}" \
    -max_total_time=$(($3 > 1 ? $3 - 1 : 1)) -seed="$ONTIME_SEED" -max_len="$(longest_input "$name")" -len_control=0 \
    -timeout="$ONTIME_TIMEOUT" -entropic_scale_per_exec_time=1 -artifact_prefix="$2/findings/"
}

# The settings let it run on a machine as it is, where it would ask for system-wide changes.
start_afl() {
  local name=${1##*/} flags=()
  if [ -f "fuzz/dictionaries/$name.dict" ]; then flags=(-x "fuzz/dictionaries/$name.dict"); fi
  export AFL_SKIP_CPUFREQ=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 AFL_NO_AFFINITY=1
  export AFL_NO_UI=1 AFL_FAST_CAL=1 AFL_DISABLE_TRIM=1 AFL_FORKSRV_INIT_TMOUT=60000
  export ASAN_OPTIONS=abort_on_error=1:symbolize=0:detect_leaks=0:quarantine_size_mb=8:malloc_context_size=0
  export UBSAN_OPTIONS=abort_on_error=1:symbolize=0
  exec afl-fuzz -i "$2/corpus" -o "$2/afl" "${flags[@]}" -V "$3" -s "$ONTIME_SEED" \
    -G "$(longest_input "$name")" -t "${ONTIME_TIMEOUT}000" -- "$1"
}

# Usage: keep PREFIX FILE...
# Moves files to names made from their hashes, as libFuzzer's are.
keep() {
  local hash file
  [ $# -gt 1 ] || return 0
  printf '%s\0' "${@:2}" | xargs -0 sha1sum -z | while read -rd '' hash file; do
    mv "$file" "$1$hash"
  done
}

# Takes over what AFL++ left in its own folder, also after it was killed.
collect_afl() {
  local out=$1/afl/default
  [ -d "$out" ] || return 0
  find "$out/queue" -maxdepth 1 -name 'id:*,orig:*' -delete
  keep "$1/corpus/" "$out"/queue/id:*
  keep "$1/findings/crash-" "$out"/crashes/id:*
  keep "$1/findings/timeout-" "$out"/hangs/id:*
  rm -rf "$1/afl"
}

has_findings() {
  local files=("$1"/findings/* "$1"/afl/default/{crashes,hangs}/id:*)
  [ ${#files[@]} -gt 0 ]
}

stop_engine() {
  if [ -n "$engine_pid" ]; then kill "$engine_pid" 2>/dev/null || true; fi
}

# Usage: run_engine ENGINE PROGRAM STATE SECONDS
# Fuzzes until the time is up or something is found. Fails if the engine did, without a finding.
run_engine() {
  local state=$3 status=0
  mkdir -p "$state/corpus" "$state/findings"
  collect_afl "$state"
  has_findings "$state" && return
  add_seeds "${2##*/}" "$state/corpus"
  "start_$1" "${@:2}" >"$state/log" 2>&1 &
  engine_pid=$!
  while [ "$1" = afl ] && kill -0 "$engine_pid" 2>/dev/null; do
    sleep 0.2
    if has_findings "$state"; then stop_engine; fi
  done
  wait "$engine_pid" || status=$?
  engine_pid=
  collect_afl "$state"
  has_findings "$state" || return $status
}
