#!/usr/bin/env bash
# The examples of the manual that need a compiler or Node.js, on an installed copy.
source "$(dirname "$0")/common.sh"

install_and_move "$build"
PATH=$scratch/prefix/bin:$PATH

# A block of the README that opens with ```LANGUAGE file=NAME is that file.
mkdir project
awk '/^```/ { file = $2 ~ /^file=/ ? "project/" substr($2, 6) : $2 == "in=project" ? "transcript" : ""; next }
  file { print >file }' "$root/README.md"
while read -r command; do
  echo "\$ $command"
  (cd project && CMAKE_PREFIX_PATH=$scratch/prefix bash -c "$command" 2>&1 </dev/null) || true
done < <(sed -n 's/^\$ //p' transcript) | diff transcript - || fail "the README's program"

ln -s "$root/tools/node_modules" prefix/share/semrange/suite .
examples js conformance
echo "export { default } from 'semver'" >port.mjs
mv example1.js run.mjs
expect ' passed, 0 failed, 0 skipped$' node run.mjs

# A C++ block without a main is the body of one, and states its results with assert. Those are
# compiled as one program, which saves most of the time.
examples cpp
printf '%s\n' '#include <cassert>' '#include <semrange/semrange.hpp>' >bodies.cpp
calls=""
for example in example*.cpp; do
  if grep -q 'int main' "$example"; then
    { compile "$example" -Wall -Werror && ./program; } || fail "this example: $(cat "$example")"
  else
    printf '%s\n' "void ${example%.cpp}() {" "#include \"$example\"" '}' >>bodies.cpp
    calls+="${example%.cpp}(); "
  fi
done
echo "int main() { $calls}" >>bodies.cpp

# Each call in the table from node-semver's names to ours has the type that the table gives.
sed -n '/^| node-semver | semrange | Returns |$/,/^$/p' "$root/docs/api.md" >table
{
  echo 'namespace semrange { std::string_view version, range, a, b, op, text; Level level; Side side;'
  echo 'std::vector<std::string> versions; PrereleaseName name; Options options;'
  echo 'Version parsed_version; Range parsed_range; Comparator parsed_comparator;'
  awk -F' [|] ?' 'NR > 2 && NF { gsub("`", "", $3); count = split($2, calls, "`")
    for (i = 2; i < count; i += 2) print "static_assert(std::is_same_v<decltype(" calls[i] "), " $3 ">);" }' table
  echo '}'
} >>bodies.cpp
[[ $(grep -c is_same_v bodies.cpp) -gt 40 ]] || fail "the table of functions was not found"
compile bodies.cpp -Wall -Werror
./program
for name in $(node -p "const all = require('semver'); Object.keys(all).filter((key) => all[key].call).join(' ')"); do
  grep -qE "\`(new )?$name\`" table || fail "the table of functions lacks $name"
done

examples go other-languages
mv example1.go main.go
GOCACHE=$scratch/go go run main.go
examples c
for example in example*.c; do
  { compile_c "$example" && ./program; } || fail "this example: $(cat "$example")"
done
