#pragma once

#include <hfset/codec/subsets.hpp>
#include <hfset/container/detail/ranges.hpp>
#include <hfset/hfs/parts.hpp>

#include <concepts>
#include <ranges>
#include <vector>

// Algebra for both set types, which asks only for `elements`, `Set::set` and the operators.

namespace hfset::detail {

template <class Set>
concept set_value = requires(const Set& set) {
    { Set::set({set}) } -> std::same_as<Set>;
    { set.is_urelement() } -> std::same_as<bool>;
    { elements(set) } -> std::ranges::forward_range;
};

/// `elements(set)`, but an urelement is a domain_error.
template <set_value Set>
std::ranges::forward_range auto elements_of_set(const Set& set) {
    if (set.is_urelement()) {
        throw_urelement_for_set();
    }
    return elements(set);
}

template <set_value Set, std::predicate<const Set&> Keep>
Set kept_elements(const Set& set, Keep& keep) {
    std::vector<Set> kept;
    for (const Set& element : elements_of_set(set)) {
        if (keep(element)) {
            kept.push_back(element);
        }
    }
    return Set::set(kept);
}

template <set_value Set, std::invocable<const Set&> F>
Set replaced_elements(const Set& set, F& f) {
    return Set::set(
        map_to_vector(elements_of_set(set), [&](const Set& element) -> Set { return f(element); }));
}

template <set_value Set>
Set common_elements(const Set& family) {
    const auto sets = elements_of_set(family);
    Set common = sets.empty() ? family : *sets.begin();
    for (const Set& set : sets) {
        common = common & set;
    }
    return common;
}

template <set_value Set>
Set all_subsets(const Set& set) {
    const word count = saturating_exp2(set.size());
    require_elements(saturating_add(count, saturating_multiply(count / 2, set.size())));
    return Set::set(map_to_vector(list_subsets(elements_of_set(set)),
                                  [](const std::vector<Set>& subset) { return Set::set(subset); }));
}

} // namespace hfset::detail
