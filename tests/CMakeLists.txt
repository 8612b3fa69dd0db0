find_package(Boost 1.71 CONFIG QUIET COMPONENTS unit_test_framework)
# Boost counts as found where only its other parts are installed.
if(NOT TARGET Boost::unit_test_framework)
  message(STATUS "Not building the tests: they need Boost.Test (libboost-test-dev)")
  return()
endif()

# Each file holds one suite, named as its path is: version/parse.cpp holds version_parse.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)
list(FILTER sources EXCLUDE REGEX "^(fuzz/|helpers/|outside/|main|range/allocation)")
list(TRANSFORM sources REPLACE "\\.cpp$" "" OUTPUT_VARIABLE suites)

add_executable(semrange_tests main.cpp helpers/generator.cpp helpers/shell.cpp ${sources})
target_precompile_headers(semrange_tests PRIVATE helpers/common.hpp)
set_source_files_properties(main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
# It replaces operator new, which must not blind the sanitizers to the other tests.
add_executable(semrange_allocation_tests main.cpp range/allocation.cpp)

foreach(target semrange_tests semrange_allocation_tests)
  target_include_directories(${target} PRIVATE .)
  target_link_libraries(${target} PRIVATE semrange_commands Boost::unit_test_framework)
  semrange_look_inside(${target})
  target_compile_definitions(${target} PRIVATE
    SEMRANGE_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SEMRANGE_BIN_DIR="$<TARGET_FILE_DIR:semver>")
  # Optimising the tests would take longer than it saves.
  target_compile_options(${target} PRIVATE -O0)
  semrange_enable_warnings(${target})
  add_dependencies(${target} semrange_programs)
endforeach()

foreach(suite IN LISTS suites)
  string(REPLACE / _ name ${suite})
  add_test(NAME ${suite} COMMAND semrange_tests --run_test=${name})
endforeach()
add_test(NAME range/allocation COMMAND semrange_allocation_tests)

# These use an installed or a fetched copy, and need more tools and minutes: `ctest -C Outside`.
foreach(check antlr_version headers installed node packages shared subproject)
  add_test(NAME outside/${check} CONFIGURATIONS Outside
    COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/outside/${check}.sh" "${PROJECT_BINARY_DIR}")
endforeach()
