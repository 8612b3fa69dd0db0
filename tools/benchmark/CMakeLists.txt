find_package(benchmark REQUIRED)

# Linked as a user's program is. The uncached path is internal, so this needs the static library.
add_executable(semrange_benchmark inputs.cpp main.cpp process_timer.cpp)
target_include_directories(semrange_benchmark PRIVATE ../../src)
target_link_libraries(semrange_benchmark PRIVATE semrange::semrange benchmark::benchmark)
add_executable(semrange_lockfile lockfile.cpp)
target_link_libraries(semrange_lockfile PRIVATE semrange::semrange)
semrange_enable_warnings(semrange_benchmark semrange_lockfile)
add_dependencies(semrange_benchmark semrange_programs semrange_lockfile)
