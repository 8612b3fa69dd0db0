find_package(CLI11 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
# In a unity build, a Json that converts by itself would fit the private overload of any neighbour.
add_compile_definitions(JSON_USE_IMPLICIT_CONVERSIONS=0)
# The project's scripts pass -O0 here when only the library must be optimised.
add_compile_options(${SEMRANGE_TOOLS_FLAGS})

# The grammar, its diagrams and the visitor's source, as strings in the program.
file(GLOB_RECURSE embedded RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS
  "${PROJECT_SOURCE_DIR}/generated/railroad/*")
set(entries "")
foreach(path IN LISTS embedded ITEMS grammar/range.bnf grammar/npm.bnf tools/inspect/railroad/page.css
    tools/inspect/railroad/diagram.css tools/inspect/picture/picture.css
    src/syntax/visitor.hpp src/syntax/comparator_writer.hpp)
  # As short pieces of escaped bytes, since MSVC limits the length of one literal.
  file(READ "${PROJECT_SOURCE_DIR}/${path}" content HEX)
  string(REPEAT "." 64 line)
  string(REGEX REPLACE "(${line})" "\\1\"\n\"" content "${content}")
  string(REGEX REPLACE "([0-9a-f][0-9a-f])" "\\\\x\\1" content "${content}")
  string(APPEND entries "{\"${path}\",\n\"${content}\"},\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${path}")
endforeach()
configure_file(inspect/embedded.cpp.in embedded.cpp @ONLY)

# Archives, so that each program takes only what it calls. The public headers are all that
# semrange_io shows, so a program that reaches for another does not compile.
file(GLOB io_sources CONFIGURE_DEPENDS io/*.cpp)
add_library(semrange_io STATIC $<TARGET_OBJECTS:semrange_objects> ${io_sources})
target_link_libraries(semrange_io PUBLIC nlohmann_json::nlohmann_json)
target_include_directories(semrange_io PUBLIC . ../src/include)
if(WIN32)
  target_link_libraries(semrange_io PRIVATE shell32)
endif()
target_compile_definitions(semrange_io PUBLIC SEMRANGE_VERSION="${PROJECT_VERSION}")

file(GLOB_RECURSE inspect_sources CONFIGURE_DEPENDS inspect/*.cpp conformance/*.cpp)
add_library(semrange_inspect STATIC "${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp" ${inspect_sources})
target_link_libraries(semrange_inspect PUBLIC semrange_io semrange::antlr)
semrange_look_inside(semrange_inspect)

file(GLOB command_sources CONFIGURE_DEPENDS programs/semrange/*.cpp)
list(FILTER command_sources EXCLUDE REGEX "/main\\.cpp$")
add_library(semrange_commands STATIC ${command_sources})
target_link_libraries(semrange_commands PUBLIC semrange_inspect CLI11::CLI11)

add_executable(semrange_program programs/semrange/main.cpp)
set_target_properties(semrange_program PROPERTIES OUTPUT_NAME semrange)
target_link_libraries(semrange_program PRIVATE semrange_commands)

file(GLOB semver_sources CONFIGURE_DEPENDS programs/semver/*.cpp)
# It points to the subcommands for single versions, by their names.
add_executable(semver ${semver_sources} programs/semrange/version_questions.cpp)
target_link_libraries(semver PRIVATE semrange_io)

# Most of a run of semver is the loading of shared libraries, so it has none where that works.
option(SEMRANGE_STATIC_SEMVER "Link semver statically where the libraries allow" ON)
string(REGEX REPLACE "\\.so[.0-9]*$" ".a" antlr_archive "${SemrangeAntlr_FILE}")
set(is_sanitized OFF)
if(SEMRANGE_SANITIZE OR CMAKE_CXX_FLAGS MATCHES sanitize)
  set(is_sanitized ON)
endif()
if(SEMRANGE_STATIC_SEMVER AND NOT is_sanitized
    AND CMAKE_SYSTEM_NAME STREQUAL Linux AND antlr_archive MATCHES "\\.a$" AND EXISTS "${antlr_archive}")
  include(CheckLinkerFlag)
  check_linker_flag(CXX -static SEMRANGE_CAN_LINK_STATICALLY)
  set(semver_is_static ${SEMRANGE_CAN_LINK_STATICALLY})
endif()
if(semver_is_static)
  target_link_libraries(semver PRIVATE "${antlr_archive}" Threads::Threads)
  target_link_options(semver PRIVATE -static)
else()
  target_link_libraries(semver PRIVATE semrange::antlr)
  set_target_properties(semver PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
endif()

# The man pages are made from --help, so the programs must be able to start here.
if(UNIX AND NOT CMAKE_CROSSCOMPILING AND NOT is_sanitized)
  foreach(target semrange_program semver)
    add_custom_command(TARGET ${target} POST_BUILD VERBATIM
      COMMAND "${CMAKE_COMMAND}" "-DPROGRAM=$<TARGET_FILE:${target}>"
        "-DFOLDER=${PROJECT_BINARY_DIR}/man" -P "${CMAKE_CURRENT_SOURCE_DIR}/cmake/ManPage.cmake")
  endforeach()
endif()

# tools/regenerate runs this.
add_executable(semrange_generate EXCLUDE_FROM_ALL programs/generate/main.cpp)
target_link_libraries(semrange_generate PRIVATE semrange_inspect)

semrange_enable_warnings(semrange_io semrange_inspect semrange_commands semrange_program semver
  semrange_generate)
add_custom_target(semrange_programs DEPENDS semrange semrange_program semver)

if(SEMRANGE_BUILD_BENCHMARK)
  add_subdirectory(benchmark)
endif()
