include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

add_custom_command(
    OUTPUT btfig.1 btfig.bash
    COMMAND btfig man -o btfig.1
    COMMAND btfig completion -o btfig.bash
    DEPENDS btfig
    VERBATIM)
add_custom_target(btfig_manual ALL DEPENDS btfig.1 btfig.bash)

install(TARGETS btfig)
install(TARGETS btfig_shared EXPORT btfig INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY src/include/btfig TYPE INCLUDE)
install(FILES ${PROJECT_BINARY_DIR}/btfig.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/btfig.bash RENAME btfig
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/btfig)
install(EXPORT btfig NAMESPACE btfig:: FILE btfigConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(btfigConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/btfigConfigVersion.cmake DESTINATION ${package_folder})

# The file finds its prefix from its own place, so that --prefix and moving the tree both work.
file(RELATIVE_PATH headers_from_pkgconfig ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/btfig.pc.in btfig.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/btfig.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The btfig project")
set(CPACK_PACKAGE_DESCRIPTION "Draws insertion histories, historic trees and their DAGs as SVG, PDF, PNG and TikZ.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-lmodern, graphviz")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS fonts-dejavu-core)
include(CPack)
