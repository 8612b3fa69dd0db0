# Finds the runtime, and sets semrange_parser_dir to generated code that fits it.

set(SEMRANGE_ANTLR_LINKAGE "" CACHE STRING "Where there are both runtimes: static or shared")
set(SEMRANGE_ANTLR_GENERATOR "" CACHE STRING
  "A command, as a CMake list, that generates the parser in place of the committed one")

list(APPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_LIST_DIR}")
find_package(SemrangeAntlr 4.9 REQUIRED)

# Lets the target include the private headers, ANTLR and the generated parser.
function(semrange_look_inside target)
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}/src")
  target_include_directories(${target} SYSTEM PRIVATE "${semrange_parser_dir}")
  target_link_libraries(${target} PRIVATE semrange::antlr_headers)
  if(SemrangeAntlr_VERSION VERSION_LESS 4.10 AND NOT MSVC)
    # Clang 14 and clang-tidy 14 refuse a constructor in 4.9's headers. Nothing here uses its class.
    target_compile_options(${target} PRIVATE "-DInterpreterData(...)=void unused(__VA_ARGS__)")
  endif()
endfunction()

if(SEMRANGE_ANTLR_GENERATOR)
  set(semrange_parser_dir "${PROJECT_BINARY_DIR}/generated/antlr")
  message(STATUS "Generating the parser with ${SEMRANGE_ANTLR_GENERATOR}")
  set(GENERATOR "${SEMRANGE_ANTLR_GENERATOR}")
  set(OUTPUT "${semrange_parser_dir}")
  include("${CMAKE_CURRENT_LIST_DIR}/GenerateParser.cmake")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
    "${PROJECT_SOURCE_DIR}/grammar/Bnf.g4" "${PROJECT_SOURCE_DIR}/grammar/Npm.g4")
elseif(SemrangeAntlr_VERSION VERSION_LESS 4.10)
  set(semrange_parser_dir "${PROJECT_SOURCE_DIR}/generated/antlr-4.9")
else()
  set(semrange_parser_dir "${PROJECT_SOURCE_DIR}/generated/antlr-4.10")
endif()
