#!/usr/bin/env bash
# The whole project that docs/linking.md shows, built against an installed copy.
source "$(dirname "$0")/common.sh"

install_and_move "$build"
examples cmake linking
examples cpp linking
mkdir app
mv example1.cmake app/CMakeLists.txt
mv example1.cpp app/app.cpp
cmake -S app -B app/build -DCMAKE_PREFIX_PATH="$scratch/prefix"
cmake --build app/build
expect '^1.4.0 matches$' app/build/app
