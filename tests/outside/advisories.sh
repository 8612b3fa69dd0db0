#!/usr/bin/env bash
# The manual's command that asks OSV's API, with a stand-in for curl that never uses the network.
source "$(dirname "$0")/common.sh"

PATH=$build/bin:$PATH
examples sh advisories
grep -q '^curl' example1.sh || fail "the manual no longer starts with that command"

# Only a question without a version lists every advisory.
curl() {
  [[ $* == *'"name": "minimist"'* && $* != *version* ]] || return 22
  printf '%s' "$reply"
}

# gives STATUS REPLY: the command ends with that status when the API sends that reply.
gives() {
  local reply=$2 status=0
  eval "$(cat example1.sh)" || status=$?
  [[ $status -eq $1 ]] || fail "status $status rather than $1 for the reply: $reply"
}

fixed_in() {
  echo '{"id": "A", "affected": [{"package": {"ecosystem": "npm", "name": "minimist"}, "ranges":
    [{"type": "SEMVER", "events": [{"introduced": "0"}, {"fixed": "'"$1"'"}]}]}]}'
}

gives 0 '{"vulns": ['"$(fixed_in 0.2.1), $(fixed_in 1.2.6)"']}'
gives 1 '{"vulns": ['"$(fixed_in 0.2.1)"']}'
gives 2 '{"vulns": ['"$(fixed_in 0.2.1)"'], "next_page_token": "a"}'
gives 2 '{"vulns": [{"id": "A", "modified": "2024-01-01T00:00:00Z"}]}'
gives 2 '{"code": 3, "message": "Invalid query."}'
gives 2 '{}'
gives 2 ''
