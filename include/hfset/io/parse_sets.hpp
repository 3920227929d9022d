#pragma once

#include <hfset/graph/hyperset.hpp>
#include <hfset/io/detail/set_builders.hpp>

#include <string_view>
#include <utility>

namespace hfset {

/// Reads what `to_string` or `to_shared_string` writes, with elements in any order.
/// O(m log m) for m elements in the text.
template <natural N>
[[nodiscard]] hfs<N> parse_hfs(std::string_view text) {
    detail::scanner in(text);
    in.skip();
    return detail::starts_name(in) ? detail::solve_well_founded<N>(in)
                                   : detail::hfs_builder<N>(in).result();
}

/// Reads equations such as `x = {x, {}}`, whose first name is the root, or plain braces.
[[nodiscard]] inline hyperset parse_hyperset(std::string_view text) {
    detail::scanner in(text);
    detail::equation_graph system(in);
    if (!system.urelements.empty()) {
        in.fail_at(system.urelements.front().position,
                   "a hyperset is pure, so it cannot hold a number");
    }
    return {detail::graph_access::wrap(detail::normalised(std::move(system.lists))), system.root};
}

} // namespace hfset
