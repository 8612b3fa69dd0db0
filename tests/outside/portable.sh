#!/usr/bin/env bash
# generated/portable as others take it: the expressions in several languages, the grammar on other
# ANTLR targets, the examples and traps of its README, and the manual's JSON Schema.
source "$(dirname "$0")/common.sh"
bash -c 'source "$0" && need ruby=ruby javac=default-jdk-headless jq=jq python3-jsonschema' "$root/tools/setup/prelude.sh"

install_and_move "$build"
PATH=$scratch/prefix/bin:$PATH
cp -R prefix/share/semrange/{suite,portable/*} "$checks"/portable/* "$checks/suite/port.py" .
python=/usr/bin/python3 # Debian's, which has Debian's packages.

cmp LICENSE "$root/LICENSE"
$python texts.py
for name in range alternative version; do
  [[ $(wc -l <$name.regex) -eq 1 ]] || fail "$name.regex is not one line"
  expect '^0 wrong of [0-9]{3}' node match.mjs $name
done
expect '^0 wrong of [0-9]{3}' $python match.py regex
expect '^0 wrong of [0-9]{3}' env GOCACHE="$scratch/go" go run match.go

for target in CSharp Cpp Go Java JavaScript Python3; do
  antlr4 -Werror -visitor -Dlanguage=$target -o $target NpmRange.g4
done

# The examples assert their own results, and those of the traps too.
for language in js python ruby java; do
  examples $language ../generated/portable/README
done
node --input-type=module <example1.js
node --input-type=module <example2.js
cp example1.python forms.py
expect '^0 wrong of [0-9]{3}' env PYTHONPATH=Python3 $python match.py antlr
[[ $(ruby example1.ruby 2>&1) == '' ]] || fail "Ruby complains: $(ruby example1.ruby 2>&1 | head)"
java -ea example1.java
expect '^overflows, finds, but does not match$' java Traps.java

examples sh grammar
bash -e example1.sh
expect '^0 wrong of [0-9]{3}' $python match.py schema

c++ -std=c++20 match.cpp -o match
ulimit -c 0 -s 8192
long=$(printf '^1.2.3 || %.0s' {1..6000})1
./match alternative.regex <<<"${long//||/$'\n'}"
status=0
./match range.regex <<<"$long" || status=$?
((status > 128)) || fail "std::regex no longer crashes on a long range, as the README says it does"
