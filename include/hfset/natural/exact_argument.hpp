#pragma once

#include <hfset/natural/detail/checked_argument.hpp>

#include <type_traits>

namespace hfset {

/// A parameter type that takes what a `const T&` takes, but narrows no number. That covers the
/// numbers in a pair, a tuple, an optional or a container's braces too. It converts to `const T&`.
///
///     int twice(exact_argument<short> n) { return 2 * n; }  // twice(70000) throws
///
/// Throws domain_error for a number that would change, and for braces that are too short for a
/// std::array. A floating-point argument for an integer does not compile. An argument of type T is
/// not copied, so like a std::string_view it is valid only during the call.
template <class T>
using exact_argument =
    std::conditional_t<detail::checked_type<T>,
                       detail::checked_argument<T, detail::builtin_value<T>>, const T&>;

} // namespace hfset
