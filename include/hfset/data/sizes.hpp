#pragma once

#include <hfset/data/detail/reorderings/sized.hpp>

// Released programs may rely on this header to bring it.
#include <hfset/codec/combinators.hpp>

#include <cstddef>
#include <utility>

// A second order for every codec, in which small values come first. A number's size is about its
// bit length, and a structure's the sum of its parts'; docs/reference/sizes.md has the rules.
//
// Each order keeps a table of counts, which its copies share. For the sizes up to n it takes about
// n^2 multiplications, and a call then takes about n log n. A size above `limits::max_size` is a
// limit_error, and `kuratowski_codec` a domain_error.

namespace hfset {

/// Needs no table. Linear in the value, but for sorting the items of its sets and maps.
template <codec C>
[[nodiscard]] std::size_t size_of(const C& numbering,
                                  exact_argument<typename C::value_type> given) {
    const typename C::value_type& value = given;
    detail::deferred<detail::recipe_builder<>, C> out;
    detail::sizing_of(numbering).write_recipe(value, out);
    return detail::to_size(out.size);
}

/// All values, smaller first: the first pairs of `int` are (0, 0), (0, -1), (-1, 0), (0, 1). It is
/// finite if `numbering` is. Its table grows as far as calls need it.
template <codec C>
[[nodiscard]] detail::sized_codec<C, false> by_size(C numbering) {
    return detail::sized_codec<C, false>(std::move(numbering));
}

/// A finite codec of the values of one size. There may be none.
template <codec C, natural_like Size>
[[nodiscard]] detail::sized_codec<C, true> of_size(C numbering, const Size& size) {
    return detail::sized_codec<C, true>(std::move(numbering),
                                        {detail::saturated(size), detail::saturated(size)});
}

/// A finite codec of the sizes from 0 to `size`. Its codes are those of `by_size`.
template <codec C, natural_like Size>
[[nodiscard]] detail::sized_codec<C, true> up_to_size(C numbering, const Size& size) {
    return detail::sized_codec<C, true>(std::move(numbering), {0, detail::saturated(size)});
}

/// The same values and codes, but each value has this size.
template <finite_codec C, natural_like Size>
[[nodiscard]] constexpr detail::fixed_size_codec<C> with_size(C numbering, const Size& size) {
    return {{std::move(numbering)}, detail::saturated(size)};
}

} // namespace hfset
