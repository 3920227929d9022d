#include "support/library.hpp"

#include <array>
#include <list>
#include <span>

static_assert(set2nat<int>({1, 3, 5}) == 42 && set2nat<int>({}) == 0 &&
              set2nat<int>(members(2008)) == 2008);
static_assert([] {
    std::array<std::uint32_t, 3> buffer{};
    return nat2set(42U, buffer) == 3 && buffer[2] == 5;
}());
static_assert(hypergraph2nat<int>(hyperedges(2008)) == 2008 &&
              digraph2nat<int>(digraph_edges(2008)) == 2008);
static_assert(std::ranges::forward_range<members_view<cpp_int>> &&
              std::ranges::view<members_view<const cpp_int&>>);

TEST_CASE("sets and graphs agree with the model", "[codec]") {
    SEEDED_RANDOM();
    const bigs numbers = sample_numbers(random);
    check_against_model({"nat2set", "members", "set2nat(nat2set)", "set2nat", "nat2hypergraph",
                         "hypergraph2nat(nat2hypergraph)", "nat2digraph",
                         "digraph2nat(nat2digraph)"},
                        each_of(numbers));
    check_against_model({"set2nat"}, each_of(numbers_below(600), {3, 0, 3}));
    check_against_model({"nat2set", "set2nat(nat2set)"},
                        each_of({random.number(4999), two_to(4999)}));
}

TEST_CASE("sets agree with the model on every 16-bit value", "[codec]") {
    check_against_model({"nat2set", "set2nat(nat2set)"}, each_of(numbers_below(65536)));
}

TEST_CASE("hypergraphs agree with the model on every 16-bit value", "[codec]") {
    check_against_model({"nat2hypergraph", "hypergraph2nat(nat2hypergraph)"},
                        each_of(numbers_below(65536)));
}

TEST_CASE("digraphs agree with the model on every 16-bit value", "[codec]") {
    check_against_model({"nat2digraph", "digraph2nat(nat2digraph)"}, each_of(numbers_below(65536)));
}

TEST_CASE("set2nat takes any range in any order", "[codec]") {
    SEEDED_RANDOM();
    const big n = random.number(20000);
    sizes all = nat2set(n);
    all.insert(all.end(), {all[0], all[77]});
    random.shuffle(all);
    CHECK(set2nat<big>(all) == n);
    CHECK(set2nat<big>(std::list<std::size_t>(all.begin(), all.end())) == n);
    CHECK(set2nat<big>(std::vector<short>{2, 900, 1}) == two_to(900) + 6);
    CHECK(set2nat<big>(std::views::iota(0, 70)) == two_to(70) - 1);
    CHECK(set2nat<int>({1, 1}) == 2);
    std::istringstream once("5 1 3");
    CHECK(set2nat<int>(std::views::istream<int>(once)) == 42);
}

TEST_CASE("set2nat loses no high bits", "[codec]") {
    CHECK_THROWS_AS(set2nat<int>({-1}), domain_error);
    CHECK_THROWS_AS(set2nat<big>(std::vector{1, 2, -3, 4, 5}), domain_error);
    CHECK_THROWS_AS(nat2set(cpp_int{-5}), domain_error);
    CHECK_THROWS_AS(members(-5), domain_error);
    CHECK_THROWS_AS(set2nat<std::int32_t>({31}), overflow_error);
    CHECK_THROWS_AS(set2nat<std::uint64_t>({64}), overflow_error);
    CHECK_THROWS_AS(set2nat<boost::multiprecision::uint256_t>({256}), overflow_error);
    CHECK_THROWS_AS(set2nat<boost::multiprecision::uint256_t>(sizes{1, 256, 2}), overflow_error);
    CHECK_THROWS_AS(set2nat<big>(std::vector{1ULL, ~0ULL, 2ULL}), limit_error);
}

TEST_CASE("nat2set fills a buffer and stays inside it", "[codec]") {
    std::array<std::size_t, 5> slots{9, 9, 9, 9, 9};
    CHECK_THROWS_AS(nat2set(42, std::span(slots).subspan(1, 2)), limit_error);
    CHECK(listed(slots) == sizes{9, 9, 9, 9, 9});
    CHECK(nat2set(big(42), std::span(slots).subspan(1, 3)) == 3);
    CHECK(listed(slots) == sizes{9, 1, 3, 5, 9});
    CHECK(nat2set(0, std::span<std::uint32_t>()) == 0);
}

TEST_CASE("a view of a temporary owns its number", "[codec]") {
    auto view = members(two_to(500) + 10);
    const auto moved = std::move(view);
    CHECK(listed(moved) == sizes{1, 3, 500});
    CHECK(to_json(hyperedges(big(2008))) == to_json(nat2hypergraph(2008)));
    CHECK(listed(digraph_edges(big(2008))) == nat2digraph(2008));
}

TEST_CASE("graphs are encoded from braces and from other containers", "[codec]") {
    CHECK(hypergraph2nat<int>({}) == 0);
    CHECK(hypergraph2nat<int>({{}}) == 1);
    CHECK(hypergraph2nat<int>({{2}, {1, 0, 1}, {0, 1}}) == 24);
    CHECK(hypergraph2nat<int>({sizes{0, 1}, sizes{2}}) == 24);
    CHECK(hypergraph2nat<int>(std::set<std::set<int>>{{0, 1}, {2}}) == 24);
    CHECK(digraph2nat<int>({}) == 0);
    CHECK(digraph2nat<int>({{2, 0}, {1, 1}, {2, 0}}) == 24);
    CHECK(digraph2nat<int>(std::map<int, big>{{1, 1}, {2, 0}}) == 24);
    CHECK_THROWS_AS(hypergraph2nat<big>({{64}}), limit_error);
    CHECK_THROWS_AS(hypergraph2nat<int>({{-1}}), domain_error);
    CHECK_THROWS_AS(digraph2nat<big>({{1ULL << 32, 0}}), limit_error);
    CHECK_THROWS_AS(digraph2nat<int>({{0, -1}}), domain_error);
    CHECK_THROWS_AS(digraph2nat<std::uint64_t>({{8, 0}}), overflow_error);
}

TEST_CASE("a view of a named bignum shows its present value", "[codec]") {
    big n = 2;
    const auto positions = members(n);
    const auto edges = digraph_edges(n);
    const auto sets = hyperedges(n);
    n = two_to(4096) + 1;
    CHECK(listed(positions) == sizes{0, 4096});
    CHECK(to_json(edges) == "[[0,0],[64,0]]");
    CHECK(to_json(sets) == "[[],[12]]");
    n = -1;
    CHECK_THROWS_AS(positions.begin(), domain_error);
}
