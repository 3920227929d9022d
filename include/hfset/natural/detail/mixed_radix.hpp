#pragma once

#include <hfset/natural/detail/divide.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

// Digits that each have a radix of their own, lowest first. Both directions go through a tree of
// products, so they cost about log n multiplications of the full size.

namespace hfset::detail {

/// Replaces each radix by its digit of `n`, which is below their product.
template <natural N>
void split_mixed(N n, std::span<N> radices) {
    std::size_t used = 0;
    for (word bits = 0, wanted = bit_length(n); used < radices.size() && bits < wanted; ++used) {
        bits += bit_length(radices[used]) - 1;
    }
    const N zero = from_word<N>(0);
    std::fill(radices.begin() + static_cast<std::ptrdiff_t>(used), radices.end(), zero);
    if (fixed_width<N> || bit_length(n) <= 4 * word_bits) {
        for (N& radix : radices.first(used)) {
            std::tie(n, radix) = detail::divide(n, radix);
        }
        return;
    }
    // Level i + 1 holds the products of the neighbours in level i.
    std::vector<std::vector<N>> levels(1);
    levels[0].assign(radices.begin(), radices.begin() + static_cast<std::ptrdiff_t>(used));
    while (levels.back().size() > 2) {
        const std::vector<N>& lower = levels.back();
        std::vector<N> products;
        for (std::size_t i = 0; i < lower.size(); i += 2) {
            products.push_back(i + 1 < lower.size() ? N(lower[i] * lower[i + 1]) : lower[i]);
        }
        levels.push_back(std::move(products));
    }
    radices[0] = std::move(n);
    for (; !levels.empty(); levels.pop_back()) {
        const std::vector<N>& level = levels.back();
        for (std::size_t i = (level.size() + 1) / 2; i-- > 0;) {
            if (2 * i + 1 < level.size()) {
                std::tie(radices[2 * i + 1], radices[2 * i]) =
                    detail::divide(radices[i], level[2 * i]);
            } else {
                std::swap(radices[2 * i], radices[i]);
            }
        }
    }
}

/// The number with these digits. It overwrites both lists, and no product exceeds the result.
template <natural N>
N join_mixed(std::span<N> digits, std::span<N> radices) {
    std::size_t count = digits.size();
    while (count > 0 && is_zero(digits[count - 1])) {
        --count;
    }
    for (; count > 1; count = (count + 1) / 2) {
        for (std::size_t i = 0; i + 1 < count; i += 2) {
            digits[i / 2] = checked_add(checked_multiply(digits[i + 1], radices[i]), digits[i]);
            if (i + 2 < count) {
                radices[i / 2] = checked_multiply(radices[i], radices[i + 1]);
            }
        }
        if (count % 2 == 1) {
            std::swap(digits[count / 2], digits[count - 1]);
        }
    }
    return count == 0 ? from_word<N>(0) : std::move(digits[0]);
}

} // namespace hfset::detail
