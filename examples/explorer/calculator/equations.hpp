#pragma once

#include "calculator/evaluator.hpp"

#include <span>

namespace explorer {

/// Gives the names of adjacent equations their values in `names`, which `compute` must read.
///
/// They are one system, in which names may be used before their equations and in cycles. But a
/// name that depends on itself through an operator or a call is *updated*: its equation waits for
/// those before it, reads the old values, and is done before those after it.
void define(std::span<const equation> equations, evaluator& compute, named_values& names);

} // namespace explorer
