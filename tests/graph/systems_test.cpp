#include "support/library.hpp"

namespace {

/// Splits classes by their states' labels and moves until nothing changes.
std::vector<vertex> naive_classes(const transition_system& system) {
    using moves = std::set<std::pair<vertex, vertex>>;
    for (std::vector<vertex> classes(system.state_count());;) {
        std::vector<moves> of_state(classes.size());
        for (const transition t : system.transitions()) {
            of_state[t.from].emplace(t.label, classes[t.to]);
        }
        std::map<std::tuple<std::string_view, vertex, moves>, vertex> numbers;
        std::vector<vertex> next;
        for (std::size_t v = 0; v < classes.size(); ++v) {
            next.push_back(numbers
                               .try_emplace({system.state_label(v), classes[v], of_state[v]},
                                            static_cast<vertex>(numbers.size()))
                               .first->second);
        }
        if (std::exchange(classes, next) == next) {
            return classes;
        }
    }
}

/// A path, and hubs with an edge to each of its states, which every round has to visit again.
lists path_with_hubs(std::size_t length) {
    lists g(length + 2);
    for (std::size_t v = 0; v < length; ++v) {
        g[v].push_back(v + 1 < length ? v + 1 : v);
        g[length].push_back(v);
        g[length + 1].push_back(v);
    }
    g[length - 1].push_back(g.size());
    g.emplace_back();
    return g;
}

} // namespace

TEST_CASE("bisimulation on systems agrees with the naive fixed point", "[graph]") {
    SEEDED_RANDOM();
    for (std::size_t round = 0; round < 1500; ++round) {
        const std::size_t size = 1 + random.below(40);
        transition_system system(size, random.below(size));
        for (std::size_t i = 0, count = random.below(3 * size); i < count; ++i) {
            const std::size_t from = round % 2 == 0 ? random.below(size) : i * size / count;
            system.add_transition(from, random.below(6) == 0 ? "a" : "b", random.below(size));
        }
        if (round % 3 == 0) {
            system.set_state_label(random.below(size), "goal");
        }
        const partition classes = bisimulation(system);
        REQUIRE(classes.class_of == naive_classes(system));
        REQUIRE(minimise(system) == quotient(system, classes));
        REQUIRE(bisimilar(system, minimise(system)));
        REQUIRE(bisimilar(minimise(system, unreachable::drop), system));
    }
}

TEST_CASE("refinement that stops paying is finished by splitting", "[graph]") {
    const lists g = path_with_hubs(600);
    transition_system system(g.size());
    for (const auto& [from, to] : graph(g).edges()) {
        system.add_transition(from, from < 600 ? "step" : "jump", to);
    }
    const detail::outgoing_transitions edges(system);
    const detail::adjacency sources = detail::unlabelled(system, true);
    std::vector<vertex> class_of(g.size());
    REQUIRE(!detail::signature_refinement(edges, sources, class_of, 1).settles());
    CHECK(bisimulation(system).class_of == naive_classes(system));
    CHECK(bisimulation(g) == bisimulation(system));
    CHECK(bisimulation(g).class_count == 602);
}

TEST_CASE("the initial state decides what is bisimilar", "[graph]") {
    const transition_system late = parse_aut("des (0,3,4)\n(0,coin,1)\n(1,tea,2)\n(1,coffee,3)");
    const transition_system early =
        parse_aut("des (0,4,5)\n(0,coin,1)\n(0,coin,4)\n(1,tea,2)\n(4,coffee,3)");
    const transition_system renamed =
        parse_aut("des (2,4,4)\n(3,lost,3)\n(0,coffee,1)\n(0,tea,1)\n(2,coin,0)");
    CHECK_FALSE(bisimilar(late, early));
    CHECK(bisimilar(late, renamed));
    CHECK(minimise(renamed).state_count() == 4);
    CHECK(to_aut(minimise(renamed, unreachable::drop)) ==
          "des (2,3,3)\n(0,\"coffee\",1)\n(0,\"tea\",1)\n(2,\"coin\",0)\n");
    CHECK(to_dot(renamed).find("v2 [label=\"2\", peripheries=2]") != std::string::npos);
    CHECK_THROWS_AS(transition_system(2).add_transition(0, "a", 2), domain_error);

    CHECK(bisimilar(graph{{1}, {0}}, graph{{0}, {}}));
    CHECK_FALSE(bisimilar(graph{{1}, {}}, graph{{0}}));
    CHECK(minimise(graph{{1}, {0}, {}}) == graph{{0}, {}});
    CHECK(minimise(graph{{1}, {0}, {}}, unreachable::drop) == graph{{0}});
    CHECK_THROWS_AS(bisimilar(graph(), graph{{0}}), domain_error);
}
