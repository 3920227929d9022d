#include "support/collisions.hpp"
#include "support/library.hpp"
#include "support/small_stack.hpp"

#include <unordered_set>

namespace {

hyperset hyper_from(const char* text) { return parse_hyperset(text); }

std::unordered_set<hyperset> hashed(const hyperset& set) {
    const auto all = elements(set);
    return {all.begin(), all.end()};
}

/// Some of its sinks are the urelements 0 to 2.
dag<int> random_picture(random_source& random, sizes& labels) {
    const lists g = random.graph(1 + random.below(14), 3);
    std::vector<std::optional<int>> atoms(g.size());
    labels.assign(g.size(), 0);
    for (std::size_t v = 0; v < g.size(); ++v) {
        labels[v] = g[v].empty() ? random.below(4) : 0;
        atoms[v] = labels[v] == 0 ? std::nullopt : std::optional(static_cast<int>(labels[v]) - 1);
    }
    return dag<int>(graph(g), atoms);
}

} // namespace

TEST_CASE("hypersets are equal exactly if their labelled pictures are bisimilar", "[graph]") {
    SEEDED_RANDOM();
    for (int round = 0; round < 400; ++round) {
        sizes labels;
        const dag<int> g = random_picture(random, labels);
        const partition classes = bisimulation(g, labels);
        const std::vector<hyperset> sets = hyperset::decorate(g);
        CAPTURE(to_json(g));
        for (std::size_t v = 0; v < g.size(); ++v) {
            const hyperset alone(g, v);
            REQUIRE(alone == sets[v]);
            REQUIRE(std::hash<hyperset>{}(alone) == std::hash<hyperset>{}(sets[v]));
            REQUIRE((alone.is_urelement() || hyperset::set(elements(alone)) == alone));
            REQUIRE(parse_hyperset(to_string(alone)) == alone);
            REQUIRE(hyperset(alone.labelled_graph<int>(), 0) == alone);
            REQUIRE(parts(alone).size() == alone.labelled_graph<int>().size());
            for (std::size_t w = 0; w < g.size(); ++w) {
                REQUIRE((alone == sets[w]) == (classes.class_of[v] == classes.class_of[w]));
                REQUIRE(std::is_eq(alone <=> sets[w]) == (alone == sets[w]));
                REQUIRE(alone.contains(sets[w]) == std::ranges::any_of(g[v], [&](vertex e) {
                            return classes.class_of[e] == classes.class_of[w];
                        }));
            }
        }
    }
}

TEST_CASE("a large component is stored once, however its picture is numbered", "[graph]") {
    SEEDED_RANDOM();
    // Hashing tells the parts of a random graph apart, but not those of a long band.
    lists band(200);
    for (std::size_t v = 0; v < band.size(); ++v) {
        band[v] = {(v + 1) % band.size(), (v + 2) % band.size()};
    }
    band[0].push_back(band.size());
    band.emplace_back();
    for (const lists& g : {band, random.graph(300, 6), random.graph(2500, 5)}) {
        const sizes name = random.permutation(g.size());
        const std::vector<hyperset> sets = hyperset::decorate(g);
        const std::vector<hyperset> renamed = hyperset::decorate(renumbered(g, name));
        CHECK(std::unordered_set(sets.begin(), sets.end()).size() == bisimulation(g).class_count);
        for (std::size_t v = 0; v < g.size(); ++v) {
            REQUIRE(sets[v] == renamed[name[v]]);
            REQUIRE(hyperset::set(elements(sets[v])) == sets[v]);
            REQUIRE((v % 50 != 0 || hyperset(g, v) == sets[v]));
        }
    }
}

