#include "support/library.hpp"
#include "support/small_stack.hpp"

static_assert(std::regular<hyperset> && std::totally_ordered<hyperset> &&
              std::ranges::random_access_range<hyperset>);

namespace {

/// The canonical order, word for word as docs/formats.md defines it.
sizes defined_order(const lists& g, std::size_t root) {
    using cell = std::set<std::size_t>;
    cell others;
    for (std::size_t v = 0; v < g.size(); ++v) {
        others.insert(v);
    }
    others.erase(root);
    std::vector<cell> cells{{root}};
    if (!others.empty()) {
        cells.push_back(others);
    }
    std::vector<cell> queue = cells;
    while (!queue.empty()) {
        const cell splitter = queue.front();
        queue.erase(queue.begin());
        for (const cell& old : std::exchange(cells, {})) {
            std::map<std::ptrdiff_t, cell> by_count;
            for (const std::size_t v : old) {
                by_count[std::ranges::count_if(g[v], [&](std::size_t w) {
                    return splitter.contains(w);
                })].insert(v);
            }
            std::vector<cell> pieces = listed(std::views::values(by_count));
            cells.insert(cells.end(), pieces.begin(), pieces.end());
            if (const auto waiting = std::ranges::find(queue, old); waiting != queue.end()) {
                *waiting = pieces.front();
                pieces.erase(pieces.begin());
            } else {
                pieces.erase(
                    std::ranges::max_element(pieces, {}, [](const cell& c) { return c.size(); }));
            }
            queue.insert(queue.end(), pieces.begin(), pieces.end());
        }
    }
    sizes position(g.size());
    for (std::size_t i = 0; i < g.size(); ++i) {
        position[*cells.at(i).begin()] = i;
    }
    return position;
}

/// Each vertex is there `copies` times, and each edge leads to any copy of its end.
lists unrolled(const lists& g, std::size_t copies, random_source& random) {
    lists result(g.size() * copies);
    for (std::size_t v = 0; v < result.size(); ++v) {
        for (const std::size_t successor : g[v % g.size()]) {
            result[v].push_back(successor + g.size() * random.below(copies));
        }
    }
    return result;
}

} // namespace

TEST_CASE("all pictures of the set that is its own element are equal", "[graph]") {
    for (const char* text :
         {"x = {x}", "a = {b}; b = {a}", "p = {q}; q = {q}", "x = {x, y}; y = {x}"}) {
        const hyperset h = parse_hyperset(text);
        CHECK(h == nat2hyperset(1));
        CHECK(hyperset2nat<int>(h) == 1);
        CHECK(to_string(h) == "a = {a}");
        CHECK(h.contains(h));
        CHECK(*h.begin() == h);
        CHECK_FALSE(h.is_well_founded());
        CHECK(hyperset::set({h}) == h);
        CHECK(h != parse_hyperset("x = {x, {}}"));
        CHECK_THROWS_AS(to_hfs<int>(h), domain_error);
    }
    CHECK(hyperset{} == nat2hyperset(0));
    CHECK(hyperset{}.empty());
    CHECK(hyperset::set({}) == hyperset{});
    CHECK_THROWS_AS(hyperset(lists{{}}, 1), domain_error);
    CHECK_THROWS_AS(hyperset{}[0], domain_error);
}

TEST_CASE("the canonical form depends on the hyperset alone and follows its definition",
          "[graph]") {
    SEEDED_RANDOM();
    for (int round = 0; round < 600; ++round) {
        const lists g = random.graph(1 + random.below(40), 2 + random.below(4));
        const hyperset h(g, 0);
        const sizes name = random.permutation(g.size() * 3);
        const hyperset same(renumbered(unrolled(g, 3, random), name), name[0]);
        CAPTURE(to_json(g));
        REQUIRE(h == same);
        REQUIRE(std::is_eq(h <=> same));
        REQUIRE(std::ranges::equal(h, same));
        REQUIRE(to_string(h) == to_string(same));
        REQUIRE(std::hash<hyperset>{}(h) == std::hash<hyperset>{}(same));
        REQUIRE(hyperset2nat<big>(h) == hyperset2nat<big>(same));
        REQUIRE(nat2hyperset(hyperset2nat<big>(h)) == h);
        REQUIRE(parse_hyperset(to_string(h)) == h);

        const sizes other = random.permutation(h.minimal_graph().size());
        const lists shuffled = renumbered(parse_flat<lists>(to_json(h.minimal_graph())), other);
        REQUIRE(graph(renumbered(shuffled, defined_order(shuffled, other[0]))) ==
                h.minimal_graph());
    }
}

