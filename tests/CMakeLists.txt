find_package(Boost 1.71 CONFIG QUIET COMPONENTS unit_test_framework)
add_library(semrange_test_main OBJECT main.cpp)
# Boost counts as found where only its other parts are installed.
if(TARGET Boost::unit_test_framework)
  target_link_libraries(semrange_test_main PUBLIC Boost::unit_test_framework)
elseif(SEMRANGE_BOOST_HEADERS)
  # For another processor or standard library, which the compiled Boost.Test does not fit.
  target_include_directories(semrange_test_main SYSTEM PUBLIC "${SEMRANGE_BOOST_HEADERS}")
  target_compile_definitions(semrange_test_main PUBLIC SEMRANGE_BOOST_FROM_HEADERS BOOST_ALL_NO_LIB)
  if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
    # Boost 1.74 would use std::unary_function, which libc++ has removed.
    target_compile_definitions(semrange_test_main PUBLIC BOOST_NO_CXX98_FUNCTION_BASE=)
  endif()
else()
  message(STATUS "Not building the tests: they need Boost.Test (libboost-test-dev)")
  set_target_properties(semrange_test_main PROPERTIES EXCLUDE_FROM_ALL ON)
  return()
endif()

# Each file holds one suite, named as its path is: version/parse.cpp holds version_parse.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)
list(FILTER sources EXCLUDE REGEX "^(compatibility/|fuzz/|helpers/|outside/|main|c/out_of_memory|range/allocation|shape/threads)")
if(WIN32)
  list(FILTER sources EXCLUDE REGEX "^(tools/programs/|tools/conformance/harness|syntax/fork)") # They need bash, or fork.
endif()
list(TRANSFORM sources REPLACE "\\.cpp$" "" OUTPUT_VARIABLE suites)

# The tests call the programs by name, so those of another processor need a wrapper.
set(programs "$<TARGET_FILE_DIR:semver>")
if(CMAKE_CROSSCOMPILING_EMULATOR)
  set(programs "${CMAKE_CURRENT_BINARY_DIR}/emulated")
  list(JOIN CMAKE_CROSSCOMPILING_EMULATOR "' '" emulator)
  foreach(target semver semrange_program)
    file(GENERATE OUTPUT "${programs}/$<TARGET_FILE_BASE_NAME:${target}>"
      CONTENT "#!/bin/sh\nexec '${emulator}' '$<TARGET_FILE:${target}>' \"$@\"\n"
      FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
  endforeach()
endif()

add_executable(semrange_tests helpers/generator.cpp helpers/shell.cpp ${sources})
target_precompile_headers(semrange_tests PRIVATE helpers/common.hpp)
# It replaces operator new, which must not blind the sanitizers to the other tests.
add_executable(semrange_allocation_tests helpers/allocator.cpp c/out_of_memory.cpp range/allocation.cpp)
# It needs only the library, so ThreadSanitizer's build can be small.
add_executable(semrange_thread_tests helpers/generator.cpp shape/threads.cpp)

target_link_libraries(semrange_allocation_tests PRIVATE semrange::semrange Threads::Threads)
target_link_libraries(semrange_thread_tests PRIVATE semrange::semrange Threads::Threads)
target_link_libraries(semrange_tests PRIVATE semrange_commands)
semrange_look_inside(semrange_tests)
target_compile_definitions(semrange_tests PRIVATE
  SEMRANGE_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SEMRANGE_BIN_DIR="${programs}")
add_dependencies(semrange_tests semrange_programs)
set(test_programs semrange_tests semrange_allocation_tests semrange_thread_tests)
foreach(target IN LISTS test_programs)
  target_include_directories(${target} PRIVATE .)
  target_link_libraries(${target} PRIVATE semrange_test_main)
  semrange_enable_warnings(${target})
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    # GCC 16 warns of a conversion inside each BOOST_TEST that has a message.
    target_compile_options(${target} PRIVATE -Wno-conversion)
  endif()
endforeach()
foreach(target semrange_test_main ${test_programs})
  # Optimising the tests would take longer than it saves.
  target_compile_options(${target} PRIVATE $<IF:$<BOOL:${MSVC}>,/Od,-O0>)
endforeach()

foreach(suite IN LISTS suites)
  string(REPLACE / _ name ${suite})
  add_test(NAME ${suite} COMMAND semrange_tests --run_test=${name})
endforeach()
if(NOT (WIN32 AND BUILD_SHARED_LIBS)) # A DLL keeps its own operator new.
  add_test(NAME c/out_of_memory COMMAND semrange_allocation_tests --run_test=c_out_of_memory)
  add_test(NAME range/allocation COMMAND semrange_allocation_tests --run_test=range_allocation)
endif()
add_test(NAME shape/threads COMMAND semrange_thread_tests)

# These two link the library as a user does.
enable_language(C)
add_executable(semrange_from_c api/from_c.c)
set_target_properties(semrange_from_c PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF LINKER_LANGUAGE CXX)
add_executable(semrange_around_main outside/consumer/main.cpp)
foreach(name from_c around_main)
  target_link_libraries(semrange_${name} PRIVATE semrange::semrange)
  semrange_enable_warnings(semrange_${name})
  add_test(NAME api/${name} COMMAND semrange_${name})
endforeach()

# These use an installed or a fetched copy, and need more tools and minutes: `ctest -C Outside`.
file(GLOB checks CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/outside" outside/*.sh)
list(TRANSFORM checks REPLACE "\\.sh$" "")
list(REMOVE_ITEM checks common)
foreach(check IN LISTS checks)
  add_test(NAME outside/${check} CONFIGURATIONS Outside
    COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/outside/${check}.sh" "${PROJECT_BINARY_DIR}")
endforeach()
