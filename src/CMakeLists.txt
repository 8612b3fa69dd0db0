set(generated_sources BnfLexer BnfParser NpmLexer NpmParser NpmVisitor NpmBaseVisitor)
list(TRANSFORM generated_sources REPLACE ".+" "${semrange_parser_dir}/\\0.cpp")
# Generator 4.7 writes u8 literals for std::string.
set_source_files_properties(${generated_sources} PROPERTIES COMPILE_OPTIONS "-w;-fno-char8_t")

# The programs and the tests link these objects, since they need more than a shared build exports.
add_library(semrange_objects OBJECT
  ${generated_sources}
  version/coerce.cpp
  version/functions.cpp
  version/messages.cpp
  version/order.cpp
  version/parts.cpp
  version/qualifier.cpp
  version/rank_sort.cpp
  version/release.cpp
  version/text.cpp
  version/version.cpp
  syntax/desugar.cpp
  syntax/diagnostics.cpp
  syntax/mend_punctuation.cpp
  syntax/mend_versions.cpp
  syntax/partial.cpp
  syntax/predictor.cpp
  syntax/shape.cpp
  syntax/shape_cache.cpp
  syntax/slips.cpp
  syntax/source.cpp
  syntax/specifiers.cpp
  syntax/tree.cpp
  range/builder.cpp
  range/comparator.cpp
  range/fill.cpp
  range/range.cpp
  range/read.cpp
  range/short_plan.cpp
  sets/explain.cpp
  sets/functions.cpp
  sets/index.cpp
  sets/intervals.cpp
  sets/notes.cpp
  sets/print.cpp
  sets/sets.cpp
  sets/simplify.cpp
  sets/successor.cpp
  sets/version_set.cpp)
set_target_properties(semrange_objects PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(semrange_objects PUBLIC include .)
semrange_include_antlr(semrange_objects)
# Without this, position-independent code may not inline what a shared build would export.
target_compile_options(semrange_objects PRIVATE
  $<$<PLATFORM_ID:Linux>:-fno-semantic-interposition>)
semrange_enable_warnings(semrange_objects)

add_library(semrange $<TARGET_OBJECTS:semrange_objects>)
add_library(semrange::semrange ALIAS semrange)
target_compile_features(semrange PUBLIC cxx_std_20)
target_include_directories(semrange PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(semrange PRIVATE semrange::antlr)
set_target_properties(semrange PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} LINKER_LANGUAGE CXX)
if(BUILD_SHARED_LIBS AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  # Visibility alone would leave the standard library's and ANTLR's template instances exported.
  target_link_options(semrange PRIVATE
    "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
endif()
