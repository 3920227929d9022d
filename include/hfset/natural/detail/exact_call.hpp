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

/// The same, but a number that does not fit is an overflow_error with this message.
template <class T, class Value>
HFSET_DETAIL_ALWAYS_INLINE constexpr decltype(auto) fitted(Value&& value,
                                                           [[maybe_unused]] const char* message) {
    if constexpr (needs_check<Value, T>) {
        try {
            return detail::without_narrowing<T>(std::forward<Value>(value));
        } catch (const domain_error&) {
            throw overflow_error(message);
        }
    } else {
        return std::forward<Value>(value);
    }
}

template <class R, class... Parameters>
type_list<Parameters...> parameters_in(R (*function)(Parameters...));

template <class R, class Class, class... Parameters>
type_list<Parameters...> parameters_in(R (Class::*function)(Parameters...) const);

template <class R, class Class, class... Parameters>
type_list<Parameters...> parameters_in(R (Class::*function)(Parameters...));

/// The parameters of F, or none if it is generic or overloaded.
template <class F>
consteval auto declared_parameters() {
    if constexpr (requires { detail::parameters_in(&F::operator()); }) {
        return decltype(detail::parameters_in(&F::operator())){};
    } else if constexpr (requires(F f) { detail::parameters_in(f); }) {
        return decltype(detail::parameters_in(std::declval<F>())){};
    } else {
        return type_list<>{};
    }
}

/// Whether these parameters are known, and one of them needs its argument converted.
template <class Parameters, class... Arguments>
inline constexpr bool converts_any = false;

template <class... Parameters, class... Arguments>
    requires(sizeof...(Parameters) == sizeof...(Arguments))
inline constexpr bool converts_any<type_list<Parameters...>, Arguments...> = !std::conjunction_v<
    std::is_convertible<std::remove_cvref_t<Arguments>*, std::remove_cvref_t<Parameters>*>...>;

template <class... Parameters, class F, class... Arguments>
HFSET_DETAIL_ALWAYS_INLINE constexpr decltype(auto)
call_with(type_list<Parameters...> /*all*/, F& function, Arguments&&... arguments) {
    if constexpr (!converts_any<type_list<Parameters...>, Arguments...>) {
        return function(std::forward<Arguments>(arguments)...);
    } else {
        // A reference or an expression template might refer to a converted argument.
        return natural_t<decltype(function(std::forward<Arguments>(arguments)...))>(
            function(detail::fitted<std::remove_cvref_t<Parameters>>(
                std::forward<Arguments>(arguments),
                "a number does not fit the parameter of the function that it is passed to")...));
    }
}

/// `function(arguments...)`. Throws overflow_error for a number that its parameter does not hold.
template <class F, class... Arguments>
HFSET_DETAIL_ALWAYS_INLINE constexpr decltype(auto) call_exactly(F& function,
                                                                 Arguments&&... arguments) {
    return detail::call_with(declared_parameters<std::remove_const_t<F>>(), function,
                             std::forward<Arguments>(arguments)...);
}

} // namespace hfset::detail
