#pragma once

#include "calculator/calculator.hpp"

namespace explorer {

/// Prints every view of a number, one a line, and abbreviates the long ones.
void show(const integer& n, const settings& with);

/// Prints a set, and its number in each numbering.
void show_set(const value& set, const calculator& known);

} // namespace explorer
