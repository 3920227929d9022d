#pragma once

#include "calculator/expression.hpp"

#include <map>
#include <set>
#include <span>
#include <string_view>
#include <vector>

namespace explorer {

struct name_use {
    const term* where;
    /// Whether it is inside more than braces and pairs.
    bool is_computed_with;
};

/// The names that an equation reads, other than the variables of its comprehensions.
std::vector<name_use> uses_in(const equation& e);

/// Which names of some equations need which. A name is the place of its first equation.
struct dependencies {
    explicit dependencies(std::span<const equation> equations);

    /// Whether the name depends on itself through an operator or a call.
    [[nodiscard]] bool updates(std::string_view name) const {
        return place.contains(name) && updated_groups.contains(group_of[place.at(name)]);
    }

    std::map<std::string_view, hfset::vertex> place;
    std::vector<std::vector<hfset::vertex>> needs;
    /// The names that need each other, after those that they need.
    std::vector<std::vector<hfset::vertex>> groups;
    std::vector<std::size_t> group_of;
    std::set<std::size_t> updated_groups;
};

} // namespace explorer
