# These run only where nvcc is found. They call it directly, so that no other test needs CUDA.
find_program(HFSET_NVCC nvcc)
find_program(HFSET_PYTHON python3)
if(NOT HFSET_NVCC OR NOT HFSET_PYTHON)
    message(STATUS "hfset: leaving out the CUDA tests, for want of nvcc or Python 3")
    return()
endif()

set(nvcc "${HFSET_NVCC}" -std=c++20 --expt-relaxed-constexpr --Werror all-warnings -ccbin "${CMAKE_CXX_COMPILER}"
    "-I${PROJECT_SOURCE_DIR}/include" "-I${PROJECT_SOURCE_DIR}/tests")
add_test(NAME cuda/device_code COMMAND "${HFSET_PYTHON}" "${CMAKE_CURRENT_SOURCE_DIR}/device_code_test.py" ${nvcc})

foreach(name headers kernels_test)
    add_test(NAME cuda/${name}_builds COMMAND ${nvcc} "${CMAKE_CURRENT_SOURCE_DIR}/${name}.cu" -o ${name})
    add_test(NAME cuda/${name} COMMAND "${CMAKE_CURRENT_BINARY_DIR}/${name}")
    set_tests_properties(cuda/${name}_builds PROPERTIES FIXTURES_SETUP cuda_${name})
    set_tests_properties(cuda/${name} PROPERTIES FIXTURES_REQUIRED cuda_${name} SKIP_RETURN_CODE 77)
endforeach()
