#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/data/detail/selections/arrangements.hpp>
#include <hfset/data/detail/selections/combinations.hpp>
#include <hfset/data/detail/selections/permutations.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Selections from a finite codec's values, in the orders of Python's itertools. Each is a
// std::vector, or a std::array where K is a template argument. The two have the same codes, and
// on a built-in N the array form allocates only what the items do. `encode` takes any range.

namespace hfset {

/// k distinct values, ascending by code. They go in in any order.
template <finite_codec Item, natural_like K>
[[nodiscard]] detail::combination_codec<Item> combinations_of(const Item& item, const K& k) {
    return detail::combination_codec<Item>(item, detail::saturated(k));
}

template <std::size_t K, finite_codec Item>
[[nodiscard]] detail::combination_codec<Item, K> combinations_of(Item item) {
    return detail::combination_codec<Item, K>(std::move(item));
}

/// The same, where a value may repeat.
template <finite_codec Item, natural_like K>
[[nodiscard]] detail::multicombination_codec<Item> multicombinations_of(const Item& item,
                                                                        const K& k) {
    return detail::multicombination_codec<Item>(item, detail::saturated(k));
}

template <std::size_t K, finite_codec Item>
[[nodiscard]] detail::multicombination_codec<Item, K> multicombinations_of(Item item) {
    return detail::multicombination_codec<Item, K>(std::move(item));
}

/// k distinct values in every order.
template <finite_codec Item, natural_like K>
[[nodiscard]] detail::permutation_codec<Item> permutations_of(Item item, const K& k) {
    return detail::permutation_codec<Item>(std::move(item), detail::saturated(k));
}

template <std::size_t K, finite_codec Item>
[[nodiscard]] constexpr detail::permutation_codec<Item, K> permutations_of(Item item) {
    return detail::permutation_codec<Item, K>(std::move(item));
}

/// All values in every order.
template <finite_codec Item>
[[nodiscard]] detail::permutation_codec<Item> permutations_of(const Item& item) {
    return permutations_of(item, detail::saturated(detail::count_within(item, detail::word_bits)));
}

/// The distinct orders of items that may repeat, as std::next_permutation gives them from the
/// sorted one. Each is a std::vector, or a string if `items` is one. Characters compare as
/// unsigned. A call takes the number of items times the length of the code.
template <natural N, detail::sortable_items Items>
[[nodiscard]] detail::arrangement_codec<N, detail::arranged_t<Items>>
arrangements_of(Items&& items) {
    using T = typename detail::arranged_t<Items>::value_type;
    auto&& all = detail::without_terminator(items);
    return detail::arrangement_codec<N, detail::arranged_t<Items>>(
        detail::map_to_vector(all, [](const T& item) { return item; }));
}

template <natural N, detail::has_less T>
[[nodiscard]] detail::arrangement_codec<N, std::vector<detail::choice_t<T>>>
arrangements_of(std::initializer_list<T> items) {
    return arrangements_of<N>(std::span(items));
}

/// The same for a pointer to text that ends with a zero.
template <natural N, class Text>
    requires detail::one_of<Text, const char*, char*>
[[nodiscard]] detail::arrangement_codec<N, std::string> arrangements_of(const Text& letters) {
    return arrangements_of<N>(std::string_view(letters));
}

namespace detail {
struct arranged_text {
    template <std::convertible_to<std::string_view> Text>
    arranged_text(const Text& letters) : numbering(arrangements_of<std::uint64_t>(letters)) {}

    arrangement_codec<std::uint64_t, std::string> numbering;
};
} // namespace detail

/// The same for text, on std::uint64_t.
template <detail::left_out = void>
[[nodiscard]] detail::arrangement_codec<std::uint64_t, std::string>
arrangements_of(const detail::arranged_text& letters) {
    return letters.numbering;
}

} // namespace hfset
