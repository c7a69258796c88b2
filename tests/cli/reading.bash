# Shared by the tests of how lists are read. TEXT is a format for printf, so \n ends a line.

# Usage: as_read FILE [FLAG...]
# Prints length:due for each job, in the list's order.
as_read() {
  ontime solve "$@" --format csv 2>notes | tail -n +2 | sort -t, -k8,8n | cut -d, -f6,7 | tr , : |
    paste -sd ' '
}

write_list() {
  # shellcheck disable=SC2059
  printf -- "$1" >list
}

# Usage: reads JOBS TEXT [FLAG...]
reads() {
  write_list "$2"
  same "$(as_read list "${@:3}")" "$1" || { cat notes >&2 && return 1; }
}

# Usage: noted PART...
# About the list that was read last.
noted() {
  contains "$(cat notes)" "$@"
}

# Usage: rejects PART TEXT [FLAG...]
rejects() {
  write_list "$2"
  refuses "$1" solve list "${@:3}"
}
