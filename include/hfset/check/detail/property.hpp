#pragma once

#include <hfset/data/codec_for.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>

#include <concepts>
#include <cstdint>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

// What a property takes, and how it is called.

namespace hfset::detail {

template <class Function>
struct signature {};

template <class Result, class... Parameters, bool IsNoexcept>
struct signature<Result (*)(Parameters...) noexcept(IsNoexcept)> {
    using parameters = type_list<Parameters...>;
};

template <class Result, class Class, class... Parameters, bool IsNoexcept>
struct signature<Result (Class::*)(Parameters...) noexcept(IsNoexcept)>
    : signature<Result (*)(Parameters...)> {};

template <class Result, class Class, class... Parameters, bool IsNoexcept>
struct signature<Result (Class::*)(Parameters...) const noexcept(IsNoexcept)>
    : signature<Result (*)(Parameters...)> {};

template <class Class>
    requires requires { &Class::operator(); }
struct signature<Class> : signature<decltype(&Class::operator())> {};

template <class Holds>
using parameters_t = typename signature<std::decay_t<Holds>>::parameters;

template <class Parameters>
struct value_for;

template <class... Parameters>
struct value_for<type_list<Parameters...>>
    : std::type_identity<std::tuple<std::remove_cvref_t<Parameters>...>> {};

template <class Parameter>
struct value_for<type_list<Parameter>> : std::remove_cvref<Parameter> {};

struct unknown_subject {};

/// The type whose values are tried: the one that is named or else taken, or a tuple of several.
template <class Holds, class... Named>
struct subject : value_for<type_list<Named...>> {};

template <class Holds>
struct subject<Holds> : std::type_identity<unknown_subject> {};

template <class Holds>
    requires requires { typename parameters_t<Holds>; }
struct subject<Holds> : value_for<parameters_t<Holds>> {};

template <class Holds, class... Named>
using subject_t = typename subject<Holds, Named...>::type;

/// The N of a default codec in a test. Only a user's own `codec_traits` computes codes in it.
using check_number = std::uint64_t;

template <class Holds, class... Named>
using subject_problem_t = problem_t<subject_t<Holds, Named...>, check_number>;

template <class Holds, class... Arguments>
concept takes = requires(Holds& holds, Arguments&&... arguments) {
    holds(std::forward<Arguments>(arguments)...);
};

template <class Holds, class... Values, class... Parameters>
    requires(std::same_as<std::remove_cvref_t<Parameters>, Values> && ...)
constexpr auto call_as_declared(Holds& holds, type_list<Parameters...> /*all*/, Values&... values)
    -> decltype(holds(static_cast<Parameters&&>(values)...)) {
    return holds(static_cast<Parameters&&>(values)...);
}

struct not_callable {};

/// The property may move from the values, or change them.
template <class Holds, class... Values>
constexpr auto call_with(Holds& holds, Values&... values) {
    if constexpr (takes<Holds, Values...>) {
        return holds(std::move(values)...);
    } else if constexpr (takes<Holds, Values&...>) {
        return holds(values...);
    } else if constexpr (requires {
                             detail::call_as_declared(holds, parameters_t<Holds>{}, values...);
                         }) {
        return detail::call_as_declared(holds, parameters_t<Holds>{}, values...);
    } else {
        return not_callable{};
    }
}

/// A pair or a tuple is passed in parts if `Spreads`, or if the property does not take it whole.
template <bool Spreads, class Holds, class T>
constexpr auto call_property(Holds& holds, T& value) {
    if constexpr (tuple_like<T> && !Spreads) {
        if constexpr (takes<Holds, T> || takes<Holds, T&>) {
            return detail::call_with(holds, value);
        } else {
            return detail::call_property<true>(holds, value);
        }
    } else if constexpr (Spreads) {
        return std::apply([&](auto&... parts) { return detail::call_with(holds, parts...); },
                          value);
    } else {
        return detail::call_with(holds, value);
    }
}

template <class Holds, class T, bool Spreads>
using reply_t =
    decltype(detail::call_property<Spreads>(std::declval<Holds&>(), std::declval<T&>()));

template <class T>
inline constexpr bool is_reply = one_of<T, bool, void, std::optional<bool>>;

// clang-format off
template <class Holds, class T, bool Spreads>
concept property_of =
    !std::is_same_v<reply_t<Holds, T, Spreads>, not_callable> && // The property must take the values that are tried.
    is_reply<reply_t<Holds, T, Spreads>>; // A property returns bool, nothing, or std::optional<bool>.

template <class Holds, class... Named>
concept default_property =
    !std::is_same_v<subject_t<Holds, Named...>, unknown_subject> && // For a generic lambda, name the types: check_all<int, int>(holds).
    !is_problem<subject_problem_t<Holds, Named...>> &&
    property_of<Holds, subject_t<Holds, Named...>, (sizeof...(Named) > 1)>;
// clang-format on

} // namespace hfset::detail
