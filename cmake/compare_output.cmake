# Runs COMMAND, and fails unless it prints what the file EXPECTED holds.
execute_process(COMMAND ${COMMAND} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
file(READ "${EXPECTED}" expected)
if(NOT output STREQUAL expected)
    message(FATAL_ERROR "It printed:\n${output}\ninstead of:\n${expected}")
endif()
