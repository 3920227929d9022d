#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/codec/detail/codecs/codes_view.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <cstdint>
#include <ranges>
#include <utility>

// Lazy views of all structures of a kind, in the order of their codes. Each starts at `from`,
// stops before `to` if that is given, and ends where a finite codec or a fixed-width type does.
// Without an N, each is on std::uint64_t.

namespace hfset {

/// A forward view that decodes on each access.
template <codec Codec>
using enumeration = std::ranges::transform_view<detail::codes_of<Codec>, detail::decoder<Codec>>;

/// `enumerate(codec)`, `enumerate(codec, from)` or `enumerate(codec, from, to)`.
template <codec Codec, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] constexpr enumeration<Codec> enumerate(Codec numbering, const Bounds&... bounds) {
    detail::codes_of<Codec> codes(bounds...);
    codes.within(numbering);
    return enumeration<Codec>(std::move(codes), {std::move(numbering)});
}

namespace detail {
/// `enumerate` for the bounds of a short form.
template <codec_over<std::uint64_t> Codec>
constexpr enumeration<Codec> enumerate_short(std::uint64_t from, optional_end to) {
    return to.is_bound ? enumerate(Codec{}, from, to.code) : enumerate(Codec{}, from);
}
} // namespace detail

template <natural N, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] constexpr enumeration<bits_codec<N>> all_bitstrings(const Bounds&... bounds) {
    return enumerate(bits_codec<N>{}, bounds...);
}

template <detail::left_out Use = void>
[[nodiscard]] constexpr enumeration<bits_codec<detail::short_number<Use>>>
all_bitstrings(detail::number_item<std::uint64_t> from = 0, detail::optional_end to = {}) {
    return detail::enumerate_short<bits_codec<detail::short_number<Use>>>(from.value, to);
}

template <natural N, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] constexpr enumeration<set_codec<N>> all_sets(const Bounds&... bounds) {
    return enumerate(set_codec<N>{}, bounds...);
}

template <detail::left_out Use = void>
[[nodiscard]] constexpr enumeration<set_codec<detail::short_number<Use>>>
all_sets(detail::number_item<std::uint64_t> from = 0, detail::optional_end to = {}) {
    return detail::enumerate_short<set_codec<detail::short_number<Use>>>(from.value, to);
}

template <natural N, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] constexpr enumeration<hypergraph_codec<N>> all_hypergraphs(const Bounds&... bounds) {
    return enumerate(hypergraph_codec<N>{}, bounds...);
}

template <detail::left_out Use = void>
[[nodiscard]] constexpr enumeration<hypergraph_codec<detail::short_number<Use>>>
all_hypergraphs(detail::number_item<std::uint64_t> from = 0, detail::optional_end to = {}) {
    return detail::enumerate_short<hypergraph_codec<detail::short_number<Use>>>(from.value, to);
}

template <natural N, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] constexpr enumeration<digraph_codec<N>> all_digraphs(const Bounds&... bounds) {
    return enumerate(digraph_codec<N>{}, bounds...);
}

template <detail::left_out Use = void>
[[nodiscard]] constexpr enumeration<digraph_codec<detail::short_number<Use>>>
all_digraphs(detail::number_item<std::uint64_t> from = 0, detail::optional_end to = {}) {
    return detail::enumerate_short<digraph_codec<detail::short_number<Use>>>(from.value, to);
}

} // namespace hfset
