#pragma once

#include <hfset/data/detail/reorderings/shuffled.hpp>

#include <cstdint>
#include <utility>

namespace hfset {

/// The same values in a pseudo-random order, which depends only on the count and the seed. It keeps
/// no table, and adds time linear in the code. It is no cipher, so hide nothing with it.
/// Throws overflow_error unless every code fits N.
template <finite_codec C>
[[nodiscard]] constexpr detail::shuffled_codec<C> shuffled(C numbering, std::uint64_t seed) {
    return {std::move(numbering), seed};
}

} // namespace hfset
