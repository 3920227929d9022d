#pragma once

#include "commands.hpp"
#include "integer.hpp"

// From the texts of options to their values. A bad one is a usage_error.

namespace explorer {

integer number_option(const std::string& name, const std::string& text);

hfset::limits limits_of(const request& asked);

settings settings_of(const request& asked);

/// The format that the ending of a file's name stands for, if any.
std::optional<hfset::graph_format> format_of_path(std::string_view path);

/// A message of the library's, with the options that would help.
std::string with_advice(std::string message);

} // namespace explorer
