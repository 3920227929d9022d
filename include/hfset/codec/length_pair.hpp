#pragma once

#include <hfset/codec/detail/pairs/pair_arithmetic.hpp>
#include <hfset/codec/detail/pairs/pair_chain.hpp>

#include <utility>

namespace hfset {

/// Pairs by total length, then by the length of x: (60, 26) gives 7132. The code is as long as x
/// and y together plus a logarithm, so nesting it does not double. Linear in the words.
template <natural_or_void R = void, natural_like X, natural_like Y>
[[nodiscard]] constexpr result_t<R, X, Y> length_pair(const X& x, const Y& y) {
    using N = result_t<R, X, Y>;
    const auto [a, b] = detail::work_pair<N>(x, y);
    detail::pair_chain chain(b);
    chain.push(a);
    return detail::narrow<N>(chain.code());
}

/// The inverse of `length_pair`. Linear in the words.
template <natural_or_void R = void, natural_source Z>
[[nodiscard]] constexpr std::pair<result_t<R, Z>, result_t<R, Z>> length_unpair(const Z& z) {
    return detail::unpair_with<result_t<R, Z>>(z, []<natural W>(const W& code) {
        detail::pair_chain chain(code);
        W x = chain.pop();
        return std::pair(std::move(x), chain.code());
    });
}

} // namespace hfset
