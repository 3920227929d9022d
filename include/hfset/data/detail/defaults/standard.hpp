#pragma once

#include <hfset/codec/combinators.hpp>
#include <hfset/data/containers.hpp>
#include <hfset/data/detail/codecs/endless.hpp>
#include <hfset/data/detail/codecs/enums.hpp>
#include <hfset/data/detail/codecs/floats.hpp>
#include <hfset/data/detail/reflection/fields.hpp>
#include <hfset/data/scalars.hpp>
#include <hfset/data/sums.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <memory>
#include <optional>
#include <ranges>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>

// The parts of each kind of type, and how its codec is made from theirs. Containers are told by
// their members, so that none is included.

namespace hfset::detail {

/// Which of its parts a value must hold.
enum class holding { all, one, pointee, none };

template <holding How, class... Parts>
struct made_of {
    static constexpr holding holds = How;
    using parts = type_list<Parts...>;
};

using leaf_type = made_of<holding::all>;

template <class T>
struct aggregate_shape {
    using value_type = T;

    template <class... Fields>
    static constexpr T make(Fields&&... fields) {
        return T{std::forward<Fields>(fields)...};
    }

    template <std::size_t Index, class Value>
    static constexpr auto& part(Value& value) {
        return std::get<Index>(detail::bind_fields(value).references);
    }
};

template <class Shape, class... Parts>
struct product_default : made_of<holding::all, Parts...> {
    template <natural N, codec... Codecs>
    static constexpr product_codec<N, Shape, length_join, Codecs...> make(Codecs... each) {
        return {{}, {}, std::move(each)...};
    }
};

/// A user's struct, enum or floating-point type, which has a codec only if it is none of the kinds
/// that `standard_codec` is specialised for.
template <class T>
struct derived_codec {};

template <class T, class Fields>
struct aggregate_default;

template <class T, class... Fields>
struct aggregate_default<T, type_list<Fields...>>
    : product_default<aggregate_shape<T>, std::remove_const_t<Fields>...> {};

template <open_struct T>
struct derived_codec<T> : aggregate_default<T, field_types<T>> {};

template <fixed_enum E>
struct derived_codec<E> : leaf_type {
    template <natural N>
    static constexpr enum_codec<N, E> make() {
        return {};
    }
};

template <ieee_float F>
struct derived_codec<F> : leaf_type {
    template <natural N>
    static constexpr float_codec<N, F> make() {
        return {};
    }
};

template <class T>
struct standard_codec {};

template <natural T>
struct standard_codec<T> : leaf_type {
    template <natural N>
    static constexpr every_integer_codec<N, T> make() {
        return {};
    }
};

template <>
struct standard_codec<bool> : leaf_type {
    template <natural N>
    static constexpr between_codec<N, bool> make() {
        return {false, true};
    }
};

/// Characters count as unsigned, whatever their sign on the platform.
template <class T>
    requires character<T> || std::same_as<T, std::byte>
struct standard_codec<T> : leaf_type {
    using number = std::make_unsigned_t<T>;

    template <natural N>
    static constexpr codec auto make() {
        return compose(
            every_integer_codec<N, number, character<T>>{},
            [](number n) { return static_cast<T>(n); }, [](T c) { return static_cast<number>(c); });
    }
};

template <class T>
    requires std::same_as<T, std::string>
struct standard_codec<T> : leaf_type {
    template <natural N>
    static string_codec<N> make() {
        return {};
    }
};

template <>
struct standard_codec<std::monostate> : product_default<tuple_shape<std::monostate>> {};

template <class... Parts>
struct standard_codec<std::tuple<Parts...>>
    : product_default<tuple_shape<std::tuple<Parts...>>, Parts...> {};

template <class A, class B>
struct standard_codec<std::pair<A, B>> : product_default<tuple_shape<std::pair<A, B>>, A, B> {};

template <class... Alternatives>
struct standard_codec<std::variant<Alternatives...>> : made_of<holding::one, Alternatives...> {
    template <natural N, codec... Codecs>
    static constexpr variant_codec<N, Codecs...> make(Codecs... each) {
        return variant_codec<N, Codecs...>(std::move(each)...);
    }
};

template <holding How, class Holder, class T>
struct holder_default : made_of<How, T> {
    template <natural N, codec Item>
    static constexpr optional_codec<Item, Holder> make(Item item) {
        return optional_codec<Item, Holder>(std::move(item));
    }
};

template <class T>
struct standard_codec<std::optional<T>> : holder_default<holding::none, std::optional<T>, T> {};

template <class T>
struct standard_codec<std::unique_ptr<T>>
    : holder_default<holding::pointee, std::unique_ptr<T>, std::remove_const_t<T>> {};

template <class T>
struct standard_codec<std::shared_ptr<T>>
    : holder_default<holding::pointee, std::shared_ptr<T>, std::remove_const_t<T>> {};

template <class T, std::size_t Size>
struct standard_codec<std::array<T, Size>> : made_of<holding::all, T> {
    template <natural N, codec Item>
    static constexpr array_codec<Item, Size> make(Item item) {
        return array_of<Size>(std::move(item));
    }
};

template <class T>
struct standard_codec<std::array<T, 0>> : product_default<tuple_shape<std::array<T, 0>>> {};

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

} // namespace hfset::detail
