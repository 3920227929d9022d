#pragma once

#include <hfset/codec/detail/pairs/pair_arithmetic.hpp>
#include <hfset/codec/set.hpp>

#include <utility>

// The pairings of Cantor, Szudzik and Kuratowski. No intermediate value exceeds the code.

namespace hfset {

/// (x + y)(x + y + 1) / 2 + y, which counts pairs by diagonals. One multiplication.
template <natural_or_void R = void, natural_like X, natural_like Y>
[[nodiscard]] constexpr result_t<R, X, Y> cantor_pair(const X& x, const Y& y) {
    using N = result_t<R, X, Y>;
    const auto [a, b] = detail::work_pair<N>(x, y);
    return detail::narrow<N>(detail::cantor_code(a, b));
}

/// The inverse of `cantor_pair`. One integer square root.
template <natural_or_void R = void, natural_source Z>
[[nodiscard]] constexpr std::pair<result_t<R, Z>, result_t<R, Z>> cantor_unpair(const Z& z) {
    return detail::unpair_with<result_t<R, Z>>(
        z, [](const auto& code) { return detail::cantor_halves(code); });
}

/// x < y ? y^2 + x : x^2 + x + y, which counts pairs by square shells. One multiplication.
template <natural_or_void R = void, natural_like X, natural_like Y>
[[nodiscard]] constexpr result_t<R, X, Y> szudzik_pair(const X& x, const Y& y) {
    using N = result_t<R, X, Y>;
    const auto [a, b] = detail::work_pair<N>(x, y);
    return detail::narrow<N>(detail::szudzik_code(a, b));
}

/// The inverse of `szudzik_pair`. One integer square root.
template <natural_or_void R = void, natural_source Z>
[[nodiscard]] constexpr std::pair<result_t<R, Z>, result_t<R, Z>> szudzik_unpair(const Z& z) {
    return detail::unpair_with<result_t<R, Z>>(
        z, [](const auto& code) { return detail::szudzik_halves(code); });
}

/// The code of {{x}, {x, y}}. It has about 2^x + 2^y bits.
template <natural_or_void R = void, natural_like X, natural_like Y>
[[nodiscard]] constexpr result_t<R, X, Y> kuratowski_pair(const X& x, const Y& y) {
    const detail::word first = detail::saturating_exp2(detail::saturated(x));
    const detail::word second = detail::saturating_exp2(detail::saturated(y));
    return set2nat<result_t<R, X, Y>>({first | second, first});
}

/// The inverse of `kuratowski_pair`. Throws domain_error for a number that is no such pair.
template <natural_or_void R = void, natural_source Z>
[[nodiscard]] constexpr std::pair<result_t<R, Z>, result_t<R, Z>> kuratowski_unpair(const Z& z) {
    const auto& value = detail::evaluate(z);
    const auto words = detail::words_of(value);
    const detail::word count = detail::count_bits(words);
    if (count == 1 || count == 2) {
        const detail::word first = *members(value).begin();
        const detail::word both = words.bit_length() - 1;
        const detail::word second = count == 1 ? first : both ^ first;
        if (detail::ones_in(first) == 1 && detail::ones_in(second) == 1) {
            return detail::narrow_pair<result_t<R, Z>>(detail::lowest_bit(first),
                                                       detail::lowest_bit(second));
        }
    }
    HFSET_DETAIL_THROW(
        domain_error("the number is not the code of a Kuratowski pair {{x}, {x, y}}"));
}

} // namespace hfset
