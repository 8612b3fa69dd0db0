#!/usr/bin/env bash
# A shared build: its SOVERSION, what it exports, and linking to it once installed and moved.
source "$(dirname "$0")/common.sh"

cmake -S "$root" -B built -DBUILD_SHARED_LIBS=ON -DSEMRANGE_BUILD_TOOLS=OFF -DCMAKE_BUILD_TYPE=None
cmake --build built
install_and_move built
consume_installed
run_programs_of_releases

library=$(find prefix -name libsemrange.so)
expect 'soname: \[libsemrange\.so\.5\]' readelf --dynamic "$library"

c++ -std=c++20 -pthread -Iprefix/include -DLOADS_SEMRANGE "$checks/forking_host.cpp" -o host -ldl
expect '^20 children parsed$' timeout 60 ./host "$scratch/$library"

examples python other-languages
for example in example*.python; do
  LD_LIBRARY_PATH=$(dirname "$library") python3 "$example" || fail "this example: $(cat "$example")"
done

# Every function that the headers mark is exported, and nothing else is.
nm --dynamic --defined-only --demangle --format=just-symbols "$library" | sort -u >exported
marked=$(grep -rE '^[^#]*SEMRANGE_API' prefix/include | grep -cv '///')
[[ $(wc -l <exported) -eq $marked ]] || fail "$marked functions are marked, but these are exported: $(cat exported)"
if grep -vE '^(semrange::|semrange_|std::hash<semrange::)' exported || grep -E 'syntax|generated|antlr' exported; then
  fail "the library exports more than its interface"
fi
