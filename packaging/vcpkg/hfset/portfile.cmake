# An overlay port, which installs the checkout that it lies in.
get_filename_component(SOURCE_PATH "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
set(VCPKG_BUILD_TYPE release)
set(VCPKG_FIXUP_ELF_RPATH OFF) # There is no binary, so patchelf need not be downloaded.

execute_process(COMMAND "${CMAKE_COMMAND}" -DCHECK=WARNING -P "${CMAKE_CURRENT_LIST_DIR}/../stamp.cmake")

vcpkg_cmake_configure(
    SOURCE_PATH "${SOURCE_PATH}"
    OPTIONS -DHFSET_BUILD_TESTS=OFF -DHFSET_BUILD_EXAMPLES=OFF -DHFSET_BUILD_BENCHMARKS=OFF)
vcpkg_cmake_install()
vcpkg_cmake_config_fixup(CONFIG_PATH share/cmake/hfset)

# The manifest has to repeat the version.
include("${CURRENT_PACKAGES_DIR}/share/hfset/hfsetConfigVersion.cmake")
if(NOT PACKAGE_VERSION STREQUAL VERSION)
    message(FATAL_ERROR "vcpkg.json says ${VERSION}, and version.hpp says ${PACKAGE_VERSION}")
endif()

file(REMOVE_RECURSE "${CURRENT_PACKAGES_DIR}/share/doc")
file(INSTALL "${CMAKE_CURRENT_LIST_DIR}/usage" DESTINATION "${CURRENT_PACKAGES_DIR}/share/${PORT}")
vcpkg_install_copyright(FILE_LIST "${SOURCE_PATH}/LICENSE")
