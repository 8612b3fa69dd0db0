#!/usr/bin/env bash
# The manual's command that asks OSV's API, with a stand-in for curl that never uses the network.
# Then the memory that large advisories take, which no test under a sanitizer could limit.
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

# within MEGABYTES ARGUMENT...: runs semrange affected with that much room for its data.
within() { (ulimit -d $(($1 * 1000)) && semrange affected "${@:2}"); }

seq -f '<%g.0.0' 1500 >lines
mapfile -t versions < <(seq -f '%g.0.1' 1500)
within 30 lines "${versions[@]}" >verdicts || fail "memory grows with lines times versions"

{ printf '{"versions":['; seq -f '"1.0.%g",' 200000; echo '"2.0.0"]}'; } >entry.json
for megabytes in 12 16 20 24 28; do
  status=0
  within "$megabytes" entry.json 2.0.0 2>message || status=$?
  [[ $status -eq 2 && $(<message) == 'semrange: out of memory' ]] ||
    fail "status $status with $megabytes MB for JSON that needs more"
done
