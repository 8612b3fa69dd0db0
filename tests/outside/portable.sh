#!/usr/bin/env bash
# What others take without building: the expression in three languages, the grammar on other ANTLR
# targets, and the suite through the manual's runner.
source "$(dirname "$0")/common.sh"

install_and_move "$build"
PATH=$scratch/prefix/bin:$PATH
cp -R prefix/share/semrange/{suite,portable/*} "$checks"/portable/* .
python=/usr/bin/python3 # Debian's, which has Debian's packages.

$python texts.py
[[ $(wc -l <range.regex) -eq 1 ]] || fail "the expression is not one line"
expect '^0 wrong of [0-9]{3}' node match.mjs
expect '^0 wrong of [0-9]{3}' $python match.py regex
expect '^0 wrong of [0-9]{3}' env GOCACHE="$scratch/go" go run match.go

for target in CSharp Cpp Go Java JavaScript Python3; do
  antlr4 -Werror -Dlanguage=$target -o $target NpmRange.g4
done
expect '^0 wrong of [0-9]{3}' env PYTHONPATH=Python3 $python match.py antlr

examples python conformance
expect '^0 failed' $python example1.python
if WITH_FAULT=1 $python example1.python >report; then
  fail "the runner passes a port that reads ~ as ^"
fi
expect '~2.5.8' cat report
