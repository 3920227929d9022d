#pragma once

#include <hfset/hfs/hfs.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

// Von Neumann ordinals: k is {0, ..., k - 1}, with k + 1 distinct parts and about k^2 / 2 edges.

namespace hfset {

/// The ordinal k.
template <natural N, natural_like K>
[[nodiscard]] hfs<N> hfs_ordinal(const K& k) {
    const detail::word count = detail::saturated(k);
    const detail::word twice = detail::saturating_multiply(count, detail::saturating_add(count, 1));
    detail::require_elements(twice == detail::huge ? twice : twice / 2);
    std::vector<detail::owned_handle> below;
    below.reserve(detail::to_size(count));
    while (below.size() < count) {
        below.push_back(detail::make_set(below));
    }
    return detail::wrap<N>(detail::make_set(below));
}

/// The same on std::uint64_t.
template <detail::left_out Use = void>
[[nodiscard]] hfs<> hfs_ordinal(detail::list_item k) {
    return hfs_ordinal<detail::short_number<Use>>(k.value);
}

/// Whether each element is the set of those before it.
template <natural N>
[[nodiscard]] bool is_ordinal(const hfs<N>& h) {
    const std::vector<detail::handle> elements = detail::element_list(detail::handle_of(h));
    bool result = h.is_pure();
    for (std::size_t i = 0; result && i < elements.size(); ++i) {
        std::size_t next = 0;
        result = elements[i].size() == i;
        detail::for_each_element(
            elements[i], [&](detail::handle e) { result = result && e == elements[next++]; });
    }
    return result;
}

/// The k of the ordinal k. Throws domain_error for any other value.
template <natural N>
[[nodiscard]] std::size_t ordinal_value(const hfs<N>& h) {
    if (!is_ordinal(h)) {
        throw domain_error("the value is not an ordinal");
    }
    return h.size();
}

} // namespace hfset
