# Bash completion for ontime. It asks the command itself, so it knows what that version knows.

# The first word of each entry under the given headings of a help text.
_ontime_entries() {
  sed -nE "/^($1):/,/^\$/s/^  ([a-z][a-z-]*) .*/\\1/p"
}

# A flag that takes one of a few values lists them when it is given another. --help stops the rest.
_ontime_values() {
  local ontime=$1 command=$2 flag=$3
  if [ "$command $flag" = 'solve --algorithm' ]; then
    "$ontime" algorithms | grep -x '[a-z][a-z-]*'
  elif [ "$flag" = --unit ]; then
    echo seconds minutes hours days weeks ms us
  else
    "$ontime" "$command" "$flag=?" --help 2>&1 | sed -n "s/.* takes one of \(.*\), not .*/\1/p" | tr -d ,
  fi
}

_ontime() {
  local ontime=${1/#\~/$HOME} word=$2 previous=$3 command=${COMP_WORDS[1]} words
  [ "$word" != = ] || word=
  [ "$previous" != = ] || previous=${COMP_WORDS[COMP_CWORD - 2]}
  if [ "$COMP_CWORD" -eq 1 ]; then
    words="$("$ontime" --help | _ontime_entries Commands) --help --version"
  elif [[ $word == -* ]]; then
    words="$("$ontime" help "$command" | grep -oE -- '--[a-z][a-z-]*' | sort -u) --help"
  elif [[ $previous == --* ]]; then
    words=$(_ontime_values "$ontime" "$command" "$previous")
  elif [ "$COMP_CWORD" -eq 2 ]; then
    words=$("$ontime" help "$command" | _ontime_entries 'Families|Actions')
  fi 2>/dev/null
  mapfile -t COMPREPLY < <(compgen -W "${words:-}" -- "$word")
}

complete -o default -F _ontime ontime
