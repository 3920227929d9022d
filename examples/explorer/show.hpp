#pragma once

#include "integer.hpp"

namespace explorer {

/// Prints every view of a number, one a line, and abbreviates the long ones.
void show(const integer& n, const settings& with);

} // namespace explorer
