#pragma once

#include <hfset/graph/detail/dag/decorate.hpp>
#include <hfset/graph/detail/graph_argument.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <optional>
#include <type_traits>

// The arguments of decoration's short forms.

namespace hfset::detail {

/// The first option: an urelement limit, a `repeats`, or none.
template <natural N>
struct first_option {
    first_option() = default;
    first_option(repeats given) : mode(given) {}

    template <natural_like Limit>
    first_option(const Limit& given) : limit(natural_cast<N>(given)) {}

    std::optional<N> limit;
    std::optional<repeats> mode;
};

/// The graph alone decides N.
template <natural N>
using option_for = std::type_identity_t<first_option<N>>;

template <natural N, class G, std::invocable<word> ChooseRoot>
N decorate_short(const G& g, ChooseRoot choose_root, const first_option<N>& first, repeats mode) {
    return first.limit ? decorate<N>(g, choose_root, *first.limit, mode)
                       : decorate<N>(g, choose_root, first.mode.value_or(mode));
}

} // namespace hfset::detail
