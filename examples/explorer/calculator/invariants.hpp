#pragma once

#include "calculator/expression.hpp"

namespace explorer {

/// Marks each largest part of a comprehension that does not depend on the innermost loop around it,
/// so that the evaluator computes it once. It sets `needed_loops` and `kept_lengths`.
void mark_invariants(expression& terms);

} // namespace explorer
