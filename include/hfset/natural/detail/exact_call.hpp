#pragma once

#include <hfset/natural/detail/exact_cast.hpp>

#include <concepts>
#include <type_traits>
#include <utility>

// Passing numbers to and from a user's function without narrowing them.

namespace hfset::detail {

/// Whether the implicit conversion to T is one that `exact_cast` checks.
template <class Value, class T>
concept needs_check = checked_type<T> && !std::same_as<std::remove_cvref_t<Value>, T> &&
                      std::convertible_to<Value, T>;

/// The value as a T if that conversion needs a check, and otherwise the value itself.
template <class T, class Value>
HFSET_DETAIL_ALWAYS_INLINE constexpr decltype(auto) without_narrowing(Value&& value) {
    if constexpr (!needs_check<Value, T>) {
        return std::forward<Value>(value);
    } else if constexpr (exact_source<Value, T>) {
        return detail::exact_cast<T>(std::forward<Value>(value));
    } else {
        static_assert(!std::is_object_v<T>,
                      "A floating-point number is no integer: round it, or change the type.");
        return T(std::forward<Value>(value));
    }
}

/// The same, but for a number that does not fit it throws what `make_error` returns.
template <class T, class Value, std::invocable MakeError>
HFSET_DETAIL_ALWAYS_INLINE constexpr decltype(auto) fitted(Value&& value,
                                                           [[maybe_unused]] MakeError make_error) {
    if constexpr (needs_check<Value, T>) {
        try {
            return detail::without_narrowing<T>(std::forward<Value>(value));
        } catch (const domain_error&) {
            throw make_error();
        }
    } else {
        return std::forward<Value>(value);
    }
}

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

/// The parameters of a function or a function object, unless it is generic or overloaded.
template <class F>
using parameters_t = typename signature<std::decay_t<F>>::parameters;

/// Whether one of these parameters needs its argument converted.
template <class Parameters, class... Arguments>
inline constexpr bool converts_any = false;

template <class... Parameters, class... Arguments>
    requires(sizeof...(Parameters) == sizeof...(Arguments))
inline constexpr bool converts_any<type_list<Parameters...>, Arguments...> = !std::conjunction_v<
    std::is_convertible<std::remove_cvref_t<Arguments>*, std::remove_cvref_t<Parameters>*>...>;

inline overflow_error parameter_overflow() {
    return overflow_error(
        "a number does not fit the parameter of the function that it is passed to");
}

template <class... Parameters, class F, class... Arguments>
HFSET_DETAIL_ALWAYS_INLINE constexpr decltype(auto)
call_converting(type_list<Parameters...> /*all*/, F& function, Arguments&&... arguments) {
    if constexpr (!converts_any<type_list<Parameters...>, Arguments...>) {
        return function(std::forward<Arguments>(arguments)...);
    } else {
        // A reference or an expression template might refer to a converted argument.
        return natural_t<decltype(function(std::forward<Arguments>(arguments)...))>(
            function(detail::fitted<std::remove_cvref_t<Parameters>>(
                std::forward<Arguments>(arguments), parameter_overflow)...));
    }
}

/// `function(arguments...)`. Throws overflow_error for a number that its parameter does not hold.
template <class F, class... Arguments>
HFSET_DETAIL_ALWAYS_INLINE constexpr decltype(auto) call_exactly(F& function,
                                                                 Arguments&&... arguments) {
    if constexpr (requires { typename parameters_t<F>; }) {
        return detail::call_converting(parameters_t<F>{}, function,
                                       std::forward<Arguments>(arguments)...);
    } else {
        return function(std::forward<Arguments>(arguments)...);
    }
}

} // namespace hfset::detail
