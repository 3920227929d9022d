#pragma once

#include <hfset/data/detail/reflection/binder.hpp>
#include <hfset/data/detail/reflection/spelling.hpp>
#include <hfset/natural/detail/needs_clang_16.hpp>

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

// The *slots* of an aggregate are its direct bases, and then its own fields. Trial initialisations
// count them, and tell what fits each.

namespace hfset::detail {

/// Stands for any count of slots or fields that is too high, or is not known.
inline constexpr std::size_t uncounted = most_fields + 1;

// The conversions of a probe are never called, and have bodies only for types without linkage.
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

/// How many values initialise T. Each base takes one, and each item of a C array.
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

/// Its bindings would call `get` if it had a std::tuple_size.
template <class T>
concept aggregate_struct = std::is_class_v<T> && requires { sizeof(T); } &&
                           std::is_aggregate_v<T> && !requires { std::tuple_size<T>::value; };

/// One value initialises each slot.
template <class T>
concept arrayless_struct = aggregate_struct<T> && count_initialisers<T>() != uncounted &&
                           !has_c_array<T>(std::make_index_sequence<count_initialisers<T>()>{});

/// Counts by braces, which take a whole C array. So each slot needs a default value.
template <class T, std::size_t Least = 0>
consteval std::size_t count_braces() {
    if constexpr (!field_binder<Least>::template takes_after_braces<T>) {
        return uncounted;
    } else if constexpr (field_binder<Least>::template takes_after_braces<T, any_field<0>>) {
        return count_braces<T, Least + 1>();
    } else {
        return field_binder<Least + 1>::template takes_after_braces<T> ? uncounted : Least;
    }
}

template <class T>
consteval std::size_t count_slots() {
    if constexpr (arrayless_struct<T>) {
        return count_initialisers<T>();
    } else if constexpr (aggregate_struct<T>) {
        return count_braces<T>();
    } else {
        return uncounted;
    }
}

template <class T, class Probe, std::size_t... Before, std::size_t... After>
consteval bool takes_probe_between(std::index_sequence<Before...> /*all*/,
                                   std::index_sequence<After...> /*all*/) {
    if constexpr (arrayless_struct<T>) {
        return requires { T{any_field<Before>{}..., Probe{}, any_field<After>{}...}; };
    } else {
        return field_binder<sizeof...(Before)>::template takes_after_braces<T, Probe>;
    }
}

template <class T, std::size_t Place, class Probe>
concept slot_takes =
    Place < count_slots<T>() && count_slots<T>() != uncounted &&
    takes_probe_between<T, Probe>(std::make_index_sequence<Place>{},
                                  std::make_index_sequence<count_slots<T>() - 1 - Place>{});

} // namespace hfset::detail
