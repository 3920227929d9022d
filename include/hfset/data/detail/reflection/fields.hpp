#pragma once

#include <hfset/data/detail/reflection/spelling.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>
#include <hfset/natural/detail/needs_clang_16.hpp>

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

// The fields of an aggregate. Trial initialisations count them, and a structured binding, which
// compiles only if it names every field, reaches them.

namespace hfset::detail {

inline constexpr std::size_t most_fields = 32;

// The conversions of these two are never called, and have bodies only for types without linkage.
// As `const&&`, one wins over a field's constructor from any `const V&`, and loses to one from any
// `V&&`.

template <std::size_t Place>
struct any_field {
    template <class Field>
    operator Field() const&& {
        throw *this;
    }

private:
    /// No binding names an anonymous union, so a struct with one is not counted. If this were
    /// deleted, Clang would go on to the union's first member.
    template <unnamed_union Field>
    operator Field() const&& {
        throw *this;
    }
};

struct no_field {};

template <class T>
struct any_base_of {
    template <class Base>
        requires std::is_base_of_v<Base, T> && (!std::is_same_v<Base, T>)
    operator Base() const {
        throw *this;
    }
};

template <class T, class Places>
inline constexpr bool takes_values = false;

template <class T, std::size_t... Place>
inline constexpr bool takes_values<T, std::index_sequence<Place...>> =
    requires { T{any_field<Place>{}...}; };

/// Whether no further initialiser fits. Braces are tried too, for a field to which `any_field`
/// converts in two ways.
template <class T, std::size_t... Place>
consteval bool takes_no_more_than(std::index_sequence<Place...> /*all*/) {
    return !requires { T{any_field<Place>{}..., any_field<most_fields>{}}; } &&
           !requires { T{any_field<Place>{}..., {}}; };
}

/// How many values initialise T. Each base takes one, and each item of a C array. It is above
/// `most_fields` if there are more, or if no number does.
template <class T, std::size_t Least = 0>
consteval std::size_t count_initialisers() {
    if constexpr (Least > most_fields ||
                  (takes_values<T, std::make_index_sequence<Least>> &&
                   takes_no_more_than<T>(std::make_index_sequence<Least>{}))) {
        return Least;
    } else {
        return count_initialisers<T, Least + 1>();
    }
}

/// Whether T's first initialiser goes to a base class. A field that takes anything is no base.
template <class T, std::size_t... Other>
consteval bool starts_with_base(std::index_sequence<Other...> /*all*/) {
    return requires { T{any_base_of<T>{}, any_field<Other>{}...}; } &&
           !requires { T{no_field{}, any_field<Other>{}...}; };
}

template <class T, std::size_t... Before, std::size_t... After>
consteval bool takes_braces_between(std::index_sequence<Before...> /*all*/,
                                    std::index_sequence<After...> /*all*/) {
    return requires { T{any_field<Before>{}..., {}, any_field<After>{}...}; };
}

/// Braces take a whole C array, and so fewer values than usual may follow them.
template <class T, std::size_t Place, std::size_t... Fewer>
consteval bool is_c_array_at(std::index_sequence<Fewer...> /*all*/) {
    using before = std::make_index_sequence<Place>;
    if constexpr (takes_braces_between<T>(before{}, std::index_sequence<Fewer...>{})) {
        return false;
    } else {
        return (takes_braces_between<T>(before{}, std::make_index_sequence<Fewer>{}) || ...);
    }
}

template <class T, std::size_t... Place>
consteval bool has_c_array(std::index_sequence<Place...> /*all*/) {
    return (is_c_array_at<T, Place>(std::make_index_sequence<sizeof...(Place) - 1 - Place>{}) ||
            ...);
}

/// Neither a bit-field nor a copy of one binds to a volatile reference.
template <class... Fields>
void take_addresses(volatile Fields&... fields);

template <class Types, class References>
struct bound_fields {
    using types = Types;

