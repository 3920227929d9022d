find_package(Catch2 CONFIG QUIET)
hfset_needs("the tests" "Catch2 2.13 or later, and Boost" Catch2::Catch2 hfset_boost)
include(Catch)

# Listing a program's tests runs it, which a cross build cannot do without an emulator.
function(hfset_discover_tests program)
    if(NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR)
        catch_discover_tests(${program})
    endif()
endfunction()

add_library(hfset_testing INTERFACE)
target_include_directories(hfset_testing INTERFACE .)
target_link_libraries(hfset_testing INTERFACE
    hfset_development hfset_boost Catch2::Catch2 $<TARGET_NAME_IF_EXISTS:hfset_gmp>)
target_compile_definitions(hfset_testing INTERFACE
    HFSET_CATCH_VERSION=${Catch2_VERSION_MAJOR} HFSET_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/tables")

add_library(hfset_test_main OBJECT support/main.cpp)
target_link_libraries(hfset_test_main PUBLIC hfset_testing)
target_compile_options(hfset_test_main PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)

# A unity build makes each program one unit, so that its files compile their common templates once.
function(hfset_add_tests program)
    file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
    add_executable(${program} ${sources})
    target_link_libraries(${program} PRIVATE hfset_test_main)
    if(UNIX)
        set_target_properties(${program} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
    else() # MinGW's objects cannot hold that many symbols.
        set_target_properties(${program} PROPERTIES UNITY_BUILD_BATCH_SIZE 1)
    endif()
    hfset_discover_tests(${program})
endfunction()

hfset_add_tests(hfset_tests support/compare.cpp support/model.cpp
    *.cpp types/*.cpp natural/*.cpp container/*.cpp codec/*.cpp hfs/*.cpp graph/*.cpp io/*.cpp symmetry/*.cpp)
if(NOT TARGET hfset_gmp)
    set_source_files_properties(types/gmp.cpp PROPERTIES HEADER_FILE_ONLY ON)
endif()
hfset_precompile(hfset_tests)

# A precompiled header serves only the level of optimisation that made it.
if(TARGET hfset_precompiled AND UNIX)
    add_library(hfset_precompiled_for_data OBJECT "${PROJECT_BINARY_DIR}/precompiled.cpp")
    target_link_libraries(hfset_precompiled_for_data PRIVATE hfset_testing)
    target_compile_options(hfset_precompiled_for_data PRIVATE -O0)
    target_precompile_headers(hfset_precompiled_for_data PRIVATE <hfset/boost.hpp> support/catch.hpp)
endif()

# These make many codecs and run little, so they are not optimised. That also shows that a
# recursive codec fits its stack in a debug build.
hfset_add_tests(hfset_data_tests data/*.cpp data/*/*.cpp)
hfset_add_tests(hfset_size_tests sizes/*.cpp check/*.cpp patterns/*.cpp data/listing.cpp)
set_source_files_properties(data/nesting_test.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
foreach(program hfset_data_tests hfset_size_tests)
    if(UNIX)
        target_compile_options(${program} PRIVATE -O0)
    endif()
    if(TARGET hfset_precompiled_for_data)
        target_precompile_headers(${program} REUSE_FROM hfset_precompiled_for_data)
    endif()
endforeach()

# The system's GoogleTest fits only the system's compiler and library.
find_package(GTest CONFIG QUIET)
if(TARGET GTest::gtest_main AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT CMAKE_CROSSCOMPILING)
    set(hfset_has_google_test TRUE)
    add_subdirectory(entry_headers EXCLUDE_FROM_ALL)
endif()

add_subdirectory(docs)
if(UNIX)
    add_subdirectory(process)
    add_subdirectory(testing)
endif()

if(TARGET hfset_explorer AND UNIX AND NOT CMAKE_CROSSCOMPILING)
    foreach(group commands errors files graphs outputs conversions calculator pictures shapes million_bits manual)
        add_test(NAME explorer/${group}
            COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/explorer/explorer_test.sh" $<TARGET_FILE:hfset_explorer> ${group})
    endforeach()
    find_program(HFSET_PYTHON python3)
    if(HFSET_PYTHON)
        add_test(NAME explorer/textbook
            COMMAND "${HFSET_PYTHON}" "${CMAKE_CURRENT_SOURCE_DIR}/explorer/textbook_test.py" $<TARGET_FILE:hfset_explorer>)
        add_test(NAME explorer/terminal
            COMMAND "${HFSET_PYTHON}" "${CMAKE_CURRENT_SOURCE_DIR}/explorer/terminal_test.py" $<TARGET_FILE:hfset_explorer>
                $<IF:$<IN_LIST:HFSET_HAVE_LIBEDIT,$<TARGET_PROPERTY:hfset_explorer,COMPILE_DEFINITIONS>>,edits,plain>)
    elseif(HFSET_REQUIRE_DEPENDENCIES OR HFSET_STRICT)
        message(FATAL_ERROR "hfset: the calculator's tests cannot run without Python 3")
    endif()
endif()

if(UNIX AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT CMAKE_CROSSCOMPILING)
    add_subdirectory(cuda)
endif()

if(NOT MSVC)
    add_subdirectory(compile)
endif()
