// The paper's main ideas, in its order.

#include <hfset/natural/adapters/cpp_int.hpp>
#include <hfset/paper.hpp>

#include <iostream>

int main() {
    using boost::multiprecision::cpp_int;
    using hfset::to_json;

    std::cout << "42 as a set:          " << to_json(hfset::nat2set(42)) << '\n'
              << "... of sets:          " << hfset::nat2hfs(42) << '\n'
              << "... with urelements:  " << hfset::nat2hfs(42, 3) << '\n'
              << "2008 as a hypergraph: " << to_json(hfset::nat2hypergraph(2008)) << '\n';

    // Arithmetic carries over to sets, and set theory to numbers.
    const auto six = hfset::hproduct(hfset::nat2hfs(2), hfset::nat2hfs(3));
    std::cout << "2 * 3 on sets:        " << six << '\n'
              << "2008 as a pair:       " << to_json(hfset::bitmerge_unpair(2008)) << '\n'
              << "powerset of 3:        " << hfset::nat_powset(3) << '\n'
              << "ordinal 5:            " << to_json(hfset::nat2set(hfset::nat_ordinal(cpp_int{5})))
              << '\n';

    // A set is a graph, and the graph with its edges turned round is another set.
    std::cout << "42 as a DAG:          " << to_json(hfset::to_dag(42)) << '\n'
              << "its dual:             " << hfset::intensional_dual_of(42) << '\n'
              << "self-dual up to 100:  " << to_json(hfset::self_iduals(0, 100)) << '\n'
              << "2008 as a digraph:    " << to_json(hfset::nat2digraph(2008)) << '\n';
}
