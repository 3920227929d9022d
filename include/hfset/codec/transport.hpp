#pragma once

#include <hfset/codec/set.hpp>
#include <hfset/container/detail/ranges.hpp>
#include <hfset/natural/detail/exact_call.hpp>

#include <concepts>
#include <cstddef>
#include <ranges>
#include <vector>

// Carrying a function between numbers and flat sets. Given one range in place of its arguments,
// each passes `f` one std::vector.

namespace hfset {

/// Applies a function on sets to numbers: `set2nat(f(nat2set(n)...))`.
template <natural_or_void R = void, natural_like... Ts,
          std::invocable<detail::each<std::vector<std::size_t>, Ts>...> F>
[[nodiscard]] constexpr result_t<R, Ts...> toExps(F f, const Ts&... numbers) {
    detail::require_host();
    return set2nat<result_t<R, Ts...>>(f(nat2set(numbers)...));
}

template <natural_or_void R = void, natural_range Numbers,
          std::invocable<std::vector<std::vector<std::size_t>>> F>
[[nodiscard]] constexpr result_t<R, std::ranges::range_value_t<Numbers>> toExps(F f,
                                                                                Numbers&& numbers) {
    detail::require_host();
    return set2nat<result_t<R, std::ranges::range_value_t<Numbers>>>(
        f(detail::map_to_vector(numbers, [](const auto& n) { return nat2set(n); })));
}

/// Applies a function on numbers of type N to sets: `nat2set(f(set2nat<N>(set)...))`.
template <natural N, natural_range... Sets, std::invocable<detail::each<N, Sets>...> F>
[[nodiscard]] constexpr std::vector<std::size_t> fromExps(F f, Sets&&... sets) {
    detail::require_host();
    return nat2set(detail::call_exactly(f, set2nat<N>(sets)...));
}

template <natural N, nested_natural_range Sets, std::invocable<std::vector<N>> F>
[[nodiscard]] constexpr std::vector<std::size_t> fromExps(F f, Sets&& sets) {
    detail::require_host();
    return nat2set(f(detail::map_to_vector(sets, [](auto&& set) { return set2nat<N>(set); })));
}

} // namespace hfset
