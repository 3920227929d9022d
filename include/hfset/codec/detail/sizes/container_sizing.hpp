#pragma once

#include <hfset/codec/detail/sizes/sizing.hpp>
#include <hfset/container/detail/append_item.hpp>

namespace hfset::detail {

/// For a codec of lists, sets or multisets of its member `item`.
template <rule_kind Kind, codec Item, class Container>
struct container_sizing {
    template <codec C>
    static rule_id describe(const C& c, grammar& rules) {
        return rules.container(Kind, sizing<Item>::describe(c.item, rules));
    }

    template <codec C>
    static Container read(const C& c, recipe_reader& in) {
        word length = in.index();
        spend_elements(length);
        Container items;
        reserve_items(items, to_size(length));
        for (; length > 0; --length) {
            append_item(items, sizing<Item>::read(c.item, in));
        }
        return items;
    }

    template <codec C>
    static void write(const C& c, const Container& items, recipe_writer& out) {
        if constexpr (Kind == rule_kind::list) {
            out.index(items.size());
            for (const auto& next : items) {
                const word size_before = out.size;
                sizing<Item>::write(c.item, next, out);
                out.weigh(size_before);
            }
        } else {
            out.begin_unordered();
            for (const auto& next : items) {
                sizing<Item>::write(c.item, next, out);
                out.end_key();
                out.end_entry();
            }
            out.end_unordered(Kind);
        }
    }
};

} // namespace hfset::detail
