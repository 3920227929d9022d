#pragma once

#include <hfset/natural/arithmetic.hpp>
#include <hfset/natural/kernels/dispatch.hpp>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <utility>
#include <vector>

// Pairs and tuples by interleaving bits: Morton codes.

namespace hfset {
namespace detail {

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

/// An item of a braced list of numbers that may be large, so that one list may mix their types.
template <natural N>
struct number_item {
    template <natural_like T>
    constexpr number_item(const T& n) : value(natural_cast<N>(n)) {}

    N value;
};

} // namespace detail

/// Interleaves the bits; x takes the even ones: (60, 26) gives 2008. Linear in the words.
template <natural_or_void R = void, natural_like X, natural_like Y>
[[nodiscard]] constexpr result_t<R, X, Y> bitmerge_pair(const X& x, const Y& y) {
    using N = result_t<R, X, Y>;
    if constexpr (detail::word_sized<X> && detail::word_sized<Y>) {
        const detail::word even = detail::saturated(x);
        const detail::word odd = detail::saturated(y);
        if ((even | odd) >> 32 == 0) {
            return detail::from_word<N>(detail::merge_halves(even, odd));
        }
    }
    return detail::merge_numbers<N>(detail::evaluate(x), detail::evaluate(y));
}

/// The even bits and the odd bits of z. Linear in the words.
template <natural_or_void R = void, natural_like Z>
[[nodiscard]] constexpr std::pair<result_t<R, Z>, result_t<R, Z>> bitmerge_unpair(const Z& z) {
    using N = result_t<R, Z>;
    if constexpr (detail::word_sized<Z>) {
        const detail::word bits = detail::saturated(z);
        return {detail::from_word<N>(detail::even_bits(bits)),
                detail::from_word<N>(detail::even_bits(bits >> 1))};
    } else {
        const auto& value = detail::evaluate(z);
        return detail::unmerge_number<N>(detail::words_of(value));
    }
}

/// Interleaves k numbers: bit j of the i-th becomes bit j * k + i. Linear in the set bits plus
/// the result's words.
template <natural_or_void R = void, natural_range Values>
[[nodiscard]] constexpr result_t<R, std::ranges::range_value_t<Values>>
bitmerge_tuple(Values&& values) {
    using value_type = std::ranges::range_value_t<Values>;
    if constexpr (std::ranges::forward_range<Values>) {
        const auto count = static_cast<detail::word>(std::ranges::distance(values));
        detail::bit_collector<result_t<R, value_type>> bits;
        detail::word offset = 0;
        for (auto&& item : values) {
            const auto& value = detail::evaluate<value_type>(item);
            detail::for_each_bit(detail::words_of(value), [&](detail::word position) {
                bits.set(
                    detail::saturating_add(detail::saturating_multiply(position, count), offset));
            });
            ++offset;
        }
        return bits.finish();
    } else {
        std::vector<natural_t<value_type>> copy;
        for (auto&& item : values) {
            copy.emplace_back(item);
        }
        return bitmerge_tuple<R>(copy);
    }
}

template <natural N>
[[nodiscard]] constexpr N bitmerge_tuple(std::initializer_list<detail::number_item<N>> values) {
    return bitmerge_tuple<N>(std::views::transform(values, &detail::number_item<N>::value));
}

/// The k numbers that `bitmerge_tuple` merges into z. Throws domain_error if k is 0 and z is not.
template <natural_or_void R = void, natural_like Z, natural_like K>
[[nodiscard]] constexpr std::vector<result_t<R, Z>> bitmerge_untuple(const Z& z, const K& k) {
    const auto& value = detail::evaluate(z);
    const auto words = detail::words_of(value);
    const detail::word count = detail::saturated(k);
    if (count == 0) {
        if (words.size() > 0) {
            throw domain_error("only 0 stands for a tuple of no numbers");
        }
        return {};
    }
    detail::require_elements(count);
    const std::size_t stride = detail::words_for(words.bit_length() / count + 1);
    std::vector<detail::word> rows(detail::to_size(count) * stride);
    detail::for_each_bit(words, [&](detail::word position) {
        const detail::word bit = position / count;
        rows[detail::to_size(position % count * stride + bit / detail::word_bits)] |=
            detail::word{1} << bit % detail::word_bits;
    });
    std::vector<result_t<R, Z>> result;
    result.reserve(detail::to_size(count));
    for (std::size_t start = 0; start < rows.size(); start += stride) {
        const detail::word_span row{std::span(rows).subspan(start, stride)};
        result.push_back(detail::from_words<result_t<R, Z>>(row));
    }
    return result;
}

} // namespace hfset
