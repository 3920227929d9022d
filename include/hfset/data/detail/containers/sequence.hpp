#pragma once

#include <hfset/codec/detail/codecs/items.hpp>
#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/data/detail/containers/bounded_lists.hpp>
#include <hfset/data/detail/containers/chains.hpp>
#include <hfset/data/detail/containers/digits.hpp>
#include <hfset/data/detail/containers/subsets.hpp>
#include <hfset/data/detail/scalars/conversions.hpp>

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
                                      Container, sized_by::shape, Order::is_finite> {
    using N = code_t<Item>;
    using W = work_t<N>;

    static constexpr bool is_bounded = requires(Order order) { order.lengths; };

    sequence_codec(Item each_item, Order list_order = {})
        : item(std::move(each_item)), order(std::move(list_order)) {
        require_endless(Order::is_finite || !is_empty(item));
        this->remember_count();
    }

    [[nodiscard]] Container decode(exact_argument<N> n) const {
        code_list<W> codes;
        unrank(*n, codes);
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
        finish_items(items, codes.size());
    }

    [[nodiscard]] N encode(exact_argument<Container> given) const {
        const Container& items = given;
        return encode_range(items);
    }

    template <items_for<value_t<Item>> Items>
    [[nodiscard]] N encode(Items&& items) const {
        return encode_range(without_terminator(items));
    }

    [[nodiscard]] tally<W> measure(word bits) const {
        return order.measure(count_within(item, saturating_add(bits, word_bits + 1)), bits);
    }

    [[nodiscard]] word fewest_elements() const {
        if constexpr (is_bounded) {
            return fewest_elements_in(item, order.lengths.least);
        } else {
            return 0;
        }
    }

    // `unrank` and `rank` are not inlined, so that they stay out of the frames that a recursive
    // codec stacks up.

    HFSET_DETAIL_NEVER_INLINE void unrank(const N& n, code_list<W>& codes) const {
        W code = this->checked_code(n);
        const tally<W> size = count_to_decode(item, code);
        order.unrank(std::move(code), size, codes);
    }

    HFSET_DETAIL_NEVER_INLINE N rank(code_list<W>& codes) const {
        return narrow<N>(order.rank(codes, count_to_encode(item)));
    }

    auto find_gaps(gap_search& search) const { return gaps_among(search, item); }

    rule_id describe_shape(grammar& rules) const {
        const rule_id each = sizing_of(item).describe_shape(rules);
        if constexpr (is_bounded) {
            return order.lengths.describe(each, rules);
        } else {
            return rules.container(Order::shape, each);
        }
    }

    Container read_recipe(recipe_reader& in) const {
        if constexpr (is_bounded) {
            Container items;
            order.lengths.read(in, [&] { items.push_back(sizing_of(item).read_recipe(in)); });
            return items;
        } else {
            return read_items<Container>(item, in);
        }
    }

    void write_recipe(const Container& items, recipe_writer& out) const {
        if constexpr (is_bounded) {
            auto next = items.begin();
            order.lengths.write(items.size(), out,
                                [&] { sizing_of(item).write_recipe(*next++, out); });
        } else {
            write_items<Order::shape>(item, items, out);
        }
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

/// Where the length changes, or the order cannot step, it refills the same vector.
template <codec Item, class Order>
    requires std::is_move_assignable_v<value_t<Item>>
class stepper<sequence_codec<Item, Order>> {
    using C = sequence_codec<Item, Order>;
    using N = code_t<Item>;
    using W = work_t<N>;

public:
    stepper(const C& numbering, const W& code)
        : code_(code), count_(count_to_decode(numbering, code)),
          item_count_(count_to_decode(numbering.item, code)) {
        unrank(numbering);
    }

    bool step(const C& numbering, value_t<C>& items) {
        const bool went_on = step_code(code_, count_);
        if constexpr (requires { Order::next(std::span(codes_), item_count_); }) {
            if (step_items<Order>(numbering.item, item_count_, codes_, items)) [[likely]] {
                return true;
            }
        }
        refill(numbering, items);
        return went_on;
    }

private:
    void unrank(const C& numbering) {
        code_list<W> codes;
        numbering.unrank(viewed_as<N>(code_), codes);
        codes_.assign(codes.begin(), codes.end());
    }

    void refill(const C& numbering, value_t<C>& items) {
        unrank(numbering);
        items.clear();
        numbering.fill(items, codes_);
    }

    W code_;
    tally<W> count_;
    tally<W> item_count_;
    std::vector<W> codes_;
};

} // namespace hfset::detail
