# These take long to compile, so only the target `entry_headers` builds and runs them.
add_custom_target(entry_headers)

if(TARGET hfset_precompiled)
    add_library(hfset_precompiled_frameworks OBJECT "${PROJECT_BINARY_DIR}/precompiled.cpp")
    target_link_libraries(hfset_precompiled_frameworks PRIVATE hfset_testing GTest::gtest)
    target_compile_options(hfset_precompiled_frameworks PRIVATE -O0)
    target_precompile_headers(hfset_precompiled_frameworks PRIVATE frameworks.hpp)
endif()

# Each header gets a program of its own, so that none can borrow a printer from another.
# `kinds` is 0 if it declares no set, 1 for `hfs`, and 2 for `hyperset` too.
function(hfset_test_alone kinds)
    foreach(header IN LISTS ARGN)
        string(MAKE_C_IDENTIFIER "hfset_alone_${header}" program)
        add_executable(${program} alone_test.cpp)
        target_link_libraries(${program} PRIVATE hfset_test_main GTest::gtest $<TARGET_NAME_IF_EXISTS:fmt::fmt>)
        target_compile_definitions(${program} PRIVATE
            "HFSET_ENTRY_HEADER=<hfset/${header}.hpp>" HFSET_KINDS_OF_SET=${kinds})
        target_compile_options(${program} PRIVATE -O0)
        if(TARGET hfset_precompiled_frameworks)
            target_precompile_headers(${program} REUSE_FROM hfset_precompiled_frameworks)
        endif()
        add_custom_command(TARGET ${program} POST_BUILD COMMAND ${program})
        add_dependencies(entry_headers ${program})
    endforeach()
endfunction()

hfset_test_alone(0 natural container codec data patterns check testing)
hfset_test_alone(1 paper hfs hfs/hfs)
hfset_test_alone(2 graph graph/hyperset io symmetry hfset boost)
if(TARGET hfset_gmp)
    hfset_test_alone(2 gmp boost_gmp)
endif()
find_package(fmt CONFIG QUIET)
if(TARGET fmt::fmt)
    hfset_test_alone(2 fmt)
endif()
