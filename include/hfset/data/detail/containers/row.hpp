#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/data/detail/containers/chains.hpp>
#include <hfset/data/detail/containers/digits.hpp>
#include <hfset/data/detail/scalars/conversions.hpp>
#include <hfset/natural/detail/needs_clang_16.hpp>

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <ranges>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

// A *row* is a list of one length: a std::array if that is its Extent, and otherwise a std::vector.

namespace hfset::detail {

template <class T, std::size_t Extent>
using row_t = std::conditional_t<Extent == std::dynamic_extent, std::vector<T>,
                                 std::array<T, Extent == std::dynamic_extent ? 0 : Extent>>;

/// The row of `item_at(0)`, `item_at(1)` and so on, called in that order. It never copies an item.
template <class T, std::size_t Extent, std::invocable<std::size_t> ItemAt>
HFSET_DETAIL_HOT constexpr row_t<T, Extent> make_row(std::size_t size, ItemAt item_at) {
    if constexpr (Extent == std::dynamic_extent) {
        std::vector<T> items;
        items.reserve(size);
        for (std::size_t i = 0; i < size; ++i) {
            items.push_back(item_at(i));
        }
        return items;
    } else if constexpr (Extent == 0) {
        return {};
    } else if constexpr (std::default_initializable<T> && std::movable<T>) {
        std::array<T, Extent> items; // Each is written.
        for_each_place<Extent>(Extent,
                               [&](std::size_t i) HFSET_DETAIL_HOT { items[i] = item_at(i); });
        return items;
    } else {
        return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            return std::array<T, Extent>{{item_at(Index)...}};
        }(std::make_index_sequence<Extent>{});
    }
}

/// Room for the codes of a row's items. Built-in ones lie on the stack, unless there are many.
template <natural W, std::size_t Extent, std::size_t Inline>
class row_codes {
public:
    explicit row_codes(std::size_t size) : size_(size) {
        if constexpr (builtin_integer<W>) {
            codes_.reserve(size);
        } else {
            codes_.resize(size, from_word<W>(0));
        }
    }

    std::span<W> span() noexcept { return {codes_.begin(), size_}; }

private:
    std::conditional_t<builtin_integer<W>, small_vector<W, Inline>, std::vector<W>> codes_;
    std::size_t size_;
};

template <natural W, std::size_t Extent, std::size_t Inline>
    requires builtin_integer<W> && (Extent <= 1024)
class row_codes<W, Extent, Inline> {
public:
    constexpr explicit row_codes(std::size_t /*size*/) noexcept {}

    constexpr std::span<W, Extent> span() noexcept { return codes_; }

private:
    std::array<W, Extent> codes_;
};

/// The others are selections, which are sized by their codes.
template <class Order>
concept is_array_order = Order::shape == rule_kind::array;

/// The order of a selection on `big_natural`.
template <class Order>
using wide_order_t = typename Order::template on<deferred<big_natural, Order>>;

