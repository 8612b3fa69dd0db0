# Finds the ANTLR4 C++ runtime that the user has: a target of a parent project, upstream's CMake
# package, or plain headers and a library. It gives the targets semrange::antlr and
# semrange::antlr_headers, SemrangeAntlr_VERSION, and SemrangeAntlr_FILE if the library is a file.

find_package(Threads REQUIRED)

# Sets semrange_antlr_target to one of upstream's targets, if there is any.
macro(semrange_choose_antlr_target usual)
  foreach(semrange_linkage ${SEMRANGE_ANTLR_LINKAGE} ${usual} static shared)
    if(NOT semrange_antlr_target AND TARGET antlr4_${semrange_linkage})
      set(semrange_antlr_target antlr4_${semrange_linkage})
    endif()
  endforeach()
endmacro()

# The include folders of a target and of those that it links, generator expressions and all.
function(semrange_include_expressions target result)
  set(expressions "")
  foreach(property INTERFACE_INCLUDE_DIRECTORIES INCLUDE_DIRECTORIES)
    get_property(value TARGET ${target} PROPERTY ${property})
    string(APPEND expressions ";${value}")
  endforeach()
  get_property(linked TARGET ${target} PROPERTY INTERFACE_LINK_LIBRARIES)
  list(APPEND seen ${target})
  foreach(other IN LISTS linked)
    if(TARGET "${other}" AND NOT other IN_LIST seen)
      semrange_include_expressions(${other} more)
      string(APPEND expressions "${more}")
    endif()
  endforeach()
  set(${result} "${expressions}" PARENT_SCOPE)
endfunction()

