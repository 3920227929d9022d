// A check lists a family of unlabelled graphs only as far as it gets.

#include "data/listing.hpp"

#include <hfset/check.hpp>
#include <hfset/symmetry.hpp>

#include <sstream>

TEST_CASE("a check finds a small graph in a family that is too large to list", "[check]") {
    const graph complete{{1, 2, 3}, {0, 2, 3}, {0, 1, 3}, {0, 1, 2}};
    const auto holds = [](const graph& g) { return g.edge_count() < 12; };
    std::size_t largest = 0;
    const auto family = unlabelled_graphs(0, 14, [&](const graph& g) {
        largest = std::max(largest, g.size());
        return true;
    });
    const auto result = check_all(family, holds);
    CHECK(result.counterexample == complete);
    CHECK(result.replay == "rH2"); // As 0.4.0 wrote it.
    CHECK(check_all(family, holds, {.replay = "rH2"}).counterexample == complete);
    CHECK(check_all(filter_of(family, [](const graph& g) { return !g.empty(); }), holds)
              .counterexample == complete);
    CHECK(check_all(family, below(3), [&](const graph& g, auto) {
              return holds(g);
          }).counterexample == std::tuple(complete, std::uint64_t{0}));
    CHECK(largest <= 6);
    CHECK(check_all(unlabelled_graphs(0, 14), holds).counterexample == complete);

    const scoped_limits tight({.max_elements = 2000});
    CHECK_THROWS_AS(check_all(unlabelled_graphs(0, 14), [](const graph&) { return true; }),
                    limit_error);
}

TEST_CASE("a check knows when it has tried a whole family, and tries its last graph", "[check]") {
    const auto line = [](const auto& result) { return (std::ostringstream() << result).str(); };
    CHECK(line(check_all(unlabelled_graphs(0, 4), [](const graph&) { return true; })) ==
          "passed all 19 values");
    CHECK(line(check_all(unlabelled_graphs(0, 4), below(3),
                         [](const graph&, auto) { return true; })) == "passed all 57 values");
    const auto is_incomplete = [](const graph& g) { return g.edge_count() < 42; };
    CHECK(check_all(unlabelled_graphs(0, 7), is_incomplete, {.max_values = 100}).counterexample ==
          unlabelled_graphs(7).decode(1043));
}
