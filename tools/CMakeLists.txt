find_package(CLI11 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)

# The grammar and its diagrams, as strings in the program.
file(GLOB_RECURSE embedded RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS
  "${PROJECT_SOURCE_DIR}/generated/railroad/*")
set(entries "")
foreach(path IN LISTS embedded ITEMS grammar/range.bnf tools/railroad/page.css)
  file(READ "${PROJECT_SOURCE_DIR}/${path}" content)
  string(APPEND entries "{\"${path}\", R\"embedded(${content})embedded\"},\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${path}")
endforeach()
configure_file(common/embedded.cpp.in embedded.cpp @ONLY)

# An archive, so that each program takes only what it calls.
add_library(semrange_tools STATIC
  $<TARGET_OBJECTS:semrange_objects>
  "${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp"
  common/line_reader.cpp
  common/output.cpp
  common/report.cpp
  conform/against.cpp
  conform/automaton.cpp
  conform/bnf.cpp
  conform/cases.cpp
  conform/command.cpp
  conform/compiled.cpp
  conform/process.cpp
  conform/sentences.cpp
  railroad/page.cpp
  railroad/rules.cpp
  semrange/batch.cpp
  semrange/batch_functions.cpp
  semrange/explain_command.cpp
  semrange/json.cpp
  semrange/questions.cpp
  semrange/tree_command.cpp)
target_include_directories(semrange_tools PUBLIC . ../src ../src/include)
semrange_include_antlr(semrange_tools)
target_compile_definitions(semrange_tools PUBLIC SEMRANGE_VERSION="${PROJECT_VERSION}")
target_link_libraries(semrange_tools PUBLIC nlohmann_json::nlohmann_json)

add_executable(semrange_program semrange/main.cpp)
set_target_properties(semrange_program PROPERTIES OUTPUT_NAME semrange)
target_link_libraries(semrange_program PRIVATE semrange_tools CLI11::CLI11 semrange::antlr)

add_executable(semver semver/arguments.cpp semver/main.cpp semver/version_list.cpp)
target_link_libraries(semver PRIVATE semrange_tools)

# Most of a run of semver is the loading of shared libraries, so it has none where that works.
option(SEMRANGE_STATIC_SEMVER "Link semver statically where the libraries allow" ON)
string(REGEX REPLACE "\\.so$" ".a" antlr_archive "${SEMRANGE_ANTLR_LIBRARY}")
if(SEMRANGE_STATIC_SEMVER AND NOT SEMRANGE_SANITIZE AND NOT CMAKE_CXX_FLAGS MATCHES sanitize
    AND antlr_archive MATCHES "\\.a$" AND EXISTS "${antlr_archive}")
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

semrange_enable_warnings(semrange_tools semrange_program semver)
add_custom_target(semrange_programs DEPENDS semrange_program semver)

if(SEMRANGE_BUILD_BENCHMARK)
  add_subdirectory(benchmark)
endif()
