#pragma once

#include <hfset/container/detail/utf8.hpp>
#include <hfset/data/detail/scalars/conversions.hpp>

#include <concepts>
#include <cstddef>
#include <ranges>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

// Text that stands for a list of its characters. Where its writer very likely meant something other
// than one item for each code unit, it is refused.

namespace hfset::detail {

/// A string, a view of one or a literal, but no std::vector of characters.
template <class Items>
concept text_range =
    character<std::ranges::range_value_t<Items>> &&
    (character_array<Items> || requires { typename std::remove_cvref_t<Items>::traits_type; });

/// The way to give bytes that are not checked as text.
template <class Bytes>
concept byte_list = std::same_as<Bytes, std::vector<char>>;

/// Throws domain_error if the text has a character of several code units, in UTF-8 or UTF-16.
template <std::ranges::contiguous_range Text>
void require_single_units(const Text& text) {
    using unit = std::make_unsigned_t<std::ranges::range_value_t<Text>>;
    const auto* const units = std::ranges::data(text);
    const std::size_t size = std::ranges::size(text);
    for (std::size_t i = 0; i + 1 < size; ++i) {
        bool is_lead = false;
        if constexpr (sizeof(unit) == 1) {
            std::string_view rest(reinterpret_cast<const char*>(units) + i, size - i);
            is_lead = static_cast<unit>(units[i]) >= 0x80 && take_utf8(rest) != no_code_point;
        } else if constexpr (sizeof(unit) == 2) {
            is_lead = static_cast<unit>(units[i]) >> 10 == 0xd800 >> 10 &&
                      static_cast<unit>(units[i + 1]) >> 10 == 0xdc00 >> 10;
        }
        if (is_lead) {
            throw domain_error("the text has a multi-byte character, which would be split; for "
                               "characters use strings_matching or a std::u32string, and for "
                               "bytes pass a std::vector<char>");
        }
    }
}

/// The same for an alphabet, which also may not look like a range such as `a-z`.
template <std::ranges::contiguous_range Text>
void require_plain_alphabet(const Text& text) {
    detail::require_single_units(text);
    const auto* const units = std::ranges::data(text);
    for (std::size_t i = 2; i < std::ranges::size(text); ++i) {
        const auto low = units[i - 2];
        const auto high = units[i];
        const auto within = [&](char first, char last) {
            using unit = std::ranges::range_value_t<Text>;
            return static_cast<unit>(first) <= low && low < high && high <= static_cast<unit>(last);
        };
        if (units[i - 1] == '-' && (within('0', '9') || within('a', 'z') || within('A', 'Z'))) {
            throw domain_error(
                "an alphabet lists its letters, so " +
                std::string{static_cast<char>(low), '-', static_cast<char>(high)} +
                " would be three of them; for a range use strings_matching, and for these very "
                "bytes pass a std::vector<char>");
        }
    }
}

} // namespace hfset::detail
