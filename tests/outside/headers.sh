#!/usr/bin/env bash
# The installed headers: each alone, beside macros, with a bad literal, in C++17, without
# exceptions, and with fmt.
source "$(dirname "$0")/common.sh"

install_and_move "$build" --component library
if grep -rE '#include.*(antlr|boost)' prefix/include; then
  fail "a public header shows ANTLR or Boost"
fi

# check COMPILER LINE...
check() {
  printf '%s\n' "${@:2}" | "$1" -std=c++20 -Iprefix/include -fsyntax-only -x c++ - \
    -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror
}

mapfile -t standard < <(grep -rhE '^#include <[a-z_]+>' prefix/include | grep -v format | sort -u)
includes=()
for header in prefix/include/semrange/{,detail/}*.h*; do
  includes+=("#include <${header#prefix/include/}>")
  check clang++ "${includes[-1]}"
done
check g++ "${includes[@]}"
for compiler in g++ clang++; do
  check "$compiler" "${standard[@]}" '#define '{major,minor}'(a) !' '#define '{min,max}'(a, b) !' \
    '#include <semrange/semrange.hpp>'
  if check "$compiler" '#include <semrange/semrange.hpp>' 'using namespace semrange::literals;' \
    'auto version = "1.02.3"_version;' 2>refusal; then
    fail "$compiler compiles an invalid literal"
  fi
  expect 'this literal is not a valid version' cat refusal
  if check "$compiler" '#include <semrange/semrange.hpp>' \
    'void f(std::vector<semrange::Version> list) { semrange::sort(list); }' 2>refusal; then
    fail "$compiler lets a sorted list be thrown away"
  fi
  expect 'nodiscard' cat refusal
  for header in semrange version range options result tree update; do
    "$compiler" -std=c++17 -Iprefix/include -fsyntax-only -x c++ - <<<"#include <semrange/$header.hpp>" 2>refusal || true
    [[ $(grep -c 'error:' refusal) -eq 1 ]] || fail "in C++17, $header.hpp gives: $(cat refusal)"
    expect 'needs C\+\+20' cat refusal
  done
  "$compiler" -std=c++11 -Iprefix/include -fsyntax-only -x c++ - <<<'#include <semrange/semrange.h>'
done

compile "$checks/formatting.cpp" -lfmt
expect '^\[  1.2.3-rc\] >=1.2.0 <2.0.0-0 <2.0.0-0$' ./program

echo '#include <semrange/semrange.hpp>
  int main() { return semrange::Range::parse("^1")->contains(semrange::Version::parse("1.x").value()); }' >engine.cpp
compile engine.cpp -fno-exceptions -fno-rtti
if ./program 2>ending; then
  fail "without exceptions, value() went on after an error"
fi
expect "expected a number, found 'x'" cat ending
