#pragma once

#include "integer.hpp"

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace explorer {

/// Its urelements stand for numbers and words, as beside a name table.
struct set_value {
    hfset::hyperset set;
    /// A hyperset's number decodes to equations, even where braces would do.
    bool wants_equations = false;
};

/// A list, a pair or a graph of numbers, as JSON.
struct json_value {
    /// What a list holds, if its order does not matter and so it may stand for a set. A written
    /// list such as `[[0,1],[1,2]]` does not show whether it holds pairs or sets.
    enum class members { none, numbers, pairs, sets, pairs_or_sets };

    std::string text;
    members holds = members::none;
    /// Whether the user wrote it in square brackets, as opposed to a function giving it.
    bool is_written = false;
};

/// What an expression or a function gives.
using value = std::variant<integer, bool, set_value, json_value>;

/// Each of these throws hfset::domain_error for a value of another kind.
const integer& as_number(const value& v);
/// A set, a word, a number as an urelement, or a list of members as their set.
hfset::hyperset as_element(const value& v);
/// With each urelement as its own number.
hfset::hyperset as_numbered(const value& v);

/// A set, and no number or word.
hfset::hyperset as_set(const value& v);
/// `to_hfs`, whose work is counted as steps.
hfset::hfs<integer> as_tree(const hfset::hyperset& set);
/// Whether it is a set of nothing but pairs.
bool is_relation(const hfset::hyperset& set);
/// The members of a set of numbers, in any order.
std::vector<integer> members_of(const value& v);

/// The edges of a set of pairs of numbers, or of a list of them.
std::vector<std::pair<integer, integer>> edges_of(const value& pairs);

/// The list of these numbers, or lists of numbers. It may stand for a set if nothing repeats.
value written_list(std::span<const value> items);

/// Nothing unless it is a list of numbers.
std::optional<std::vector<integer>> as_flat_list(const value& v);

/// The inverse of `as_numbered`. An urelement becomes a number.
value from_numbered(const hfset::hyperset& h);
value from_element(const hfset::hyperset& h);

/// The set of `first`, `first + step` and so on, below `end`.
value numbers_below(const integer& first, const integer& end, const integer& step = 1);

/// Each of these throws hfset::limit_error if its argument passes that limit.
void require_elements(std::uint64_t count);
void require_bits(const integer& count);
integer within_limit(integer n);

/// A set takes braces, or equations if it has a cycle or if braces would pass `longest_braces`.
std::string text_of(const value& v, const hfset::name_table& words,
                    std::uint64_t longest_braces = 10000);

} // namespace explorer
