add_executable(hfset_lifetime_test lifetime_test.cpp)
foreach(name survives_failed_allocations lazy_forms_allocate_nothing dense_ids_allocate_nothing stays_flat graph_table_keeps_to_limit
        shared_by_threads outlives_main)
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

# Without optimisation, each inline function is a symbol of which the linker keeps the first.
foreach(file sees_no_check sees_little sees_all)
    add_library(hfset_${file} OBJECT two_files/${file}.cpp)
    target_include_directories(hfset_${file} PRIVATE ..)
    target_link_libraries(hfset_${file} PRIVATE hfset_development)
    target_compile_options(hfset_${file} PRIVATE -O0)
endforeach()
add_executable(hfset_little_first $<TARGET_OBJECTS:hfset_sees_no_check> $<TARGET_OBJECTS:hfset_sees_little> $<TARGET_OBJECTS:hfset_sees_all>)
add_executable(hfset_all_first $<TARGET_OBJECTS:hfset_sees_all> $<TARGET_OBJECTS:hfset_sees_little>)
foreach(order little_first all_first)
    target_link_libraries(hfset_${order} PRIVATE hfset_development)
    add_test(NAME link_order/${order} COMMAND hfset_${order})
endforeach()
