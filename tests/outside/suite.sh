#!/usr/bin/env bash
# The suite as a port takes it: copied folders, the runners of the manual, and that of release 1.2.
source "$(dirname "$0")/common.sh"

PATH=$build/bin:$PATH
cp -R "$root"/generated/{suite,suite-optional} "$root/LICENSE" "$checks"/suite/* .
ln -s "$root/tools/node_modules" .
examples python conformance
examples js conformance
mv example1.python run.py
mv example1.js run.mjs

node --test confirm.test.mjs
expect '^0 failed' python3 runner_of_1_2.py

# fails PATTERN COMMAND...: the command ends with status 1, and prints something that matches.
fails() {
  local status=0
  "${@:2}" >report || status=$?
  [[ $status -eq 1 ]] || fail "${*:2} ended with status $status"
  grep -qE -- "$1" report || fail "${*:2} printed no '$1' in: $(tail -n 3 report)"
}

check_runner() {
  expect '^[0-9]{4} passed, 0 failed, 0 skipped$' "$@"
  expect ' 0 failed, [1-9][0-9]+ skipped$' env FAULT=lacks-valid "$@"
  fails '^0 passed, 0 failed' env FAULT=lacks-all "$@"
  fails 'A tilde with a minor number' env FAULT=tilde "$@"
  fails '^[0-9]{4} passed, [1-9][0-9] failed' env FAULT=throws "$@"
  fails "npm reads .~>" env FAULT=bnf-only "$@"
  expect ' 0 failed, [1-9][0-9]+ skipped$' env FAULT=bnf-only "$@" --level bnf
}
check_runner python3 run.py
check_runner node run.mjs

expect ' 0 failed, [1-9][0-9]+ skipped$' env FAULT=lacks-loose python3 run.py
expect '^[0-9]{4} passed, 0 failed, 0 skipped$' python3 run.py suite-optional
errors=$(grep -c '"witness":' suite-optional/node-semver-errors.json)
fails "^[0-9]{4} passed, $errors failed, 0 skipped$" node run.mjs suite-optional
