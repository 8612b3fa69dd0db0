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

# The manual's line for npm audit, on a report of that form.
npm() {
  echo '{"auditReportVersion": 2, "vulnerabilities": {"minimist": {"name": "minimist", "via":
    ["other", {"source": 1, "range": "<0.2.1"}, {"source": 2, "range": ">=1.0.0 <1.2.6"}]}}}'
}
expect '^1.2.5 is affected.*line 2' eval "$(grep '^npm audit' "$root/docs/advisories.md")"

# A block without a main is the body of one. Each states its results with assert.
examples cpp
for example in example*.cpp; do
  if grep -q 'int main' "$example"; then
    cp "$example" whole.cpp
  else
    printf '%s\n' '#include <cassert>' '#include <semrange/semrange.hpp>' \
      'int main() {' "$(cat "$example")" '}' >whole.cpp
  fi
  { compile whole.cpp -Wall -Werror && ./program; } || fail "this example: $(cat "$example")"
done
examples go c
mv example1.go main.go
GOCACHE=$scratch/go go run main.go
examples c
for example in example*.c; do
  { compile_c "$example" && ./program; } || fail "this example: $(cat "$example")"
done
