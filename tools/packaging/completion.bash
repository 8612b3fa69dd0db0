# Completion for semver and semrange. It reads their help, so it cannot fall behind.
# shellcheck shell=bash

_semrange_words() {
  local program=$1 previous=$2 subcommand=() terms value
  if [[ $program == *semrange ]] && ((COMP_CWORD > 1)); then
    subcommand=("${COMP_WORDS[1]}")
  fi
  # The left column of the help, such as "gt, gte", "-l, --loose" or "--edition 5|7".
  terms=$("$program" "${subcommand[@]}" --help 2>/dev/null |
    sed -nE '/^Examples:/q; s/^  ([-a-z][^ ]*( [^ ]+)*).*/\1/p' | tr -d ',[]')
  value=$(awk -v flag="$previous" '/^-/ && $NF !~ /^-/ {
    for (i = 1; i < NF; i++) if ($i == flag) print $NF }' <<<"$terms")
  if [[ -z $value ]]; then
    grep -v '^-' <<<"$terms"
    grep -oE -- '--[a-z][a-z-]*' <<<"$terms" | sort -u
  elif [[ $value == *\|* ]]; then
    echo "${value//|/ }"
  fi
}

_semrange() {
  mapfile -t COMPREPLY < <(compgen -W "$(_semrange_words "$1" "$3")" -- "$2")
}

complete -o default -F _semrange semrange semver
