#pragma once

#include <hfset/data/detail/code_run.hpp>
#include <hfset/data/detail/selections/combinations.hpp>
#include <hfset/data/detail/selections/letters.hpp>
#include <hfset/data/detail/selections/permutations.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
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
    return permutations_of(item, detail::saturated_value_count(item));
}

/// The distinct orders of items that may repeat, as std::next_permutation gives them from the
/// sorted one. Each is a std::vector, or a string if `items` is one. Characters compare as
/// unsigned. A call takes the number of items times the length of the code. Throws domain_error
/// for text with a multi-byte character.
template <natural N, detail::item_source Items>
[[nodiscard]] detail::arrangement_codec<N, detail::arranged_t<Items>>
arrangements_of(Items&& items) {
    return detail::arrangement_codec<N, detail::arranged_t<Items>>(detail::items_in(items));
}

template <natural N, detail::has_less T>
[[nodiscard]] detail::arrangement_codec<N, std::vector<detail::choice_t<T>>>
arrangements_of(std::initializer_list<T> items) {
    return hfset::arrangements_of<N>(std::span(items));
}

/// The distinct orders of the bytes in a std::vector<char>, which is not checked as text is.
template <natural N = std::uint64_t, detail::byte_list Bytes>
[[nodiscard]] detail::arrangement_codec<N, Bytes> arrangements_of(const Bytes& bytes) {
    return detail::arrangement_codec<N, Bytes>(bytes);
}

/// For text, N may be left out here and below.
template <detail::left_out Use = void>
[[nodiscard]] detail::arrangement_codec<detail::short_number<Use>, std::string>
arrangements_of(const detail::text_items& text) {
    return detail::arrangement_codec<detail::short_number<Use>, std::string>(text.items);
}

/// The distinct orders of k of the items: two of "aab" are "aa", "ab" and "ba". A call takes k
/// steps for each distinct item, and between k^2 and k^3 products.
template <natural N, detail::item_source Items, natural_like K>
[[nodiscard]] detail::short_arrangement_codec<N, detail::arranged_t<Items>>
arrangements_of(Items&& items, const K& k) {
    return detail::short_arrangement_codec<N, detail::arranged_t<Items>>(detail::items_in(items),
                                                                         detail::saturated(k));
}

template <natural N, detail::has_less T, natural_like K>
[[nodiscard]] detail::short_arrangement_codec<N, std::vector<detail::choice_t<T>>>
arrangements_of(std::initializer_list<T> items, const K& k) {
    return hfset::arrangements_of<N>(std::span(items), k);
}

template <detail::left_out Use = void>
[[nodiscard]] detail::short_arrangement_codec<detail::short_number<Use>, std::string>
arrangements_of(const detail::text_items& text, detail::list_item k) {
    return detail::short_arrangement_codec<detail::short_number<Use>, std::string>(text.items,
                                                                                   k.value);
}

/// The distinct orders of k of the bytes in a std::vector<char>.
template <natural N = std::uint64_t, detail::byte_list Bytes, natural_like K>
[[nodiscard]] detail::short_arrangement_codec<N, Bytes> arrangements_of(const Bytes& bytes,
                                                                        const K& k) {
    return detail::short_arrangement_codec<N, Bytes>(bytes, detail::saturated(k));
}

/// The distinct choices of k of the bytes in a std::vector<char>.
template <natural N = std::uint64_t, detail::byte_list Bytes, natural_like K>
[[nodiscard]] detail::letter_combination_codec<N, Bytes> combinations_of(const Bytes& bytes,
                                                                         const K& k) {
    return detail::letter_combination_codec<N, Bytes>(bytes, detail::saturated(k));
}

/// The distinct choices of k of the items, ascending: two of "aab" are "aa" and "ab". They go in in
/// any order. It keeps a table of up to k counts for each distinct item, and a call passes it once.
template <natural N, detail::item_source Items, natural_like K>
[[nodiscard]] detail::letter_combination_codec<N, detail::arranged_t<Items>>
combinations_of(Items&& items, const K& k) {
    return detail::letter_combination_codec<N, detail::arranged_t<Items>>(detail::items_in(items),
                                                                          detail::saturated(k));
}

template <natural N, detail::has_less T, natural_like K>
[[nodiscard]] detail::letter_combination_codec<N, std::vector<detail::choice_t<T>>>
combinations_of(std::initializer_list<T> items, const K& k) {
    return hfset::combinations_of<N>(std::span(items), k);
}

template <detail::left_out Use = void>
[[nodiscard]] detail::letter_combination_codec<detail::short_number<Use>, std::string>
combinations_of(const detail::text_items& text, detail::list_item k) {
    return detail::letter_combination_codec<detail::short_number<Use>, std::string>(text.items,
                                                                                    k.value);
}

} // namespace hfset
