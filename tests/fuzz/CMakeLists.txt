hfset_needs("the fuzzers" "Boost" hfset_boost)

add_library(hfset_fuzzers OBJECT fuzzers.cpp)
target_link_libraries(hfset_fuzzers PUBLIC hfset_development hfset_boost)

# The program's name chooses its parser, so that all share one compilation.
foreach(parser natural flat dag hfs hyperset digraph hypergraph text)
    add_executable(fuzz_${parser})
    target_link_libraries(fuzz_${parser} PRIVATE hfset_fuzzers)
    target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
endforeach()
