#pragma once

#include "value.hpp"

#include <span>
#include <string_view>

namespace explorer {

/// How tightly an operator binds, loosest first and as in Python.
enum class level {
    choice,
    equivalence,
    implication,
    disjunction,
    conjunction,
    negation,
    test,
    set_union,
    symmetric_difference,
    intersection,
    sum,
    product,
    power
};

inline level tighter(level than) { return static_cast<level>(static_cast<int>(than) + 1); }

struct operands {
    std::string_view sign;
    const value& left;
    const value& right;
};

/// One spelling of an operator between two values.
struct operation {
    std::string_view sign;
    level binds;
    /// Null for `and`, `or` and `⇒`, which may leave their right side alone.
    value (*apply)(const operands&);

    value operator()(const value& left, const value& right) const {
        return apply({sign, left, right});
    }
};

/// A sign comes before those that it starts with.
std::span<const operation> all_operations();

/// The operator with this sign, which must exist.
const operation& operation_of(std::string_view sign);

} // namespace explorer
