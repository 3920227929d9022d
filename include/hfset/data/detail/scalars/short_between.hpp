#pragma once

#include <hfset/data/detail/scalars/float_range.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <concepts>
#include <cstdint>
#include <type_traits>

// The short forms of `between`. Its result depends on the types of its bounds, and a function that
// converts its arguments cannot deduce those. So each type has overloads of its own.

namespace hfset::detail {

template <class T>
concept bound_type = machine_integer<T> || ieee_float<T>;

/// A bound of the type T if `Same`, or of a type that T absorbs if `Narrower`.
template <bound_type T, bool Same, bool Narrower>
struct bound_as {
    template <bound_type Bound>
        requires(std::same_as<Bound, T> ? Same
                                        : Narrower && std::same_as<std::common_type_t<Bound, T>, T>)
    constexpr bound_as(Bound bound)
        : value(checked_bound<T>(bound)), was_char(std::same_as<Bound, char>) {}

    T value;
    bool was_char;
};

template <bound_type T>
using exactly = bound_as<T, true, false>;

template <bound_type T>
using at_most = bound_as<T, true, true>;

template <bound_type T>
using narrower = bound_as<T, false, true>;

template <class T>
struct short_between : std::type_identity<between_codec<std::uint64_t, T>> {};

template <ieee_float F>
struct short_between<F> : std::type_identity<float_between_codec<std::uint64_t, F>> {};

} // namespace hfset::detail

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and templates.
#define HFSET_DETAIL_BETWEEN(T, low_kind, high_kind)                                               \
    template <detail::left_out Use = void>                                                         \
    [[nodiscard]] constexpr typename detail::short_between<detail::deferred<T, Use>>::type         \
    between(detail::low_kind<T> low, detail::high_kind<T> high) {                                  \
        return {low.value, detail::upper_bound_of(low.value, high.value, high.was_char)};          \
    }
// NOLINTEND(bugprone-macro-parentheses)

// A type below `int` absorbs no other.
#define HFSET_DETAIL_BETWEEN_NARROW(T) HFSET_DETAIL_BETWEEN(T, exactly, exactly)
#define HFSET_DETAIL_BETWEEN_WIDE(T)                                                               \
    HFSET_DETAIL_BETWEEN(T, exactly, at_most)                                                      \
    HFSET_DETAIL_BETWEEN(T, narrower, exactly)

namespace hfset {

HFSET_DETAIL_BETWEEN_NARROW(bool)
HFSET_DETAIL_BETWEEN_NARROW(char)
HFSET_DETAIL_BETWEEN_NARROW(wchar_t)
HFSET_DETAIL_BETWEEN_NARROW(char8_t)
HFSET_DETAIL_BETWEEN_NARROW(char16_t)
HFSET_DETAIL_BETWEEN_NARROW(char32_t)
HFSET_DETAIL_BETWEEN_NARROW(signed char)
HFSET_DETAIL_BETWEEN_NARROW(unsigned char)
HFSET_DETAIL_BETWEEN_NARROW(short)
HFSET_DETAIL_BETWEEN_NARROW(unsigned short)
HFSET_DETAIL_BETWEEN_WIDE(int)
HFSET_DETAIL_BETWEEN_WIDE(unsigned)
HFSET_DETAIL_BETWEEN_WIDE(long)
HFSET_DETAIL_BETWEEN_WIDE(unsigned long)
HFSET_DETAIL_BETWEEN_WIDE(long long)
HFSET_DETAIL_BETWEEN_WIDE(unsigned long long)
HFSET_DETAIL_BETWEEN_WIDE(float)
HFSET_DETAIL_BETWEEN_WIDE(double)
#if HFSET_DETAIL_INT128
HFSET_DETAIL_BETWEEN_WIDE(detail::int128)
HFSET_DETAIL_BETWEEN_WIDE(detail::uint128)
#endif

} // namespace hfset

#undef HFSET_DETAIL_BETWEEN_WIDE
#undef HFSET_DETAIL_BETWEEN_NARROW
#undef HFSET_DETAIL_BETWEEN
