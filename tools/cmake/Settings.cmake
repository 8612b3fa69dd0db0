# How semrange's own targets are compiled. None of it reaches a parent project.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

if(WIN32)
  add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _CRT_SECURE_NO_WARNINGS)
endif()
if(MSVC)
  add_compile_options(/utf-8 /permissive- /Zc:__cplusplus /bigobj)
elseif(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  add_compile_options(-Wa,-mbig-obj)
endif()

if(SEMRANGE_SANITIZE AND MSVC)
  add_compile_options(/fsanitize=${SEMRANGE_SANITIZE})
elseif(SEMRANGE_SANITIZE)
  add_compile_options(-fsanitize=${SEMRANGE_SANITIZE} -fno-sanitize-recover=all
    -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${SEMRANGE_SANITIZE})
endif()
if(SEMRANGE_BUILD_FUZZERS)
  add_compile_options(-fsanitize=fuzzer-no-link)
  add_link_options(-fsanitize=fuzzer-no-link)
endif()

function(semrange_enable_warnings)
  foreach(target IN LISTS ARGN)
    if(MSVC)
      # 4251 and 4275 are about the standard library's types in ANTLR's DLL.
      target_compile_options(${target} PRIVATE /W3 /wd4251 /wd4275
        $<$<BOOL:${SEMRANGE_WARNINGS_AS_ERRORS}>:/WX>)
      continue()
    endif()
    # Designated initialisers leave fields to their defaults on purpose.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
      -Wno-missing-field-initializers $<$<BOOL:${SEMRANGE_WARNINGS_AS_ERRORS}>:-Werror>)
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
      # GCC bug 105329: a false alarm inside std::string. The other is a note on GCC 7's ABI.
      target_compile_options(${target} PRIVATE -Wno-restrict -Wno-psabi)
    endif()
  endforeach()
endfunction()
