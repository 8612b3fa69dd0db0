cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

if(WITH_ANTLR_TARGET)
  find_path(headers antlr4-runtime.h PATH_SUFFIXES antlr4-runtime REQUIRED)
  find_library(library antlr4-runtime REQUIRED)
  add_library(antlr4_shared INTERFACE)
  target_link_libraries(antlr4_shared INTERFACE "${library}")
  target_include_directories(antlr4_shared INTERFACE
    "$<BUILD_INTERFACE:$<$<NOT:$<CONFIG:Other>>:${headers}/atn;${headers};${headers}/dfa>>")
endif()

if(FROM_GIT)
  include(FetchContent)
  FetchContent_Declare(semrange GIT_REPOSITORY "${FROM_GIT}" GIT_TAG main)
  FetchContent_MakeAvailable(semrange)
elseif(FROM_FOLDER)
  add_subdirectory("${FROM_FOLDER}" semrange)
else()
  find_package(semrange 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE semrange::semrange)
