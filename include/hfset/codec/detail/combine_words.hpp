#pragma once

#include <hfset/codec/digraph.hpp>
#include <hfset/codec/set.hpp>

#include <concepts>
#include <cstddef>
#include <ranges>
#include <vector>

namespace hfset::detail {

/// Combines the numbers word by word, starting from the first. No numbers give 0.
template <natural N, natural_range Numbers, std::invocable<word, word> Combine>
constexpr N combine_words(Numbers&& numbers, Combine combine) {
    std::vector<word> result;
    bool is_first = true;
    for (auto&& item : numbers) {
        const auto& value = evaluate<std::ranges::range_value_t<Numbers>>(item);
        const auto words = words_of(value);
        // Past the end of this number, a union keeps what it has and an intersection nothing.
        if (result.size() < words.size() || combine(huge, 0) == 0) {
            result.resize(words.size());
        }
        for (std::size_t i = 0; i < words.size(); ++i) {
            result[i] = is_first ? words[i] : combine(result[i], words[i]);
        }
        is_first = false;
    }
    return from_words<N>(word_span(result));
}

} // namespace hfset::detail
