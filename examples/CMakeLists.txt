add_subdirectory(explorer)

hfset_needs("the examples" "Boost" hfset_boost)

# Each example is a test too: it must print what its file in output/ holds.
foreach(name paper_tour own_integer own_codec deduplicate digraph_search hyperset_equations
        exhaustive_test hand_table expression_number random_expression)
    add_executable(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE hfset_development hfset_boost)
    hfset_precompile(${name})
    if(HFSET_BUILD_TESTS)
        hfset_add_output_test(example/${name} ${name} "${CMAKE_CURRENT_SOURCE_DIR}/output/${name}.txt")
    endif()
endforeach()
