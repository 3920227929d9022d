#pragma once

#include <hfset/codec/detail/interleave.hpp>

#include <cstddef>
#include <initializer_list>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

// Pairs and tuples by interleaving bits: Morton codes.

namespace hfset {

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
