#pragma once

#include <hfset/hfs/detail/algebra/relation_lists.hpp>
#include <hfset/hfs/ordered_pair.hpp>
#include <hfset/natural/detail/short_forms.hpp>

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

/// All that the elements of `set` are related to.
template <natural N>
[[nodiscard]] hfs<N> image_of(const hfs<N>& relation, detail::set_argument set) {
    const detail::owned_handle sources =
        detail::beside(detail::handle_of(relation), detail::require_set(set.value));
    detail::index_map index;
    detail::for_each_element(sources, [&](detail::handle x) { index.insert(x.bits); });
    std::vector<detail::owned_handle> image;
    detail::for_each_pair(detail::handle_of(relation), [&](detail::handle a, detail::handle b) {
        if (index.find(a.bits) != detail::no_vertex) {
            image.emplace_back(b);
        }
    });
    return detail::wrap<N>(detail::gather_set(image));
}

/// Whether the relation holds (x, x) for each x in `set`.
template <detail::left_out = void>
[[nodiscard]] bool is_reflexive(detail::set_argument relation, detail::set_argument set) {
    detail::index_map loops;
    detail::for_each_pair(relation.value, [&](detail::handle a, detail::handle b) {
        if (a == b) {
            loops.insert(a.bits);
        }
    });
    bool result = true;
    detail::for_each_element(
        detail::beside(relation.value, detail::require_set(set.value)),
        [&](detail::handle x) { result = result && loops.find(x.bits) != detail::no_vertex; });
    return result;
}

/// Whether it holds (y, x) with each (x, y). One binary search for each pair.
template <detail::left_out = void>
[[nodiscard]] bool is_symmetric(detail::set_argument relation) {
    const detail::relation_graph<> r(relation.value);
    return r.holds_for_all_pairs([&](vertex x, vertex y) { return r.relates(y, x); });
}

/// Whether it holds both (x, y) and (y, x) only where x is y. One binary search for each pair.
template <detail::left_out = void>
[[nodiscard]] bool is_antisymmetric(detail::set_argument relation) {
    const detail::relation_graph<> r(relation.value);
    return r.holds_for_all_pairs([&](vertex x, vertex y) { return x == y || !r.relates(y, x); });
}

/// Whether it holds (x, z) with each (x, y) and (y, z). One binary search for each such path.
/// `is_transitive` asks about a transitive set instead.
template <detail::left_out = void>
[[nodiscard]] bool is_transitive_relation(detail::set_argument relation) {
    const detail::relation_graph<> r(relation.value);
    return r.holds_for_all_pairs([&](vertex x, vertex y) { return r.covers(x, y); });
}

/// Whether no two pairs have the same second half. It need not be a function.
template <detail::left_out = void>
[[nodiscard]] bool is_injective(detail::set_argument relation) {
    detail::index_map values;
    detail::for_each_pair(relation.value,
                          [&](detail::handle, detail::handle b) { values.insert(b.bits); });
    return values.size() == relation.value.size();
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
