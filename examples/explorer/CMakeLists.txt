find_package(CLI11 2.1 CONFIG QUIET)
if(TARGET hfset_gmp)
    set(integers hfset_gmp)
else()
    set(integers hfset_boost)
endif()
hfset_needs("the explorer" "CLI11, and GMP or Boost" CLI11::CLI11 ${integers})

add_executable(hfset_explorer
    advice.cpp apply.cpp commands.cpp console.cpp files.cpp functions.cpp input.cpp kinds.cpp main.cpp
    options.cpp pictures.cpp progress.cpp shapes.cpp show.cpp steps.cpp systems.cpp value.cpp
    calculator/calculator.cpp calculator/cycle.cpp calculator/comprehension_reader.cpp
    calculator/cursor.cpp calculator/dependencies.cpp calculator/equations.cpp calculator/evaluator.cpp
    calculator/expression_reader.cpp calculator/fault.cpp calculator/folds.cpp calculator/help.cpp
    calculator/invariants.cpp calculator/lookahead.cpp calculator/operators.cpp calculator/pair_text.cpp
    calculator/parser.cpp
    terminal/line_editor.cpp terminal/session.cpp terminal/worker.cpp)
target_include_directories(hfset_explorer PRIVATE .)
target_link_libraries(hfset_explorer PRIVATE hfset_development ${integers} CLI11::CLI11)
set_target_properties(hfset_explorer PROPERTIES OUTPUT_NAME hfset UNITY_BUILD_BATCH_SIZE 0)

option(HFSET_USE_LIBEDIT "Let the explorer edit its lines with libedit, if that is found" ON)
if(HFSET_USE_LIBEDIT)
    find_path(HFSET_LIBEDIT_INCLUDE_DIR histedit.h)
    find_library(HFSET_LIBEDIT_LIBRARY edit)
endif()
if(HFSET_USE_LIBEDIT AND HFSET_LIBEDIT_INCLUDE_DIR AND HFSET_LIBEDIT_LIBRARY)
    target_compile_definitions(hfset_explorer PRIVATE HFSET_HAVE_LIBEDIT)
    target_include_directories(hfset_explorer SYSTEM PRIVATE "${HFSET_LIBEDIT_INCLUDE_DIR}")
    target_link_libraries(hfset_explorer PRIVATE "${HFSET_LIBEDIT_LIBRARY}")
else()
    message(STATUS "hfset: the explorer will not edit its lines, for want of libedit")
endif()

find_package(Iconv QUIET)
if(TARGET Iconv::Iconv)
    target_compile_definitions(hfset_explorer PRIVATE HFSET_HAVE_ICONV)
    target_link_libraries(hfset_explorer PRIVATE Iconv::Iconv)
else()
    message(STATUS "hfset: the explorer will read only UTF-8, for want of iconv")
endif()

# Only this file includes CLI11, which is slow to optimise and needs no speed.
set_source_files_properties(main.cpp PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)

# The headers install without a build. OPTIONAL would then leave an empty bin/.
if(HFSET_INSTALL)
    include(GNUInstallDirs)
    install(CODE [[if(NOT EXISTS "$<TARGET_FILE:hfset_explorer>")
        return()
    endif()]])
    install(TARGETS hfset_explorer)
endif()
