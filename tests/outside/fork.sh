#!/usr/bin/env bash
# A host with a `pthread_atfork` handler of its own runs to its end, both when it links semrange and
# when it loads semrange with dlopen. So does a host that forks before `main`.
source "$(dirname "$0")/common.sh"

install_and_move "$build" --component library
compile "$checks/forking_host.cpp" -pthread
mv program linking_host
touch empty.cpp
compile empty.cpp -shared -Wl,--undefined=semrange_satisfies
mv program plugin.so
c++ -std=c++20 -pthread -Iprefix/include -DLOADS_SEMRANGE "$checks/forking_host.cpp" -o loading_host -ldl

for _ in 1 2 3; do
  expect '^20 children parsed$' timeout 60 ./linking_host
  expect '^20 children parsed$' timeout 60 ./loading_host "$scratch/plugin.so"
done

c++ -std=c++20 -pthread -static -Iprefix/include "$checks/early_fork.cpp" -o early_host \
  "$(find prefix -name libsemrange.a)" -lantlr4-runtime
expect '^200 children parsed$' ./early_host
