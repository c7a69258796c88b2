#!/usr/bin/env bats
# All the features of docs/planning.md together.
load ../cli/common

@test "1,000 random lists agree with a brute force that walks the calendar" {
  run -0 python3 -B "$ROOT/tests/support/workshop_lists.py" 1000 1
  [[ $output =~ ^[0-9]{3}\ lists\ were\ solved,\ and\ [0-9]{3}\ had\ a\ conflict$ ]]
}

# Usage: blocks LANGUAGE
blocks() {
  sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/d; p}" "$ROOT/docs/planning.md"
}

@test "the worked example runs, and prints what it shows" {
  ln -s "$ROOT/examples" .
  run -0 --separate-stderr bash -e <(blocks sh)
  contains "$output" "$(blocks text)" 'Valid and optimal: tardy weight 150.'
  cmp plan.svg "$ROOT/docs/plan.svg"
}
