add_executable(hfset_lifetime_test lifetime_test.cpp)
foreach(name survives_failed_allocations lazy_forms_allocate_nothing dense_ids_allocate_nothing stays_flat shared_by_threads outlives_main)
    add_test(NAME lifetime/${name} COMMAND hfset_lifetime_test ${name})
endforeach()

add_library(hfset_plugin OBJECT plugin.cpp)
target_link_libraries(hfset_plugin PUBLIC hfset_development)
# Without unique symbols it can be unloaded, and it needs no speed.
target_compile_options(hfset_plugin PRIVATE -O0 $<$<CXX_COMPILER_ID:GNU>:-fno-gnu-unique>)
set_target_properties(hfset_plugin PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
foreach(name first second)
    add_library(hfset_plugin_${name} SHARED)
    target_link_libraries(hfset_plugin_${name} PRIVATE hfset_plugin)
endforeach()
add_executable(hfset_two_libraries_test two_libraries_test.cpp)
add_test(NAME two_shared_libraries COMMAND hfset_two_libraries_test
    $<TARGET_FILE:hfset_plugin_first> $<TARGET_FILE:hfset_plugin_second>)

foreach(target hfset_lifetime_test hfset_two_libraries_test)
    target_include_directories(${target} PRIVATE ..)
    target_link_libraries(${target} PRIVATE hfset_development hfset_boost ${CMAKE_DL_LIBS})
    hfset_precompile(${target})
endforeach()
