#!/usr/bin/env bash
# The link lines of docs/linking.md against an installed copy: pkg-config, make, Meson and a plugin.
source "$(dirname "$0")/common.sh"

install_and_move "$build" --component library
cp "$checks/sizes/satisfies.cpp" main.cpp

# from_manual PATTERN: runs the command of the page that matches.
from_manual() {
  local command
  command=$(grep -m 1 -E -- "$1" "$root/docs/linking.md") || fail "the manual has no '$1'"
  bash -ec "$command"
}

from_manual '^c\+\+ .* main\.cpp '
expect '^1$' ./pick 1.4.0 '^1.2'

examples make linking
make -f example1.make main
expect '^1$' ./main 1.4.0 '^1.2'

examples meson linking
mv example1.meson meson.build
meson setup by_meson
meson compile -C by_meson
expect '^1$' by_meson/pick 1.4.0 '^1.2'

echo '#include <semrange/semrange.hpp>
  extern "C" bool accepts(const char* version) { return semrange::satisfies(version, "^1.2"); }' >plugin.cpp
c++ -std=c++20 "$checks/unloading_host.cpp" -o host -pthread -ldl
from_manual '^c\+\+ .* plugin\.cpp '
expect '^gone gone gone $' ./host ./plugin.so
expect '^stays stays stays $' ./host ./plugin.so in-main-thread
nm --dynamic --defined-only --demangle plugin.so >exported
! grep semrange exported || fail "the plugin exports those names"

# What the manual says happens without its flag.
compile plugin.cpp -shared -fPIC
expect '^stays stays stays $' ./host ./program
