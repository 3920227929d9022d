#pragma once

#include <hfset/codec/detail/combined_codecs.hpp>
#include <hfset/data/detail/orders/alternatives.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <memory>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>

namespace hfset::detail {

template <class Holder, class T>
constexpr Holder held(T&& value) {
    if constexpr (one_of<Holder, std::unique_ptr<T>, std::unique_ptr<const T>>) {
        return std::make_unique<T>(std::forward<T>(value));
    } else if constexpr (std::same_as<Holder, std::optional<T>>) {
        return Holder(std::in_place, std::forward<T>(value));
    } else {
        return std::make_shared<T>(std::forward<T>(value));
    }
}

template <class Pointer>
struct to_pointer {
    Pointer operator()(std::remove_const_t<typename Pointer::element_type>&& value) const {
        return held<Pointer>(std::move(value));
    }
};

template <class Pointer>
struct to_pointee {
    const typename Pointer::element_type& operator()(const Pointer& pointer) const {
        if (!pointer) {
            throw domain_error("a pointer is null, and its codec was made with never_null");
        }
        return *pointer;
    }
};

template <class Pointer, codec Item>
using never_null_codec = mapped_codec<Item, to_pointer<Pointer>, to_pointee<Pointer>>;

template <class Pointer, codec Item>
never_null_codec<Pointer, Item> never_null_pointer(Item item) {
    return {{std::move(item)}, {}, {}};
}

/// 0 is the empty Holder, which is a std::optional or a smart pointer.
template <codec Item, class Holder>
class optional_codec
    : public counted_codec<optional_codec<Item, Holder>, code_t<Item>, Holder, finite_codec<Item>> {
    using N = code_t<Item>;

public:
    constexpr explicit optional_codec(Item held_item) : item(std::move(held_item)) {
        this->remember_count();
    }

    [[nodiscard]] constexpr Holder decode(const N& n) const {
        if (is_zero(n)) {
            return Holder();
        }
        return held<Holder>(item.decode(predecessor(n)));
    }

    [[nodiscard]] constexpr N encode(const Holder& holder) const {
        return holder ? successor(item.encode(*holder)) : from_word<N>(0);
    }

    [[nodiscard]] constexpr tally<work_t<N>> measure(word bits) const {
        return tally_sum<work_t<N>>(count_within(item, bits), from_word<work_t<N>>(1));
    }

    Item item;
};

template <codec Item, class Holder>
struct sizing<optional_codec<Item, Holder>> {
    using C = optional_codec<Item, Holder>;

    static rule_id describe(const C& c, grammar& rules) {
        return rules.container(rule_kind::optional, sizing<Item>::describe(c.item, rules));
    }

    static Holder read(const C& c, recipe_reader& in) {
        if (in.index() == 0) {
            return Holder();
        }
        return held<Holder>(sizing<Item>::read(c.item, in));
    }

