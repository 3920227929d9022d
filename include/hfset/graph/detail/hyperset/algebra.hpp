#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/graph/hyperset.hpp>
#include <hfset/hfs/detail/algebra/pairs.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

// What hyperset_algebra.hpp cannot share with `hfs`.

namespace hfset::detail {

template <on_use = void>
inline std::optional<std::pair<hyperset_ref, hyperset_ref>> as_pair(const hyperset& h) noexcept {
    return pair_halves(ref_of(h), [](hyperset_ref set, std::size_t i) { return set[i]; });
}

template <on_use = void>
inline bool is_within(const hyperset& a, const hyperset& b) {
    const owned_ref part = local_set(ref_of(a));
    const owned_ref whole = local_set(ref_of(b));
    return all_of(element_refs(part), [&](hyperset_ref e) { return holds(whole, e); });
}

template <on_use = void>
inline hyperset union_of_elements(const hyperset& family) {
    const owned_ref sets = local_set(ref_of(family));
    std::vector<hyperset_ref> all;
    for (const hyperset_ref set : element_refs(sets)) {
        require_set(set.holder);
        const std::vector<hyperset_ref> members = element_refs(set);
        all.insert(all.end(), members.begin(), members.end());
    }
    return hyperset_access::wrap(make_hyperset(all));
}

template <on_use = void>
inline hyperset all_below(const hyperset& set) {
    const owned_ref root = local_set(ref_of(set));
    hyperset_graph<> all(root);
    require_elements(all.parts.size() - 1);
    return hyperset_access::wrap(
        make_hyperset(std::span(all.parts).subspan(all.parts[0].is_on_cycle() ? 0 : 1)));
}

template <on_use = void>
inline std::pair<hyperset, hyperset> halves_of(const hyperset& pair) {
    const auto [a, b] = require_halves(as_pair(pair));
    return {hyperset_access::wrap(owned_ref(a)), hyperset_access::wrap(owned_ref(b))};
}

} // namespace hfset::detail
