#pragma once

#include <hfset/check/detail/outcome.hpp>
#include <hfset/check/detail/text/own_text.hpp>
#include <hfset/natural/traits.hpp>

#include <concepts>
#include <exception>
#include <limits>
#include <optional>
#include <ranges>
#include <string>
#include <type_traits>

// What a property may return.

namespace hfset::detail {

/// A function wrapper such as std::function, but not a std::bool_constant.
template <class T>
concept function_wrapper = (requires { &T::operator(); } || requires(T& reply) { reply(); }) &&
                           !requires { std::bool_constant<T::value>{}; };

/// Types whose conversion to bool does not mean "passed": numbers, pointers, optionals, functions,
/// views, exceptions and error codes. A property may not return one.
template <class T>
concept of_doubtful_truth =
    natural<T> || std::numeric_limits<T>::is_specialized || requires(T& reply) { *reply; } ||
    requires(T& reply) { reply.get() == nullptr; } || requires(T& reply) { reply.category(); } ||
    function_wrapper<T> || std::ranges::view<T> || std::same_as<T, std::exception_ptr>;

template <class T>
concept verdict_class = requires(T& reply) { reply.operator bool(); } && !of_doubtful_truth<T>;

template <class T>
concept is_reply = one_of<T, bool, void, std::optional<bool>> || verdict_class<T>;

template <class File, is_reply Reply>
verdict verdict_of(Reply& reply, [[maybe_unused]] std::string& message) {
    if constexpr (std::same_as<Reply, std::optional<bool>>) {
        return reply.has_value() ? detail::verdict_of<File>(*reply, message) : verdict::skipped;
    } else {
        if (static_cast<bool>(reply)) {
            return verdict::passed;
        }
        if constexpr (has_own_text<Reply>) {
            message = detail::own_text<File>(reply);
        } else if constexpr (requires { message = reply.message(); }) {
            message = reply.message();
        } else {
            message.clear();
        }
        return verdict::failed;
    }
}

} // namespace hfset::detail
