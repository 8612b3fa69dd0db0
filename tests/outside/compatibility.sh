#!/usr/bin/env bash
# What was written for each release still builds against an installed copy, and gives its results.
source "$(dirname "$0")/common.sh"

releases=$root/tests/compatibility
(cd "$releases" && sha256sum --check --quiet released.sha256) ||
  fail "the files of a release may not change: put new lines in those of the next release"

install_and_move "$build"
run_programs_of_releases
for calls in "$releases"/*.calls; do
  PATH=$scratch/prefix/bin:$PATH "$releases/replay.sh" "$calls" | diff --unified=2 "$calls" - ||
    fail "a call in $calls has another result"
done
