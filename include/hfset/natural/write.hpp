#pragma once

#include <hfset/natural/detail/build.hpp>
#include <hfset/natural/limits.hpp>

#include <concepts>

namespace hfset {

/// The same value in another type. Linear in its words.
/// Throws overflow_error if N is too narrow, and domain_error if `n` is negative.
template <natural N, natural_source T>
[[nodiscard]] constexpr N natural_cast(const T& n) {
    detail::require_host_for<T>();
    if constexpr (std::same_as<N, natural_t<T>>) {
        N value(n);
        detail::require_natural(value);
        return value;
    } else if constexpr (detail::word_sized<T>) {
        return detail::from_word<N>(detail::saturated(n));
    } else {
        const auto& value = detail::evaluate(n);
        return detail::from_words<N>(detail::words_of(value));
    }
}

} // namespace hfset
