#pragma once

#include <hfset/data/detail/filter_codec.hpp>

#include <utility>

namespace hfset {

/// The values for which `keep` is true. It may take the parts of a pair or a tuple one by one. The
/// codes and the count stay those of `numbering`, so they have gaps: a check and a walk skip those,
/// and to decode or encode one is a domain_error.
template <codec C, detail::takes_whole_or_parts<const typename C::value_type&> Keep>
[[nodiscard]] constexpr detail::filter_codec<C, Keep> filter_of(C numbering, Keep keep) {
    return {{std::move(numbering)}, {std::move(keep)}};
}

} // namespace hfset
