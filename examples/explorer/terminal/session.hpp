#pragma once

#include "calculator/calculator.hpp"

namespace explorer {

/// Answers the lines that a person types, until they quit. Returns the exit status.
int converse(calculator& known);

} // namespace explorer
