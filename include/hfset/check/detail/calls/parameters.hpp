#pragma once

#include <hfset/check/detail/text/type_name.hpp>
#include <hfset/natural/detail/exact_call.hpp>

#include <concepts>
#include <cstddef>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>

// Finding out whether a call of a property would narrow a number.

namespace hfset::detail {

/// Converts to T alone, or to any built-in number if T is void.
template <class T>
struct number_probe {
    template <class To>
        requires(std::is_void_v<T> ? std::is_arithmetic_v<To> : std::same_as<To, T>)
    operator To() const;
};

/// Whether the argument after those in `Before` may be a `Probe`. It is passed in braces, from
/// which no `auto` parameter is deduced, so no generic body is compiled for it.
template <class Holds, class Probe, class Values, std::size_t... Before, std::size_t... After>
consteval bool takes_probe(std::index_sequence<Before...> /*all*/,
                           std::index_sequence<After...> /*all*/) {
    return requires(Holds& holds, Values& values, Probe probe) {
        holds(std::get<Before>(std::move(values))..., {probe},
              std::get<sizeof...(Before) + 1 + After>(std::move(values))...);
    };
}

/// The first of the `Numbers` that is the type of a parameter, or else the type of its argument.
template <class Holds, class Values, std::size_t Place, class... Numbers>
auto probe_parameter(type_list<Numbers...> /*all*/) {
    using value = std::tuple_element_t<Place, Values>;
    constexpr std::make_index_sequence<Place> before;
    constexpr std::make_index_sequence<std::tuple_size_v<Values> - 1 - Place> after;
    if constexpr (!any_number<std::remove_cvref_t<value>>) {
        return std::type_identity<value>{};
    } else if constexpr (!detail::takes_probe<Holds, number_probe<void>, Values>(before, after)) {
        return std::type_identity<value>{};
    } else {
        constexpr std::size_t first = [=] {
            std::size_t refused = 0;
            static_cast<void>(
                ((detail::takes_probe<Holds, number_probe<Numbers>, Values>(before, after) ||
                  ++refused == 0) ||
                 ...));
            return refused;
        }();
        return std::type_identity<std::tuple_element_t<first, std::tuple<Numbers..., value>>>{};
    }
}

using builtin_numbers = type_list<bool, char, signed char, unsigned char, char8_t, char16_t,
                                  char32_t, wchar_t, short, unsigned short, int, unsigned, long,
                                  unsigned long, long long, unsigned long long, float, double>;

template <class Parameters>
inline constexpr std::size_t parameter_count = 0;

template <class... Parameters>
inline constexpr std::size_t parameter_count<type_list<Parameters...>> = sizeof...(Parameters);

/// The types that a call converts these arguments to. A property with no single signature, such as
/// `[](auto a, int b)`, is probed for its numbers.
template <class Holds, class... Arguments>
auto parameters_for() {
    if constexpr (requires {
                      requires parameter_count<parameters_t<Holds>> == sizeof...(Arguments);
                  }) {
        return parameters_t<Holds>{};
    } else {
        return []<std::size_t... Place>(std::index_sequence<Place...>) {
            return type_list<
                typename decltype(detail::probe_parameter<Holds, std::tuple<Arguments...>, Place>(
                    builtin_numbers{}))::type...>{};
        }(std::index_sequence_for<Arguments...>{});
    }
}

/// Whether the conversion is from a floating-point number to an integer, at any depth.
template <class Argument, class Parameter, class To = std::remove_cvref_t<Parameter>>
concept rounded_to = needs_check<Argument, To> && !exact_source<Argument, To>;

/// Thrown for a value that does not fit a parameter. It is no failure of the property.
struct misfit {
    std::string parameter_type;
};

/// The argument, converted exactly if the call would convert a number in it.
template <class Parameter, class Argument, class To = std::remove_cvref_t<Parameter>>
constexpr decltype(auto) unnarrowed(Argument&& argument) {
    return detail::fitted<To>(std::forward<Argument>(argument),
                              [] { return misfit{type_name<To>()}; });
}

} // namespace hfset::detail
