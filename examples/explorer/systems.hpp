#pragma once

#include "commands.hpp"
#include "integer.hpp"

// The commands on graph files. Each returns the exit status.

namespace explorer {

int minimise_file(const request& asked, const settings& with);

int compare_files(const request& asked, const settings& with);

/// Sets the format where a file's ending decides it, and for digraph6, which has a graph a line.
settings for_file(settings with, const std::string& path, const std::string& text,
                  bool has_hyperedges = false);

/// Says on standard error what a reader left out, and whether the file held nothing.
void report_reading(const std::vector<std::string>& notes, bool is_empty);

} // namespace explorer
