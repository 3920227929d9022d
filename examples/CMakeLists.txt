add_subdirectory(explorer)