    References references;
};

template <std::size_t Count>
struct field_binder {
    template <class T>
    static constexpr bound_fields<type_list<>, std::tuple<>> bind(T& /*empty*/) {
        return {};
    }
};

#define HFSET_DETAIL_NAME(place) field_##place
#define HFSET_DETAIL_TYPE(place) decltype(field_##place)
#define HFSET_DETAIL_BINDER(count)                                                                 \
    template <>                                                                                    \
    struct field_binder<count> {                                                                   \
        template <class T>                                                                         \
        static constexpr auto bind(T& value) {                                                     \
            auto& [HFSET_DETAIL_##count(HFSET_DETAIL_NAME)] = value;                               \
            if constexpr (requires {                                                               \
                              detail::take_addresses(HFSET_DETAIL_##count(HFSET_DETAIL_NAME));     \
                          }) {                                                                     \
                auto references = std::tie(HFSET_DETAIL_##count(HFSET_DETAIL_NAME));               \
                return bound_fields<type_list<HFSET_DETAIL_##count(HFSET_DETAIL_TYPE)>,            \
                                    decltype(references)>{references};                             \
            }                                                                                      \
        }                                                                                          \
    };

#define HFSET_DETAIL_1(each) each(1)
#define HFSET_DETAIL_2(each) HFSET_DETAIL_1(each), each(2)
#define HFSET_DETAIL_3(each) HFSET_DETAIL_2(each), each(3)
#define HFSET_DETAIL_4(each) HFSET_DETAIL_3(each), each(4)
#define HFSET_DETAIL_5(each) HFSET_DETAIL_4(each), each(5)
#define HFSET_DETAIL_6(each) HFSET_DETAIL_5(each), each(6)
#define HFSET_DETAIL_7(each) HFSET_DETAIL_6(each), each(7)
#define HFSET_DETAIL_8(each) HFSET_DETAIL_7(each), each(8)
#define HFSET_DETAIL_9(each) HFSET_DETAIL_8(each), each(9)
#define HFSET_DETAIL_10(each) HFSET_DETAIL_9(each), each(10)
#define HFSET_DETAIL_11(each) HFSET_DETAIL_10(each), each(11)
#define HFSET_DETAIL_12(each) HFSET_DETAIL_11(each), each(12)
#define HFSET_DETAIL_13(each) HFSET_DETAIL_12(each), each(13)
#define HFSET_DETAIL_14(each) HFSET_DETAIL_13(each), each(14)
#define HFSET_DETAIL_15(each) HFSET_DETAIL_14(each), each(15)
#define HFSET_DETAIL_16(each) HFSET_DETAIL_15(each), each(16)
#define HFSET_DETAIL_17(each) HFSET_DETAIL_16(each), each(17)
#define HFSET_DETAIL_18(each) HFSET_DETAIL_17(each), each(18)
#define HFSET_DETAIL_19(each) HFSET_DETAIL_18(each), each(19)
#define HFSET_DETAIL_20(each) HFSET_DETAIL_19(each), each(20)
#define HFSET_DETAIL_21(each) HFSET_DETAIL_20(each), each(21)
#define HFSET_DETAIL_22(each) HFSET_DETAIL_21(each), each(22)
#define HFSET_DETAIL_23(each) HFSET_DETAIL_22(each), each(23)
#define HFSET_DETAIL_24(each) HFSET_DETAIL_23(each), each(24)
#define HFSET_DETAIL_25(each) HFSET_DETAIL_24(each), each(25)
#define HFSET_DETAIL_26(each) HFSET_DETAIL_25(each), each(26)
#define HFSET_DETAIL_27(each) HFSET_DETAIL_26(each), each(27)
#define HFSET_DETAIL_28(each) HFSET_DETAIL_27(each), each(28)
#define HFSET_DETAIL_29(each) HFSET_DETAIL_28(each), each(29)
#define HFSET_DETAIL_30(each) HFSET_DETAIL_29(each), each(30)
#define HFSET_DETAIL_31(each) HFSET_DETAIL_30(each), each(31)
#define HFSET_DETAIL_32(each) HFSET_DETAIL_31(each), each(32)

// clang-format off
HFSET_DETAIL_BINDER(1) HFSET_DETAIL_BINDER(2) HFSET_DETAIL_BINDER(3) HFSET_DETAIL_BINDER(4)
HFSET_DETAIL_BINDER(5) HFSET_DETAIL_BINDER(6) HFSET_DETAIL_BINDER(7) HFSET_DETAIL_BINDER(8)
HFSET_DETAIL_BINDER(9) HFSET_DETAIL_BINDER(10) HFSET_DETAIL_BINDER(11) HFSET_DETAIL_BINDER(12)
HFSET_DETAIL_BINDER(13) HFSET_DETAIL_BINDER(14) HFSET_DETAIL_BINDER(15) HFSET_DETAIL_BINDER(16)
HFSET_DETAIL_BINDER(17) HFSET_DETAIL_BINDER(18) HFSET_DETAIL_BINDER(19) HFSET_DETAIL_BINDER(20)
HFSET_DETAIL_BINDER(21) HFSET_DETAIL_BINDER(22) HFSET_DETAIL_BINDER(23) HFSET_DETAIL_BINDER(24)
HFSET_DETAIL_BINDER(25) HFSET_DETAIL_BINDER(26) HFSET_DETAIL_BINDER(27) HFSET_DETAIL_BINDER(28)
HFSET_DETAIL_BINDER(29) HFSET_DETAIL_BINDER(30) HFSET_DETAIL_BINDER(31) HFSET_DETAIL_BINDER(32)
    // clang-format on

    // Each of these asks about a T only once it is known to be the one before.

    template <class T>
    concept aggregate_struct = std::is_class_v<T> &&
                               requires { sizeof(T); } && std::is_aggregate_v<T> && !requires {
                                   std::tuple_size<T>::value;
                               }; // Its bindings would call `get`.

template <class T>
concept countable_struct = aggregate_struct<T> && count_initialisers<T>() <= most_fields;

template <class T>
concept baseless_struct =
    countable_struct<T> &&
    (count_initialisers<T>() == 0 ||
     !starts_with_base<T>(std::make_index_sequence<count_initialisers<T>() - 1>{}));

template <class T>
concept arrayless_struct =
    baseless_struct<T> && !has_c_array<T>(std::make_index_sequence<count_initialisers<T>()>{});

/// References to the fields. Its result is void if T has a bit-field.
template <class T>
constexpr auto bind_fields(T& value) {
    return field_binder<count_initialisers<std::remove_const_t<T>>()>::bind(value);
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
concept open_struct = arrayless_struct<T> && !is_packed<T>(field_types<T>{});

} // namespace hfset::detail
