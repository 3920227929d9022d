hfset_needs("the fuzzers" "Boost" hfset_boost)

set(explorer "${PROJECT_SOURCE_DIR}/examples/explorer")
file(GLOB calculator CONFIGURE_DEPENDS "${explorer}/calculator/*.cpp")
add_library(hfset_fuzzers OBJECT fuzzers.cpp ${calculator}
    "${explorer}/advice.cpp" "${explorer}/functions.cpp" "${explorer}/steps.cpp" "${explorer}/value.cpp")
set_target_properties(hfset_fuzzers PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(hfset_fuzzers PRIVATE "${explorer}")
target_link_libraries(hfset_fuzzers PUBLIC hfset_development hfset_boost)

# The program's name chooses its parser, so that all share one compilation.
foreach(parser natural flat dag hfs hyperset digraph hypergraph text aut system words eval pattern)
    add_executable(fuzz_${parser})
    target_link_libraries(fuzz_${parser} PRIVATE hfset_fuzzers)
    target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
endforeach()
