#!/usr/bin/env bats
# The Python package, installed in fresh virtual environments from a source that is then moved.
load ../cli/common

setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  unset MAKEFLAGS
  export CFLAGS=-O0 PIP_NO_INDEX=1 PIP_NO_CACHE_DIR=1 PYTHONDONTWRITEBYTECODE=1
  make -s -C "$ROOT" dist BUILD="$PWD"
  mkdir source
  tar xzf ontime-*.tar.gz -C source --strip-components=1
  git -C source init -q
  git -C source add -A
  git -C source -c user.name=test -c user.email=test@invalid commit -qm Source
  make -s -C source wheel
  mv source/build/wheel .
  /usr/bin/python3 -m venv --without-pip bare
  /usr/bin/python3 -m pip --python bare/bin/python install --quiet wheel/*.whl
  /usr/bin/python3 -m venv --without-pip --system-site-packages full
  full/bin/python -m pip install --quiet --no-build-isolation \
    "git+file://$PWD/source#subdirectory=python"
  make -s -C source sdist
  mv source/build/sdist .
  mv source editable
}

pytest() {
  timeout -sKILL 600 "$BATS_FILE_TMPDIR/full/bin/python" -m pytest -q -p no:cacheprovider "$@"
}

@test "the wheel names its platform, and solves with no other package" {
  [[ $(basename "$BATS_FILE_TMPDIR"/wheel/*.whl) == ontime-*-py3-none-linux_*.whl ]]
  run -0 "$BATS_FILE_TMPDIR/bare/bin/python" -c \
    'import ontime; print("ontime", ontime.__version__, ontime.solve([2, 3], [2, 4]).tardy)'
  same "$output" "$(ontime --version) 2"
}

@test "the package installs from its source distribution, and in editable mode" {
  local source
  for source in "$BATS_FILE_TMPDIR"/sdist/ontime-*.tar.gz --editable="$BATS_FILE_TMPDIR/editable/python"; do
    /usr/bin/python3 -m venv --clear --without-pip --system-site-packages venv
    venv/bin/python -m pip install --quiet --no-build-isolation "$source"
    same "$(venv/bin/python -c 'import ontime; print(ontime.solve([2, 3], [2, 4]).tardy)')" 2
  done
  same "$(venv/bin/python -c 'import ontime; print(ontime.__file__)')" \
    "$BATS_FILE_TMPDIR/editable/python/ontime/__init__.py"
}

@test "the package, installed from git, passes its tests" {
  pytest "$ROOT/tests/python" --ignore="$ROOT/tests/python/test_pandas.py" \
    --doctest-modules --pyargs ontime
}

# bats test_tags=heavy
@test "the package works with pandas" {
  pytest "$ROOT/tests/python/test_pandas.py"
}

@test "its types reach a user's mypy" {
  printf 'import ontime\ntardy: str = ontime.solve([1], [1]).tardy\n' >user.py
  run -1 mypy --python-executable "$BATS_FILE_TMPDIR/bare/bin/python" user.py
  contains "$output" 'expression has type "Union[int, Any]"' 'Found 1 error'
}

@test "the Hypothesis example passes, and shrinks a wrong solver's failure to one job" {
  cp "$ROOT/examples/test_my_solver.py" .
  pytest test_my_solver.py
  sed -i 's/<= date}/< date}/' test_my_solver.py
  run -1 pytest test_my_solver.py
  [[ $output =~ jobs=\[\([0-9]+,\ [0-9]+\)\] ]]
}

# bats test_tags=heavy
@test "the manual's Python runs, and prints what it shows" {
  "$BATS_FILE_TMPDIR/full/bin/python" -m doctest -v "$ROOT/docs/python.md" >log
  grep -qE '^[1-9][0-9]* passed' log
}

@test "the README's Python runs, and prints what it shows" {
  # shellcheck disable=SC2016 # Markdown, not a command
  sed -n '/^```python$/,/^```$/{/^```/d; p}' "$ROOT/README.md" >readme.py
  same "$("$BATS_FILE_TMPDIR/bare/bin/python" readme.py)" "$(sed -n 's/.*  # //p' readme.py)"
  [ -s readme.py ]
}
