# vcpkg keys its binary cache on the port's folder alone, so that folder holds a digest of all that
# the port installs. `cmake -P packaging/vcpkg/stamp.cmake` writes it. With -DCHECK=FATAL_ERROR or
# -DCHECK=WARNING, a stale one is reported instead.

get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)
file(GLOB_RECURSE headers RELATIVE "${root}" "${root}/include/*.hpp")
list(SORT headers)
set(digests "")
foreach(name CMakeLists.txt LICENSE cmake/hfset.pc.in cmake/install.cmake ${headers})
    file(READ "${root}/${name}" text)
    string(REPLACE "\r" "" text "${text}") # Git may add these on Windows.
    string(SHA256 digest "${text}")
    string(APPEND digests "${digest} ${name}\n")
endforeach()
string(SHA256 digest "${digests}")

set(stamp "${CMAKE_CURRENT_LIST_DIR}/hfset/sources.sha256")
if(CHECK)
    file(STRINGS "${stamp}" recorded)
    if(NOT recorded STREQUAL digest)
        message(${CHECK} "The sources have changed, and vcpkg's binary cache cannot tell. Run: "
            "cmake -P packaging/vcpkg/stamp.cmake")
    endif()
else()
    file(WRITE "${stamp}" "${digest}\n")
endif()
