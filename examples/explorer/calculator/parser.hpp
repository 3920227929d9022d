#pragma once

#include "calculator/expression.hpp"

#include <functional>
#include <string_view>
#include <vector>

namespace explorer {

/// `help`, `quit` and `exit` are commands, and `not |` starts a negation, unless `is_defined` or
/// the line makes them names. Throws a `fault`.
std::vector<statement> parse_statements(std::string_view line,
                                        const std::function<bool(std::string_view)>& is_defined);

} // namespace explorer
