#!/usr/bin/env bash
# The suite as a port takes it: copied folders, the runner of the manual, and those that the
# manuals of earlier releases gave, which must never be edited. Then the report on ports with bugs.
source "$(dirname "$0")/common.sh"

PATH=$build/bin:$PATH
cp -R "$root"/generated/{suite,suite-optional} "$root/LICENSE" "$checks"/suite/* .
ln -s "$root/tools/node_modules" .
examples js conformance
mv example1.js run.mjs

node --test confirm.test.mjs report.test.mjs

expect '^0 failed' python3 runner_of_1_2.py
expect '^[0-9]{4} passed, 0 failed, 0 skipped$' python3 runner_of_1_3.py suite suite-optional
expect '^[0-9]{4} passed, 0 failed, 0 skipped$' node runner_of_1_3.mjs
node readme_runner_of_1_3.mjs >report
[[ ! -s report ]] || fail "the runner of the README of 1.3 fails node-semver: $(head report)"
sed "s/^import port .*/import port from '.\/port.mjs'/" readme_runner_of_1_3.mjs >on_port.mjs
expect '^satisfies .* gave true - A tilde' env FAULT=tilde node on_port.mjs

# fails PATTERN COMMAND...: the command ends with status 1, and prints something that matches.
fails() {
  local status=0
  "${@:2}" >report || status=$?
  [[ $status -eq 1 ]] || fail "${*:2} ended with status $status"
  grep -qE -- "$1" report || fail "${*:2} printed no '$1' in: $(tail -n 3 report)"
}

expect '^[0-9]{4} passed, 0 failed, 0 skipped$' node run.mjs
expect ' 0 failed, [1-9][0-9]+ skipped$' env FAULT=lacks-valid node run.mjs
fails '^0 passed, 0 failed' env FAULT=lacks-all node run.mjs
fails '^[0-9]{4} passed, [1-9][0-9] failed' env FAULT=throws node run.mjs
fails '^operator-spelling' env FAULT=bnf-only node run.mjs
expect ' 0 failed, [1-9][0-9]+ skipped$' env FAULT=bnf-only node run.mjs --level bnf
fails '^loose-range-zero' env FAULT=lacks-loose node run.mjs
expect ' 0 failed, [1-9][0-9]+ skipped$' env FAULT=lacks-loose node run.mjs --skip loose
fails '^tilde-minor: [1-9][0-9] failed, such as satisfies' env FAULT=tilde node run.mjs
grep -q '^  A tilde with a minor number' report || fail "the runner does not print the rule"

errors=$(grep -c '"witness":' suite-optional/node-semver-errors.json)
fails "^[0-9]{4} passed, $errors failed, 0 skipped$" node run.mjs suite-optional
