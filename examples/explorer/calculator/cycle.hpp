#pragma once

#include "calculator/evaluator.hpp"

#include <span>

namespace explorer {

/// The equations at the places in `group` hold each other's names in braces and pairs. Puts their
/// hypersets into `compute.fresh`.
void solve_cycle(std::span<const equation> equations, std::span<const hfset::vertex> group,
                 evaluator& compute);

} // namespace explorer
