#pragma once

#include <hfset/data/detail/containers/row.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

// A C array as a struct's field. It is decoded as a std::array, and encoded where it lies.

namespace hfset::detail {

/// Stands for the field among a struct's parts. The array type itself has no default codec.
template <class Item, std::size_t Size>
struct c_array;

template <class Field>
struct field_part : std::remove_const<Field> {};

template <class Item, std::size_t Size>
struct field_part<Item[Size]> : std::type_identity<c_array<Item, Size>> {};

template <class Field, class Value>
constexpr void move_into(Field& field, Value& value) {
    if constexpr (std::is_array_v<Field>) {
        for (std::size_t i = 0; i < std::extent_v<Field>; ++i) {
            detail::move_into(field[i], value[i]);
        }
    } else {
        field = std::move(value);
    }
}

template <codec Item, std::size_t Size>
struct c_array_codec : array_codec<Item, Size> {
    using shaped_codec = c_array_codec;

    constexpr explicit c_array_codec(Item each_item)
        : array_codec<Item, Size>(std::move(each_item)) {}

    using array_codec<Item, Size>::encode;

    template <class T>
    [[nodiscard]] constexpr code_t<Item> encode(const T (&items)[Size]) const {
        return this->encode_range(items);
    }

    template <class T>
    void write_recipe(const T (&items)[Size], recipe_writer& out) const {
        for (const T& next : items) {
            sizing_of(this->item).write_recipe(next, out);
        }
    }
};

template <codec Item, std::size_t Size>
inline constexpr bool may_have_gaps<c_array_codec<Item, Size>> = may_have_gaps<Item>;

template <codec Item, std::size_t Size>
class stepper<c_array_codec<Item, Size>> {
    using C = c_array_codec<Item, Size>;
    using W = work_code_t<Item>;

public:
    stepper(const C& numbering, const W& code)
        : code_(code), count_(count_to_decode(numbering, code)) {}

    template <class T>
    bool step(const C& numbering, T (&items)[Size]) {
        const bool went_on = step_code(code_, count_);
        value_t<C> next = numbering.decode(viewed_as<code_t<C>>(code_));
        detail::move_into(items, next);
        return went_on;
    }

private:
    W code_;
    tally<W> count_;
};

template <class T, std::size_t Size>
struct further_codec<c_array<T, Size>> : made_of<holding::all, typename field_part<T>::type> {
    template <natural N, codec Item>
    static constexpr c_array_codec<Item, Size> make(Item item) {
        return c_array_codec<Item, Size>(std::move(item));
    }
};

} // namespace hfset::detail
