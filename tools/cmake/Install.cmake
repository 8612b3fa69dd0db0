# What `cmake --install` and CPack deliver. Nothing installed names the prefix, so it can be moved.

include(CMakePackageConfigHelpers)
set(packaging "${PROJECT_SOURCE_DIR}/tools/packaging")
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/semrange")
get_target_property(library_type semrange TYPE)
string(COMPARE EQUAL "${library_type}" STATIC_LIBRARY is_static)

set_target_properties(semrange PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
# The component `library` is all that a program needs to link semrange.
install(TARGETS semrange EXPORT semrangeTargets
  ARCHIVE COMPONENT library LIBRARY COMPONENT library RUNTIME COMPONENT library)
install(DIRECTORY src/include/semrange TYPE INCLUDE COMPONENT library)
install(FILES generated/README.md DESTINATION "${CMAKE_INSTALL_DATADIR}/semrange")
install(DIRECTORY grammar/ generated/portable generated/suite generated/suite-optional
  DESTINATION "${CMAKE_INSTALL_DATADIR}/semrange")

install(EXPORT semrangeTargets NAMESPACE semrange:: DESTINATION "${package_dir}" COMPONENT library)
configure_file("${packaging}/semrangeConfig.cmake.in" semrangeConfig.cmake @ONLY)
write_basic_package_version_file(semrangeConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES
  "${PROJECT_BINARY_DIR}/semrangeConfig.cmake" "${PROJECT_BINARY_DIR}/semrangeConfigVersion.cmake"
  tools/cmake/FindSemrangeAntlr.cmake
  DESTINATION "${package_dir}" COMPONENT library)

file(RELATIVE_PATH pc_to_include
  "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
set(pc_libs "")
set(pc_cflags "")
if(is_static)
  # A C compiler does not link the C++ library by itself.
  set(pc_others ${semrange_cxx_libraries})
  list(TRANSFORM pc_others PREPEND -l)
  list(JOIN pc_others " " pc_others)
  set(pc_antlr -lantlr4-runtime)
  if(SemrangeAntlr_FILE MATCHES "\\.(a|lib)$")
    set(pc_antlr "${SemrangeAntlr_FILE}")
  elseif(SemrangeAntlr_FILE)
    cmake_path(GET SemrangeAntlr_FILE PARENT_PATH antlr_folder)
    string(PREPEND pc_antlr "-L${antlr_folder} ")
  endif()
  set(pc_libs " ${pc_antlr} ${pc_others} -pthread")
elseif(WIN32)
  set(pc_cflags " -DSEMRANGE_DLL")
endif()
configure_file("${packaging}/semrange.pc.in" semrange.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/semrange.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig"
  COMPONENT library)

if(SEMRANGE_BUILD_TOOLS)
  set_target_properties(semrange_program PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS semrange_program semver)
  install(FILES "${PROJECT_BINARY_DIR}/man/semrange.1" "${PROJECT_BINARY_DIR}/man/semver.1"
    DESTINATION "${CMAKE_INSTALL_MANDIR}/man1" OPTIONAL)
  foreach(program semrange semver)
    install(FILES "${packaging}/completion.bash" RENAME ${program}
      DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
  endforeach()
  install(DIRECTORY tools/adapters/ DESTINATION "${CMAKE_INSTALL_DATADIR}/semrange")
endif()

install(CODE "set(source_dir [[${PROJECT_SOURCE_DIR}]])
  set(binary_dir [[${PROJECT_BINARY_DIR}]])
  set(doc_dir [[${CMAKE_INSTALL_DOCDIR}]])
  set(data_dir [[${CMAKE_INSTALL_DATADIR}/semrange]])")
install(SCRIPT tools/cmake/InstallManual.cmake)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  find_program(SEMRANGE_DPKG dpkg)
  if(SEMRANGE_DPKG)
    list(APPEND CPACK_GENERATOR DEB)
  endif()
  set(CPACK_PACKAGE_CONTACT "The semrange developers")
  set(CPACK_PACKAGE_DESCRIPTION
    "A library and two programs that read, match and explain npm's version ranges.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  if(is_static)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS libantlr4-runtime-dev)
  endif()
  if(SEMRANGE_BUILD_TOOLS)
    set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA "${packaging}/preinst" "${packaging}/postrm")
  endif()
  set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/" "/node_modules/" "^${PROJECT_BINARY_DIR}/")
  include(CPack)
endif()
