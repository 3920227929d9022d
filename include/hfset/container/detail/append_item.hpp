#pragma once

#include <cstddef>
#include <utility>

// Filling any standard container.

namespace hfset::detail {

template <class Container>
void reserve_items([[maybe_unused]] Container& items, [[maybe_unused]] std::size_t count) {
    if constexpr (requires { items.reserve(count); }) {
        items.reserve(count);
    }
}

template <class Container, class Item>
void append_item(Container& items, Item&& item) {
    if constexpr (requires { items.push_back(std::forward<Item>(item)); }) {
        items.push_back(std::forward<Item>(item));
    } else {
        items.insert(items.end(), std::forward<Item>(item));
    }
}

} // namespace hfset::detail
