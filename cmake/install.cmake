include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir "${CMAKE_INSTALL_DATADIR}/cmake/hfset")
install(TARGETS hfset EXPORT hfset FILE_SET HEADERS INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT hfset NAMESPACE hfset:: FILE hfsetConfig.cmake DESTINATION "${package_dir}")

# A program keeps working with every later release, so any newer version is compatible.
write_basic_package_version_file(hfsetConfigVersion.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES "${PROJECT_BINARY_DIR}/hfsetConfigVersion.cmake" DESTINATION "${package_dir}")

# The headers are named from the .pc file's own folder, so that a prefix can be moved.
file(RELATIVE_PATH headers_from_pc
    "${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file("${CMAKE_CURRENT_LIST_DIR}/hfset.pc.in" hfset.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/hfset.pc" DESTINATION "${CMAKE_INSTALL_DATADIR}/pkgconfig")

install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/hfset")

if(TARGET hfset_explorer)
    install(TARGETS hfset_explorer OPTIONAL)
endif()

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR TGZ)
    set(CPACK_SOURCE_GENERATOR TGZ)
    set(CPACK_SOURCE_IGNORE_FILES "/\\.git/" "^${PROJECT_SOURCE_DIR}/build/")
    set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
    set(CPACK_VERBATIM_VARIABLES ON)
    include(CPack)
endif()
