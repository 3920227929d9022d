#pragma once

#include "commands.hpp"
#include "functions.hpp"

#include <string>
#include <vector>

namespace explorer {

/// The command `apply`. Calls a function on the values of `texts`, where "-" stands for each line
/// of standard input, as does an empty `texts`. Returns the exit status.
int apply_function(const function& f, const std::vector<std::string>& texts, const request& asked,
                   const settings& with);

} // namespace explorer
