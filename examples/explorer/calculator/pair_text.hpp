#pragma once

#include "value.hpp"

#include <string>

namespace explorer {

/// As `text_of`, but with each pair as (a, b), and the pairs of a set in order. A set stays as it
/// was if it has a cycle, or if its shared parts would make the text far longer.
std::string text_with_pairs(const value& v, const hfset::name_table& words);

/// The same for a note or a label, so it is cut short if it is long.
std::string brief_text(const value& v, const hfset::name_table& words);

/// An arrow for each pair, between vertices that show its halves.
std::string relation_to_dot(const hfset::hyperset& relation, const hfset::name_table& words);

} // namespace explorer
