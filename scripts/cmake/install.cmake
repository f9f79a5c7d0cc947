include(GNUInstallDirs)

add_custom_command(
  OUTPUT djc.1
  COMMAND Python3::Interpreter "${PROJECT_SOURCE_DIR}/scripts/install/man_page.py" $<TARGET_FILE:djc> djc.1
          "${CMAKE_INSTALL_DOCDIR} under the installation's prefix"
  DEPENDS djc scripts/install/man_page.py
  VERBATIM)
add_custom_target(man_page ALL DEPENDS djc.1)

install(TARGETS djc)
install(FILES "${PROJECT_BINARY_DIR}/djc.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES scripts/install/djc.bash DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions" RENAME djc)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs scenarios TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The djc project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "simulator of JES3 dependent job control networks")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "It checks, proves, replays and forecasts z/OS batch from its JCL.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Graphviz is loaded at run time, so the scan of the program does not see it.
set(CPACK_DEBIAN_PACKAGE_DEPENDS ${DJC_GRAPHVIZ_PACKAGE})
set(CPACK_DEBIAN_PACKAGE_SUGGESTS sqlite3)
set(CPACK_STRIP_FILES ON)
include(CPack)
