#pragma once

#include <hfset/data/detail/defaults/type_graph.hpp>
#include <hfset/data/detail/reflection/enumerators.hpp>

#include <concepts>
#include <type_traits>
#include <utility>

// Why a type has no default codec. A compiler's error quotes one of these names, with the type.

namespace hfset::detail {

// clang-format off
template <class T> struct is_a_raw_pointer_so_use_a_smart_pointer {};
template <class T> struct is_a_reference_so_hold_a_value {};
template <class T> struct is_a_view_so_hold_a_string_or_a_vector {};
template <class T> struct is_a_c_array_so_use_std_array {};
template <class T> struct has_a_c_array_and_a_const_field_so_use_std_array {};
template <class T> struct has_a_c_array_and_cannot_be_counted_so_use_std_array {};
template <class T> struct has_a_base_class_that_cannot_be_taken_apart_so_specialise_codec_traits {};
template <class T> struct has_a_bit_field_or_is_packed_so_specialise_codec_traits {};
template <class T> struct has_over_32_fields_so_group_them_or_specialise_codec_traits {};
template <class T> struct has_a_reference_or_fields_that_cannot_be_counted_so_specialise_codec_traits {};
template <class T> struct has_private_members_or_constructors_so_specialise_codec_traits {};
template <class T> struct has_no_enumerator_that_can_be_found_so_specialise_enumerators_of_or_codec_traits {};
template <class T> struct has_floating_point_keys_so_use_other_keys {};
template <class T> struct has_codec_traits_whose_make_cannot_be_called_with_this_n {};
template <class T> struct is_not_supported_so_specialise_codec_traits {};
// clang-format on

struct no_problem {};

template <class Problem>
concept is_problem = !std::same_as<Problem, no_problem>;

/// What is wrong with a class that is of no known kind.
template <class T>
auto problem_of_class() {
    if constexpr (borrowed_view<T>) {
        return is_a_view_so_hold_a_string_or_a_vector<T>{};
    } else if constexpr (count_fields<T>() != uncounted && !open_struct<T>) {
        return has_a_bit_field_or_is_packed_so_specialise_codec_traits<T>{};
    } else if constexpr (open_struct<T> && !fillable_struct<T>) {
        return has_a_c_array_and_a_const_field_so_use_std_array<T>{};
    } else if constexpr (count_slots<T>() != uncounted) {
        return has_a_base_class_that_cannot_be_taken_apart_so_specialise_codec_traits<T>{};
    } else if constexpr (aggregate_struct<T>) {
        using too_many = std::make_index_sequence<uncounted>;
        if constexpr (count_initialisers<T>() != uncounted ||
                      (takes_values<T, too_many> && has_c_array<T>(too_many{}))) {
            return has_a_c_array_and_cannot_be_counted_so_use_std_array<T>{};
        } else if constexpr (!takes_values<T, too_many>) {
            return has_a_reference_or_fields_that_cannot_be_counted_so_specialise_codec_traits<T>{};
        } else {
            return has_over_32_fields_so_group_them_or_specialise_codec_traits<T>{};
        }
    } else if constexpr (requires {
                             sizeof(T);
                             requires !std::is_aggregate_v<T>;
                         }) {
        return has_private_members_or_constructors_so_specialise_codec_traits<T>{};
    } else {
        return is_not_supported_so_specialise_codec_traits<T>{};
    }
}

template <class... Types>
consteval bool has_derived_float(type_list<Types...> /*all*/) {
    return ((ieee_float<Types> && lacks_traits<Types>) || ...);
}

/// A NaN has no place in their order, and 0 and -0 would be one key.
template <class T>
concept keyed_by_floats = (standard_type<T> || further_type<T>) && keyed<T> &&
                          has_derived_float(types_in<inner_view, typename T::key_type>{});

/// What is wrong with a T that has no codec of the user's, whatever its parts are.
template <class T>
auto problem_of() {
    if constexpr (keyed_by_floats<T>) {
        return has_floating_point_keys_so_use_other_keys<T>{};
    } else if constexpr (standard_type<T>) {
        // A class of JSON values may look like a list of itself.
        constexpr bool is_own_item = is_listed<T, typename maker<T>::parts> && !aggregate_struct<T>;
        return std::conditional_t<is_own_item, is_not_supported_so_specialise_codec_traits<T>,
                                  no_problem>{};
    } else if constexpr (!lacks_traits<T>) {
        return has_codec_traits_whose_make_cannot_be_called_with_this_n<T>{};
    } else if constexpr (further_type<T> ||
                         (derivable_type<T> && (!std::is_enum_v<T> || has_enumerators<T>))) {
        return no_problem{};
    } else if constexpr (std::is_pointer_v<T>) {
        return is_a_raw_pointer_so_use_a_smart_pointer<T>{};
    } else if constexpr (std::is_reference_v<T>) {
        return is_a_reference_so_hold_a_value<T>{};
    } else if constexpr (std::is_array_v<T>) {
        return is_a_c_array_so_use_std_array<T>{};
    } else if constexpr (!std::same_as<T, std::remove_cv_t<T>>) {
        return is_not_supported_so_specialise_codec_traits<T>{};
    } else if constexpr (std::is_enum_v<T>) {
        return has_no_enumerator_that_can_be_found_so_specialise_enumerators_of_or_codec_traits<
            T>{};
    } else if constexpr (std::is_class_v<T>) {
        return problem_of_class<T>();
    } else {
        return is_not_supported_so_specialise_codec_traits<T>{};
    }
}

template <class Problem, class Later>
std::conditional_t<is_problem<Problem>, Problem, Later> operator|(std::type_identity<Problem>,
                                                                  Later);

template <class View, class... Types>
auto first_problem(type_list<Types...> /*all*/);

template <class View, class T>
auto problem_in_view() {
    if constexpr (!View::template stops_at<T>) {
        return problem_of<T>();
    } else if constexpr (lacks_traits<T>) { // It holds itself.
        return first_problem<inner_view>(types_in<inner_view, T>{});
    } else {
        return no_problem{};
    }
}

template <class View, class... Types>
auto first_problem(type_list<Types...> /*all*/) {
    return decltype((std::type_identity<decltype(problem_in_view<View, Types>())>{} | ... |
                     no_problem{})){};
}

/// The first problem of T or of a type that it holds.
template <class T, class N>
using problem_t = decltype(detail::first_problem<outer_view<N>>(types_in<outer_view<N>, T>{}));

// clang-format off
template <class T, class N>
concept has_default_codec = natural<N> &&
    std::same_as<problem_t<T, N>, no_problem>; // This type has no default codec: name one with field(), or specialise hfset::codec_traits.
// clang-format on

} // namespace hfset::detail
