#pragma once

#include <hfset/sizes/detail/recipes/recipe.hpp>

#include <concepts>
#include <cstddef>
#include <string_view>

// A replay text is `r` and the words of a recipe in base 16, where a word's last digit is of one
// alphabet and its others of another. It is a stored format.

namespace hfset::detail {

inline constexpr std::string_view replay_digits = "0123456789abcdefGHIJKLMNOPQRSTUV";

/// Calls `put` with each character. It does not allocate.
template <std::invocable<char> Put>
void spell_replay(recipe_reader value, Put put) {
    put('r');
    for (const word next : value) {
        for (unsigned shift = (width_of(next | 1) - 1) / 4 * 4; shift > 0; shift -= 4) {
            put(replay_digits[to_size(16 + (next >> shift) % 16)]);
        }
        put(replay_digits[to_size(next % 16)]);
    }
}

/// The words may be no value of any grammar.
template <on_use Use = void>
HFSET_DETAIL_COLD recipe_words parse_replay(std::string_view text) {
    if (!text.starts_with('r')) {
        throw parse_error(1, 1, "a replay text starts with 'r'");
    }
    recipe_words words;
    word leading = 0;
    for (std::size_t at = 1; at < text.size(); ++at) {
        const std::size_t digit = replay_digits.find(text[at]);
        if (digit == std::string_view::npos || leading >> 60 != 0 ||
            (leading == 0 && digit == 16)) {
            throw parse_error(1, at + 1, "no replay text has this character here");
        }
        leading = 16 * leading + digit % 16;
        if (digit < 16) {
            words.push_back(std::exchange(leading, 0));
        }
    }
    if (leading != 0) {
        throw parse_error(1, text.size() + 1, "the replay text is cut short");
    }
    return words;
}

} // namespace hfset::detail
