#pragma once

#include <hfset/codec/detail/codecs/counted_codec.hpp>
#include <hfset/container/detail/vectors.hpp>
#include <hfset/data/detail/scalars/ranges.hpp>
#include <hfset/natural/exact_argument.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

// An *order* numbers lists of item codes, and knows nothing else of the items. With n, the count
// of the items:
//
//   is_finite                 whether it has finitely many lists
//   measure(n, bits)          their count, if so
//   unrank(code, n, codes)    writes the list to an empty `codes`
//   rank(codes, n)            the code of a list, which it may overwrite
//   shape                     the kind of rule that its lists have, unless it has `lengths`
//   next(codes, n)            optional: steps to the next list and returns the first place that
//                             changed, or `no_place` after the last list of its length
//
// An order of one length has no state, and its `shape` is optional. `measure` takes the length
// after n, and `codes` is a span, which starts as zeros. Its type `in_words` is a faster way for
// short codes.
//
// A *word order* does the work of an order of one length where the count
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

template <natural W>
using code_list = std::conditional_t<std::same_as<W, word>, small_vector<word, 16>, std::vector<W>>;

inline constexpr std::size_t no_place = highest<std::size_t>;

template <natural W>
void resize_codes(code_list<W>& codes, word size) {
    require_elements(size);
    codes.resize(to_size(size), from_word<W>(0));
}

[[noreturn]] inline void throw_repeat() { throw domain_error("an item occurs twice"); }

template <natural W>
void sort_codes(std::span<W> codes) {
    if (!std::is_sorted(codes.begin(), codes.end())) {
        std::sort(codes.begin(), codes.end());
    }
}

template <natural W>
void sort_distinct(code_list<W>& codes) {
    sort_codes<W>(codes);
    resize_codes<W>(codes,
                    static_cast<word>(std::unique(codes.begin(), codes.end()) - codes.begin()));
}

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

/// Stands for the word order of unbounded items, which have none.
struct no_word_order {
    constexpr no_word_order(word /*n*/, word /*length*/, word /*count*/) noexcept {}
};

/// Steps the items' codes and decodes the items that changed. Returns false, with the codes in any
/// state, after the last list of its length.
template <class Order, codec Item, class Items, natural W>
HFSET_DETAIL_HOT inline bool step_items([[maybe_unused]] const Item& item, const tally<W>& n,
                                        [[maybe_unused]] std::vector<W>& codes, Items& items) {
    if constexpr (std::same_as<Item, below_codec<W>>) {
        return Order::next(std::span<W>(items), n) != no_place; // Items are their own codes.
    } else {
        [[maybe_unused]] const scope_to_make<value_t<Item>> scope;
        const std::span<W> all(codes.data(), items.size());
        const std::size_t first = Order::next(all, n);
        for (std::size_t i = first; i < all.size(); ++i) {
            items[i] = item.decode(viewed_as<code_t<Item>>(all[i]));
        }
        return first != no_place;
    }
}

} // namespace hfset::detail
