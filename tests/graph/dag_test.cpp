#include "support/library.hpp"

static_assert(std::ranges::random_access_range<graph> && std::regular<graph> &&
              std::regular<dag<int>>);

namespace {

plain_tree unfolded(const lists& g, std::size_t v) {
    std::vector<plain_tree> elements;
    for (const std::size_t successor : g[v]) {
        elements.push_back(unfolded(g, successor));
    }
    return plain_tree(elements);
}

} // namespace

TEST_CASE("membership graphs and duals agree with the model", "[graph]") {
    SEEDED_RANDOM();
    const function_names functions{"nat2parts",
                                   "nat2memb",
                                   "nat2contains",
                                   "to_dag",
                                   "to_ddag",
                                   "intensional_dual_of",
                                   "intensional_dual_of/carry"};
    check_against_model(functions, each_of(sample_numbers(random)));
    check_against_model(functions, each_of(numbers_below(300)));
    check_against_model({"from_dag(to_dag)"},
                        all_pairs_of(sample_numbers(random), {0, 3, 100, two_to(70)}));
}

TEST_CASE("the DAG of a code is that of its set, under every limit", "[graph]") {
    SEEDED_RANDOM();
    bigs codes = sample_numbers(random);
    std::ranges::copy(numbers_below(140), std::back_inserter(codes));
    for (const big& ulimit : bigs{1, 2, 3, 4, 5, 6, 16, 17, 62, 63, 64, 65, 200, two_to(70)}) {
        for (const big& n : codes) {
            if (n >= 0) {
                CAPTURE(n, ulimit);
                const dag<big> expected = to_dag(set_from(to_string(nat2hfs(n, ulimit))));
                REQUIRE(to_json(to_dag(n, ulimit)) == to_json(expected));
                REQUIRE(static_cast<graph>(to_ddag(n, ulimit)) == transpose(expected));
                REQUIRE(to_ddag(n, ulimit).label(expected.size() - 1) ==
                        expected.label(expected.size() - 1));
                REQUIRE(from_dag<big>(to_dag(n, ulimit)) == n);
            }
        }
    }
    const scoped_limits limits({.max_elements = 100});
    CHECK_THROWS_AS(to_dag(two_to(200) - 1), limit_error);
    CHECK_THROWS_AS(nat2parts(two_to(200) - 1), limit_error);
}

TEST_CASE("a graph sorts and checks its lists", "[graph]") {
    const graph g{{2, 1, 2}, {}, {0}};
    CHECK(to_json(g) == "[[1,2],[],[0]]");
    CHECK(g.edge_count() == 3);
    CHECK(graph::from_edges(g.edges()) == g);
    CHECK(graph(std::vector<std::set<int>>{{1, 2}, {}, {0}}) == g);
    CHECK(to_json(transpose(g)) == "[[2],[0],[0]]");
    CHECK_REFUSED(domain_error, "vertex 3", g[3]);
    CHECK_REFUSED(domain_error, "vertex 4294967296", graph{{1ULL << 32}});
    CHECK_THROWS_AS(graph::from_edges(digraph{{0, ~std::size_t{0}}}), limit_error);
}

TEST_CASE("the graphs on codes keep the vertex numbers", "[graph]") {
    CHECK(to_json(nat2contains_dag(5)) == "[[],[0],[1],[],[],[0,2]]");
    CHECK(to_json(nat2member_dag(5)) == "[[1,5],[2],[5],[],[],[]]");
    CHECK(to_json(nat2member_dag(0)) == "[[]]");
    CHECK(from_ddag<int>(nat2contains_dag(2008)) == 2008);
    CHECK_THROWS_AS(nat2member_dag(1ULL << 40), limit_error);
    CHECK_THROWS_AS(nat2memb(two_to(1U << 20) - 1), limit_error);
}

