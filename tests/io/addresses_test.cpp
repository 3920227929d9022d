// Programs pass public functions by their names, which Clang allows only if they are no templates.

#include "support/library.hpp"

#include <functional>

TEST_CASE("a function that is compiled on use can be passed by its name", "[io]") {
    const hyperset loop = std::invoke(parse_hyperset, "x = {x}");
    CHECK(std::invoke(&hyperset::contains, loop, loop));
    CHECK(std::invoke(&hyperset::operator[], loop, 0U) == loop);
    CHECK(std::invoke(detect_graph_format, "&DI?AO?") == graph_format::digraph6);
    CHECK(std::invoke(parse_digraph6, "&DI?AO?").edge_count() == 4);
    CHECK(std::invoke(parse_digraph, "0 1") == digraph{{0, 1}});
    CHECK(std::invoke(parse_hypergraph, "[[0,2]]") == hypergraph{{0, 2}});
    CHECK(std::invoke(read_edges, "0 1", read_options{}).edges.size() == 1);
    CHECK(std::invoke(read_hyperedges, "[[0],[1]]", read_options{}).edges.size() == 2);
    const named_graph file = std::invoke(read_graph, "0 1", read_options{});
    CHECK(std::invoke(write_graph, file.graph, graph_format::lists, name_table{}) == "[[0,1]]\n");
    CHECK(std::invoke(to_aut, std::invoke(parse_aut, "des (0, 0, 1)")) == "des (0,0,1)\n");
}
