#pragma once

#include <hfset/codec/transport.hpp>
#include <hfset/container/detail/ranges.hpp>
#include <hfset/hfs/ackermann.hpp>
#include <hfset/natural/detail/exact_call.hpp>

#include <concepts>
#include <ranges>
#include <vector>

// Carrying a function between numbers and pure sets. Given one range in place of its arguments,
// each passes `f` one std::vector.

namespace hfset {

/// Applies a function on numbers to sets: `nat2hfs(f(hfs2nat(h)...))`.
template <natural N, std::same_as<hfs<N>>... Rest, std::invocable<N, detail::each<N, Rest>...> F>
[[nodiscard]] hfs<N> toNat(F f, const hfs<N>& first, const Rest&... rest) {
    return nat2hfs<N>(detail::call_exactly(f, hfs2nat(first), hfs2nat(rest)...));
}

template <detail::hfs_range Sets, class F>
    requires(!detail::is_hfs<std::remove_cvref_t<Sets>>) &&
            std::invocable<F, std::vector<typename std::ranges::range_value_t<Sets>::natural_type>>
[[nodiscard]] std::ranges::range_value_t<Sets> toNat(F f, Sets&& sets) {
    using N = typename std::ranges::range_value_t<Sets>::natural_type;
    return nat2hfs<N>(f(detail::map_to_vector(sets, [](const hfs<N>& h) { return hfs2nat(h); })));
}

/// Applies a function on sets to numbers: `hfs2nat(f(nat2hfs(n)...))`.
template <natural_or_void R = void, natural_like... Ts,
          std::invocable<detail::each<hfs<result_t<R, Ts...>>, Ts>...> F>
[[nodiscard]] result_t<R, Ts...> toHFS(F f, const Ts&... numbers) {
    return hfs2nat(f(nat2hfs<result_t<R, Ts...>>(numbers)...));
}

template <natural_or_void R = void, natural_range Numbers,
          std::invocable<std::vector<hfs<result_t<R, std::ranges::range_value_t<Numbers>>>>> F>
[[nodiscard]] result_t<R, std::ranges::range_value_t<Numbers>> toHFS(F f, Numbers&& numbers) {
    using N = result_t<R, std::ranges::range_value_t<Numbers>>;
    return hfs2nat(f(detail::map_to_vector(numbers, [](const auto& n) { return nat2hfs<N>(n); })));
}

} // namespace hfset