TEST_CASE("decoration agrees with unfolding in any vertex order", "[graph]") {
    SEEDED_RANDOM();
    for (int round = 0; round < 400; ++round) {
        const lists ordered = random.graph(1 + random.below(12), 3, true);
        const sizes name = random.permutation(ordered.size());
        const lists g = renumbered(ordered, name);
        const tree expected = unfolded(ordered, 0).real();
        CAPTURE(to_json(g), name[0]);
        REQUIRE(compute_decoration<tree>(g, name[0]) == expected);
        REQUIRE(to_hfs<big>(hyperset(g, name[0])) == expected);
        if (expected.rank() <= 5) {
            CHECK(compute_decoration<big>(g, name[0]) == hfs2nat(expected));
        }
        if (expected.rank() <= 3) {
            CHECK(compute_decoration<big>(g, name[0], 1) == hfs2nat(expected, 1));
            CHECK(nat2hfs(from_dag<big>(ordered, repeats::carry)) ==
                  from_dag<tree>(ordered, repeats::carry));
        }
    }
}

TEST_CASE("decoration refuses what is no DAG", "[graph]") {
    CHECK(from_dag<int>({{1, 1}, {}}) == 1);
    CHECK(from_dag<int>(lists{{1, 1}, {}}, repeats::carry) == 2);
    CHECK_REFUSED(domain_error, "vertex 2", from_dag<int>(lists{{1}, {2}, {3}, {2}}));
    CHECK_REFUSED(domain_error, "vertex 1", from_dag<tree>(lists{{}, {1}}));
    CHECK_REFUSED(domain_error, "vertex 2", from_dag<int>(lists{{2}, {}}));
    CHECK_REFUSED(domain_error, "vertex 1", from_dag<int>(lists{{}, {2}, {1}, {}}));
    CHECK_REFUSED(domain_error, "successors", from_dag<int>(dag<int>({{1}, {}}, {0, {}}, 1)));
    CHECK_THROWS_AS(from_dag<std::uint8_t>(to_dag(256)), overflow_error);
    CHECK(from_dag<big>(to_dag(~0ULL)) == ~0ULL);
    CHECK_THROWS_AS(from_dag<int>(std::vector<std::vector<int>>{{-1}}), domain_error);
    CHECK_THROWS_AS(from_dag<int>(lists{}), domain_error);
    CHECK_THROWS_AS(from_ddag<int>(lists{}), domain_error);
    CHECK_THROWS_AS(compute_decoration<int>(lists{{}}, 1), domain_error);
    CHECK_THROWS_AS(from_dag<big>(to_dag(nested(9))), limit_error);
    CHECK_THROWS_AS(from_dag<int>(to_dag(nested(9))), overflow_error);
}

TEST_CASE("urelements survive a DAG", "[graph]") {
    SEEDED_RANDOM();
    for (const plain_tree& set : random_sets(random, 100)) {
        const dag<big> g = to_dag(set.real());
        CHECK(from_dag<tree>(g) == set.real());
        CHECK(parse_dag<big>(to_json(g)) == g);
    }
    const dag<int> g = to_dag(nat2hfs(42, 3));
    CHECK(to_json(g) == "[[1,2,3,4],[3],2,1,0]");
    CHECK(g.label(2) == 2);
    CHECK_FALSE(g.label(0));
    CHECK(from_dag<int>(g, 3) == 42);
    CHECK_THROWS_AS(from_dag<int>(g), domain_error);
    CHECK_THROWS_AS(from_ddag<int>(to_ddag(42, 3)), domain_error);
    CHECK_THROWS_AS(from_dag<hfs<std::uint8_t>>(to_dag(set_from("{256}"))), overflow_error);
}

TEST_CASE("the dual collapses by default and carries on request", "[graph]") {
    CHECK(intensional_dual_of(12) == 6);
    CHECK(intensional_dual_of(12, repeats::carry) == 18);
    int differences = 0;
    for (int n = 0; n <= 1000; ++n) {
        const tree collapsed = intensional_dual_of(nat2hfs<big>(n));
        const tree carried = intensional_dual_of(nat2hfs<big>(n), repeats::carry);
        differences += collapsed != carried ? 1 : 0;
        REQUIRE(collapsed == nat2hfs(intensional_dual_of<big>(n)));
        REQUIRE(self_idual(n) == (collapsed == nat2hfs<big>(n)));
    }
    CHECK(differences == 869);
    CHECK(self_iduals<std::uint8_t>(130, 255) == std::vector<std::uint8_t>{130, 131});
    CHECK(self_iduals(5, 4).empty());
    CHECK(self_idual(two_to(65536)));
    CHECK(!self_idual(two_to(65536) + two_to(16) + 20));
}
