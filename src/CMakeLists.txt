set(generated_sources BnfLexer BnfParser NpmLexer NpmParser NpmVisitor NpmBaseVisitor)
list(TRANSFORM generated_sources REPLACE ".+" "${semrange_parser_dir}/\\0.cpp")
# Generator 4.7 writes u8 literals for std::string.
set_source_files_properties(${generated_sources} PROPERTIES COMPILE_OPTIONS "-w;-fno-char8_t")

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)

# The programs and the tests link these objects, since they need more than a shared build exports.
add_library(semrange_objects OBJECT
  ${generated_sources}
  ${sources})
set_target_properties(semrange_objects PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(semrange_objects PRIVATE include)
semrange_look_inside(semrange_objects)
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
