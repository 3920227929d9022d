#pragma once

#include <hfset/data/detail/reflection/initialisers.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

// The fields of an aggregate. A structured binding reaches them, and compiles only if it names
// each. It needs them all in one class: the aggregate itself, or one of its bases.

namespace hfset::detail {

template <class Base, class T, class Test>
concept accepted_base =
    std::is_base_of_v<Base, T> && !std::is_same_v<Base, T> && Test::template accepts<Base>;

/// A probe for the bases of T that a Test accepts.
template <class T, class Test>
struct base_of {
    template <accepted_base<T, Test> Base>
    operator Base() const&& {
        throw *this;
    }

private:
    /// This keeps a compiler from going on to the bases of a field.
    template <class Other>
        requires(!accepted_base<Other, T, Test>)
    operator Other() const&& {
        throw *this;
    }
};

struct any_base {
    template <class Base>
    static constexpr bool accepts = true;
};

struct empty_base {
    template <class Base>
    static constexpr bool accepts = std::is_empty_v<Base> && requires { Base{}; };
};

struct no_field {};

/// How many direct bases of T a Test accepts. A field that takes anything is no base.
template <class T, class Test = any_base, std::size_t Place = 0>
consteval std::size_t count_bases() {
    if constexpr (slot_takes<T, Place, base_of<T, any_base>> && !slot_takes<T, Place, no_field>) {
        return (slot_takes<T, Place, base_of<T, Test>> ? 1 : 0) + count_bases<T, Test, Place + 1>();
    } else {
        return 0;
    }
}

template <class T>
consteval std::size_t count_fields();

template <std::size_t Count>
struct base_with_fields {
    template <class Base>
    static constexpr bool accepts = count_fields<Base>() == Count;
};

/// No type names a base, so this asks for each count in turn.
template <class T, std::size_t Least = 1>
consteval std::size_t count_inherited_fields() {
    if constexpr (Least == uncounted || count_bases<T, base_with_fields<Least>>() > 0) {
        return Least;
    } else {
        return count_inherited_fields<T, Least + 1>();
    }
}

template <class T>
consteval std::size_t count_fields() {
    constexpr std::size_t all = count_slots<T>();
    constexpr std::size_t bases = count_bases<T>();
    constexpr std::size_t empty_bases = count_bases<T, empty_base>();
    if constexpr (bases == all && empty_bases + 1 == all) {
        return count_inherited_fields<T>();
    } else {
        return all != uncounted && empty_bases == bases ? all - bases : uncounted;
    }
}

/// References to the fields. Its result is void if T has a bit-field.
template <class T>
constexpr auto bind_fields(T& value) {
    return field_binder<count_fields<std::remove_const_t<T>>()>::bind(value);
}

/// The types of the fields, as they are declared.
template <class T>
using field_types = typename decltype(detail::bind_fields(std::declval<T&>()))::types;

template <class T, class... Fields>
consteval bool is_packed(type_list<Fields...> /*all*/) {
    return ((alignof(T) < alignof(Fields)) || ...);
}

/// A struct to each of whose fields a reference can be had.
template <class T>
concept open_struct =
    aggregate_struct<T> && count_fields<T>() != uncounted && !is_packed<T>(field_types<T>{});

} // namespace hfset::detail
