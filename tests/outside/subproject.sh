#!/usr/bin/env bash
# FetchContent and add_subdirectory build the library alone, without Boost or Java.
source "$(dirname "$0")/common.sh"

mkdir repository traps
tar -C "$root" --exclude node_modules -c CMakeLists.txt generated grammar src tests tools |
  tar -C repository -x
git -C repository init --quiet --initial-branch main
git -C repository add .
git -C repository -c user.name=test -c user.email=test@example.com commit --quiet -m Copy

for program in java antlr4 node; do
  ln -s /bin/false "traps/$program"
done
PATH=$scratch/traps:$PATH
without=(-DCMAKE_DISABLE_FIND_PACKAGE_{Boost,CLI11,nlohmann_json}"=ON")

# The parent has the runtime as a target of its own, laid out as upstream's and Conan's are.
consume fetched -DFROM_GIT="file://$scratch/repository" -DWITH_ANTLR_TARGET=ON "${without[@]}"
# FetchContent ends in add_subdirectory, so a second build would show nothing new.
cmake -S fetched -B added/build -DFROM_FOLDER="$scratch/repository" "${without[@]}"
if find fetched/build added/build -name 'semrange_te*.dir' -o -name semver.dir | grep .; then
  fail "a subproject has targets for tests or programs"
fi
