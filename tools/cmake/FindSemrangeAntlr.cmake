# Finds the ANTLR4 C++ runtime, as the target semrange::antlr, and its version.
# Debian's own CMake package lacks the include path and asks for a library that it does not bring.

find_path(SEMRANGE_ANTLR_INCLUDE_DIR antlr4-runtime.h PATH_SUFFIXES antlr4-runtime)
find_library(SEMRANGE_ANTLR_LIBRARY NAMES antlr4-runtime antlr4-runtime-static NAMES_PER_DIR)

# Only the series matters: generated code fits every runtime of its series.
set(SemrangeAntlr_VERSION 4.9)
if(EXISTS "${SEMRANGE_ANTLR_INCLUDE_DIR}/Version.h")
  file(STRINGS "${SEMRANGE_ANTLR_INCLUDE_DIR}/Version.h" semrange_antlr_minor
    REGEX "^#define ANTLRCPP_VERSION_MINOR ")
  string(REGEX REPLACE ".* ([0-9]+).*" "4.\\1" SemrangeAntlr_VERSION "${semrange_antlr_minor}")
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(SemrangeAntlr
  REQUIRED_VARS SEMRANGE_ANTLR_LIBRARY SEMRANGE_ANTLR_INCLUDE_DIR
  VERSION_VAR SemrangeAntlr_VERSION
  REASON_FAILURE_MESSAGE
  "semrange needs the ANTLR4 C++ runtime: libantlr4-runtime-dev on Debian and Ubuntu, antlr4-cpp-runtime in Homebrew, antlr4 in vcpkg. If it is in an unusual place, set CMAKE_PREFIX_PATH.")

if(SemrangeAntlr_FOUND AND NOT TARGET semrange::antlr)
  find_package(Threads REQUIRED)
  add_library(semrange::antlr UNKNOWN IMPORTED)
  set_target_properties(semrange::antlr PROPERTIES
    IMPORTED_LOCATION "${SEMRANGE_ANTLR_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${SEMRANGE_ANTLR_INCLUDE_DIR}"
    INTERFACE_LINK_LIBRARIES Threads::Threads)
endif()
