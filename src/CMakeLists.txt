set(generated_sources BnfLexer BnfParser NpmLexer NpmParser NpmVisitor NpmBaseVisitor)
list(TRANSFORM generated_sources REPLACE ".+" "${semrange_parser_dir}/\\0.cpp")
set_source_files_properties(${generated_sources} PROPERTIES
  COMPILE_OPTIONS "$<IF:$<BOOL:${MSVC}>,/W0,-w>")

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
  $<$<AND:$<PLATFORM_ID:Linux>,$<CXX_COMPILER_ID:GNU,Clang>>:-fno-semantic-interposition>)
semrange_enable_warnings(semrange_objects)

add_library(semrange $<TARGET_OBJECTS:semrange_objects>)
add_library(semrange::semrange ALIAS semrange)
# A project in C alone knows no features of C++.
target_compile_features(semrange PUBLIC $<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_20>)
target_include_directories(semrange PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(semrange PRIVATE semrange::antlr)
# The SOVERSION goes up whenever the layout of a public type changes.
set_target_properties(semrange PROPERTIES
  VERSION 2.${PROJECT_VERSION_MINOR}.${PROJECT_VERSION_PATCH} SOVERSION 2 LINKER_LANGUAGE CXX)

set(semrange_cxx_libraries ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER semrange_cxx_libraries INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|c\\+\\+abi|m)$")
set(semrange_cxx_libraries ${semrange_cxx_libraries} PARENT_SCOPE)
if(NOT BUILD_SHARED_LIBS)
  foreach(library IN LISTS semrange_cxx_libraries)
    target_link_libraries(semrange INTERFACE $<$<LINK_LANGUAGE:C>:${library}>)
  endforeach()
elseif(WIN32)
  target_compile_definitions(semrange_objects PRIVATE SEMRANGE_DLL SEMRANGE_BUILDING)
  target_compile_definitions(semrange INTERFACE SEMRANGE_DLL)
elseif(CMAKE_SYSTEM_NAME STREQUAL Linux)
  # Visibility alone would leave the standard library's and ANTLR's template instances exported.
  target_link_options(semrange PRIVATE
    "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
endif()
