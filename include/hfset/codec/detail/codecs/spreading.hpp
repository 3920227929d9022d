#pragma once

#include <hfset/natural/detail/exact_call.hpp>

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

// A user's function may take the parts of a pair or a tuple one by one.

namespace hfset::detail {

template <class T, template <class...> class Template>
inline constexpr bool is_a = false;

template <template <class...> class Template, class... Arguments>
inline constexpr bool is_a<Template<Arguments...>, Template> = true;

template <class T>
concept tuple_like = is_a<T, std::tuple> || is_a<T, std::pair>;

template <class F, class Tuple, std::size_t... Index>
consteval bool takes_parts(std::index_sequence<Index...> /*all*/) {
    return requires(const F& f, Tuple&& all) { f(std::get<Index>(std::forward<Tuple>(all))...); };
}

template <class F, class... Arguments>
concept takes =
    requires(F& f, Arguments&&... arguments) { f(std::forward<Arguments>(arguments)...); };

template <class F, class T>
concept takes_whole_or_parts =
    takes<const F, T> ||
    (tuple_like<std::remove_cvref_t<T>> &&
     detail::takes_parts<F, T>(
         std::make_index_sequence<std::tuple_size_v<std::remove_cvref_t<T>>>{}));

template <class F>
struct spreading {
    template <class T>
    constexpr decltype(auto) operator()(T&& value) const {
        if constexpr (takes<const F, T>) {
            return detail::call_exactly(function, std::forward<T>(value));
        } else {
            return std::apply(
                [this]<class... Parts>(Parts&&... parts) -> decltype(auto) {
                    return detail::call_exactly(function, std::forward<Parts>(parts)...);
                },
                std::forward<T>(value));
        }
    }

    F function;
};

} // namespace hfset::detail
