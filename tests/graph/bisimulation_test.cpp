#include "support/library.hpp"

namespace {

/// Splits classes by their successors' classes until nothing changes.
std::vector<vertex> naive_bisimulation(const lists& g, const sizes& labels) {
    std::vector<vertex> classes(labels.size());
    for (;;) {
        std::map<std::tuple<std::size_t, vertex, std::set<vertex>>, vertex> numbers;
        std::vector<vertex> next;
        for (std::size_t v = 0; v < g.size(); ++v) {
            std::set<vertex> seen;
            for (const std::size_t successor : g[v]) {
                seen.insert(classes[successor]);
            }
            next.push_back(
                numbers
                    .try_emplace({labels[v], classes[v], seen}, static_cast<vertex>(numbers.size()))
                    .first->second);
        }
        if (next == classes) {
            return classes;
        }
        classes = next;
    }
}

} // namespace

TEST_CASE("bisimulation agrees with the naive fixed point", "[graph]") {
    SEEDED_RANDOM();
    for (int round = 0; round < 3000; ++round) {
        lists g = random.graph(random.below(40), 1 + random.below(3), round % 5 == 0);
        sizes labels(g.size());
        for (std::size_t v = 0; v < g.size(); ++v) {
            // With no sinks and few labels, the refinement has all the work to do.
            if (round % 2 == 1) {
                g[v].push_back(random.below(g.size()));
            }
            labels[v] = round % 3 != 0 && random.below(8) == 0 ? 1000 : 0;
        }
        CAPTURE(to_json(g), labels);
        const partition classes = round % 3 == 0 ? bisimulation(g) : bisimulation(g, labels);
        REQUIRE(classes.class_of == naive_bisimulation(g, labels));
        REQUIRE(classes.class_count ==
                std::set<vertex>(classes.class_of.begin(), classes.class_of.end()).size());
    }
}

TEST_CASE("a quotient joins the edges of each class", "[graph]") {
    const graph ring{{1}, {2}, {3}, {0}};
    const partition classes =
        bisimulation(ring, std::vector<std::string>{"on", "off", "on", "off"});
    CHECK(classes == partition{{0, 1, 0, 1}, 2});
    CHECK(quotient(ring, classes) == graph{{1}, {0}});
    CHECK(to_json(quotient(ring, bisimulation(ring))) == "[[0]]");
    CHECK_THROWS_AS(bisimulation(ring, {1, 2}), domain_error);
    CHECK_THROWS_AS(bisimulation(lists{{1}}), domain_error);
    CHECK_THROWS_AS(quotient(ring, partition{{0, 0, 0}, 1}), domain_error);
    CHECK_THROWS_AS(quotient(ring, partition{{0, 0, 0, 1}, 1}), domain_error);
}

TEST_CASE("the closing zero of a literal is no label", "[graph]") {
    const graph ring{{1}, {2}, {3}, {0}};
    CHECK(bisimulation(ring, "abab") == partition{{0, 1, 0, 1}, 2});
    CHECK(bisimulation(ring, U"abab").class_count == 2);
    CHECK(bisimulation(ring, "a\0a").class_count == 2);
    CHECK(bisimulation(ring, std::set{1, 2, 3, 4}).class_count == 4);
    CHECK(bisimulation(ring, std::vector{true, false, true, false}).class_count == 2);
    CHECK_THROWS_AS(bisimulation(ring, "ababa"), domain_error);
    CHECK_THROWS_AS(bisimulation(ring, {1, 2, 1, 2, 0}), domain_error);
}

TEST_CASE("strongly connected components follow reachability", "[graph]") {
    SEEDED_RANDOM();
    for (std::size_t size = 0; size < 30; ++size) {
        const graph g(random.graph(size, 2));
        std::vector<std::set<vertex>> reached(size);
        for (std::size_t round = 0; round < size; ++round) {
            for (vertex v = 0; v < size; ++v) {
                reached[v].insert(v);
                for (const vertex next : g[v]) {
                    reached[v].merge(std::set(reached[next]));
                }
            }
        }
        std::map<vertex, std::size_t> place;
        std::size_t count = 0;
        for (const std::vector<vertex>& group : strongly_connected_components(g)) {
            std::ranges::for_each(group, [&](vertex v) { place[v] = count; });
            ++count;
        }
        for (vertex a = 0; a < size; ++a) {
            for (vertex b = 0; b < size; ++b) {
                REQUIRE((place.at(a) == place.at(b)) ==
                        (reached[a].contains(b) && reached[b].contains(a)));
                REQUIRE((!reached[a].contains(b) || place.at(b) <= place.at(a)));
            }
        }
    }
}
