#pragma once

#include <hfset/codec/detail/sizes/container_sizing.hpp>
#include <hfset/data/detail/codecs/conversions.hpp>
#include <hfset/data/detail/orders/bounded_lists.hpp>
#include <hfset/data/detail/orders/chains.hpp>
#include <hfset/data/detail/orders/digits.hpp>
#include <hfset/data/detail/orders/subsets.hpp>

#include <cstddef>
#include <ranges>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

// Containers whose length varies, as an order over the codes of their items.

namespace hfset::detail {

template <codec Item, class Order, class Container = std::vector<value_t<Item>>>
struct sequence_codec : counted_codec<sequence_codec<Item, Order, Container>, code_t<Item>,
                                      Container, Order::is_finite> {
    using N = code_t<Item>;
    using W = work_t<N>;

    sequence_codec(Item each_item, Order list_order = {})
        : item(std::move(each_item)), order(std::move(list_order)) {
        require_endless(Order::is_finite || !is_empty(item));
        this->remember_count();
    }

    [[nodiscard]] Container decode(const N& n) const {
        code_list<W> codes;
        unrank(n, codes);
        Container items;
        fill(items, codes);
        return items;
    }

    /// Appends the items with these codes.
    void fill(Container& items, std::span<const W> codes) const {
        const element_scope scope;
        spend_elements(codes.size(), saturating_multiply(codes.size(), fewest_elements_in(item)));
        reserve_items(items, codes.size());
        for (const W& code : codes) {
            append_item(items, item.decode(viewed_as<N>(code)));
        }
    }

    [[nodiscard]] N encode(const Container& items) const { return encode_range(items); }

    template <items_for<value_t<Item>> Items>
    [[nodiscard]] N encode(Items&& items) const {
        return encode_range(without_terminator(items));
    }

    [[nodiscard]] tally<W> measure(word bits) const {
        return order.measure(count_within(item, saturating_add(bits, word_bits + 1)), bits);
    }

    [[nodiscard]] word fewest_elements() const {
        if constexpr (requires { order.lengths; }) {
            return fewest_elements_in(item, order.lengths.least);
        } else {
            return 0;
        }
    }

    // These two stay out of the frames that a recursive codec stacks up.

    HFSET_DETAIL_NEVER_INLINE void unrank(const N& n, code_list<W>& codes) const {
        W code = this->checked_code(n);
        const tally<W> size = count_to_decode(item, code);
        order.unrank(std::move(code), size, codes);
    }

    HFSET_DETAIL_NEVER_INLINE N rank(code_list<W>& codes) const {
        return narrow<N>(order.rank(codes, count_to_encode(item)));
    }

    Item item;
    Order order;

private:
    template <class Items>
    HFSET_DETAIL_ALWAYS_INLINE N encode_range(Items&& items) const {
        code_list<W> codes;
        if constexpr (std::ranges::sized_range<Items>) {
            codes.reserve(static_cast<std::size_t>(std::ranges::size(items)));
        }
        for (auto&& next : items) {
            if constexpr (!std::ranges::sized_range<Items>) {
                require_elements(codes.size() + 1); // It may have no end.
            }
            codes.push_back(narrow<W>(item.encode(as_item<value_t<Item>, Items>(next))));
        }
        return rank(codes);
    }
};

/// One order for finite items, and another for unbounded ones.
template <codec Item, class Finite, class Unbounded, class Container>
using either_order_codec =
    sequence_codec<Item, std::conditional_t<finite_codec<Item>, Finite, Unbounded>, Container>;

template <codec Item, class Container = std::vector<value_t<Item>>, natural W = work_code_t<Item>>
using list_codec = either_order_codec<Item, list_order<W>, chained_list_order<W>, Container>;

template <codec Item, class Container = std::vector<value_t<Item>>, natural W = work_code_t<Item>>
using sparse_set_codec = either_order_codec<Item, subset_order<W>, gap_order<W, false>, Container>;

template <codec Item, class Container = std::vector<value_t<Item>>, natural W = work_code_t<Item>>
using multiset_codec = either_order_codec<Item, multiset_order<W>, gap_order<W, true>, Container>;

template <codec Item, natural W = work_code_t<Item>>
using bounded_list_codec = either_order_codec<Item, bounded_list_order<W>, bounded_chain_order<W>,
                                              std::vector<value_t<Item>>>;

template <codec Item, class Order, class Container>
    requires one_of<Order, list_order<work_code_t<Item>>, chained_list_order<work_code_t<Item>>>
struct sizing<sequence_codec<Item, Order, Container>>
    : container_sizing<rule_kind::list, Item, Container> {};

template <codec Item, class Order, class Container>
    requires one_of<Order, subset_order<work_code_t<Item>>, gap_order<work_code_t<Item>, false>>
struct sizing<sequence_codec<Item, Order, Container>>
    : container_sizing<rule_kind::set, Item, Container> {};

template <codec Item, class Order, class Container>
    requires one_of<Order, multiset_order<work_code_t<Item>>, gap_order<work_code_t<Item>, true>>
struct sizing<sequence_codec<Item, Order, Container>>
    : container_sizing<rule_kind::multiset, Item, Container> {};

template <codec Item, class Order, class Container>
    requires requires(Order order) { order.lengths; }
struct sizing<sequence_codec<Item, Order, Container>> {
    using C = sequence_codec<Item, Order, Container>;

    static rule_id describe(const C& c, grammar& rules) {
        return c.order.lengths.describe(sizing<Item>::describe(c.item, rules), rules);
    }

    static Container read(const C& c, recipe_reader& in) {
        Container items;
        c.order.lengths.read(in, [&] { items.push_back(sizing<Item>::read(c.item, in)); });
        return items;
    }

    static void write(const C& c, const Container& items, recipe_writer& out) {
        auto next = items.begin();
        c.order.lengths.write(items.size(), out,
                              [&] { sizing<Item>::write(c.item, *next++, out); });
    }
};

} // namespace hfset::detail
