#pragma once

#include <hfset/check/detail/calls/lending.hpp>
#include <hfset/check/detail/calls/parameters.hpp>
#include <hfset/check/detail/calls/replies.hpp>
#include <hfset/codec/detail/codecs/spreading.hpp>
#include <hfset/data/codec_for.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>

#include <concepts>
#include <cstdint>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>

// What a property takes, and how it is called.

namespace hfset::detail {

template <class Parameters>
struct value_for;

template <class... Parameters>
struct value_for<type_list<Parameters...>>
    : std::type_identity<std::tuple<tried_t<Parameters>...>> {};

template <class Parameter>
struct value_for<type_list<Parameter>> : std::type_identity<tried_t<Parameter>> {};

struct unknown_subject {};

/// The types that are named, or else those that the property takes.
template <class Holds, class... Named>
struct declared : std::type_identity<type_list<Named...>> {};

template <class Holds>
struct declared<Holds> : std::type_identity<type_list<unknown_subject>> {};

template <class Holds>
    requires requires { typename parameters_t<Holds>; }
struct declared<Holds> : std::type_identity<parameters_t<Holds>> {};

template <class Holds, class... Named>
using declared_t = typename declared<Holds, Named...>::type;

/// The type whose values are tried. For several parameters it is a tuple.
template <class Holds, class... Named>
using subject_t = typename value_for<declared_t<Holds, Named...>>::type;

/// The N of a default codec in a test. Only a user's own `codec_traits` computes codes in it.
using check_number = std::uint64_t;

template <class Holds, class... Named>
using subject_problem_t = problem_t<subject_t<Holds, Named...>, check_number>;

/// Passes a value for a parameter: in the way that this is declared, or as a view of a copy.
template <class Parameter, class Value>
struct argument {
    constexpr decltype(auto) get() const noexcept {
        if constexpr (std::same_as<std::remove_cvref_t<Parameter>, Value>) {
            return static_cast<Parameter&&>(value);
        } else {
            return std::move(value);
        }
    }

    Value& value;
};

template <class Parameter, class Value>
    requires lends_as<Value, std::remove_cvref_t<Parameter>>
struct argument<Parameter, Value> {
    Parameter&& get() noexcept { return static_cast<Parameter&&>(view); }

    Value& value;
    loan<std::remove_cvref_t<Parameter>> copy{value};
    std::remove_cvref_t<Parameter> view = copy.view();
};

/// Stands for the result of a call that would round a floating-point number.
struct rounding_call {};

/// Calls the property, and narrows no number.
template <class... Parameters, class Holds, class... Arguments>
constexpr auto call_unnarrowed(type_list<Parameters...> /*all*/, Holds& holds,
                               Arguments&&... arguments) {
    if constexpr ((rounded_to<Arguments, Parameters> || ...)) {
        return rounding_call{};
    } else {
        return holds(detail::unnarrowed<Parameters>(std::forward<Arguments>(arguments))...);
    }
}

template <class Holds, class... Values, class... Parameters>
    requires takes<Holds, decltype(std::declval<argument<Parameters, Values>>().get())...>
constexpr auto call_as_declared(Holds& holds, type_list<Parameters...> all, Values&... values) {
    return detail::call_unnarrowed(all, holds, argument<Parameters, Values>{values}.get()...);
}

template <class Parameters, class... Values>
inline constexpr bool takes_a_view = false;

template <class... Parameters, class... Values>
    requires(sizeof...(Parameters) == sizeof...(Values))
inline constexpr bool takes_a_view<type_list<Parameters...>, Values...> =
    (lends_as<Values, std::remove_cvref_t<Parameters>> || ...);

template <class Holds, class... Values>
concept callable_as_declared = requires(Holds& holds, Values&... values) {
    detail::call_as_declared(holds, parameters_t<Holds>{}, values...);
};

template <class Holds, class... Values>
concept borrows =
    takes_a_view<parameters_t<Holds>, Values...> && callable_as_declared<Holds, Values...>;

struct not_callable {};

/// The property may move from the values, or change them.
template <class Holds, class... Values>
constexpr auto call_with(Holds& holds, Values&... values) {
    if constexpr (!borrows<Holds, Values...> && takes<Holds, Values...>) {
        return detail::call_unnarrowed(parameters_for<Holds, Values&&...>(), holds,
                                       std::move(values)...);
    } else if constexpr (!borrows<Holds, Values...> && takes<Holds, Values&...>) {
        return detail::call_unnarrowed(parameters_for<Holds, Values&...>(), holds, values...);
    } else if constexpr (callable_as_declared<Holds, Values...>) {
        return detail::call_as_declared(holds, parameters_t<Holds>{}, values...);
    } else {
        return not_callable{};
    }
}

/// A generic property, with the views that are named for it as its parameters.
template <class Holds, class... Named>
struct with_parameters {
    auto operator()(Named... values) const { return detail::call_with(holds, values...); }

    Holds& holds;
};

template <class Holds, class... Named>
using called_t =
    std::conditional_t<(view_parameter<Named> || ...), with_parameters<Holds, Named...>, Holds&>;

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

/// No `const char*` can stand for a string with a NUL inside.
template <class... Parameters, class T>
bool has_nul_for(type_list<Parameters...> /*all*/, [[maybe_unused]] const T& value) {
    const auto has_nul = []<class Parameter, class Part>(std::type_identity<Parameter>,
                                                         [[maybe_unused]] const Part& part) {
        if constexpr (std::same_as<std::remove_cvref_t<Parameter>, const char*> &&
                      std::same_as<Part, std::string>) {
            return part.find('\0') != std::string::npos;
        } else {
            return false;
        }
    };
    if constexpr (!(std::same_as<std::remove_cvref_t<Parameters>, const char*> || ...)) {
        return false;
    } else if constexpr (tuple_like<T>) {
        return std::apply(
            [&](const auto&... parts) {
                return (has_nul(std::type_identity<Parameters>{}, parts) || ...);
            },
            value);
    } else {
        return (has_nul(std::type_identity<Parameters>{}, value) || ...);
    }
}

template <class Holds, class T, bool Spreads>
concept has_unclear_reply = !one_of<reply_t<Holds, T, Spreads>, not_callable, rounding_call> &&
                            !is_reply<reply_t<Holds, T, Spreads>>;

template <class Holds, class T, bool Spreads>
concept rounds_a_value = std::is_same_v<reply_t<Holds, T, Spreads>, rounding_call>;

// clang-format off
template <class Holds, class T, bool Spreads>
concept property_of =
    !std::is_same_v<reply_t<Holds, T, Spreads>, not_callable> && // The property must take the values that are tried.
    !rounds_a_value<Holds, T, Spreads> && // A floating-point number is no integer: change the parameter's type.
    is_reply<reply_t<Holds, T, Spreads>>; // A property returns bool, nothing, std::optional<bool>, or a class that converts to bool.

template <class Holds, class... Named>
concept default_property =
    !std::is_same_v<subject_t<Holds, Named...>, unknown_subject> && // For a generic lambda, name the types: check_all<int, int>(holds).
    !is_problem<subject_problem_t<Holds, Named...>> &&
    property_of<called_t<Holds, Named...>, subject_t<Holds, Named...>, (sizeof...(Named) > 1)>;
// clang-format on

template <class Holds, class... Named>
concept unclear_default_property =
    !std::is_same_v<subject_t<Holds, Named...>, unknown_subject> &&
    !is_problem<subject_problem_t<Holds, Named...>> &&
    has_unclear_reply<called_t<Holds, Named...>, subject_t<Holds, Named...>,
                      (sizeof...(Named) > 1)>;

} // namespace hfset::detail
