#!/usr/bin/env bash
# Every function of `batch` that node-semver has, against node-semver, on generated calls.
# SEMRANGE_SEED chooses other calls, and SEMRANGE_CALLS their number for each function and option.
source "$(dirname "$0")/common.sh"

ln -s "$root/tools/node_modules" .
cp "$checks"/differential/*.mjs .
PATH=$build/bin:$PATH SEMRANGE_SOURCE=$root node --test differential.test.mjs
