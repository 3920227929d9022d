#pragma once

#include <hfset/graph/detail/graph_argument.hpp>
#include <hfset/natural/detail/short_forms.hpp>
#include <hfset/symmetry/detail/labellings/graph_writer.hpp>
#include <hfset/symmetry/detail/labellings/greatest_word.hpp>
#include <hfset/symmetry/detail/labellings/simple_graphs.hpp>

#include <cstddef>

// A graph's *word* has, for k from 0 up: for each i below k, a bit for the edge from i to k and one
// for the edge from k to i; and then a bit for the loop of k.

namespace hfset {

namespace detail {
template <std::size_t Bits>
graph canonical_graph(const adjacency& lists) {
    // This many steps take under a second even in a debug build.
    const word budget = lists.size() <= quick_vertices ? huge : word{1} << 24;
    const small_graph<Bits> given(lists);
    graph result;
    write_to_graph(greatest_word<Bits>(given, budget).best, result);
    return result;
}
} // namespace detail

/// The relabelling with the greatest word, which all graphs of one shape share: {{}, {0}} gives
/// {{1}, {}}. It takes any graph of up to 12 vertices. For a larger one it may soon throw
/// limit_error, and above 64 vertices it always does.
template <detail::left_out Use = void>
[[nodiscard]] graph canonical_form(const detail::sorted_graph& g) {
    const detail::deferred<detail::adjacency, Use>& lists = g.lists();
    detail::require_small_graph(lists.size());
    return detail::find_unpaired_edge(lists) ? detail::canonical_graph<detail::directed>(lists)
                                             : detail::canonical_graph<detail::undirected>(lists);
}

} // namespace hfset
