#pragma once

#include <hfset/hfs/detail/store/make.hpp>

#include <algorithm>
#include <compare>
#include <cstddef>
#include <span>

// Equality and the order of Ackermann codes, without the codes.

namespace hfset::detail {

template <on_use = void>
inline bool equal(handle a, handle b) {
    return a == b || (in_different_tables(a, b) && a.digest() == b.digest() && a == beside(a, b));
}

inline bool urelement_less(handle a, handle b) noexcept {
    return with_urelement_words(a, [b](const word_span& x) {
        return with_urelement_words(b, [&x](const word_span& y) { return less_words(x, y); });
    });
}

/// As binary numbers compare by their highest differing bit, sets compare by their greatest
/// differing elements. So this follows one path down, and both values must be of one table.
inline std::strong_ordering compare_in_table(handle a, handle b) noexcept {
    while (a != b) {
        if (!a.is_node() && a.bits % 4 == b.bits % 4) {
            return a.bits <=> b.bits;
        }
        if (a.level() != b.level()) {
            return a.level() <=> b.level();
        }
        if (a.level() == 0) {
            return urelement_less(a, b) ? std::strong_ordering::less
                                        : std::strong_ordering::greater;
        }
        element_cursor x = element_cursor::past_last(a);
        element_cursor y = element_cursor::past_last(b);
        do {
            if (x.at_start() || y.at_start()) {
                return y.at_start() <=> x.at_start();
            }
            x.retreat();
            y.retreat();
        } while (x.get() == y.get());
        a = x.get();
        b = y.get();
    }
    return std::strong_ordering::equal;
}

template <on_use = void>
inline std::strong_ordering compare(handle a, handle b) {
    if (in_different_tables(a, b)) [[unlikely]] {
        return a.level() != b.level() ? a.level() <=> b.level() : compare_in_table(a, beside(a, b));
    }
    return compare_in_table(a, b);
}

/// The order of values of one table.
struct precedes {
    bool operator()(handle a, handle b) const noexcept {
        return std::is_lt(compare_in_table(a, b));
    }
};

/// Brings all into the table of the deepest, and sorts them.
template <on_use = void>
inline void sort_values(std::span<owned_handle> values) {
    handle anchor = handle::empty_set();
    for (const handle value : values) {
        if (value.is_node() && (!anchor.is_node() || value.level() > anchor.level())) {
            anchor = value;
        }
    }
    for (owned_handle& value : values) {
        if (in_different_tables(anchor, value)) {
            value = beside(anchor, value);
        }
    }
    if (!std::is_sorted(values.begin(), values.end(), precedes{})) {
        std::sort(values.begin(), values.end(), precedes{});
    }
}

/// The set of these elements, in any order and with any repeats. It rearranges them.
template <on_use = void>
inline owned_handle gather_set(std::span<owned_handle> elements) {
    word slot_bits = 1;
    const bool is_small = std::all_of(elements.begin(), elements.end(), [&](handle element) {
        slot_bits |= element.slot_bit();
        return element.slot_bit() != 0;
    });
    if (is_small) {
        return owned_handle(handle{slot_bits});
    }
    sort_values(elements);
    const auto end =
        std::unique(elements.begin(), elements.end(), [](handle a, handle b) { return a == b; });
    return make_set(elements.first(static_cast<std::size_t>(end - elements.begin())));
}

template <on_use = void>
inline bool has_element(handle set, handle value) {
    if (set.is_small_set()) {
        return (set.bits & value.slot_bit()) != 0;
    }
    if (value.level() >= set.level()) {
        return false;
    }
    const owned_handle wanted = beside(set, value);
    const std::span<const word> elements = set.target().words();
    return std::binary_search(elements.begin(), elements.end(), wanted->bits,
                              [](word a, word b) { return precedes{}({a}, {b}); });
}

} // namespace hfset::detail
