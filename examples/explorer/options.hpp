#pragma once

#include "commands.hpp"
#include "integer.hpp"

// From the texts of options to their values. A bad one is a usage_error.

namespace explorer {

integer number_option(const std::string& name, const std::string& text);

hfset::limits limits_of(const request& asked);

settings settings_of(const request& asked);

/// In lower case, with its dot; empty if the file's name has none.
std::string ending_of(const std::string& path);

/// The format that the ending of a file's name stands for, if any.
std::optional<hfset::graph_format> format_to_read(const std::string& path);

/// The same, but the ending of a format that hfset does not write is a usage_error.
std::optional<hfset::graph_format> format_to_write(const std::string& path);

} // namespace explorer
