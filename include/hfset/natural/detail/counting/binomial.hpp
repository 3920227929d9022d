#pragma once

#include <hfset/natural/detail/counting/tally.hpp>

#include <cmath>
#include <concepts>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

// Binomial coefficients. On a fixed-width type, no intermediate value exceeds the result.

namespace hfset::detail {

/// value * times / over, which is known to be whole.
template <natural W>
tally<W> scaled(const W& value, W times, W over) {
    if constexpr (fixed_width<W>) {
        if (const tally<W> product = tally_product<W>(value, times, huge)) {
            return detail::divide(*product, over).first;
        }
        W common = times;
        for (W other = over; !is_zero(other);) {
            common = std::exchange(other, detail::divide(common, other).second);
        }
        return tally_product<W>(W(value / W(over / common)), W(times / common), huge);
    } else {
        return W(W(value * times) / over);
    }
}

/// The product of `factor(i)` for each i in an interval. Factors of like size are multiplied first,
/// so it recurses to a logarithmic depth.
template <natural W, std::invocable<word> Factor>
constexpr tally<W> product_of(word from, word to, const Factor& factor, word bits) {
    if (to - from > 16) {
        const word middle = from + (to - from) / 2;
        const tally<W> first = product_of<W>(from, middle, factor, bits);
        return first ? tally_product(first, product_of<W>(middle, to, factor, bits), bits)
                     : std::nullopt;
    }
    tally<W> result = from_word<W>(1);
    for (; from < to; ++from) {
        result = tally_product<W>(result, factor(from), bits);
    }
    return result;
}

/// n (n - 1) ... (n - k + 1), for k <= n.
template <natural W>
constexpr tally<W> falling_factorial(const W& n, word k, word bits) {
    // The result is at least (n / e)^k.
    if (saturating_multiply(k, max_of<word>(bit_length(n), 3) - 3) > bits) {
        return std::nullopt;
    }
    return product_of<W>(0, k, [&](word i) { return minus(n, from_word<W>(i)); }, bits);
}

/// Words whose product is the ways to choose k of n. For each power q of a prime, k! has k / q
/// factors of that prime, and n, n - 1, ..., n - k + 1 hold as many multiples of q to cancel them.
template <on_use = void>
inline std::vector<word> binomial_factors(word n, std::size_t k) {
    if (k > limits{}.max_elements) { // Even a low limit allows half a gibibyte for a count.
        require_elements(k);
    }
    std::vector<word> factors(k);
    for (std::size_t i = 0; i < k; ++i) {
        factors[i] = n - i;
    }
    std::vector<unsigned char> is_composite(k + 1);
    for (std::size_t prime = 2; prime <= k; prime += prime == 2 ? 1 : 2) {
        if (is_composite[prime] != 0) {
            continue;
        }
        for (word odd = saturating_multiply(prime, prime); prime > 2 && odd <= k;
             odd += 2 * prime) {
            is_composite[to_size(odd)] = 1;
        }
        for (word power = prime; power <= k; power = saturating_multiply(power, prime)) {
            for (word at = n % power, left = k / power; left > 0; at += power, --left) {
                factors[to_size(at)] = detail::divide(factors[to_size(at)], word{prime}).first;
            }
        }
    }
    std::size_t last = 0;
    for (std::size_t i = 1; i < k; ++i) {
        if (word both = 0; multiply_words(factors[last], factors[i], both)) {
            factors[last] = both;
        } else {
            factors[++last] = factors[i];
        }
    }
    factors.resize(last + 1);
    factors.shrink_to_fit();
    return factors;
}

/// The ways to choose k of `rest` + k. Unlike that sum, `rest` always fits.
template <natural W>
tally<W> ways(const W& rest, word k, word bits = huge) {
    const word fewer = min_of(k, saturated(rest));
    const tally<W> n = tally_sum<W>(rest, from_word<W>(k));
    if (fewer == 0 || !n) {
        return fewer == 0 ? tally<W>(from_word<W>(1)) : fewer == 1 ? n : std::nullopt;
    }
    // The result is at least (n / fewer)^fewer, and n / fewer at least 2.
    if (saturating_multiply(fewer, max_of<word>(bit_length(*n) - width_of(fewer), 2) - 1) > bits) {
        return std::nullopt;
    }
    if (!fixed_width<W> && fewer > 8 && saturated(*n) != huge) {
        const std::vector<word> factors =
            binomial_factors(saturated(*n), from_word<std::size_t>(fewer));
        return product_of<W>(
            0, factors.size(), [&](word i) { return from_word<W>(factors[to_size(i)]); }, bits);
    }
    if (!fixed_width<W> && fewer > 8) {
        return detail::divide(*falling_factorial(*n, fewer, huge),
                              *falling_factorial(from_word<W>(fewer), fewer, huge))
            .first;
    }
    tally<W> result = from_word<W>(1);
    for (word i = 1; i <= fewer; ++i) {
        if (!result) {
            return std::nullopt;
        }
        result = scaled(*result, minus(*n, from_word<W>(fewer - i)), from_word<W>(i));
    }
    return result;
}

/// The ways to choose k of n.
template <natural W>
tally<W> binomial(const tally<W>& n, word k, word bits = huge) {
    if (k == 0 || saturated(n) < k) {
        return from_word<W>(k == 0 ? 1 : 0);
    }
    return n ? ways(minus(*n, from_word<W>(k)), k, bits) : k == 1 ? n : std::nullopt;
}

/// Good to a double's precision, so it serves only for guesses and bounds.
template <natural W>
double log2_of(const W& x) {
    const word cut = bit_length(x) - min_of<word>(bit_length(x), word_bits);
    return std::log2(static_cast<double>(window(words_of(x), cut))) + static_cast<double>(cut);
}

/// The least x from `low` to `high` with `holds(x)`, which is true from there on and at `high`.
template <natural W, std::predicate<const W&> Holds>
W least_where(W low, W high, Holds holds) {
    while (low < high) {
        W middle(low + shift_right(minus(high, low), 1));
        if (holds(middle)) {
            high = std::move(middle);
        } else {
            low = successor(middle);
        }
    }
    return low;
}

} // namespace hfset::detail
