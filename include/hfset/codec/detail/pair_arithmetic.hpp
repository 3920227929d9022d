#pragma once

#include <hfset/codec/set.hpp>
#include <hfset/natural/detail/divide.hpp>

#include <utility>

namespace hfset::detail {

template <natural N, natural Work>
constexpr std::pair<N, N> narrow_pair(Work x, Work y) {
    return {narrow<N>(std::move(x)), narrow<N>(std::move(y))};
}

/// Both arguments in the type to compute in. A negative one is reported before a large one.
template <natural N, natural_like X, natural_like Y>
constexpr std::pair<work_t<N>, work_t<N>> work_pair(const X& x, const Y& y) {
    const auto& second = evaluate(y);
    require_natural(second);
    return {natural_cast<work_t<N>>(x), natural_cast<work_t<N>>(second)};
}

} // namespace hfset::detail
