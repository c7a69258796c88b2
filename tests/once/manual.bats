#!/usr/bin/env bats
# The README, the manual and the tree say the same.
load ../cli/common

# The lines of the README's shell blocks.
readme_commands() {
  # shellcheck disable=SC2016 # Markdown, not a command
  sed -n '/^```sh$/,/^```$/{/^```/d; s/ *#.*//; p}' "$ROOT/README.md"
}

@test "the README's commands run, and exit as it says" {
  local command count=0
  ln -s "$ROOT/corpus" "$ROOT/examples" .
  mkdir build
  ln -s "$ONTIME" "$ONTIME-verify" build
  while read -r command; do
    echo "$command"
    run bash -o pipefail -c "$command" </dev/null
    if [[ $command == *'solver greedy'* ]]; then [ "$status" -eq 1 ]; else [ "$status" -eq 0 ]; fi
    count=$((count + 1))
  done < <(readme_commands | grep -v '^make ')
  [ "$count" -ge 6 ]
}

# The long ones are steps of .ci/run, and `make test` is what runs this.
@test "the README's make targets exist, and the demo prints what it shows" {
  local command line
  while read -ra command; do
    make -s -C "$ROOT" help | grep -q "^${command[1]} "
  done < <(readme_commands | grep '^make ')
  run -0 make -s -C "$ROOT" demo
  # shellcheck disable=SC2016 # Markdown, not a command
  sed -n '/^```text$/,/^```$/{/^```/d; p}' "$ROOT/README.md" >shown
  [ -s shown ]
  while IFS= read -r line; do [[ $output == *"$line"* ]]; done <shown
  # shellcheck disable=SC2016 # Markdown, not a command
  same "$(sed -n '/^```csv$/,/^```$/{/^```/d; p}' "$ROOT/README.md")" "$(<"$ROOT/examples/jobs.csv")"
}

@test "every link in the manual leads to a file, and the README lists every page" {
  local page link
  for page in "$ROOT"/README.md "$ROOT"/docs/*.md; do
    while read -r link; do
      [ -e "$(dirname "$page")/$link" ]
    done < <(grep -oP '\]\(\K[^)#]+' "$page")
    [[ $page == */README.md ]] || grep -qF "(docs/${page##*/})" "$ROOT/README.md"
  done
}

@test "ontime algorithms says what docs/proofs.md says" {
  "$ONTIME" algorithms |
    awk '/^[a-z-]+$/ { name = $1 } sub(/^  proved +/, "") { proved = $0 }
      sub(/^  time proved +/, "") { print "| `" name "` | " proved " | " $0 " |" }' >rows
  [ "$(wc -l <rows)" -ge 10 ]
  run -1 grep -vxFf "$ROOT/docs/proofs.md" rows
  grep -oP '^- \K\w+' "$ROOT/docs/functions.md" >assumed
  while read -r function; do
    "$ONTIME" algorithms | grep -q "$function"
    grep -q "$function" "$ROOT/docs/proofs.md"
  done <assumed
}