TEST_CASE("hyperset operations agree with sets of classes", "[graph]") {
    SEEDED_RANDOM();
    for (int round = 0; round < 150; ++round) {
        const lists g = random.graph(1 + random.below(10), 4);
        const std::vector<hyperset> shared = hyperset::decorate(g);
        const partition classes = bisimulation(g);
        const std::size_t a = random.below(g.size());
        const std::size_t b = random.below(g.size());
        const auto holds = [&](std::size_t set, std::size_t v) {
            return std::ranges::any_of(
                g[set], [&](std::size_t w) { return classes.class_of[w] == classes.class_of[v]; });
        };
        const hyperset& x = shared[a];
        const hyperset y(g, b);
        CAPTURE(to_json(g), a, b);
        CHECK((x == y) == (classes.class_of[a] == classes.class_of[b]));
        CHECK((x == shared[b]) == (x == y));
        CHECK((x < y || y < x) == (x != y));
        CHECK(hyperset::set(x) == x);
        for (std::size_t v = 0; v < g.size(); ++v) {
            CHECK(x.contains(shared[v]) == holds(a, v));
            CHECK((x | y).contains(shared[v]) == (holds(a, v) || holds(b, v)));
            CHECK((x & y).contains(shared[v]) == (holds(a, v) && holds(b, v)));
            CHECK((x - y).contains(shared[v]) == (holds(a, v) && !holds(b, v)));
        }
    }
}

TEST_CASE("well-founded hypersets are the pure sets", "[graph]") {
    for (const tree& h : all_hfs<big>(0, 300)) {
        const hyperset same(h);
        CHECK(same.is_well_founded());
        CHECK(same.size() == h.size());
        CHECK(to_hfs<big>(same) == h);
        CHECK(parse_hyperset(to_string(h)) == same);
        CHECK(to_string(same) == to_shared_string(h));
    }
}

TEST_CASE("the enumeration gives each hyperset once", "[graph]") {
    std::set<hyperset> named;
    std::vector<int> canonical;
    for (int n = 0; n < 70000; ++n) {
        const hyperset h = nat2hyperset(n);
        if (n < 65536) {
            named.insert(h);
        }
        if (hyperset2nat<big>(h) == n) {
            canonical.push_back(n);
        }
    }
    std::vector<int> numbers;
    sizes by_vertex_count(5);
    for (const hyperset& h : all_hypersets<int>()) {
        numbers.push_back(hyperset2nat<int>(h));
        REQUIRE(is_canonical_number(numbers.back()));
        ++by_vertex_count.at(h.minimal_graph().size());
    }
    CHECK(numbers == canonical);
    CHECK(numbers.size() == named.size());
    CHECK(sizes(by_vertex_count.begin(), by_vertex_count.end() - 1) == sizes{0, 2, 2, 16});
    CHECK(!is_canonical_number(2));
    CHECK((*all_hypersets<big>(65536).begin()).minimal_graph().size() == 5);
    CHECK(all_hypersets<big>(2, 4).empty());
}

TEST_CASE("a cycle of a million vertices fits a small stack", "[graph]") {
    on_small_stack([] {
        constexpr std::size_t size = 1000000;
        digraph edges;
        for (std::size_t v = 0; v < size; ++v) {
            edges.emplace_back(v, (v + 1) % size);
        }
        CHECK((hyperset(graph::from_edges(edges), 0) == nat2hyperset(1)));
        edges.emplace_back(size / 2, size);
        const hyperset marked(graph::from_edges(edges), 0);
        CHECK(marked.minimal_graph().size() == size + 1);
        CHECK((parse_hyperset(to_string(marked)) == marked));
    });
}

TEST_CASE("both set types have the usual operators", "[graph]") {
    const auto check_type = []<class Set>(Set set) {
        set |= Set::set({1, 2, 3});
        set -= Set::set({2});
        set ^= Set::set({3, 4});
        set &= Set::set({1, 4, 5});
        CHECK(set == hfset::operator|(Set::set({1}), Set::set({4})));
        CHECK(set.begin()->is_urelement());
        CHECK(hash_value(set) == std::hash<Set>{}(set)); // What boost::hash calls.
    };
    check_type(hfs<int>());
    check_type(hyperset());
}
