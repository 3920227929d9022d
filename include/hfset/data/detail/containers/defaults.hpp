#pragma once

#include <hfset/codec/detail/codecs/adaptors.hpp>
#include <hfset/codec/detail/codecs/product.hpp>
#include <hfset/data/detail/containers/multimap.hpp>
#include <hfset/data/detail/containers/row.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <ranges>
#include <string>
#include <utility>

// The default codecs of containers. They are told by their members, so that none is included.

namespace hfset::detail {

/// A std::set<int> has 2^(2^32) values. As a finite part it would multiply a code by that count,
/// which no number holds. For the same reason no code reaches its end, so it can pass for
/// unbounded.
template <codec Base>
struct endless_codec
    : codec_types<code_t<Base>, value_t<Base>, sized_by::shape, endless_codec<Base>> {
    using T = value_t<Base>;

    [[nodiscard]] T decode(exact_argument<code_t<Base>> n) const { return base.decode(*n); }
    [[nodiscard]] code_t<Base> encode(exact_argument<T> given) const {
        const T& value = given;
        return base.encode(value);
    }

    auto find_gaps(gap_search& search) const { return gaps_among(search, base); }

    rule_id describe_shape(grammar& rules) const { return base.describe_shape(rules); }
    T read_recipe(recipe_reader& in) const { return base.read_recipe(in); }
    void write_recipe(const T& value, recipe_writer& out) const { base.write_recipe(value, out); }

    Base base;
};

/// A set or a map over these keys, as unbounded if they are 2^32 or more.
template <codec Keys, codec Base>
codec auto endless_if_wide(Base base) {
    if constexpr (finite_codec<Base> && least_bits<Keys> >= 32) {
        return endless_codec<Base>{{}, std::move(base)};
    } else {
        return base;
    }
}

template <class T, std::size_t Size>
struct standard_codec<std::array<T, Size>> : made_of<holding::all, T> {
    template <natural N, codec Item>
    static constexpr array_codec<Item, Size> make(Item item) {
        return array_codec<Item, Size>(std::move(item));
    }
};

template <class C>
concept list_like =
    !std::same_as<C, std::string> && std::ranges::sized_range<C> &&
    requires(C& items, typename C::value_type item) { items.push_back(std::move(item)); };

template <class C>
concept keyed = std::ranges::sized_range<C> && requires { typename C::key_type; };

template <class C>
concept with_unique_keys = keyed<C> && requires(C& items, typename C::value_type item) {
    { items.insert(std::move(item)).second } -> std::convertible_to<bool>;
};

template <class C>
concept map_like = keyed<C> && requires { typename C::mapped_type; };

template <class C>
    requires list_like<C> || (keyed<C> && !map_like<C>)
struct standard_codec<C> : made_of<holding::none, typename C::value_type> {
    template <natural N, codec Item>
    static codec auto make(Item item) {
        if constexpr (list_like<C>) {
            return list_codec<Item, C>(std::move(item));
        } else if constexpr (with_unique_keys<C>) {
            return endless_if_wide<Item>(sparse_set_codec<Item, C>(std::move(item)));
        } else {
            return multiset_codec<Item, C>(std::move(item));
        }
    }
};

template <class C>
    requires map_like<C> && with_unique_keys<C>
struct standard_codec<C> : made_of<holding::none, typename C::key_type, typename C::mapped_type> {
    template <natural N, codec Keys, codec Values>
    static codec auto make(Keys keys, Values values) {
        return endless_if_wide<Keys>(
            map_codec<Keys, Values, C>(std::move(keys), std::move(values)));
    }
};

template <grows_at_front C>
struct further_codec<C> : made_of<holding::none, typename C::value_type> {
    template <natural N, codec Item>
    static list_codec<Item, C> make(Item item) {
        return {std::move(item)};
    }
};

/// The order among the values of one key is part of a multimap's value, unless it is unordered.
template <map_like C>
    requires(!with_unique_keys<C>)
struct further_codec<C> : made_of<holding::none, typename C::key_type, typename C::mapped_type> {
    template <natural N, codec Keys, codec Values>
    static codec auto make(Keys keys, Values values) {
        if constexpr (requires { typename C::hasher; }) {
            using entry =
                product_codec<N, tuple_layout<typename C::value_type>, length_join, Keys, Values>;
            return multiset_codec<entry, C>(entry({}, {}, std::move(keys), std::move(values)));
        } else {
            return multimap_codec<Keys, Values, C>(std::move(keys), std::move(values));
        }
    }
};

} // namespace hfset::detail
