#pragma once

#include "integer.hpp"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace explorer {

/// One way to read a number as a structure.
struct kind {
    std::string_view name;
    std::string (*decode)(const integer&, const settings&);
    integer (*encode)(std::string_view, const settings&);
    std::string (*draw)(const integer&, const settings&);
    /// For a kind whose numbers have gaps, the first that is not below the argument.
    integer (*first_from)(const integer&) = nullptr;
    /// How many there are, if they end.
    std::optional<integer> (*count)(const settings&) = [](const settings&) {
        return std::optional<integer>();
    };
    /// For a kind that can list its structures sooner than it can decode each.
    void (*list)(const integer& from, const std::optional<integer>& count,
                 const settings&) = nullptr;
};

std::span<const kind> all_kinds();

/// In any letter case. Throws usage_error for an unknown name.
const kind& find_kind(std::string_view name);

/// The number of a hyperset, or of a well-founded set, in the numbering that `with` names.
integer hyperset_number(const hfset::hyperset& h, const settings& with);
integer hfs_number(const hfset::hfs<integer>& h, const settings& with);

} // namespace explorer
