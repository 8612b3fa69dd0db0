#!/usr/bin/env bash
# A program pays only for what it calls: what each of three programs links, and how large it is.
source "$(dirname "$0")/common.sh"

install_and_move "$build" --component library
small=-Wl,--gc-sections,--as-needed

# at_most ROW: ./program is no larger than that row of the manual's table says.
at_most() {
  local limit size
  limit=$(grep -F "| $1" "$root/docs/linking.md" | grep -oE '[0-9]+ KB') || fail "no row '$1'"
  strip program
  size=$((($(wc -c <program) + 999) / 1000))
  echo "$1: $size KB"
  if grep -q '^CMAKE_BUILD_TYPE:STRING=Release$' "$build/CMakeCache.txt" && [[ $(uname -m) == x86_64 ]]; then
    ((size <= ${limit% KB})) || fail "that is more than $limit"
  else
    echo "The limit of $limit is not checked: it is for a Release build on x86-64."
  fi
}

# lacks PATTERN COMMAND...: the command succeeds, and prints nothing that matches.
lacks() {
  "${@:2}" >output
  ! grep -E -- "$1" output || fail "${*:2} printed '$1'"
}

early_flag=$small compile "$checks/sizes/versions.cpp" -O2
expect '^1 1.3.0 -1$' ./program 1.2.3 'release 2'
lacks antlr readelf --dynamic program
at_most 'Only functions of single versions'

# Without the runtime and without the linker's help. An object is linked whole, so this covers the
# functions of single versions that the programs do not call.
library=$(find prefix -name libsemrange.a)
c++ -std=c++20 -Iprefix/include "$checks/sizes/versions.cpp" "$library" -o program
cc -Iprefix/include "$checks/sizes/versions.c" "$library" -lstdc++ -o program
expect '^-1$' ./program 1.9.0 1.10.0

# The pattern must find each job in the library, or its absence from a program would mean nothing.
jobs='semrange::(update|explain|Advisory)\b'
nm --demangle --defined-only "$library" | grep -oE "$jobs" | sort -u >found
[[ $(wc -l <found) -eq 3 ]] || fail "of the three jobs, the library has only: $(cat found)"
for flags in -Wl,--no-gc-sections "$small"; do
  early_flag=$flags compile "$checks/sizes/satisfies.cpp" -O2
  lacks "$jobs|BnfParser" nm --demangle program
done
expect '^1$' ./program 1.4.0 '^1.2.3'
at_most "\`satisfies\`"

early_flag=$small compile "$checks/sizes/sets.cpp" -O2
expect '^1000 1.2.0 ' ./program '^1.2' '~1.4'
lacks "$jobs" nm --demangle program
at_most "\`Range::parse\` and"
