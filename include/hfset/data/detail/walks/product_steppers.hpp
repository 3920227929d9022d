#pragma once

#include <hfset/codec/combinators.hpp>
#include <hfset/data/detail/codecs/integers.hpp>
#include <hfset/data/detail/codecs/row.hpp>
#include <hfset/data/detail/codecs/sequence.hpp>
#include <hfset/data/detail/codecs/string.hpp>
#include <hfset/data/detail/walks/stepper.hpp>

#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

// Steppers for strings, tuples, structs and vectors, which count like odometers.

namespace hfset::detail {

template <natural N, class Order>
struct stepper<string_codec<N, Order>> {
    stepper(const string_codec<N, Order>& /*numbering*/, const work_t<N>& /*code*/) {}

    static bool step(const string_codec<N, Order>& numbering, std::string& text) {
        return numbering.step(text);
    }
};

/// An odometer of the finite parts. The unbounded ones are decoded each time it turns over.
template <natural N, class Shape, class Join, codec... Parts>
class stepper<product_codec<N, Shape, Join, Parts...>> {
    using C = product_codec<N, Shape, Join, Parts...>;
    using W = work_t<N>;

public:
    stepper(const C& numbering, const W& code)
        : stepper(numbering, code, numbering.split(viewed_as<N>(code)),
                  std::index_sequence_for<Parts...>{}) {}

    bool step(const C& numbering, value_t<C>& value) {
        if constexpr (finite_codec<C>) {
            return turn(numbering, value, std::index_sequence_for<Parts...>{});
        } else {
            code_ = successor(code_);
            if (!turn(numbering, value, std::index_sequence_for<Parts...>{})) {
                value = numbering.decode(viewed_as<N>(code_));
            }
            return true;
        }
    }

private:
    template <std::size_t... Index>
    stepper([[maybe_unused]] const C& numbering, const W& code,
            [[maybe_unused]] const typename C::codes& codes, std::index_sequence<Index...> /*all*/)
        : code_(code), parts_(stepper<Parts>(std::get<Index>(numbering.parts), codes[Index])...) {}

    template <std::size_t... Index>
    bool turn([[maybe_unused]] const C& numbering, [[maybe_unused]] value_t<C>& value,
              std::index_sequence<Index...> /*all*/) {
        return (turn_part<sizeof...(Index) - 1 - Index>(numbering, value) || ...);
    }

    template <std::size_t Index>
    bool turn_part([[maybe_unused]] const C& numbering, [[maybe_unused]] value_t<C>& value) {
        if constexpr (finite_codec<std::tuple_element_t<Index, std::tuple<Parts...>>>) {
            return std::get<Index>(parts_).step(std::get<Index>(numbering.parts),
                                                numbering.shape.template part<Index>(value));
        } else {
            return false;
        }
    }

    W code_;
    std::tuple<stepper<Parts>...> parts_;
};

/// Steps the items' codes and decodes the items that changed. Returns false, with the codes in any
/// state, after the last list of its length.
template <class Order, codec Item, class Items, natural W>
HFSET_DETAIL_HOT inline bool step_items([[maybe_unused]] const Item& item, const tally<W>& n,
                                        [[maybe_unused]] std::vector<W>& codes, Items& items) {
    if constexpr (std::same_as<Item, below_codec<W>>) {
        return Order::next(std::span<W>(items), n) != no_place; // Items are their own codes.
    } else {
        [[maybe_unused]] const scope_to_make<value_t<Item>> scope;
        const std::span<W> all(codes.data(), items.size());
        const std::size_t first = Order::next(all, n);
        for (std::size_t i = first; i < all.size(); ++i) {
            items[i] = item.decode(viewed_as<code_t<Item>>(all[i]));
        }
        return first != no_place;
    }
}

template <finite_codec Item, class Order, std::size_t Extent>
    requires std::is_move_assignable_v<value_t<Item>>
class stepper<row_codec<Item, Order, Extent>> {
    using C = row_codec<Item, Order, Extent>;
    using W = work_code_t<Item>;

public:
    stepper(const C& numbering, const W& code)
        : item_count_(count_to_decode(numbering.item, code)) {
        start(numbering, code);
    }

    HFSET_DETAIL_HOT bool step(const C& numbering, value_t<C>& items) {
        if (step_items<Order>(numbering.item, item_count_, codes_, items)) [[likely]] {
            return true;
        }
        start_again(numbering, items);
        return false;
    }

private:
    void start(const C& numbering, const W& code) {
        codes_.resize(to_size(numbering.length()), from_word<W>(0));
        numbering.unrank(code, codes_);
    }

    void start_again(const C& numbering, value_t<C>& items) {
        start(numbering, from_word<W>(0));
        [[maybe_unused]] const scope_to_make<value_t<Item>> scope;
        for (std::size_t i = 0; i < codes_.size(); ++i) {
            items[i] = numbering.item.decode(viewed_as<code_t<C>>(codes_[i]));
        }
    }

    tally<W> item_count_;
    std::vector<W> codes_;
};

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
