#!/usr/bin/env bash
# The checks that need Node.js, on an installed copy: node-semver as an oracle, and a browser.
source "$(dirname "$0")/common.sh"

install_and_move "$build"
PATH=$scratch/prefix/bin:$PATH
ln -s "$root/tools/node_modules" .
cp -R "$checks"/*.test.mjs "$checks/differential" .
SEMRANGE_DOCS=$root/docs node --test ./*.test.mjs
