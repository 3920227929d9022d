# <hfset/testing.hpp> changes a whole program, so these are programs of their own.

add_executable(hfset_crasher crasher.cpp turns_on.cpp)
target_link_libraries(hfset_crasher PRIVATE hfset_development)
target_compile_options(hfset_crasher PRIVATE -O0)

add_executable(hfset_crash_tests catch2_test.cpp isolation_test.cpp)
target_link_libraries(hfset_crash_tests PRIVATE hfset_test_main)
target_compile_options(hfset_crash_tests PRIVATE -O0)
set_target_properties(hfset_crash_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
hfset_discover_tests(hfset_crash_tests)

if(NOT CMAKE_CROSSCOMPILING)
    set(script "${CMAKE_CURRENT_SOURCE_DIR}/output_test.sh")
    foreach(group crashes threads processes environment)
        add_test(NAME testing/${group} COMMAND bash "${script}" $<TARGET_FILE:hfset_crasher> ${group})
    endforeach()
    add_test(NAME testing/catch2 COMMAND bash "${script}" $<TARGET_FILE:hfset_crash_tests> catch2)
endif()

if(hfset_has_google_test)
    add_executable(hfset_google_test google_test.cpp)
    target_link_libraries(hfset_google_test PRIVATE hfset_development GTest::gtest_main)
    target_compile_options(hfset_google_test PRIVATE -O0)
    add_test(NAME testing/google_test COMMAND hfset_google_test)
endif()
