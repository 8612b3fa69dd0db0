#!/usr/bin/env bash
# An installed and moved copy: linking, the programs and their man pages.
source "$(dirname "$0")/common.sh"

install_and_move "$build"
consume_installed

PATH=$scratch/prefix/bin:$PATH
expect '^1.2.3$' semver -r '^1.2' 1.2.3
expect 'id="range-set"' semrange railroad
expect '^<svg' semrange railroad caret
expect '^ +caret' semrange tree '^1'
expect 'same language' semrange conform --bnf prefix/share/semrange/range.bnf
expect ': 0 differ' semrange conform --against 'semrange batch'
semrange tree --grammar loose --format dot '^1 "\&<b>' >tree.dot
expect '&quot;' dot -Tsvg tree.dot
for program in semver semrange; do
  expect "^ +$program +- " env LC_ALL=C groff -man -Tascii "prefix/share/man/man1/$program.1"
  [[ -s prefix/share/bash-completion/completions/$program ]] || fail "no completion for $program"
done

# Each man page has every subcommand and flag of the help, and groff finds nothing wrong with it.
# shellcheck source=/dev/null
source prefix/share/bash-completion/completions/semrange
for program in semver semrange; do
  LC_ALL=C groff -man -ww -Tascii -P-cbou -rLL=999n "prefix/share/man/man1/$program.1" >page 2>warnings
  [[ ! -s warnings ]] || fail "$program.1: $(cat warnings)"
  for word in $(COMP_CWORD=1 _semrange_words $program $program); do
    if [[ $word == -* ]]; then
      grep -qF -e "$word" page || fail "$program.1 lacks $word"
    else
      while read -r line; do
        grep -qF -e "$line" page || fail "$program.1 lacks this of $word: $line"
      done < <($program "$word" --help | sed -nE 's/^Usage: //p; s/^  (-[^ ]*( [^ ]+)*).*/\1/p')
    fi
  done
done
