#pragma once

#include <hfset/data/detail/sums/dependent.hpp>

#include <concepts>
#include <utility>

namespace hfset {

/// A std::pair of a value x of `first`, and one of the codec `choose(x)`. If those are finite, the
/// pairs are ordered by x, and `choose` is called once for each x when this is made. If not, x
/// varies fastest. To return codecs of different types, return an `any_finite_codec` or
/// `any_codec`.
template <finite_codec First, std::invocable<const typename First::value_type&> Choose>
    requires codec_over<detail::chosen_t<First, Choose>, typename First::natural_type>
[[nodiscard]] detail::dependent_codec<First, Choose> dependent_pair_of(First first, Choose choose) {
    return {std::move(first), std::move(choose)};
}

} // namespace hfset
