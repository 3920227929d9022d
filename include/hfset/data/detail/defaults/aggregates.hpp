#pragma once

#include <hfset/data/detail/containers/c_array.hpp>
#include <hfset/data/detail/defaults/products.hpp>
#include <hfset/data/detail/reflection/fields.hpp>

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

// The default codecs of aggregates.

namespace hfset::detail {

template <class Fields>
inline constexpr bool has_array_field = false;

template <class... Fields>
inline constexpr bool has_array_field<type_list<Fields...>> =
    std::disjunction_v<std::is_array<Fields>...>;

template <class T>
struct aggregate_layout;

/// Becomes a base: an empty one, or that which has these fields.
template <class... Fields>
struct base_maker {
    template <class Base>
    constexpr operator Base() const {
        if constexpr (std::is_empty_v<Base>) {
            return Base{};
        } else {
            return std::apply(
                [](Fields&... each) { return aggregate_layout<Base>::make(std::move(each)...); },
                fields);
        }
    }

    std::tuple<Fields&...> fields;
};

template <class T>
struct aggregate_layout {
    using value_type = T;

    template <class... Fields>
    static constexpr T make(Fields&&... fields) {
        if constexpr (has_array_field<field_types<T>>) {
            T value{};
            std::apply([&](auto&... each) { (detail::move_into(each, fields), ...); },
                       detail::bind_fields(value).references);
            return value;
        } else {
            return initialised(std::make_index_sequence<count_bases<T>()>{}, fields...);
        }
    }

    template <std::size_t Index, class Value>
    static constexpr auto& part(Value& value) {
        return std::get<Index>(detail::bind_fields(value).references);
    }

private:
    template <std::size_t... Base, class... Fields>
    static constexpr T initialised(std::index_sequence<Base...> /*all*/, Fields&... fields) {
        if constexpr (sizeof...(Base) == count_slots<T>()) {
            return T{(static_cast<void>(Base), base_maker<Fields...>{{fields...}})...};
        } else {
            return T{(static_cast<void>(Base), base_maker<>{})..., std::move(fields)...};
        }
    }
};

template <class T, class Fields = field_types<T>>
struct aggregate_default;

template <class T, class... Fields>
struct aggregate_default<T, type_list<Fields...>>
    : product_default<aggregate_layout<T>, typename field_part<Fields>::type...> {
    static constexpr bool is_assignable =
        (std::is_move_assignable_v<std::remove_all_extents_t<Fields>> && ...);
};

/// No initialiser fills a C array from a std::array, so such a struct is assigned field by field.
template <class T>
concept fillable_struct =
    open_struct<T> && (!has_array_field<field_types<T>> ||
                       (aggregate_default<T>::is_assignable && requires { T{}; }));

/// To take such a base apart would pass over what its traits rule out.
struct base_with_traits {
    template <class Base>
    static consteval bool is_one() {
        if constexpr (std::is_empty_v<Base>) {
            return false;
        } else {
            return !lacks_traits<Base> || count_bases<Base, base_with_traits>() > 0;
        }
    }

    template <class Base>
    static constexpr bool accepts = is_one<Base>();
};

template <class T>
    requires arrayless_struct<T> && (count_bases<T>() == 0) && open_struct<T> &&
             (!has_array_field<field_types<T>>)
struct derived_codec<T> : aggregate_default<T> {};

template <fillable_struct T>
    requires(count_bases<T, base_with_traits>() == 0)
struct further_codec<T> : aggregate_default<T> {};

} // namespace hfset::detail
