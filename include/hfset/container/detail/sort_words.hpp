#pragma once

#include <hfset/natural/detail/compiler.hpp>
#include <hfset/natural/detail/word.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

namespace hfset::detail {

/// Sorts the words and drops repeats. Returns how many are left, at the front.
inline std::size_t sort_distinct_words(std::span<word> words) {
    constexpr std::size_t few = 16;
    if (words.size() > few) {
        std::sort(words.begin(), words.end());
        return static_cast<std::size_t>(std::unique(words.begin(), words.end()) - words.begin());
    }
    // Ranks them two at a time, with no branch on the data, which would be mispredicted. Equal
    // words get one place, and a gap after it.
    std::array<word, few> ranked;
    word is_taken = 0;
    for (std::size_t i = 0; i < words.size(); i += 2) {
        const word first = words[i];
        const word second = words[min_of(i + 1, words.size() - 1)];
        std::size_t first_place = 0;
        std::size_t second_place = 0;
        for (const word other : words) {
            first_place += other < first ? 1 : 0;
            second_place += other < second ? 1 : 0;
        }
        ranked[first_place] = first;
        ranked[second_place] = second;
        is_taken |= word{1} << first_place | word{1} << second_place;
    }
    std::size_t count = 0;
    for (; is_taken != 0; is_taken &= is_taken - 1) {
        words[count++] = ranked[lowest_bit(is_taken)];
    }
    return count;
}

} // namespace hfset::detail
