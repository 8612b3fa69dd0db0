# Completion for semver and semrange. It reads their help, so it cannot fall behind.
# shellcheck shell=bash

_semrange_words() {
  local program=$1 previous=$2 subcommand=()
  case $previous in
    -i | --inc | --increment) echo major minor patch premajor preminor prepatch prerelease release ;;
    -n) echo 0 1 false ;;
    --edition) echo 5 7 ;;
    --grammar) echo bnf strict loose ;;
    --format) [[ ${COMP_WORDS[1]} == conform ]] && echo text json junit || echo text json dot ;;
    --level) echo bnf npm ;;
    --strategy) echo bump replace widen ;;
    --to) echo npm vers osv ;;
    -r | --range | --preid | --prefix | --package | --known | --bnf | --against | --seed | --timeout) ;;
    *)
      if [[ $program == *semrange ]] && ((COMP_CWORD == 1)); then
        "$program" --help | sed -n 's/^  \([a-z][a-z-]*\)  .*/\1/p'
      elif [[ $program == *semrange ]]; then
        subcommand=("${COMP_WORDS[1]}")
      fi
      "$program" "${subcommand[@]}" --help 2>/dev/null | grep -E '^ +-' |
        grep -oE -- '--[a-z][a-z-]*' | sort -u
      ;;
  esac
}

_semrange() {
  mapfile -t COMPREPLY < <(compgen -W "$(_semrange_words "$1" "$3")" -- "$2")
}

complete -o default -F _semrange semrange semver
