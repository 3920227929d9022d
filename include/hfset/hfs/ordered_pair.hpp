#pragma once

#include <hfset/hfs/detail/algebra/pairs.hpp>
#include <hfset/hfs/hfs.hpp>

#include <utility>

// Kuratowski's pair {{a}, {a, b}}. Either half may be an urelement.

namespace hfset {

/// One comparison.
template <natural N>
[[nodiscard]] hfs<N> ordered_pair(const hfs<N>& a, const hfs<N>& b) {
    return detail::wrap<N>(detail::make_pair_set(detail::handle_of(a), detail::handle_of(b)));
}

/// O(1).
template <natural N>
[[nodiscard]] bool is_ordered_pair(const hfs<N>& h) noexcept {
    return detail::as_pair(detail::handle_of(h)).has_value();
}

/// The inverse of `ordered_pair`, in O(1). Throws domain_error for any other value.
template <natural N>
[[nodiscard]] std::pair<hfs<N>, hfs<N>> ordered_unpair(const hfs<N>& pair) {
    const auto [a, b] = detail::require_pair(detail::handle_of(pair));
    return {detail::wrap<N>(a), detail::wrap<N>(b)};
}

} // namespace hfset
