#pragma once

#include <hfset/codec/combinators.hpp>
#include <hfset/data/detail/reflection/fields.hpp>

#include <array>
#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>

// The default codecs of pairs, tuples and aggregates.

namespace hfset::detail {

template <class T>
struct aggregate_layout {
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

template <class Layout, class... Parts>
struct product_default : made_of<holding::all, Parts...> {
    template <natural N, codec... Codecs>
    static constexpr product_codec<N, Layout, length_join, Codecs...> make(Codecs... each) {
        return {{}, {}, std::move(each)...};
    }
};

template <class T, class Fields>
struct aggregate_default;

template <class T, class... Fields>
struct aggregate_default<T, type_list<Fields...>>
    : product_default<aggregate_layout<T>, std::remove_const_t<Fields>...> {};

template <open_struct T>
struct derived_codec<T> : aggregate_default<T, field_types<T>> {};

template <>
struct standard_codec<std::monostate> : product_default<tuple_layout<std::monostate>> {};

template <class... Parts>
struct standard_codec<std::tuple<Parts...>>
    : product_default<tuple_layout<std::tuple<Parts...>>, Parts...> {};

template <class A, class B>
struct standard_codec<std::pair<A, B>> : product_default<tuple_layout<std::pair<A, B>>, A, B> {};

template <class T>
struct standard_codec<std::array<T, 0>> : product_default<tuple_layout<std::array<T, 0>>> {};

} // namespace hfset::detail
