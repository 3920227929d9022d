#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>

#include <cstddef>
#include <ranges>
#include <utility>

// Filling any standard container, and the recipes of lists, sets and multisets.

namespace hfset::detail {

/// A std::forward_list, told by its members.
template <class Container>
concept grows_at_front = !std::ranges::sized_range<Container> &&
                         requires(Container& items, typename Container::value_type item) {
                             items.before_begin();
                             items.push_front(std::move(item));
                             items.reverse();
                         };

template <class Container>
void reserve_items([[maybe_unused]] Container& items, [[maybe_unused]] std::size_t count) {
    if constexpr (requires { items.reserve(count); }) {
        items.reserve(count);
    } else if constexpr (requires { items.set_capacity(count); }) {
        items.set_capacity(count); // A ring buffer does not grow by itself.
    }
}

template <class Container, class Item>
void append_item(Container& items, Item&& item) {
    if constexpr (requires { items.push_back(std::forward<Item>(item)); }) {
        items.push_back(std::forward<Item>(item));
    } else if constexpr (grows_at_front<Container>) {
        items.push_front(std::forward<Item>(item));
    } else {
        items.insert(items.end(), std::forward<Item>(item));
    }
}

/// No container of this type holds such keys together, so their code is a gap.
[[noreturn]] inline void throw_merged_keys() {
    throw filtered_out("the container's order takes two different keys for the same");
}

/// Follows the last of `count` calls of `append_item`, and checks that the container kept each
/// item.
template <class Container>
void finish_items(Container& items, [[maybe_unused]] std::size_t count) {
    if constexpr (grows_at_front<Container>) {
        items.reverse();
    } else if (static_cast<std::size_t>(std::ranges::size(items)) != count) {
        if constexpr (requires { typename Container::key_type; }) {
            throw_merged_keys();
        } else {
            throw domain_error("the container did not keep the items that were put into it; "
                               "specialise hfset::codec_traits for it");
        }
    }
}

template <class Container, codec Item>
HFSET_DETAIL_ALWAYS_INLINE Container read_items(const Item& item, recipe_reader& in) {
    const word length = in.length();
    spend_elements(length);
    Container items;
    reserve_items(items, to_size(length));
    for (word left = length; left > 0; --left) {
        append_item(items, sizing_of(item).read_recipe(in));
    }
    finish_items(items, to_size(length));
    return items;
}

template <rule_kind Kind, codec Item, class Container>
HFSET_DETAIL_ALWAYS_INLINE void write_items(const Item& item, const Container& items,
                                            recipe_writer& out) {
    if constexpr (Kind == rule_kind::list) {
        out.length(static_cast<word>(std::ranges::distance(items)));
        for (const auto& next : items) {
            const word size_before = out.size;
            sizing_of(item).write_recipe(next, out);
            out.weigh(size_before);
        }
    } else {
        out.begin_unordered();
        for (const auto& next : items) {
            sizing_of(item).write_recipe(next, out);
            out.end_key();
            out.end_entry();
        }
        out.end_unordered(Kind);
    }
}

} // namespace hfset::detail
