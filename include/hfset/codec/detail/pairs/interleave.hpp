#pragma once

#include <hfset/natural/detail/arithmetic.hpp>
#include <hfset/natural/detail/kernels/dispatch.hpp>

#include <cstddef>
#include <utility>

// Interleaving the bits of numbers of any length.

namespace hfset::detail {

template <natural N, natural X, natural Y>
constexpr N merge_numbers(const X& x, const Y& y) {
    const auto even = words_of(x);
    const auto odd = words_of(y);
    const word bits =
        even.bit_length() > odd.bit_length() ? 2 * even.bit_length() - 1 : 2 * odd.bit_length();
    return build<N>(bits, [&](auto out) { merge_bits(even, odd, out); });
}

template <class Limbs>
constexpr word unmerged_length(const word_sequence<Limbs>& z, unsigned parity) {
    for (std::size_t index = (z.size() + 1) / 2; index-- > 0;) {
        if (const word top = unmerged_word(z, index, parity); top != 0) {
            return word{index} * word_bits + width_of(top);
        }
    }
    return 0;
}

template <natural N, class Limbs>
constexpr std::pair<N, N> unmerge_number(const word_sequence<Limbs>& z) {
    const word x_bits = unmerged_length(z, 0);
    const word y_bits = unmerged_length(z, 1);
    // A type need not call `fill` for zero, so the builds nest only when both run.
    if (x_bits == 0 || y_bits == 0) {
        return {build<N>(x_bits, [&](auto x) { unmerge_bits(z, x, x.first(0)); }),
                build<N>(y_bits, [&](auto y) { unmerge_bits(z, y.first(0), y); })};
    }
    N second = from_word<N>(0);
    N first = build<N>(
        x_bits, [&](auto x) { second = build<N>(y_bits, [&](auto y) { unmerge_bits(z, x, y); }); });
    return {std::move(first), std::move(second)};
}

} // namespace hfset::detail
