add_subdirectory(explorer)

hfset_needs("the examples" "Boost" hfset_boost)

# Each example is a test too: it must print what its file in output/ holds.
foreach(name paper_tour own_integer own_codec deduplicate digraph_search hyperset_equations
        exhaustive_test petersen hand_table pocket_cube expression_number random_expression)
    add_executable(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE hfset_development hfset_boost)
    if(name STREQUAL pocket_cube) # Its 33 million moves are slow unless optimised.
        target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O2>)
    else()
        hfset_precompile(${name})
    endif()
    if(HFSET_BUILD_TESTS)
        hfset_add_output_test(example/${name} ${name} "${CMAKE_CURRENT_SOURCE_DIR}/output/${name}.txt")
    endif()
endforeach()
