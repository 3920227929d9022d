#pragma once

#include <hfset/codec/enumerate.hpp>
#include <hfset/graph/detail/hyperset/canonical_codes.hpp>
#include <hfset/graph/hyperset.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <cstdint>
#include <ranges>

// Every number names a hyperset, and every hyperset has one canonical number. The canonical
// numbers have gaps, and only pure hypersets have one; `hyperset_codec` has neither limit.

namespace hfset {

/// The hyperset of vertex 0 in `nat2digraph(n)`.
template <natural_like T>
[[nodiscard]] hyperset nat2hyperset(const T& n) {
    return {detail::numbered_graph(n), 0};
}

/// The digraph code of the minimal graph. With v vertices it has about v^2 bits.
template <natural N>
[[nodiscard]] N hyperset2nat(const hyperset& h) {
    return digraph2nat<N>(h.minimal_graph().edges());
}

/// The same on std::uint64_t.
template <detail::left_out Use = void>
[[nodiscard]] std::uint64_t hyperset2nat(const detail::converted_to<hyperset>& h) {
    return hyperset2nat<detail::short_number<Use>>(h.value);
}

/// Whether `hyperset2nat` gives n for the hyperset that n names.
template <natural_like T>
[[nodiscard]] bool is_canonical_number(const T& n) {
    return detail::is_canonical_code(n);
}

template <natural N>
using hyperset_enumeration =
    std::ranges::transform_view<detail::codes_view<N, detail::canonical_codes>,
                                detail::decode_hyperset>;

/// Each hyperset once, by canonical number, from `from` and before `to` if those are given.
/// A step searches for the next canonical number, and a wide gap takes long.
template <natural N, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] hyperset_enumeration<N> all_hypersets(const Bounds&... bounds) {
    return hyperset_enumeration<N>(detail::codes_view<N, detail::canonical_codes>(bounds...), {});
}

/// The same on std::uint64_t.
template <detail::left_out Use = void>
[[nodiscard]] hyperset_enumeration<detail::short_number<Use>>
all_hypersets(detail::number_item<std::uint64_t> from = 0, detail::optional_end to = {}) {
    return to.is_bound ? all_hypersets<detail::short_number<Use>>(from.value, to.code)
                       : all_hypersets<detail::short_number<Use>>(from.value);
}

} // namespace hfset
