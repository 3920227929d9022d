#pragma once

#include <hfset/natural/detail/plain_natural.hpp>

#include <type_traits>

namespace hfset::detail {

/// The type to compute in for an argument Z and a result N. A bitmap has no arithmetic of its own,
/// and may be longer than a fixed N.
template <natural N, natural_source Z>
using source_work_t =
    work_t<std::conditional_t<is_bitmap<Z>, std::conditional_t<fixed_width<N>, plain_natural, N>,
                              natural_t<Z>>>;

} // namespace hfset::detail
