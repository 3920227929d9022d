#pragma once

#include <hfset/data/detail/partitions/parts.hpp>
#include <hfset/data/detail/partitions/set_partitions.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

// The ways to split a number or a set, each a finite codec in lexicographic order. Partitions keep
// a table of counts, which their copies share. One past `limits::max_elements` is a limit_error.
// Without an N, each is on std::uint64_t.

namespace hfset {

/// Positive parts with this sum, as an ascending std::vector<std::size_t>: those of 3 are
/// {1, 1, 1}, {1, 2} and {3}. They go in in any order. The table has up to sum^2 / 4 counts.
template <natural N, natural_like Sum>
[[nodiscard]] detail::partition_codec<N> partitions_of(const Sum& sum) {
    return detail::partition_codec<N>({natural_cast<std::size_t>(sum), std::nullopt});
}

template <detail::left_out Use = void>
[[nodiscard]] detail::partition_codec<detail::short_number<Use>>
partitions_of(detail::number_item<std::size_t> sum) {
    return partitions_of<detail::short_number<Use>>(sum.value);
}

/// Those of k parts. The table has up to sum * k counts, and none for two parts.
template <natural N, natural_like Sum, natural_like K>
[[nodiscard]] detail::partition_codec<N> partitions_of(const Sum& sum, const K& k) {
    return detail::partition_codec<N>({natural_cast<std::size_t>(sum), detail::saturated(k)});
}

template <detail::left_out Use = void>
[[nodiscard]] detail::partition_codec<detail::short_number<Use>>
partitions_of(detail::number_item<std::size_t> sum, detail::list_item k) {
    return partitions_of<detail::short_number<Use>>(sum.value, k.value);
}

/// Positive parts with this sum, in every order: {1, 1, 1}, {1, 2}, {2, 1} and {3}.
template <natural N, natural_like Sum>
[[nodiscard]] detail::composition_codec<N> compositions_of(const Sum& sum) {
    return detail::composition_codec<N>({natural_cast<std::size_t>(sum)});
}

template <detail::left_out Use = void>
[[nodiscard]] detail::composition_codec<detail::short_number<Use>>
compositions_of(detail::number_item<std::size_t> sum) {
    return compositions_of<detail::short_number<Use>>(sum.value);
}

/// Those of k parts.
template <natural N, natural_like Sum, natural_like K>
[[nodiscard]] detail::fixed_composition_codec<N> compositions_of(const Sum& sum, const K& k) {
    return detail::fixed_composition_codec<N>(
        {natural_cast<std::size_t>(sum), detail::saturated(k)});
}

template <detail::left_out Use = void>
[[nodiscard]] detail::fixed_composition_codec<detail::short_number<Use>>
compositions_of(detail::number_item<std::size_t> sum, detail::list_item k) {
    return compositions_of<detail::short_number<Use>>(sum.value, k.value);
}

/// Those of k parts from `least` to `most`, where `least` may be 0. If a part could pass `most`, it
/// keeps a table of up to sum * k counts.
template <natural N, natural_like Sum, natural_like K, natural_like Least, natural_like Most>
[[nodiscard]] detail::bounded_composition_codec<N>
compositions_of(const Sum& sum, const K& k, const Least& least, const Most& most) {
    return detail::bounded_composition_codec<N>(
        {natural_cast<std::size_t>(sum), detail::saturated(k), natural_cast<std::size_t>(least),
         detail::saturated(most)});
}

template <detail::left_out Use = void>
[[nodiscard]] detail::bounded_composition_codec<detail::short_number<Use>>
compositions_of(detail::number_item<std::size_t> sum, detail::list_item k, detail::list_item least,
                detail::list_item most) {
    return compositions_of<detail::short_number<Use>>(sum.value, k.value, least.value, most.value);
}

/// All values of `item` in blocks, as a std::vector of std::vectors. Members ascend by code and
/// blocks by their least members, and both go in in any order. The order is that of the list of
/// each item's block. The table has up to n^2 / 2 counts for n items.
template <finite_codec Item>
[[nodiscard]] detail::set_partition_codec<Item> set_partitions_of(Item item) {
    return {std::move(item), 0, detail::huge};
}

/// Those of k blocks.
template <finite_codec Item, natural_like K>
[[nodiscard]] detail::set_partition_codec<Item> set_partitions_of(Item item, const K& k) {
    return {std::move(item), detail::saturated(k), detail::saturated(k)};
}

} // namespace hfset
