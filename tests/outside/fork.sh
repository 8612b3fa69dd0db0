#!/usr/bin/env bash
# A host with a `pthread_atfork` handler of its own runs to its end a hundred times in a row, both
# when it links semrange and when it loads semrange with dlopen.
source "$(dirname "$0")/common.sh"

install_and_move "$build"
compile "$checks/forking_host.cpp" -pthread
mv program linking_host
touch empty.cpp
compile empty.cpp -shared -Wl,--undefined=semrange_satisfies
mv program plugin.so
c++ -std=c++20 -pthread -Iprefix/include -DLOADS_SEMRANGE "$checks/forking_host.cpp" -o loading_host -ldl

hundred_times() {
  for _ in {1..100}; do
    expect '^20 children parsed$' timeout 60 "$@"
  done
}

# Each run sleeps for most of its time, so the two hosts run side by side.
hundred_times ./linking_host &
linking=$!
hundred_times ./loading_host "$scratch/plugin.so"
wait "$linking"
