# Most of the time to compile goes into headers, so files are compiled in a few groups. A static
# link takes a group whole or not at all, so the groups follow what programs need: single versions
# need no ANTLR, and matching needs none of the jobs. A file goes to the last group that names it.
function(semrange_group list group)
  file(GLOB files CONFIGURE_DEPENDS ${ARGN})
  set_source_files_properties(${files} PROPERTIES UNITY_GROUP ${group})
  list(APPEND ${list} ${files})
  list(REMOVE_DUPLICATES ${list})
  set(${list} ${${list}} PARENT_SCOPE)
endfunction()
set(sources "")
semrange_group(sources npm syntax/*.cpp)
semrange_group(sources bnf syntax/bnf_parser.cpp syntax/tree.cpp)
semrange_group(sources ranges shape/*.cpp range/*.cpp sets/*.cpp api/*.cpp)
semrange_group(sources versions support/*.cpp version/*.cpp api/version_*.cpp)
semrange_group(sources repairs repair/*.cpp)
semrange_group(sources owned_sets sets/owned_set*.cpp)
semrange_group(sources jobs update/*.cpp explain/*.cpp advisory/*.cpp)
set(c_sources "")
semrange_group(c_sources c_ranges c/*.cpp)
semrange_group(c_sources c_versions c/boundary.cpp c/versions.cpp)

# The programs and the tests link these objects, since they need more than a shared build exports.
add_library(semrange_objects OBJECT ${sources})
target_include_directories(semrange_objects PRIVATE include)
semrange_look_inside(semrange_objects)

# The C interface is the library's own source, as Xcode makes nothing of objects alone.
add_library(semrange ${c_sources} $<TARGET_OBJECTS:semrange_objects>)
target_include_directories(semrange PRIVATE .)
foreach(target semrange_objects semrange)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  # The static library fits into a plugin too, unless a packager who builds it alone says otherwise.
  if(BUILD_SHARED_LIBS OR NOT PROJECT_IS_TOP_LEVEL OR NOT DEFINED CMAKE_POSITION_INDEPENDENT_CODE)
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  endif()
  # These let a user's linker drop the functions of a group that the program never calls.
  target_compile_options(${target} PRIVATE
    "$<IF:$<BOOL:${MSVC}>,/Gy;/Gw,-ffunction-sections;-fdata-sections>")
  # Without this, position-independent code may not inline what a shared build would export.
  target_compile_options(${target} PRIVATE
    $<$<AND:$<PLATFORM_ID:Linux>,$<CXX_COMPILER_ID:GNU,Clang>>:-fno-semantic-interposition>)
  semrange_enable_warnings(${target})
endforeach()

add_library(semrange::semrange ALIAS semrange)
# A project in C alone knows no features of C++.
target_compile_features(semrange PUBLIC $<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_20>)
target_include_directories(semrange PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(semrange PRIVATE semrange::antlr)
# The SOVERSION goes up whenever code that the public headers compile into a user's program would
# no longer fit: the layout of a type, or the meaning of what it holds, such as the encoding of ranks.
# With MSVC, the program semrange has semrange.pdb.
set_target_properties(semrange PROPERTIES
  VERSION 5.${PROJECT_VERSION_MINOR}.${PROJECT_VERSION_PATCH} SOVERSION 5 PDB_NAME libsemrange)

set(semrange_cxx_libraries ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER semrange_cxx_libraries INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|c\\+\\+abi|m)$")
set(semrange_cxx_libraries ${semrange_cxx_libraries} PARENT_SCOPE)
if(NOT BUILD_SHARED_LIBS)
  foreach(library IN LISTS semrange_cxx_libraries)
    target_link_libraries(semrange INTERFACE $<$<LINK_LANGUAGE:C>:${library}>)
  endforeach()
elseif(WIN32)
  target_compile_definitions(semrange_objects PRIVATE SEMRANGE_DLL SEMRANGE_BUILDING)
  target_compile_definitions(semrange PUBLIC SEMRANGE_DLL PRIVATE SEMRANGE_BUILDING)
elseif(CMAKE_SYSTEM_NAME STREQUAL Linux)
  # Visibility alone would leave the standard library's and ANTLR's template instances exported.
  target_link_options(semrange PRIVATE
    "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
endif()
