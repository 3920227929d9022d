#pragma once

#include <hfset/natural/detail/compiler.hpp>
#include <hfset/natural/detail/word.hpp>

#include <concepts>
#include <cstddef>

// A *word order* does the work of an order of one length (see orders/code_list.hpp) where the count
// fits a word, so that no step needs a test for overflow. It is made from the count of the items,
// the length and the order's count, each a word or `huge`.
//
//   count()               that count, or 0 if it cannot serve
//   unrank(code, codes)   writes the list of a code below the count
//   can_rank()            whether `rank` serves
//   rank(codes)           the code of a list, which it may overwrite
//   checks_items          optional: `rank` refuses a number that is no item's code
//   rank_any(codes)       optional: a slower `rank`, for any count but 0
//
// `codes` is a span of words. If its extent is a small constant, the loops over it are unrolled.

namespace hfset::detail {

/// Calls `visit` for 0 to size - 1, where the size is at most Extent.
template <std::size_t Extent, std::invocable<std::size_t> Visit>
HFSET_DETAIL_HOT constexpr void for_each_place(std::size_t size, Visit visit) {
    if constexpr (Extent <= 32) {
        HFSET_DETAIL_UNROLL
        for (std::size_t i = 0; i < size; ++i) {
            visit(i);
        }
    } else {
        for (std::size_t i = 0; i < size; ++i) {
            visit(i);
        }
    }
}

/// For an order of unbounded items.
struct no_word_order {
    constexpr no_word_order(word /*n*/, word /*length*/, word /*count*/) noexcept {}
};

} // namespace hfset::detail
