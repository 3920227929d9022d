# What hfset's own programs are built with. None of it reaches a consumer.

set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
find_package(Threads REQUIRED)

add_library(hfset_development INTERFACE)
target_link_libraries(hfset_development INTERFACE hfset::hfset Threads::Threads)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
    target_compile_options(hfset_development INTERFACE
        -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow
        $<$<BOOL:${HFSET_STRICT}>:-Werror>)
endif()

# The tests and the fuzzers check hfset's own invariants. The benchmarks must not pay for that.
if((HFSET_BUILD_TESTS AND NOT HFSET_BUILD_BENCHMARKS) OR HFSET_BUILD_FUZZERS)
    target_compile_definitions(hfset_development INTERFACE HFSET_DETAIL_ASSERTIONS)
endif()

# GCC compiles faster if it collects its garbage less often, and makes no function of `std::move`.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12)
    set(hfset_quick_compile --param=ggc-min-heapsize=1500000 -ffold-simple-inlines)
    target_compile_options(hfset_development INTERFACE ${hfset_quick_compile})
endif()

find_path(HFSET_BOOST_INCLUDE_DIR boost/multiprecision/cpp_int.hpp)
if(HFSET_BOOST_INCLUDE_DIR)
    add_library(hfset_boost INTERFACE)
    target_include_directories(hfset_boost SYSTEM INTERFACE "${HFSET_BOOST_INCLUDE_DIR}")
endif()

option(HFSET_USE_GMP "Use GMP in hfset's own programs if it is found" ON)
find_path(HFSET_GMP_INCLUDE_DIR gmpxx.h)
find_library(HFSET_GMP_LIBRARY gmp)
find_library(HFSET_GMPXX_LIBRARY gmpxx)
if(HFSET_USE_GMP AND HFSET_GMP_INCLUDE_DIR AND HFSET_GMP_LIBRARY AND HFSET_GMPXX_LIBRARY)
    add_library(hfset_gmp INTERFACE)
    target_include_directories(hfset_gmp SYSTEM INTERFACE "${HFSET_GMP_INCLUDE_DIR}")
    target_link_libraries(hfset_gmp INTERFACE "${HFSET_GMPXX_LIBRARY}" "${HFSET_GMP_LIBRARY}")
    target_compile_definitions(hfset_gmp INTERFACE HFSET_HAVE_GMP)
endif()

# Leaves the calling folder out unless all the targets exist, so that installing the headers
# never needs a dependency.
macro(hfset_needs part dependencies)
    foreach(target ${ARGN})
        if(NOT TARGET ${target})
            if(HFSET_REQUIRE_DEPENDENCIES OR HFSET_STRICT)
                message(FATAL_ERROR "hfset: ${part} cannot be built without ${dependencies}")
            endif()
            message(STATUS "hfset: leaving out ${part}, for want of ${dependencies}")
            return()
        endif()
    endforeach()
endmacro()

option(HFSET_PRECOMPILE "Share one precompiled <hfset/boost.hpp> among the tests and examples" OFF)
if(HFSET_PRECOMPILE AND TARGET hfset_boost)
    file(CONFIGURE OUTPUT precompiled.cpp CONTENT "")
    add_library(hfset_precompiled OBJECT "${PROJECT_BINARY_DIR}/precompiled.cpp")
    target_link_libraries(hfset_precompiled PUBLIC hfset_development hfset_boost)
    target_precompile_headers(hfset_precompiled PRIVATE <hfset/boost.hpp> <iostream> <map> <set> <thread>)
endif()

function(hfset_precompile)
    if(TARGET hfset_precompiled)
        foreach(target ${ARGN})
            target_link_libraries(${target} PRIVATE hfset_boost)
            target_precompile_headers(${target} REUSE_FROM hfset_precompiled)
        endforeach()
    endif()
endfunction()

# A test that the program succeeds, and prints what the file holds.
function(hfset_add_output_test name program expected)
    add_test(NAME ${name} COMMAND "${CMAKE_COMMAND}"
        "-DCOMMAND=${CMAKE_CROSSCOMPILING_EMULATOR};$<TARGET_FILE:${program}>" "-DEXPECTED=${expected}"
        -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/compare_output.cmake")
endfunction()
