#pragma once

#include <concepts>
#include <cstdint>

// The types of <chrono>, told by their members, since that header is slow to compile.

namespace hfset::detail {

template <class T>
concept duration_like = requires(const T& time) {
    { time.count() } -> std::same_as<typename T::rep>;
    { T::zero() } -> std::same_as<T>;
    { T::period::num } -> std::convertible_to<std::intmax_t>;
    T(time.count());
};

template <class T>
concept time_point_like = duration_like<typename T::duration> && requires(const T& time) {
    typename T::clock;
    { time.time_since_epoch() } -> std::same_as<typename T::duration>;
    T(time.time_since_epoch());
};

template <class T>
concept date_like = requires(const T& date) {
    T(decltype(date.year())(1970), decltype(date.month())(1U), decltype(date.day())(1U));
    { date.ok() } -> std::same_as<bool>;
    { date.year().is_leap() } -> std::same_as<bool>;
};

} // namespace hfset::detail