TEST_CASE("hypersets hold urelements", "[graph]") {
    const hyperset x = hyper_from("x = {7, x, 1, {}}");
    CHECK(to_string(x) == "a = {a, {}, 1, 7}");
    CHECK(to_json(x.labelled_graph<int>()) == "[[0,1,2,3],[],1,7]");
    CHECK_FALSE(x.is_pure());
    CHECK_FALSE(x.is_well_founded());
    CHECK(x[3].is_urelement());
    CHECK(x[3].value<int>() == 7);
    CHECK(hyper_from("x = {x, 1}") < hyper_from("x = {x, 2}"));
    CHECK(hyper_from("x = {x, {}}") < hyper_from("x = {x, 0}"));
    CHECK_THROWS_AS(x.minimal_graph(), domain_error);
    CHECK_THROWS_AS(hyperset2nat<big>(x), domain_error);
    CHECK_THROWS_AS(x.value<int>(), domain_error);
    CHECK_THROWS_AS(x | hyperset::urelement(1), domain_error);
    CHECK_THROWS_AS(hyperset(dag<int>(graph{{0}}, {1}), 0), domain_error);
    CHECK_THROWS_AS(to_hfs<std::uint8_t>(hyper_from("{{256}}")), overflow_error);

    SEEDED_RANDOM();
    const big n = random.number(20000);
    CHECK(to_string(parse_hyperset("x = {x, " + n.str() + "}")) == "a = {a, " + n.str() + "}");
    for (const plain_tree& model : random_sets(random, 200)) {
        const hyperset same(model.real());
        REQUIRE(to_hfs<big>(same) == model.real());
        REQUIRE(to_string(same) == to_shared_string(model.real()));
        REQUIRE(same.is_well_founded());
        REQUIRE(same.is_pure() == model.real().is_pure());
        REQUIRE(parts(same).size() == parts(model.real()).size());
        REQUIRE(parts(model.real()).back() == model.real());
        REQUIRE(std::ranges::equal(elements(model.real()), model.real()));
    }
}

TEST_CASE("the algebra of hypersets finds sets on cycles", "[graph]") {
    const hyperset omega = hyper_from("x = {x}");
    const hyperset x = hyper_from("x = {x, y}; y = {x, 1}");
    const hyperset one = hyperset::urelement(1);
    const hyperset y = hyperset::set({x, one});
    CHECK(hashed(x) == std::unordered_set{x, y});
    CHECK((x ^ y) == hyperset::set({y, one}));
    CHECK((without(adjoin(y, y), one) == x));
    CHECK(is_subset(x & y, y));
    CHECK_FALSE(is_subset(x, y));
    CHECK(big_intersection(x) == hyperset::set({x}));
    CHECK(big_union(x) == transitive_closure(x));
    CHECK(hashed(big_union(x)) == std::unordered_set{x, y, one});
    CHECK(transitive_closure(hyperset::set({omega, one})).size() == 2);
    CHECK(powerset(omega) == hyperset::set({hyperset{}, omega}));
    CHECK(separation(y, [](const hyperset& e) { return e.is_urelement(); }) ==
          hyperset::set({one}));
    CHECK(replacement(x, [](const hyperset&) { return nat2hyperset(1); }) == omega);
    CHECK(ordered_pair(omega, omega) == omega);
    CHECK(ordered_unpair(omega) == std::pair(omega, omega));
    CHECK(ordered_unpair(ordered_pair(one, x)) == std::pair(one, x));
    CHECK_FALSE(is_ordered_pair(x));
    CHECK_THROWS_AS(big_union(y), domain_error);
}

TEST_CASE("colliding digests keep hypersets apart", "[graph]") {
    const auto crafted = [](std::uint64_t low) { return colliding_number(low).str(); };
    const hyperset x = parse_hyperset("x = {y, " + crafted(1) + "}; y = {x, " + crafted(2) + "}");
    const hyperset y = parse_hyperset("y = {x, " + crafted(2) + "}; x = {y, " + crafted(1) + "}");
    CHECK(x != y);
    CHECK(x.contains(y));
    CHECK(y.contains(x));
    CHECK(hyperset::set(elements(y)) == y);
}

TEST_CASE("a deep hyperset is built and dropped step by step", "[graph]") {
    on_small_stack([] {
        hyperset h = hyper_from("x = {x, {}}");
        for (int i = 0; i < 100000; ++i) {
            h = hyperset::set({h});
        }
        CHECK(parts(h).size() == 100002);
        CHECK_FALSE(h.is_well_founded());
    });
}
