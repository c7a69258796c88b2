# Adds up the branches of an lcov report, for each folder under src/ and for oracle/. The first file
# lists lines to leave out, as FILE:LINE. Lines with a branch that was not taken go to `gaps`.
# Fails if a folder in the list `required` has no branches, or less than 95% of them taken.
BEGIN {
  FS = "[:,]"
  split(required, names, " ")
  for (i in names) {
    is_required[names[i]]
    branches[names[i]] = 0
  }
}
FILENAME == ARGV[1] { left_out[$1, $2]; next }
$1 == "SF" {
  file = substr($0, length("SF:" top) + 1)
  depth = split(file, part, "/")
  folder = part[1] == "src" && depth > 2 ? "src/" part[2] : part[1]
}
$1 == "BRDA" && !((file, $2) in left_out) {
  branches[folder]++
  if ($5 + 0 > 0) taken[folder]++
  else if (!seen[file, $2]++) print file ":" $2 >gaps
}
END {
  for (folder in branches) {
    share = branches[folder] ? 100 * taken[folder] / branches[folder] : 0
    short = (folder in is_required) && share < 95
    printf "%-12s %5d of %5d branches  %5.1f%%%s\n", folder, taken[folder], branches[folder], share,
      (short ? "  below 95%" : "") | "sort"
    failed += short
  }
  close("sort")
  exit failed > 0
}
