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

namespace hfset::detail {

template <natural W>
using code_list = std::conditional_t<std::same_as<W, word>, small_vector<word, 16>, std::vector<W>>;

inline constexpr std::size_t no_place = highest<std::size_t>;

template <natural W>
void resize_codes(code_list<W>& codes, word size) {
    require_elements(size);
    codes.resize(to_size(size), from_word<W>(0));
}

inline void require_length(std::size_t items, word length) {
    if (items != length) {
        throw domain_error("the value has " + std::to_string(items) +
                           " items, and the codec's have " +
                           (length == huge ? "more" : std::to_string(length)));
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
