#!/usr/bin/env bash
# Each way of finding the runtime, the parser that is chosen for it, and a static one around main.
source "$(dirname "$0")/common.sh"

# A stand-in for runtime 4.13, good enough to configure against.
mkdir -p later/{include/antlr4-runtime,lib} package parent
touch later/{include/antlr4-runtime/antlr4-runtime.h,lib/libantlr4-runtime.{so,a}}
echo '#define ANTLRCPP_VERSION_MINOR 13' >later/include/antlr4-runtime/Version.h
targets="add_library(antlr4_static STATIC IMPORTED)
  set_target_properties(antlr4_static PROPERTIES
    IMPORTED_LOCATION $scratch/later/lib/libantlr4-runtime.a)"

# chooses PARSER SOURCE_FOLDER [CMAKE_OPTION]...
chooses() {
  rm -rf built
  cmake -S "$2" -B built -DSEMRANGE_BUILD_TOOLS=OFF -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "${@:3}"
  expect "-isystem [^ ]*$1 " cat built/compile_commands.json
  expect 'later/include/antlr4-runtime' cat built/compile_commands.json
}

chooses generated/antlr-4.10 "$root" -DCMAKE_PREFIX_PATH="$scratch/later"

echo "$targets
  set(ANTLR4_INCLUDE_DIR $scratch/later/include/antlr4-runtime)" >package/antlr4-runtime-config.cmake
chooses generated/antlr-4.10 "$root" -Dantlr4-runtime_DIR="$scratch/package"
expect ANTLR4CPP_STATIC cat built/compile_commands.json

echo "cmake_minimum_required(VERSION 3.21)
  project(parent CXX)
  $targets
  target_include_directories(antlr4_static INTERFACE
    \$<BUILD_INTERFACE:$scratch/later/include/antlr4-runtime>)
  add_subdirectory(\"$root\" semrange)" >parent/CMakeLists.txt
chooses generated/antlr-4.10 parent

# Upstream's 4.13.2 lists nine folders in one expression, and Conan two under a condition.
many="$scratch/later/lib;$scratch/later/include/antlr4-runtime;$scratch/later/include"
for folders in "\$<BUILD_INTERFACE:$many>;\$<INSTALL_INTERFACE:include>" "\$<\$<CONFIG:Release>:$many>"; do
  echo "cmake_minimum_required(VERSION 3.21)
    project(parent CXX)
    add_library(antlr4_static INTERFACE IMPORTED)
    set_property(TARGET antlr4_static PROPERTY INTERFACE_INCLUDE_DIRECTORIES \"$folders\")
    add_subdirectory(\"$root\" semrange)" >parent/CMakeLists.txt
  chooses generated/antlr-4.10 parent -DCMAKE_BUILD_TYPE=Release
done

chooses built/generated/antlr "$root" -DCMAKE_PREFIX_PATH="$scratch/later" \
  -DSEMRANGE_ANTLR_GENERATOR="$root/tools/node_modules/.bin/antlr-ng"
cmp built/generated/antlr/NpmParser.cpp "$root/generated/antlr-4.10/NpmParser.cpp"

# The packages of 4.9 and 4.10 name libuuid, whose absence would fail a user's link.
echo "$targets
  set_target_properties(antlr4_static PROPERTIES IMPORTED_LINK_INTERFACE_LIBRARIES uuid)
  set(ANTLR4_INCLUDE_DIR $scratch/later/include/antlr4-runtime)" >package/antlr4-runtime-config.cmake
echo '#define ANTLRCPP_VERSION_MINOR 10' >later/include/antlr4-runtime/Version.h
cmake -S "$checks/consumer" -B with_uuid -G 'Unix Makefiles' -DFROM_FOLDER="$root" \
  -Dantlr4-runtime_DIR="$scratch/package"
expect 'later/lib/libantlr4-runtime\.a' cat with_uuid/CMakeFiles/consumer.dir/link.txt
! grep -e -luuid with_uuid/CMakeFiles/consumer.dir/link.txt || fail "a user must link libuuid"

install_and_move "$build" --component library
consume static -DCMAKE_PREFIX_PATH="$scratch/prefix" -DSEMRANGE_ANTLR_LINKAGE=static
if readelf --dynamic static/build/consumer | grep antlr; then
  fail "the runtime was linked as a shared library"
fi
for phases in early main late early,late main,late; do
  expect '^early 1.4.0 late$' env PARSE_IN=$phases static/build/consumer
done

# The manual's remedy for a static library that first parses in a destructor.
mkdir late
echo 'int late(); int main() { return late(); }' >late/app.cpp
sed 's/^int main() {/int late() {/; s/"1.4.0"); }$/"1.4.0"); return 0; }/' "$checks/consumer/main.cpp" >late/late.cpp
echo "cmake_minimum_required(VERSION 3.21)
  project(late CXX)
  find_package(semrange REQUIRED)
  add_library(late STATIC late.cpp)
  target_link_libraries(late PRIVATE semrange::semrange)
  add_executable(app app.cpp)
  $(grep '^target_link_libraries(app PRIVATE late' "$root/docs/linking.md")" >late/CMakeLists.txt
cmake -S late -B late/build -DCMAKE_PREFIX_PATH="$scratch/prefix" -DSEMRANGE_ANTLR_LINKAGE=static
cmake --build late/build
expect '^early 1.4.0 late$' env PARSE_IN=late late/build/app
