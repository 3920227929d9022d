#pragma once

#include "value.hpp"

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace explorer {

/// The options that a function's result depends on.
enum class option { none, ulimit, carry, both };

/// What the calculator counts as the steps of a call.
enum class cost {
    /// The elements and words of its arguments and its result.
    sizes,
    /// Nothing but what the function counts itself.
    own,
    /// The turns of its own loop, also outside a comprehension.
    loop
};

/// A function of the library, for `eval`, `apply` and their help.
struct function {
    std::string_view name;
    /// As the help shows them. One in brackets is optional, and one with dots may repeat.
    std::string_view arguments;
    std::string_view meaning;
    option reads;
    value (*call)(std::span<const value>, const settings&);
    /// Whether a list such as `[[0,1],[1,2]]` holds pairs here, and not sets.
    bool takes_pairs = false;
    /// Whether a name that the user defined wins. It must for each new function, or a script that
    /// has such a name would change its meaning.
    bool yields_to_names = false;
    cost counts = cost::sizes;

    /// The arguments that these values stand for. A list of numbers stands for that many, unless
    /// the function takes a set in its place. Throws domain_error if their count is wrong.
    [[nodiscard]] std::vector<value> arguments_from(std::span<const value> given) const;

    /// Calls the function on those arguments, and counts the steps.
    [[nodiscard]] value call_with_lists(std::span<const value> given, const settings& with) const;

    /// A note for someone who may have meant another function, or nothing.
    [[nodiscard]] std::string remark_on(std::span<const value> given) const;

    [[nodiscard]] std::size_t fewest_arguments() const;
    [[nodiscard]] bool takes(std::size_t count) const;
    [[nodiscard]] bool takes_sets() const;
    [[nodiscard]] std::string describe_arity() const;
};

std::span<const function> all_functions();

/// In any letter case, but for `P`. Null for an unknown name.
const function* find_function(std::string_view name);

} // namespace explorer