    static void write(const C& c, const Holder& holder, recipe_writer& out) {
        out.index(holder ? 1 : 0);
        if (holder) {
            const word size_before = out.size;
            sizing<Item>::write(c.item, *holder, out);
            out.weigh(size_before);
        }
    }
};

template <natural N, class Order, codec... Alternatives>
class sum_codec : public counted_codec<sum_codec<N, Order, Alternatives...>, N,
                                       std::variant<value_t<Alternatives>...>,
                                       (finite_codec<Alternatives> && ...)> {
    using W = work_t<N>;
    using value = std::variant<value_t<Alternatives>...>;

    static constexpr std::size_t size = sizeof...(Alternatives);

public:
    static constexpr std::array<bool, size> is_finite{finite_codec<Alternatives>...};

    constexpr explicit sum_codec(Alternatives... each_alternative)
        : alternatives(std::move(each_alternative)...) {
        this->remember_count();
    }

    [[nodiscard]] constexpr value decode(const N& n) const {
        W code = this->checked_code(n);
        const std::size_t index = split(code);
        return alternative_at(index, code);
    }

    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE constexpr value alternative_at(std::size_t index,
                                                                            const W& code) const {
        return decoders<std::index_sequence_for<Alternatives...>>::table[index](*this, code);
    }

    [[nodiscard]] constexpr N encode(const value& v) const {
        if (v.valueless_by_exception()) {
            throw_not_held();
        }
        return join(v.index(),
                    encoders<std::index_sequence_for<Alternatives...>>::table[v.index()](*this, v));
    }

    [[nodiscard]] constexpr tally<W> measure(word bits) const {
        tally<W> sum = from_word<W>(0);
        for (const tally<W>& next : counts(bits)) {
            sum = tally_sum(sum, next);
        }
        return sum;
    }

    /// Returns the alternative, and leaves its own code.
    HFSET_DETAIL_NEVER_INLINE constexpr std::size_t split(W& code) const {
        return Order::split(code, [this](word bits) { return counts(bits); }, is_finite);
    }

    std::tuple<Alternatives...> alternatives;

private:
    template <std::size_t Index>
    static constexpr value decode_one(const sum_codec& self, const W& code) {
        return value(std::in_place_index<Index>,
                     std::get<Index>(self.alternatives).decode(viewed_as<N>(code)));
    }

    template <std::size_t Index>
    static constexpr W encode_one(const sum_codec& self, const value& v) {
        return narrow<W>(std::get<Index>(self.alternatives).encode(std::get<Index>(v)));
    }

    // Through tables, a recursive codec's frame holds one alternative and not all.
    template <class Indices>
    struct decoders;

    template <std::size_t... Index>
    struct decoders<std::index_sequence<Index...>> {
        static constexpr std::array<value (*)(const sum_codec&, const W&), size> table{
            &decode_one<Index>...};
    };

    template <class Indices>
    struct encoders;

    template <std::size_t... Index>
    struct encoders<std::index_sequence<Index...>> {
        static constexpr std::array<W (*)(const sum_codec&, const value&), size> table{
            &encode_one<Index>...};
    };

    [[nodiscard]] constexpr std::array<tally<W>, size> counts(word bits) const {
        return std::apply(
            [bits](const Alternatives&... all) {
                return std::array<tally<W>, size>{count_within(all, bits)...};
            },
            alternatives);
    }

    HFSET_DETAIL_NEVER_INLINE constexpr N join(std::size_t index, W code) const {
        return narrow<N>(Order::join(
            index, std::move(code), [this](word bits) { return counts(bits); }, is_finite));
    }
};

template <natural N, codec... Alternatives>
using variant_codec = sum_codec<N, finite_first_order, Alternatives...>;

template <natural N, codec... Alternatives>
using interleaved_codec = sum_codec<N, interleaved_order, Alternatives...>;

template <codec C, class Indices, codec... Alternatives>
struct variant_sizing;

template <codec C, std::size_t... Index, codec... Alternatives>
struct variant_sizing<C, std::index_sequence<Index...>, Alternatives...> {
    using value = value_t<C>;

    static rule_id describe(const C& c, grammar& rules) {
        return rules.sum(
            {sizing<Alternatives>::describe(std::get<Index>(c.alternatives), rules)...});
    }

    static value read(const C& c, recipe_reader& in) {
        static constexpr std::array table{&read_one<Index, Alternatives>...};
        return table[to_size(in.index())](c, in);
    }

    static void write(const C& c, const value& v, recipe_writer& out) {
        static constexpr std::array table{&write_one<Index, Alternatives>...};
        if (v.valueless_by_exception()) {
            throw_not_held();
        }
        out.index(v.index());
        table[v.index()](c, v, out);
    }

private:
    template <std::size_t Place, codec Alternative>
    static value read_one(const C& c, recipe_reader& in) {
        return value(std::in_place_index<Place>,
                     sizing<Alternative>::read(std::get<Place>(c.alternatives), in));
    }

    template <std::size_t Place, codec Alternative>
    static void write_one(const C& c, const value& v, recipe_writer& out) {
        sizing<Alternative>::write(std::get<Place>(c.alternatives), std::get<Place>(v), out);
    }
};

template <natural N, class Order, codec... Alternatives>
struct sizing<sum_codec<N, Order, Alternatives...>>
    : variant_sizing<sum_codec<N, Order, Alternatives...>, std::index_sequence_for<Alternatives...>,
                     Alternatives...> {};

} // namespace hfset::detail
