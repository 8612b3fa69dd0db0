#!/usr/bin/env bash
# Configuring against a runtime that the committed parser does not fit.
source "$(dirname "$0")/common.sh"

mkdir runtime
touch runtime/{antlr4-runtime.h,libantlr4-runtime.so}
echo '#define ANTLRCPP_VERSION_MINOR 13' >runtime/Version.h
configure=(cmake -S "$root" -B built -DSEMRANGE_BUILD_TOOLS=OFF
  -DSEMRANGE_ANTLR_INCLUDE_DIR="$scratch/runtime"
  -DSEMRANGE_ANTLR_LIBRARY="$scratch/runtime/libantlr4-runtime.so")

if ! command -v antlr-ng; then
  "${configure[@]}" 2>refusal && fail "configuring went on without a generator"
  expect 'runtime here is 4.13' cat refusal
  expect 'npm install --global antlr-ng' cat refusal
fi

# Any generator will do to show that the parser is then made in the build folder.
"${configure[@]}" -DSEMRANGE_ANTLR_GENERATOR=antlr4
expect 'built/generated/antlr/NpmParser.cpp' cat built/compile_commands.json
cmp built/generated/antlr/NpmParser.cpp "$root/generated/antlr/NpmParser.cpp"
