#!/usr/bin/env bash
# Runs each line of a list of calls that starts with "$ ", in an empty folder, and prints the list
# with today's standard output and exit statuses. The programs are taken from the PATH.
set -euo pipefail

calls=$(grep -E '^(\$ |# |$)' "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
while IFS= read -r line; do
  printf '%s\n' "$line"
  if [[ $line == '$ '* ]]; then
    status=0
    bash -o pipefail -c "${line:2}" </dev/null 2>/dev/null || status=$?
    echo "[$status]"
  fi
done <<<"$calls"
