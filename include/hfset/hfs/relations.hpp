#pragma once

#include <hfset/hfs/detail/relation_lists.hpp>
#include <hfset/hfs/ordered_pair.hpp>

#include <cstddef>
#include <optional>
#include <vector>

// Relations and functions as sets of ordered pairs. Anything else in their place is a
// domain_error. Each function is linear in its arguments, plus a sort of its result.

namespace hfset {

template <natural N>
[[nodiscard]] hfs<N> cartesian_product(const hfs<N>& a, const hfs<N>& b) {
    std::vector<detail::owned_handle> pairs =
        detail::all_pairs(detail::handle_of(a), detail::handle_of(b));
    return detail::wrap<N>(detail::gather_set(pairs));
}

/// The first halves of the pairs.
template <natural N>
[[nodiscard]] hfs<N> domain_of(const hfs<N>& relation) {
    return detail::map_pairs(relation, [](detail::handle a, detail::handle) { return a; });
}

/// The second halves of the pairs.
template <natural N>
[[nodiscard]] hfs<N> range_of(const hfs<N>& relation) {
    return detail::map_pairs(relation, [](detail::handle, detail::handle b) { return b; });
}

/// Every pair turned round.
template <natural N>
[[nodiscard]] hfs<N> inverse_of(const hfs<N>& relation) {
    detail::require_pairs(relation.size());
    return detail::map_pairs(
        relation, [](detail::handle a, detail::handle b) { return detail::make_pair_set(b, a); });
}

/// g after f: the pairs (x, z) with (x, y) in f and (y, z) in g. One step for each such path.
template <natural N>
[[nodiscard]] hfs<N> composition(const hfs<N>& g, const hfs<N>& f) {
    const detail::handle outer = detail::handle_of(g);
    return detail::wrap<N>(
        detail::compose_relations(outer, detail::beside(outer, detail::handle_of(f))));
}

/// Whether a set holds only pairs, no two with the same first half.
template <natural N>
[[nodiscard]] bool is_function(const hfs<N>& set) {
    detail::index_map arguments;
    bool result = true;
    detail::for_each_element(detail::require_set(detail::handle_of(set)), [&](detail::handle pair) {
        const std::optional<detail::handle_pair> halves = detail::as_pair(pair);
        result = result && halves && arguments.insert(halves->first.bits).second;
    });
    return result;
}

/// f(x). Throws domain_error unless exactly one pair of f starts with x.
template <natural N>
[[nodiscard]] hfs<N> apply_function(const hfs<N>& f, const hfs<N>& x) {
    const detail::owned_handle argument =
        detail::beside(detail::handle_of(f), detail::handle_of(x));
    std::size_t count = 0;
    detail::handle value = detail::handle::empty_set();
    detail::for_each_pair(detail::handle_of(f), [&](detail::handle a, detail::handle b) {
        if (a == argument) {
            value = b;
            ++count;
        }
    });
    if (count != 1) {
        throw domain_error(count == 0 ? "the argument is outside the function's domain"
                                      : "the relation has several values for the argument");
    }
    return detail::wrap<N>(value);
}

/// All |to|^|from| functions from one set to another.
template <natural N>
[[nodiscard]] hfs<N> function_space(const hfs<N>& from, const hfs<N>& to) {
    detail::word count = 1;
    for (std::size_t i = 0; i < from.size(); ++i) {
        count = detail::saturating_multiply(count, to.size());
    }
    detail::require_elements(detail::saturating_multiply(count, from.size() + 1));
    const std::vector<detail::owned_handle> pairs =
        detail::all_pairs(detail::handle_of(from), detail::handle_of(to));
    std::vector<detail::owned_handle> functions;
    std::vector<detail::owned_handle> chosen(from.size());
    for (std::size_t number = 0; number < count; ++number) {
        for (std::size_t row = 0, rest = number; row < chosen.size(); ++row, rest /= to.size()) {
            chosen[row] = pairs[row * to.size() + rest % to.size()];
        }
        functions.push_back(detail::gather_set(chosen));
    }
    return detail::wrap<N>(detail::gather_set(functions));
}

} // namespace hfset
