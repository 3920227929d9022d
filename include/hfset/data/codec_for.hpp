#pragma once

#include <hfset/data/detail/defaults/default_codec.hpp>

#include <concepts>
#include <cstdint>

namespace hfset {

/// Specialise this to give T a default codec, or another than it has:
///
///     template <> struct hfset::codec_traits<suit> {
///         template <natural N>
///         static auto make() { return choice_of<N>({suit::red, suit::black}); }
///     };
template <class T>
struct codec_traits : detail::unspecialised<T> {};

/// The default codec of T. Numbers, enums, strings, times and hfset's sets and graphs have one, and
/// so do the aggregates, containers, optionals, smart pointers, variants and tuples of types that
/// do; docs/reference/defaults.md lists them all. A struct may hold itself. The codec is finite if
/// T has finitely many values, but for sets and maps with keys of 32 bits or more.
template <class T, natural N>
    requires detail::has_default_codec<T, N>
[[nodiscard]] constexpr detail::default_codec_t<T, N> codec_for() {
    return detail::default_codec<T, N, detail::nulls::allowed>();
}

/// The same without null pointers, at any depth.
template <class T, natural N>
    requires detail::has_default_codec<T, N>
[[nodiscard]] constexpr detail::default_codec_t<T, N, detail::nulls::never>
codec_for(never_null_t /*tag*/) {
    return detail::default_codec<T, N, detail::nulls::never>();
}

/// Either of those on std::uint64_t. Its pack lets a `codec_for<T>()` of your own win.
template <class T, std::same_as<never_null_t>... Tag>
    requires(sizeof...(Tag) <= 1) && detail::has_default_codec<T, std::uint64_t>
[[nodiscard]] constexpr detail::default_codec_t<
    T, std::uint64_t, sizeof...(Tag) == 0 ? detail::nulls::allowed : detail::nulls::never>
codec_for(Tag... tag) {
    return hfset::codec_for<T, std::uint64_t>(tag...);
}

// clang-format off
template <class T, natural N, detail::is_problem Problem = detail::problem_t<T, N>>
void codec_for(never_null_t = never_null) = delete; // The type in Problem has no codec. Change it as Problem says, or specialise hfset::codec_traits for it.

template <class T, std::same_as<never_null_t>... Tag, detail::is_problem Problem = detail::problem_t<T, std::uint64_t>>
void codec_for(Tag...) = delete; // The type in Problem has no codec. Change it as Problem says, or specialise hfset::codec_traits for it.
// clang-format on

} // namespace hfset
