#!/usr/bin/env bash
# An installed and moved copy: linking, the programs, and the manual's C++ examples.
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

# A block without a main is the body of one. Each states its results with assert.
awk '/^```/ { file = $0 == "```cpp" ? "example" ++count ".txt" : ""; next }
     file { print >file }' "$root/README.md" "$root"/docs/*.md
for example in example*.txt; do
  if grep -q 'int main' "$example"; then
    cp "$example" example.cpp
  else
    printf '%s\n' '#include <cassert>' '#include <semrange/semrange.hpp>' \
      'int main() {' "$(cat "$example")" '}' >example.cpp
  fi
  { compile example.cpp -Wall -Werror && ./program; } || fail "this example: $(cat "$example")"
done
