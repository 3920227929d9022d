#pragma once

#include <hfset/data/detail/gaps.hpp>
#include <hfset/data/detail/recursion/erased.hpp>

#include <cstdint>
#include <utility>

// Codecs of T behind one type, to choose at run time, to keep in a container or to name in a
// header. A call costs one indirect call more, and copies share the codec.

namespace hfset {

/// Any unbounded codec.
template <class T, natural N = std::uint64_t>
class any_codec : public detail::shared_codec<T, N, false> {
public:
    template <detail::erasable_as<any_codec, T, N> C>
        requires detail::has_no_count<C>
    any_codec(C numbering)
        : detail::shared_codec<T, N, false>(
              detail::take_over<T, N>(new detail::erased_codec<C>(std::move(numbering)))) {}

    any_codec(detail::shared_codec<T, N, false> shared)
        : detail::shared_codec<T, N, false>(shared) {}
};

/// Any finite codec.
template <class T, natural N = std::uint64_t>
class any_finite_codec : public detail::shared_codec<T, N, true> {
public:
    template <detail::erasable_as<any_finite_codec, T, N> C>
        requires detail::has_count<C>
    any_finite_codec(C numbering)
        : detail::shared_codec<T, N, true>(
              detail::take_over<T, N>(new detail::erased_codec<C>(std::move(numbering)))) {}
};

template <unbounded_codec C>
any_codec(C) -> any_codec<typename C::value_type, typename C::natural_type>;

template <finite_codec C>
any_finite_codec(C) -> any_finite_codec<typename C::value_type, typename C::natural_type>;

template <class T, natural N>
inline constexpr bool detail::has_own_shape<any_codec<T, N>> = true;

template <class T, natural N>
inline constexpr bool detail::has_own_shape<any_finite_codec<T, N>> = true;

template <class T, natural N>
inline constexpr bool detail::may_have_gaps<any_codec<T, N>> = true;

template <class T, natural N>
inline constexpr bool detail::may_have_gaps<any_finite_codec<T, N>> = true;

} // namespace hfset
