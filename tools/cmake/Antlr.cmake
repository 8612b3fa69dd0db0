# Finds the runtime, and sets semrange_parser_dir to generated code that fits it.

list(APPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_LIST_DIR}")
find_package(SemrangeAntlr REQUIRED)

set(SEMRANGE_ANTLR_GENERATOR "" CACHE STRING
  "For runtimes from 4.10 on: the command that runs a fitting generator, as a CMake list")

# Sets `result` to a generator on the PATH that fits the runtime, or to nothing.
function(semrange_find_generator result)
  set(${result} "" PARENT_SCOPE)
  find_program(antlr_ng antlr-ng NO_CACHE)
  if(antlr_ng AND SemrangeAntlr_VERSION VERSION_EQUAL 4.13)
    set(${result} "${antlr_ng}" PARENT_SCOPE)
    return()
  endif()
  find_program(antlr NAMES antlr4 antlr NO_CACHE)
  if(antlr)
    execute_process(COMMAND "${antlr}" OUTPUT_VARIABLE banner ERROR_QUIET TIMEOUT 60)
    if(banner MATCHES "Version ${SemrangeAntlr_VERSION}")
      set(${result} "${antlr}" PARENT_SCOPE)
    endif()
  endif()
endfunction()

# Lets the target include the private headers, ANTLR and the generated parser.
function(semrange_look_inside target)
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}/src")
  target_include_directories(${target} SYSTEM PRIVATE
    "${semrange_parser_dir}" "${SEMRANGE_ANTLR_INCLUDE_DIR}")
  if(SemrangeAntlr_VERSION VERSION_LESS 4.10)
    # Clang 14 and clang-tidy 14 refuse a constructor in 4.9's headers. Nothing here uses its class.
    target_compile_options(${target} PRIVATE "-DInterpreterData(...)=void unused(__VA_ARGS__)")
  endif()
endfunction()

if(SemrangeAntlr_VERSION VERSION_LESS 4.10)
  set(semrange_parser_dir "${PROJECT_SOURCE_DIR}/generated/antlr")
  return()
endif()

set(GENERATOR "${SEMRANGE_ANTLR_GENERATOR}")
if(NOT GENERATOR)
  semrange_find_generator(GENERATOR)
endif()
if(NOT GENERATOR)
  set(mend "")
  if(SemrangeAntlr_VERSION VERSION_EQUAL 4.13)
    set(mend "Install one, and configure again:\n  npm install --global antlr-ng@1.0.10\n")
  endif()
  message(FATAL_ERROR
    "The ANTLR runtime here is ${SemrangeAntlr_VERSION}, but the committed parser fits 4.9, and "
    "there is no generator for ${SemrangeAntlr_VERSION} on the PATH.\n${mend}"
    "To use ANTLR's own jar of that version, configure with:\n"
    "  -DSEMRANGE_ANTLR_GENERATOR='java;-jar;/path/to/antlr-complete.jar'\n")
endif()

set(semrange_parser_dir "${PROJECT_BINARY_DIR}/generated/antlr")
message(STATUS "Generating the parser for ANTLR runtime ${SemrangeAntlr_VERSION} with ${GENERATOR}")
set(OUTPUT "${semrange_parser_dir}")
include("${CMAKE_CURRENT_LIST_DIR}/GenerateParser.cmake")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
  "${PROJECT_SOURCE_DIR}/grammar/Bnf.g4" "${PROJECT_SOURCE_DIR}/grammar/Npm.g4")
