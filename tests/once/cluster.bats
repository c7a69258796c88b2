#!/usr/bin/env bats
# The Slurm scripts, on a stand-in for sbatch that runs each job at once, from a copy of its script and
# with no environment, as Slurm does under SBATCH_EXPORT=NONE. `make slurm-trial` uses the real one.
load ../cli/common
load ../cli/db

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  mkdir -p bin tree/build tree/fuzz
  cp -r "$ROOT"/fuzz/{slurm,harnesses,engines.bash} tree/fuzz
  ln -s "$ONTIME" tree/build/ontime
  cat >bin/sbatch <<'END'
#!/bin/bash
last=0 limit=none
for (( ; ; )); do
  case $1 in
  --array=*) last=${1#*0-} ;;
  --time=*) limit=${1#*=} ;;
  --output=*) log=${1#*=} ;;
  --*) ;;
  *) break ;;
  esac
  shift
done
echo "$limit" >>limits
cp "$1" job
for ((i = 0; i <= last; i++)); do
  [[ -n ${HOLD:-} && $1 == */shard ]] ||
    env -i PATH=/usr/bin:/bin SLURM_ARRAY_TASK_ID=$i ./job "${@:2}" >"${log/\%a/$i}" 2>&1
  echo $? >status
done
echo 7
END
  chmod +x bin/sbatch
  PATH=$PWD/bin:$PATH
}

submit() { tree/fuzz/slurm/submit "$@"; }

@test "shards get their seeds with no environment, and the merge passes" {
  SEED=5 submit diff out 2 --runs 20
  same "$(<status) $(ask 'SELECT seed, executions FROM runs ORDER BY 1' out/merged.db | xargs)" '0 5|20 6|20'
}

@test "the merge fails if the shards fail or never start, also after earlier ones passed" {
  submit diff out 2 --no-such-flag
  same "$(<status)" 2
  contains "$(<out/merge.log)" shard-0.log shard-1.log 'No shard left a database'
  submit diff out 2 --solver ./no-such-program
  contains "$(<status) $(<out/merge.log)" '2 A shard failed' 'No shard compared anything'
  submit diff out 2 --runs 20
  same "$(<status)" 0
  HOLD=yes submit diff out 2 --runs 20
  contains "$(<status) $(<out/merge.log)" '2 2 of 2 shards have not started'
  submit diff out 2 --solver "$GREEDY"
  same "$(<status)" 1
}

@test "the time limit follows from the work, unless the user sets one" {
  export HOLD=yes
  submit diff out 3 --duration 4800
  submit diff out 3 --runs=24000 --solver 'mine --depth=2'
  SBATCH_TIMELIMIT=5 submit diff out 3
  same "$(xargs <limits)" '130 33 130 33 none none'
}

@test "fuzz shards are not submitted until their harnesses are built" {
  run -2 submit fuzz out 1
  contains "$output" 'is not built: run make fuzzers'
  install -D /dev/null tree/build/fuzz/afl/solvers
  ENGINE=afl HARNESS=solvers SOLVER=mine.c run -2 submit fuzz out 1
  contains "$output" 'build/fuzz/solver/mine/afl/outside is not built'
  [ ! -e limits ]
  # shellcheck disable=SC2016 # the stand-in expands them
  echo 'echo "$ENGINE $HARNESS $DURATION $SEED"' >tree/fuzz/campaign
  chmod +x tree/fuzz/campaign
  ENGINE=afl HARNESS=solvers DURATION=480 submit fuzz out 2
  same "$(<out/shard-1.log) $(head -n 1 limits)" 'afl solvers 480 2 40'
}