/// The usual call goes through the word order and is inlined. Any other stays out of line.
template <codec Item, class Order, std::size_t Extent = std::dynamic_extent>
class row_codec : public counted_codec<
                      row_codec<Item, Order, Extent>, code_t<Item>, row_t<value_t<Item>, Extent>,
                      is_array_order<Order> ? sized_by::shape : sized_by::code, Order::is_finite> {
    using N = code_t<Item>;
    using W = work_t<N>;
    using T = value_t<Item>;
    using row = row_t<T, Extent>;

    static constexpr bool has_word_order = Order::is_finite && Extent > 0;

    /// Unbounded rows keep fewer codes on the stack, since a recursive codec piles up their frames.
    template <natural Code>
    using codes_t = row_codes<Code, Extent, Order::is_finite ? 64 : 16>;

public:
    using wide_codec =
        std::conditional_t<requires { typename wide_order_t<Order>; }, row_codec, void>;

    constexpr explicit row_codec(Item each_item, word size = Extent)
        : item(std::move(each_item)), length_(size), in_words_(0, 0, 0) {
        require_endless(Order::is_finite || size > 0);
        this->remember_count();
        if constexpr (has_word_order) {
            in_words_ = {saturated(count_within(item, word_bits)), size,
                         saturated(this->tally_within(word_bits))};
        }
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr row decode(exact_argument<N> n) const {
        if constexpr (has_word_order) {
            if (const word code = saturated(*n); code < in_words_.count()) [[likely]] {
                return decode_word(code);
            }
        }
        return decode_any(*n);
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr N encode(exact_argument<row> given) const {
        const row& items = given;
        return encode_range(items);
    }

    template <items_for<T> Items>
    [[nodiscard]] HFSET_DETAIL_HOT constexpr N encode(Items&& items) const {
        return encode_range(without_terminator(items));
    }

    /// Integers in braces need no vector.
    template <integers<T> Integer>
    [[nodiscard]] constexpr N encode(std::initializer_list<Integer> items) const {
        return encode_range(items);
    }

    [[nodiscard]] constexpr tally<W> measure(word bits) const {
        return Order::measure(count_within(item, saturating_add(bits, word_bits + 1)), length(),
                              bits);
    }

    [[nodiscard]] constexpr word fewest_elements() const {
        return fewest_elements_in(item, length());
    }

    [[nodiscard]] constexpr word length() const noexcept {
        return Extent == std::dynamic_extent ? length_ : Extent;
    }

    HFSET_DETAIL_NEVER_INLINE constexpr void unrank(W code, std::span<W> codes) const {
        std::fill(codes.begin(), codes.end(), from_word<W>(0));
        const tally<W> size = count_to_decode(item, code);
        Order::unrank(std::move(code), size, codes);
    }

    auto find_gaps(gap_search& search) const { return gaps_among(search, item); }

    [[nodiscard]] tally<big_natural> wide_count() const {
        const tally<big_natural> items = wide_count_of(item);
        return decodes_all_of<Item>(items)
                   ? wide_order_t<Order>::measure(items, length(), whole_count_bits)
                   : std::nullopt;
    }

    [[nodiscard]] row wide_decode(const big_natural& code) const {
        [[maybe_unused]] const scope_to_make<T> scope;
        spend_on_items();
        std::vector<deferred<big_natural, Order>> codes(to_size(length()));
        wide_order_t<Order>::unrank(code, wide_count_of(item), codes);
        return make_row<T, Extent>(codes.size(),
                                   [&](std::size_t i) { return wide_decode_of(item, codes[i]); });
    }

    void describe_parts(grammar& rules) const { describe_hidden_part(rules, item); }

    rule_id describe_shape(grammar& rules) const {
        return rules.array(sizing_of(item).describe_shape(rules), length());
    }

    row read_recipe(recipe_reader& in) const {
        spend_elements(length());
        return make_row<T, Extent>(to_size(length()),
                                   [&](std::size_t) { return sizing_of(item).read_recipe(in); });
    }

    void write_recipe(const row& items, recipe_writer& out) const {
        require_length(items.size(), length());
        for (const auto& next : items) {
            sizing_of(item).write_recipe(next, out);
        }
    }

    Item item;

protected:
    template <class Items>
    HFSET_DETAIL_HOT constexpr N encode_range(Items&& items) const {
        require_host();
        if constexpr (std::ranges::sized_range<Items>) {
            require_length(static_cast<word>(std::ranges::size(items)), length());
        } else {
            require_elements(length());
        }
        if constexpr (has_word_order) {
            if (in_words_.can_rank()) [[likely]] {
                codes_t<word> codes(to_size(length()));
                write_codes<requires { Order::in_words::checks_items; }>(items, codes.span());
                return from_word<N>(in_words_.rank(codes.span()));
            }
        }
        return encode_any(items);
    }

private:
    constexpr void spend_on_items() const {
        spend_elements(length(), saturating_multiply(length(), fewest_elements_in(item)));
    }

    template <natural Code, std::size_t Size>
    HFSET_DETAIL_HOT constexpr row items_of(std::span<Code, Size> codes) const {
        return make_row<T, Extent>(codes.size(), [&](std::size_t i) HFSET_DETAIL_HOT {
            return item.decode(viewed_as<N>(codes[i]));
        });
    }

    HFSET_DETAIL_HOT constexpr row decode_word(word code) const {
        [[maybe_unused]] const scope_to_make<T> scope;
        spend_on_items();
        codes_t<word> codes(to_size(length()));
        in_words_.unrank(code, codes.span());
        return items_of(codes.span());
    }

    HFSET_DETAIL_NEVER_INLINE constexpr row decode_any(const N& n) const {
        W code = this->checked_code(n);
        [[maybe_unused]] const scope_to_make<T> scope;
        spend_on_items();
        codes_t<W> codes(to_size(length()));
        unrank(std::move(code), codes.span());
        return items_of(codes.span());
    }

    template <class Items>
    HFSET_DETAIL_NEVER_INLINE constexpr N encode_any(Items& items) const {
        if constexpr (has_word_order &&
                      requires(std::span<word> all) { in_words_.rank_any(all); }) {
            if (in_words_.count() > 0) {
                codes_t<word> codes(to_size(length()));
                write_codes<false>(items, codes.span());
                return from_word<N>(in_words_.rank_any(codes.span()));
            }
        }
        codes_t<W> codes(to_size(length()));
        write_codes<false>(items, std::span<W>(codes.span()));
        return rank(codes.span());
    }

    HFSET_DETAIL_NEVER_INLINE constexpr N rank(std::span<W> codes) const {
        return narrow<N>(Order::rank(codes, count_to_encode(item)));
    }

    template <bool IsCheckedLater, class Items, natural Code, std::size_t Size>
    HFSET_DETAIL_HOT constexpr void write_codes(Items& items, std::span<Code, Size> codes) const {
        constexpr bool is_sized = std::ranges::sized_range<Items>;
        auto next = std::ranges::begin(items);
        for_each_place<Size>(codes.size(), [&](std::size_t i) HFSET_DETAIL_HOT {
            if (!is_sized && next == std::ranges::end(items)) {
                throw_length(i, codes.size());
            }
            if constexpr (IsCheckedLater && requires(T value) { item.unchecked_code(value); }) {
                codes[i] = item.unchecked_code(as_item<T, Items>(*next));
            } else {
                codes[i] = narrow<Code>(item.encode(as_item<T, Items>(*next)));
            }
            ++next;
        });
        if (!is_sized && next != std::ranges::end(items)) {
            throw_length(huge, codes.size());
        }
    }

    word length_;
    typename Order::in_words in_words_;
};

template <codec Item, class Order, std::size_t Extent>
inline constexpr bool may_have_gaps<row_codec<Item, Order, Extent>> = may_have_gaps<Item>;

template <codec Item, std::size_t Extent = std::dynamic_extent, natural W = work_code_t<Item>>
using array_codec =
    row_codec<Item, std::conditional_t<finite_codec<Item>, array_order<W>, chained_array_order<W>>,
              Extent>;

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

} // namespace hfset::detail
