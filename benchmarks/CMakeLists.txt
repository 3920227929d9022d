find_package(benchmark CONFIG QUIET)
hfset_needs("the benchmarks" "Google Benchmark, Boost and GMP" benchmark::benchmark hfset_boost hfset_gmp)

add_executable(hfset_benchmarks
    data.cpp families.cpp graphs.cpp harness.cpp ids.cpp memory.cpp one_word.cpp pairs.cpp patterns.cpp
    scaling.cpp sets.cpp sizes.cpp symmetry.cpp text.cpp trees.cpp words.cpp)
target_link_libraries(hfset_benchmarks PRIVATE hfset_development hfset_boost hfset_gmp benchmark::benchmark)

find_package(rapidcheck CONFIG QUIET)
hfset_needs("the benchmarks of check_all" "RapidCheck" rapidcheck)

target_sources(hfset_benchmarks PRIVATE checks.cpp)
target_compile_definitions(hfset_benchmarks PRIVATE HFSET_HAVE_RAPIDCHECK)
target_link_libraries(hfset_benchmarks PRIVATE rapidcheck)

add_executable(hfset_beside_rapidcheck beside_rapidcheck.cpp)
add_executable(hfset_planted_faults planted/planted_faults.cpp)
foreach(program hfset_beside_rapidcheck hfset_planted_faults)
    target_link_libraries(${program} PRIVATE hfset_development rapidcheck)
endforeach()