# CMake evaluates generator expressions only after configuring, but the runtime's headers decide
# which parser is compiled. So a project that does nothing else evaluates them.
function(semrange_evaluate expressions result)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/SemrangeAntlr")
  file(REMOVE_RECURSE "${folder}")
  file(WRITE "${folder}/expressions" "${expressions}")
  file(WRITE "${folder}/CMakeLists.txt" "cmake_minimum_required(VERSION 3.21)
    project(evaluate NONE)
    file(GENERATE OUTPUT $<CONFIG>.evaluated INPUT expressions)")
  set(values "")
  foreach(configuration ${CMAKE_BUILD_TYPE} ${CMAKE_CONFIGURATION_TYPES} Release)
    execute_process(OUTPUT_QUIET ERROR_QUIET COMMAND "${CMAKE_COMMAND}" -S "${folder}" -B "${folder}/built"
      -G "${CMAKE_GENERATOR}" "-DCMAKE_MAKE_PROGRAM=${CMAKE_MAKE_PROGRAM}"
      -DCMAKE_BUILD_TYPE=${configuration} -DCMAKE_CONFIGURATION_TYPES=${configuration})
    if(EXISTS "${folder}/built/${configuration}.evaluated")
      file(READ "${folder}/built/${configuration}.evaluated" value)
      list(APPEND values ${value})
    endif()
  endforeach()
  set(${result} "${values}" PARENT_SCOPE)
endfunction()

# Before 4.13, upstream's targets do not carry their headers.
function(semrange_find_antlr_headers target result)
  semrange_include_expressions(${target} hints)
  if(hints MATCHES "\\$<")
    semrange_evaluate("${hints}" hints)
  endif()
  find_path(semrange_antlr_found antlr4-runtime.h NO_CACHE NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
    HINTS ${SEMRANGE_ANTLR_INCLUDE_DIR} ${hints} ${ANTLR4_INCLUDE_DIR} ${ANTLR4_INCLUDE_DIRS} PATH_SUFFIXES antlr4-runtime)
  if(semrange_antlr_found)
    set(${result} "${semrange_antlr_found}" PARENT_SCOPE)
  else()
    # Upstream's ExternalAntlr4Cpp.cmake names a folder that is filled only while building.
    set(${result} "${ANTLR4_INCLUDE_DIRS}" PARENT_SCOPE)
  endif()
endfunction()

set(semrange_antlr_target "")
if(NOT SEMRANGE_ANTLR_LIBRARY)
  if(BUILD_SHARED_LIBS)
    semrange_choose_antlr_target(shared)
  endif()
  semrange_choose_antlr_target(static)
  if(NOT semrange_antlr_target)
    # Only where the user points: the system's package must not hide plain files in a named prefix.
    find_package(antlr4-runtime CONFIG QUIET NO_CMAKE_SYSTEM_PATH NO_SYSTEM_ENVIRONMENT_PATH
      NO_CMAKE_PACKAGE_REGISTRY NO_CMAKE_SYSTEM_PACKAGE_REGISTRY)
    semrange_choose_antlr_target(shared)
  endif()
endif()

set(SemrangeAntlr_FILE "")
if(semrange_antlr_target)
  set(semrange_antlr_library ${semrange_antlr_target})
  semrange_find_antlr_headers(${semrange_antlr_target} semrange_antlr_headers)
  get_target_property(semrange_antlr_type ${semrange_antlr_target} TYPE)
  get_target_property(semrange_antlr_imported ${semrange_antlr_target} IMPORTED)
  if(semrange_antlr_imported AND NOT semrange_antlr_type STREQUAL INTERFACE_LIBRARY)
    get_target_property(SemrangeAntlr_FILE ${semrange_antlr_target} LOCATION)
  endif()
else()
  set(semrange_antlr_names antlr4-runtime antlr4-runtime-static)
  if(SEMRANGE_ANTLR_LINKAGE STREQUAL static)
    list(PREPEND semrange_antlr_names antlr4-runtime-static libantlr4-runtime.a)
  endif()
  find_path(SEMRANGE_ANTLR_INCLUDE_DIR antlr4-runtime.h PATH_SUFFIXES antlr4-runtime
    HINTS ${ANTLR4_INCLUDE_DIR})
  find_library(SEMRANGE_ANTLR_LIBRARY NAMES ${semrange_antlr_names} NAMES_PER_DIR
    HINTS ${ANTLR4_LIB_DIR})
  set(semrange_antlr_library "${SEMRANGE_ANTLR_LIBRARY}")
  set(semrange_antlr_headers "${SEMRANGE_ANTLR_INCLUDE_DIR}")
  set(SemrangeAntlr_FILE "${SEMRANGE_ANTLR_LIBRARY}")
endif()

# Only the series matters: generated code fits every runtime of its series.
set(SemrangeAntlr_VERSION 4.9)
if(EXISTS "${semrange_antlr_headers}/Version.h")
  file(STRINGS "${semrange_antlr_headers}/Version.h" semrange_antlr_minor
    REGEX "^#define ANTLRCPP_VERSION_MINOR ")
  string(REGEX REPLACE ".* ([0-9]+).*" "4.\\1" SemrangeAntlr_VERSION "${semrange_antlr_minor}")
elseif(semrange_antlr_target AND NOT EXISTS "${semrange_antlr_headers}/antlr4-runtime.h")
  string(REGEX MATCH "4\\.[0-9]+" SemrangeAntlr_VERSION "${ANTLR4_TAG} 4.13")
endif()

# Before 4.11, upstream's package asks for libuuid, which the runtime does not use and a user may
# lack. So only the file is taken from that package.
if(SemrangeAntlr_VERSION VERSION_LESS 4.11 AND SemrangeAntlr_FILE AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  set(semrange_antlr_library "${SemrangeAntlr_FILE}")
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(SemrangeAntlr
  REQUIRED_VARS semrange_antlr_library semrange_antlr_headers
  VERSION_VAR SemrangeAntlr_VERSION
  REASON_FAILURE_MESSAGE
  "semrange needs the ANTLR4 C++ runtime: libantlr4-runtime-dev on Debian and Ubuntu, antlr4-cpp-runtime in Homebrew, antlr4 in vcpkg, antlr4-cppruntime in Conan. If it is in an unusual place, set CMAKE_PREFIX_PATH, or SEMRANGE_ANTLR_INCLUDE_DIR and SEMRANGE_ANTLR_LIBRARY.")

if(SemrangeAntlr_FOUND AND NOT TARGET semrange::antlr)
  add_library(semrange::antlr_headers INTERFACE IMPORTED)
  # CMake refuses an imported target whose folder is not there yet.
  file(MAKE_DIRECTORY "${semrange_antlr_headers}")
  target_include_directories(semrange::antlr_headers INTERFACE "${semrange_antlr_headers}")
  if(semrange_antlr_target)
    add_dependencies(semrange::antlr_headers ${semrange_antlr_target})
    target_include_directories(semrange::antlr_headers INTERFACE
      "$<TARGET_PROPERTY:${semrange_antlr_target},INTERFACE_INCLUDE_DIRECTORIES>")
    target_compile_definitions(semrange::antlr_headers INTERFACE
      "$<FILTER:$<TARGET_PROPERTY:${semrange_antlr_target},INTERFACE_COMPILE_DEFINITIONS>,EXCLUDE,EXPORTS>")
  endif()
  # Otherwise Windows declares the runtime's names as a DLL's. vcpkg's name does not say which it is.
  if(semrange_antlr_library MATCHES "static(\\.lib)?$" OR VCPKG_TARGET_TRIPLET MATCHES "-static"
      OR (semrange_antlr_library MATCHES "\\.a$" AND NOT semrange_antlr_library MATCHES "\\.dll\\.a$")
      OR (NOT semrange_antlr_target AND SEMRANGE_ANTLR_LINKAGE STREQUAL static))
    target_compile_definitions(semrange::antlr_headers INTERFACE ANTLR4CPP_STATIC)
  endif()

  add_library(semrange::antlr INTERFACE IMPORTED)
  target_link_libraries(semrange::antlr INTERFACE "${semrange_antlr_library}" Threads::Threads)
endif()
