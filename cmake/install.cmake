include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir "${CMAKE_INSTALL_DATADIR}/cmake/hfset")
install(DIRECTORY include/hfset DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(TARGETS hfset EXPORT hfset INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT hfset NAMESPACE hfset:: FILE hfsetConfig.cmake DESTINATION "${package_dir}")

# A new minor version may break a program; CHANGELOG.md then gives the upgrade step.
write_basic_package_version_file(hfsetConfigVersion.cmake COMPATIBILITY SameMinorVersion ARCH_INDEPENDENT)
install(FILES "${PROJECT_BINARY_DIR}/hfsetConfigVersion.cmake" DESTINATION "${package_dir}")

# Unless a folder is absolute, the .pc file names the headers from its own, so a prefix can move.
if(IS_ABSOLUTE "${CMAKE_INSTALL_INCLUDEDIR}" OR IS_ABSOLUTE "${CMAKE_INSTALL_DATADIR}")
    set(pc_includedir "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
else()
    file(RELATIVE_PATH pc_includedir
        "${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
    string(PREPEND pc_includedir "\${pcfiledir}/")
endif()
configure_file("${CMAKE_CURRENT_LIST_DIR}/hfset.pc.in" hfset.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/hfset.pc" DESTINATION "${CMAKE_INSTALL_DATADIR}/pkgconfig")

install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/hfset")

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR TGZ)
    set(CPACK_SOURCE_GENERATOR TGZ)
    set(CPACK_SOURCE_IGNORE_FILES "/\\.git/" "^${PROJECT_SOURCE_DIR}/build/")
    set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
    set(CPACK_VERBATIM_VARIABLES ON)
    include(CPack)
endif()
