# Shared by the checks that use semrange from outside the checkout. Each takes the build folder.
# shellcheck shell=bash
set -euo pipefail

checks=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(cd "$checks/../.." && pwd)
build=$(cd "$1" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# expect PATTERN COMMAND...: the command succeeds, and prints something that matches.
expect() {
  local pattern=$1 output
  shift
  output=$("$@") || fail "$* ended with status $?"
  grep -qE -- "$pattern" <<<"$output" || fail "$* printed no '$pattern' in: $output"
}

# install_and_move BUILD [INSTALL_OPTION]...: installs a build and moves it to ./prefix, so that
# whatever names the first place breaks.
install_and_move() {
  cmake --install "$1" --prefix "$scratch/first" "${@:2}" >/dev/null
  mv first prefix
  export PKG_CONFIG_PATH
  PKG_CONFIG_PATH=$(dirname "$(find "$scratch/prefix" -name semrange.pc)")
}

# consume FOLDER [CMAKE_OPTION]...
consume() {
  cp -R "$checks/consumer" "$1"
  cmake -S "$1" -B "$1/build" "${@:2}"
  cmake --build "$1/build"
  expect '^early 1.4.0 late$' "$1/build/consumer"
}

# compile SOURCE [FLAG]...: builds ./program against ./prefix through pkg-config. A flag that must
# come before the libraries goes in the variable `early_flag`.
compile() {
  local flags
  read -ra flags < <(pkg-config --cflags --libs semrange)
  c++ -std=c++20 ${early_flag:+"$early_flag"} "$1" -o program "${flags[@]}" "-Wl,-rpath,$PKG_CONFIG_PATH/.." "${@:2}"
}

# compile_c SOURCE: as compile, for C99.
compile_c() {
  local flags
  read -ra flags < <(pkg-config --cflags --libs semrange)
  cc -std=c99 -Wall -Wextra -Wpedantic -Werror "$1" -o program "${flags[@]}" \
    "-Wl,-rpath,$PKG_CONFIG_PATH/.."
}

# examples LANGUAGE [PAGE]: writes each such block of the manual to a file example*.LANGUAGE.
examples() {
  local pages=("$root/README.md" "$root"/docs/*.md)
  [[ $# -eq 1 ]] || pages=("$root/docs/$2.md")
  awk -v language="$1" '/^```/ { file = $0 == "```" language ? "example" ++count "." language : ""; next }
    file { print >file }' "${pages[@]}"
}

consume_installed() {
  consume found -DCMAKE_PREFIX_PATH="$scratch/prefix"
  compile "$checks/consumer/main.cpp"
  expect '^early 1.4.0 late$' ./program

  compile_c "$root/tests/api/from_c.c"
  expect '^0 failed$' ./program
  mkdir in_c
  echo "cmake_minimum_required(VERSION 3.21)
    project(in_c C)
    find_package(semrange REQUIRED)
    add_executable(in_c \"$root/tests/api/from_c.c\")
    target_link_libraries(in_c PRIVATE semrange::semrange)" >in_c/CMakeLists.txt
  cmake -S in_c -B in_c/build -DCMAKE_PREFIX_PATH="$scratch/prefix"
  cmake --build in_c/build
  expect '^0 failed$' in_c/build/in_c
}

# Builds the C++ and C programs of each release against ./prefix, and runs them.
run_programs_of_releases() {
  local source
  for source in "$root"/tests/compatibility/*.cpp; do
    { compile "$source" -lfmt && ./program; } || fail "$source no longer works"
  done
  for source in "$root"/tests/compatibility/*.c; do
    { compile_c "$source" && ./program; } || fail "$source no longer works"
  done
}

export root build
