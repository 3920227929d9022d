find_package(benchmark CONFIG QUIET)
hfset_needs("the benchmarks" "Google Benchmark, Boost and GMP" benchmark::benchmark hfset_boost hfset_gmp)

add_executable(hfset_benchmarks
    data.cpp graphs.cpp harness.cpp memory.cpp pairs.cpp scaling.cpp sets.cpp sizes.cpp text.cpp trees.cpp words.cpp)
target_link_libraries(hfset_benchmarks PRIVATE hfset_development hfset_boost hfset_gmp benchmark::benchmark)
