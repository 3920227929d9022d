# What must compile, and what must not, with the message that names the mistake.

function(hfset_add_compile_test name source)
    cmake_parse_arguments(PARSE_ARGV 2 test "" "FAILS_WITH" "FLAGS")
    separate_arguments(flags NATIVE_COMMAND "${CMAKE_CXX_FLAGS}")
    add_test(NAME compile/${name}
        COMMAND "${CMAKE_CXX_COMPILER}" -std=c++20 ${flags} ${hfset_quick_compile} -fsyntax-only ${test_FLAGS}
            -x c++ "-I${PROJECT_SOURCE_DIR}/include" "${CMAKE_CURRENT_SOURCE_DIR}/${source}.cpp.in")
    if(test_FAILS_WITH)
        set_tests_properties(compile/${name} PROPERTIES PASS_REGULAR_EXPRESSION "${test_FAILS_WITH}")
    endif()
endfunction()

include(CheckIncludeFileCXX)
check_include_file_cxx(bits/stdc++.h HFSET_HAVE_LIBSTDCXX)
if(HFSET_HAVE_LIBSTDCXX)
    hfset_add_compile_test(after_foreign_macros foreign_macros)
endif()

# A using-declaration for each name in the first table of the paper's page.
set(paper_page "${PROJECT_SOURCE_DIR}/docs/paper.md")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${paper_page}")
file(READ "${paper_page}" names)
string(REGEX REPLACE ".*\\| topic \\| names \\|(.*)\\| in the paper \\|.*" "\\1" names "${names}")
string(REGEX MATCHALL "`[a-zA-Z0-9_]+`" names "${names}")
list(JOIN names ", hfset::" names)
string(REPLACE "`" "" names "${names}")
file(CONFIGURE OUTPUT paper_names.hpp CONTENT "using hfset::@names@;\n" @ONLY)

if(TARGET hfset_gmp)
    set(bignums -idirafter "${HFSET_GMP_INCLUDE_DIR}" -idirafter "${HFSET_BOOST_INCLUDE_DIR}")
    hfset_add_compile_test(adapter_beside_floor adapter_beside_floor FLAGS ${bignums})
    hfset_add_compile_test(paper_alone paper_alone FLAGS ${bignums} "-I${CMAKE_CURRENT_BINARY_DIR}")
    hfset_add_compile_test(missing_adapter missing_adapter FLAGS ${bignums}
        FAILS_WITH "include <hfset/boost.hpp>, <hfset/gmp.hpp>")
endif()

set(errors "")
foreach(problem "private_members.*codec_traits<secret>" "base_class.*codec_traits<child>" "use_a_smart_pointer<int ?.>"
        "use_std_array<buffer>" "bit_field.*codec_traits<flags>" "hold_a_string_or_a_vector<std::"
        "no_enumerator.*codec_traits<nameless>" "use_other_keys<std::.*set<double>")
    string(REPLACE ".*" "[a-z_:0-9]*" problem "${problem}")
    string(APPEND errors "${problem}.*${problem}.*")
endforeach()
hfset_add_compile_test(no_codec no_codec FAILS_WITH "${errors}")
hfset_add_compile_test(wrong_property wrong_property
    FAILS_WITH "name the types.*returns bool.*must take the values")
hfset_add_compile_test(unclear_verdict unclear_verdict FAILS_WITH "could mean either verdict")
string(REPEAT "[^\n]*\n" 15 fifteen_lines)
set_tests_properties(compile/unclear_verdict PROPERTIES FAIL_REGULAR_EXPRESSION "^${fifteen_lines}")

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    hfset_add_compile_test(users_namesakes namesakes)
    hfset_add_compile_test(users_short_namesakes short_namesakes)
    hfset_add_compile_test(users_own_printers own_printers)
    hfset_add_compile_test(ugly_templates ugly_templates FLAGS -fno-pretty-templates)
    hfset_add_compile_test(unsized_codec unsized_codec FLAGS -DMISTAKE=1 FAILS_WITH "wrong number of template arguments")
    hfset_add_compile_test(shapeless_codec unsized_codec FAILS_WITH "no member named .*describe_shape")
    set(mistake 0)
    foreach(advice "joins two unbounded parts" "needs a finite codec" "need the same number type"
            "a type with a default one" "must have the member's type" "parts need one number type")
        math(EXPR mistake "${mistake} + 1")
        hfset_add_compile_test(wrong_codec_${mistake} wrong_codec FLAGS -DMISTAKE=${mistake} FAILS_WITH "${advice}")
    endforeach()
    set_tests_properties(compile/wrong_codec_6 PROPERTIES FAIL_REGULAR_EXPRESSION "^${fifteen_lines}")
    set(mistake 0)
    foreach(advice "is no integer" "count_values.c. or c.code_bound" "round it, or change the type" "Change the parameter")
        math(EXPR mistake "${mistake} + 1")
        hfset_add_compile_test(inexact_${mistake} inexact FLAGS -DMISTAKE=${mistake} FAILS_WITH "${advice}")
        set_tests_properties(compile/inexact_${mistake} PROPERTIES FAIL_REGULAR_EXPRESSION "^${fifteen_lines}")
    endforeach()
endif()
