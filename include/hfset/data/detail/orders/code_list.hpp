#pragma once

#include <hfset/codec/detail/counted_codec.hpp>
#include <hfset/container/detail/small_vector.hpp>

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
//   next(codes, n)            optional: steps to the next list and returns the first place that
//                             changed, or `no_place` after the last list of its length
//
// An order of one length has no state. `measure` takes the length after n, and `codes` is a span,
// which starts as zeros. Its type `in_words` is a faster way for short codes: see word_orders/.

namespace hfset::detail {

template <natural W>
using code_list = std::conditional_t<std::same_as<W, word>, small_vector<word, 16>, std::vector<W>>;

inline constexpr std::size_t no_place = highest<std::size_t>;

template <natural W>
void resize_codes(code_list<W>& codes, word size) {
    require_elements(size);
    codes.resize(to_size(size), from_word<W>(0));
}

/// Either may be `huge`, for more than the other.
[[noreturn]] inline void throw_length(word items, word length, const std::string& unit = "items") {
    throw domain_error("the value has " + (items == huge ? "more" : std::to_string(items)) + " " +
                       unit + ", and the codec's have " +
                       (length == huge ? "more" : std::to_string(length)));
}

constexpr void require_length(word items, word length) {
    if (items != length) {
        throw_length(items, length);
    }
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

} // namespace hfset::detail
