#pragma once

#include <hfset/codec/detail/pairs/interleave_tuple.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <ranges>
#include <type_traits>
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
template <natural_or_void R = void, natural_source Z>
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

/// Interleaves k numbers: bit j of the i-th becomes bit j * k + i. (1, 0, 3) gives 37. Linear in
/// the words for up to eight, and in the set bits for more. On built-in types it allocates nothing.
template <natural_or_void R = void, natural_like X, natural_like Y, natural_like... Rest>
[[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE constexpr result_t<R, X, Y, Rest...>
bitmerge_tuple(const X& x, const Y& y, const Rest&... rest) {
    return detail::merge_fixed<result_t<R, X, Y, Rest...>>(std::index_sequence_for<X, Y, Rest...>{},
                                                           x, y, rest...);
}

template <natural_or_void R = void, natural_range Values>
[[nodiscard]] constexpr result_t<R, std::ranges::range_value_t<Values>>
bitmerge_tuple(Values&& values) {
    return detail::merge_range<result_t<R, std::ranges::range_value_t<Values>>>(values);
}

template <natural_or_void R = void, natural T>
[[nodiscard]] constexpr result_t<R, T> bitmerge_tuple(std::initializer_list<T> values) {
    return detail::merge_range<result_t<R, T>>(values);
}

/// For a braced list of several number types.
template <natural N = std::uint64_t>
[[nodiscard]] constexpr N
bitmerge_tuple(std::initializer_list<std::type_identity_t<detail::number_item<N>>> values) {
    return bitmerge_tuple<N>(std::views::transform(values, &detail::number_item<N>::value));
}

/// The K numbers that `bitmerge_tuple` merges into z: `auto [x, y, z] = bitmerge_untuple<3>(37);`
template <std::size_t K, natural_or_void R = void, natural_source Z>
    requires(K > 0)
[[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE constexpr std::array<result_t<R, Z>, K>
bitmerge_untuple(const Z& z) {
    return detail::split_fixed<result_t<R, Z>>(z, std::make_index_sequence<K>{});
}

/// The same for a k known at run time. Throws domain_error if k is 0 and z is not.
template <natural_or_void R = void, natural_source Z, natural_like K>
[[nodiscard]] constexpr std::vector<result_t<R, Z>> bitmerge_untuple(const Z& z, const K& k) {
    detail::require_host();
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
    return detail::split_lanes<result_t<R, Z>>(words, count);
}

} // namespace hfset
