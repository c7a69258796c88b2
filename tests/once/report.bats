#!/usr/bin/env bats
load ../cli/common
load ../cli/db

# Prints the page as the browser has understood it.
render() {
  local flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-sync
    --disable-background-networking --disable-component-update "--user-data-dir=$PWD/profile")
  if [ "$(id -u)" -eq 0 ]; then flags+=(--no-sandbox); fi
  chromium "${flags[@]}" --dump-dom "file://$PWD/$1" 2>/dev/null
}

at() {
  xmllint --html --xpath "$1" dom.html 2>/dev/null
}

# bats test_tags=heavy
@test "the report shows proofs, campaigns, solvers and discrepancies, with users' text as text" {
  solver='echo "<script>document.title = 1</script>" # <img src=x>&amp;'
  ontime diff --runs 1200
  exits 1 diff --solver "$solver"
  printf 'file\tfunction\tgoals\tproved\tseconds\n<b>.c\tf\t9\t7\t1.5\n' | ontime db import -
  ontime db report >report.html
  render report.html >dom.html
  same "$(at 'string(//title)')" "ontime: proofs and fuzzing"
  same "$(at 'count(//script | //img | //b | //link | //*[@src or @href])')" 0
  same "$(at 'string(//*[@id="open"]//tr[2]/td[2])')" "$solver"
  same "$(at 'string(//dd[contains(@class, "bad")])')" 1
  agree "$(at 'string(//*[@id="solvers"]//tr[td = "window"]/td[2])' | tr -d ,)" \
    "$(ask "SELECT comparisons FROM comparisons WHERE solver = 'window'")"
  same "$(at 'string(//*[@id="proof-status"]//tr[td = "<b>.c"]/td[4])')" 2
  same "$(at 'count(//*[@id="campaigns"]//tr[td = "1,200"])')" 1
}

@test "the report of an empty database says so" {
  ontime db import - </dev/null
  contains "$(ontime db report)" "None." "No campaign is recorded." "</html>"
}
