#pragma once

#include <hfset/data/detail/containers/row.hpp>
#include <hfset/data/detail/selections/word_combinations.hpp>
#include <hfset/natural/detail/counting/heights.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <utility>

// Combinations in lexicographic order. Less its place, each item of a combination is a height from
// 0 to top = n - k. The items of a multicombination are heights as they stand, with top = n - 1.

namespace hfset::detail {

template <natural W, bool Repeats>
class combination_order {
public:
    static constexpr bool is_finite = true;

    using in_words = word_combinations<Repeats>;
    template <natural Other>
    using on = combination_order<Other, Repeats>;

    static tally<W> measure(const tally<W>& n, word length, word bits) {
        if (length == 0 || saturated(n) < fewest_items(length)) {
            return from_word<W>(length == 0 ? 1 : 0);
        }
        return length == 1 ? n : n ? ways(*top_of(n, length), length, bits) : std::nullopt;
    }

    static void unrank(W code, const tally<W>& n, std::span<W> codes) {
        if (codes.empty()) {
            return;
        }
        if (const tally<W> top = top_of(n, codes.size())) {
            unrank_heights<W>(std::move(code), *top, codes);
        } else {
            codes.back() = std::move(code);
        }
        for (std::size_t i = 1; !Repeats && i < codes.size(); ++i) {
            codes[i] = checked_add(codes[i], from_word<W>(i));
        }
    }

    static W rank(std::span<W> codes, const tally<W>& n) {
        sort_codes<W>(codes);
        for (std::size_t i = codes.size(); !Repeats && i-- > 1;) {
            if (codes[i] == codes[i - 1] || saturated(codes[i]) < i) {
                throw_repeat();
            }
            codes[i] = minus(codes[i], from_word<W>(i));
        }
        if (codes.size() <= 1 || is_zero(codes[codes.size() - 2])) {
            return codes.empty() ? from_word<W>(0) : codes.back();
        }
        return rank_heights<W>(counted(top_of(n, codes.size())), codes);
    }

    HFSET_DETAIL_HOT static std::size_t next(std::span<W> codes, const tally<W>& n) {
        for (std::size_t i = codes.size(); i-- > 0;) {
            if (is_below(codes[i], tally_minus(n, Repeats ? 1 : codes.size() - i))) {
                codes[i] = successor(codes[i]);
                for (std::size_t j = i + 1; j < codes.size(); ++j) {
                    codes[j] = Repeats ? codes[i] : successor(codes[j - 1]);
                }
                return i;
            }
        }
        return no_place;
    }

private:
    static word fewest_items(word length) noexcept { return Repeats ? 1 : length; }
    static tally<W> top_of(const tally<W>& n, word length) {
        return tally_minus(n, fewest_items(length));
    }
};

template <finite_codec Item, std::size_t Extent = std::dynamic_extent>
using combination_codec = row_codec<Item, combination_order<work_code_t<Item>, false>, Extent>;

template <finite_codec Item, std::size_t Extent = std::dynamic_extent>
using multicombination_codec = row_codec<Item, combination_order<work_code_t<Item>, true>, Extent>;

} // namespace hfset::detail
