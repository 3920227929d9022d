#pragma once

#include "calculator/cursor.hpp"
#include "calculator/operators.hpp"

// No word is reserved, so what a word means depends on what follows it.

namespace explorer {

/// Null, with nothing taken, unless an operator is next.
const operation* take_operator(cursor& in);

/// `not |A|` may start a negation or a union, so it matters whether `not` is a name.
struct role_of_not {
    bool is_name;
    /// Whether an equation or a loop that was read gives it a value.
    bool is_bound = false;
};

/// Takes `¬`, or a `not` that an operand follows. Where `ends_equation`, the next equation is none.
bool take_negation(cursor& in, bool ends_equation, const role_of_not& role);

/// Whether `name =` or `name |=` or the like is next.
bool starts_equation(cursor in);

/// Whether names or pairs are next, with commas between them, and then `in` or `⊆`.
bool starts_binding(cursor in);

} // namespace explorer
