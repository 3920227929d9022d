// Canonical forms and their families, against trying all permutations.

#include "support/random.hpp"

#include <hfset/boost.hpp>
#include <hfset/symmetry.hpp>

#include <algorithm>
#include <functional>
#include <numeric>
#include <set>

using namespace hfset;

namespace shapes {

bool has_edge(const graph& g, std::size_t from, std::size_t to) {
    return std::ranges::binary_search(g[from], to);
}

/// The word of g if `order[k]` were called k.
std::string word_of(const graph& g, const sizes& order) {
    std::string bits;
    for (std::size_t k = 0; k < g.size(); ++k) {
        for (std::size_t i = 0; i < k; ++i) {
            bits += has_edge(g, order[i], order[k]) ? '1' : '0';
            bits += has_edge(g, order[k], order[i]) ? '1' : '0';
        }
        bits += has_edge(g, order[k], order[k]) ? '1' : '0';
    }
    return bits;
}

sizes own_order(const graph& g) {
    sizes order(g.size());
    std::iota(order.begin(), order.end(), 0);
    return order;
}

std::string word_of(const graph& g) { return word_of(g, own_order(g)); }

std::string greatest_word_of(const graph& g) {
    sizes order = own_order(g);
    std::string greatest = word_of(g, order);
    while (std::ranges::next_permutation(order).found) {
        greatest = std::max(greatest, word_of(g, order));
    }
    return greatest;
}

/// `joins(from, to)` is asked once for each pair, or if the graph is simple once for both
/// directions.
template <class Joins>
graph graph_where(std::size_t size, bool is_simple, Joins joins) {
    lists g(size);
    for (std::size_t from = 0; from < size; ++from) {
        for (std::size_t to = 0; to < (is_simple ? from : size); ++to) {
            if (joins(from, to)) {
                g[from].push_back(to);
                if (is_simple) {
                    g[to].push_back(from);
                }
            }
        }
    }
    return graph(g);
}

graph relabelled(const graph& g, random_source& random) {
    const sizes order = random.permutation(g.size());
    return graph_where(g.size(), false, [&](std::size_t a, std::size_t b) {
        return has_edge(g, order[a], order[b]);
    });
}

std::vector<std::string> all_greatest_words(std::size_t size, bool is_simple) {
    std::set<std::string> words;
    for (std::size_t all = 0; all >> (is_simple ? size * (size - 1) / 2 : size * size) == 0;
         ++all) {
        std::size_t bit = 0;
        words.insert(greatest_word_of(
            graph_where(size, is_simple, [&](auto, auto) { return (all >> bit++ & 1) != 0; })));
    }
    return {words.begin(), words.end()};
}

template <codec C, class... Bounds>
std::vector<graph> walked(const C& c, Bounds... bounds) {
    std::vector<graph> all;
    for_each_value(c, bounds..., [&](const graph& g) { all.push_back(g); });
    return all;
}

std::vector<std::string> words_in(const std::vector<graph>& all) {
    std::vector<std::string> words;
    for (const graph& g : all) {
        words.push_back(word_of(g));
    }
    return words;
}

auto degree_at_most(std::size_t most) {
    return [most](const graph& g) {
        return std::ranges::all_of(g, [&](auto list) { return list.size() <= most; });
    };
}

bool has_no_cycle(const graph& g) {
    return strongly_connected_components(g).size() == g.size() &&
           std::ranges::none_of(own_order(g), [&](std::size_t v) { return has_edge(g, v, v); });
}

/// No three vertices are all joined, and no three are all apart.
bool avoids_ramsey(const graph& g) {
    for (std::size_t a = 0; a < g.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            for (std::size_t c = 0; c < b; ++c) {
                if (has_edge(g, a, b) == has_edge(g, b, c) &&
                    has_edge(g, a, b) == has_edge(g, a, c)) {
                    return false;
                }
            }
        }
    }
    return true;
}

bool is_connected(const graph& g) { return strongly_connected_components(g).size() == 1; }

/// The changelog's function. Keeps a graph if `keep` allows each vertex together with each run of
/// the first vertices.
auto as_pruned(std::function<bool(const graph&)> keep) {
    return [keep](const graph& g) {
        bool is_kept = keep(graph());
        for (std::size_t last = 0; last < g.size(); ++last) {
            for (std::size_t run = 0; run <= last; ++run) {
                std::vector<std::vector<std::size_t>> lists(run + 1);
                for (const auto& [from, to] : g.edges()) {
                    if ((from < run || from == last) && (to < run || to == last)) {
                        lists[std::min(from, run)].push_back(std::min(to, run));
                    }
                }
                is_kept = is_kept && keep(graph(lists));
            }
        }
        return is_kept;
    };
}

/// The walk and the table agree, and each graph's code is also that of a relabelling.
template <codec C>
void check_family(const C& family, std::size_t count) {
    SEEDED_RANDOM();
    const std::vector<graph> all = walked(family);
    REQUIRE(all.size() == count);
    REQUIRE(family.count() == count);
    CHECK(walked(family) == all);
    for (std::size_t code = 0; code < count; code += 1 + count / 4000) {
        const graph other = relabelled(all[code], random);
        if (family.decode(code) != all[code] || family.encode(other) != code ||
            canonical_form(other) != all[code]) {
            FAIL("code " << code << " of " << count);
        }
    }
}

} // namespace shapes

TEST_CASE("unlabelled graphs have their known counts and codes", "[symmetry]") {
    std::size_t n = 0;
    for (const std::size_t count : sizes{1, 1, 2, 4, 11, 34, 156, 1044, 12346}) {
        shapes::check_family(unlabelled_graphs(n++), count);
    }
    n = 0;
    for (const std::size_t count : sizes{1, 2, 10, 104, 3044}) {
        shapes::check_family(unlabelled_digraphs(n++), count);
    }
    n = 0;
    for (const std::size_t count : sizes{1, 1, 2, 6, 31, 302, 5984}) {
        shapes::check_family(unlabelled_digraphs(n++, hereditary(shapes::has_no_cycle)), count);
    }
    shapes::check_family(unlabelled_graphs(10, hereditary(shapes::degree_at_most(3))), 3547);
    shapes::check_family(unlabelled_graphs<big>(2, 5), 2 + 4 + 11 + 34);
    shapes::check_family(unlabelled_graphs(0, 0), 1);
    CHECK(unlabelled_graphs(9).count() == 274668);
    CHECK(unlabelled_digraphs(5).count() == 291968);
    CHECK(unlabelled_graphs(5).decode(20) == graph{{1, 2, 3, 4}, {0, 2}, {0, 1}, {0}, {0}});
    CHECK(unlabelled_digraphs<int>(3).decode(50) == graph{{0, 1}, {1}, {0, 2}});
    CHECK(unlabelled_digraphs(3).encode({{0}, {0, 1}, {1, 2}}) == 50);
    CHECK(unlabelled_graphs(2, 5).encode(lists{{4}, {4}, {3, 4}, {2, 4}, {0, 1, 2, 3}}) == 17 + 20);
}

TEST_CASE("a word may take several elements, up to 64 vertices", "[symmetry]") {
    shapes::check_family(unlabelled_graphs(12, 13, hereditary(shapes::degree_at_most(2))),
                         232 + 334);
    shapes::check_family(
        unlabelled_graphs(64, hereditary([](const graph& g) { return g.edge_count() <= 4; })), 4);
    shapes::check_family(
        unlabelled_digraphs(64, hereditary([](const graph& g) { return g.edge_count() <= 1; })), 3);
    CHECK_REFUSED(limit_error, "vertices", shapes::walked(unlabelled_graphs(65)));
    CHECK_REFUSED(limit_error, "vertices",
                  unlabelled_graphs(0, 99, hereditary(shapes::degree_at_most(0))).count());
    CHECK(unlabelled_graphs(0, ~std::uint64_t{0}, hereditary(shapes::avoids_ramsey)).count() ==
          1 + 1 + 2 + 2 + 3 + 1);
    CHECK(unlabelled_graphs(1000, hereditary(shapes::avoids_ramsey)).count() == 0);
}

TEST_CASE("a family lists the greatest words in ascending order", "[symmetry]") {
    for (std::size_t n = 0; n <= 5; ++n) {
        CHECK(shapes::words_in(shapes::walked(unlabelled_graphs(n))) ==
              shapes::all_greatest_words(n, true));
    }
    for (std::size_t n = 0; n <= 3; ++n) {
        CHECK(shapes::words_in(shapes::walked(unlabelled_digraphs(n))) ==
              shapes::all_greatest_words(n, false));
    }
    for (const auto& all :
         {shapes::walked(unlabelled_graphs(6)), shapes::walked(unlabelled_digraphs(4))}) {
        const std::vector<std::string> words = shapes::words_in(all);
        CHECK(std::ranges::adjacent_find(words, std::greater_equal()) == words.end());
        CHECK(std::ranges::equal(words, all, {}, {}, shapes::greatest_word_of));
    }
    std::vector<graph> sparse = shapes::walked(unlabelled_graphs(0, 7));
    std::erase_if(sparse, std::not_fn(shapes::degree_at_most(3)));
    CHECK(shapes::walked(unlabelled_graphs(0, 7, hereditary(shapes::degree_at_most(3)))) == sparse);
}

TEST_CASE("canonical_form gives the greatest word", "[symmetry]") {
    SEEDED_RANDOM();
    for (std::size_t round = 0; round < 200; ++round) {
        // Vertices of few kinds, with some edges turned over, make many ties.
        const std::size_t kinds = 1 + random.below(4);
        const std::uint64_t pattern = random.word();
        const graph g =
            shapes::graph_where(5 + round % 3, round % 2 == 0, [&](std::size_t a, std::size_t b) {
                return (pattern >> (a % kinds * 4 + b % kinds) & 1) !=
                       (random.below(8) == 0 ? 1 : 0);
            });
        REQUIRE(shapes::word_of(canonical_form(g)) == shapes::greatest_word_of(g));
    }
    CHECK(canonical_form({{}, {0}}) == graph{{1}, {}});
    CHECK(canonical_form(lists{{}, {1, 1}}) == graph{{0}, {}});
    CHECK(canonical_form(graph()).empty());
}

TEST_CASE("canonical_form takes symmetric graphs, or soon refuses a large one", "[symmetry]") {
    SEEDED_RANDOM();
    // In a circulant graph all vertices are alike.
    for (std::size_t steps = 0; steps < 4096; steps += steps < 128 ? 1 : 37) {
        const graph g = shapes::graph_where(12, steps < 128, [&](std::size_t a, std::size_t b) {
            const std::size_t ahead = (12 + a - b) % 12;
            return (steps >> (steps < 128 ? std::min(ahead, 12 - ahead) : ahead) & 1) != 0;
        });
        const graph form = canonical_form(g);
        REQUIRE(canonical_form(shapes::relabelled(g, random)) == form);
        REQUIRE(shapes::word_of(form) >= shapes::word_of(g));
    }
    const graph complete = shapes::graph_where(64, false, [](auto, auto) { return true; });
    CHECK(canonical_form(complete) == complete);
    // A search that perfects each poor start tries every order of the edges and the lone vertices.
    const auto pairs_among = [](std::size_t first, std::size_t last) {
        return shapes::graph_where(36, true, [=](std::size_t a, std::size_t b) {
            return a / 2 == b / 2 && first <= a && a < last;
        });
    };
    CHECK(canonical_form(pairs_among(12, 36)) == pairs_among(0, 24));
    const graph dense =
        shapes::graph_where(64, true, [&](auto, auto) { return random.below(16) > 0; });
    CHECK_REFUSED(limit_error, "nauty", canonical_form(dense));
    CHECK_REFUSED(limit_error, "nauty", canonical_form(lists(65)));
}

TEST_CASE("a walk needs no table, and a table keeps to the limit", "[symmetry]") {
    CHECK_THROWS_AS(unlabelled_graphs(11).count(), limit_error);
    CHECK_THROWS_AS(unlabelled_digraphs(6).decode(0), limit_error);
    CHECK_THROWS_AS(unlabelled_graphs(0, ~std::uint64_t{0}).encode(lists(11)), limit_error);
    CHECK_THROWS_AS(pair_of(unlabelled_graphs(11), below(2)), limit_error);
    CHECK(shapes::walked(unlabelled_graphs(30), 1, 3).back().edge_count() == 4);

    std::size_t calls = 0;
    const auto family = unlabelled_graphs(7, [&calls](const graph&) { return ++calls > 0; });
    {
        const scoped_limits tight({.max_elements = 1043});
        CHECK_THROWS_AS(family.count(), limit_error);
        calls = 0;
        CHECK_THROWS_AS(family.decode(0), limit_error);
        CHECK(calls == 0);
        CHECK(shapes::walked(family).size() == 1044);
        CHECK(shapes::walked(filter_of(family, shapes::degree_at_most(1))).size() == 4);
    }
    const std::vector<graph> some = shapes::walked(family, 1040, 2000);
    const auto copy = family; // NOLINT(performance-unnecessary-copy-initialization)
    CHECK(family.count() == 1044);
    calls = 0;
    CHECK(some.size() == 4);
    CHECK(shapes::walked(copy, 1040, 2000) == some);
    CHECK(copy.decode(1040) == some.front());
    CHECK(shapes::walked(copy, 7, 7).empty());
    CHECK(calls == 0);
}

TEST_CASE("no graph is built on one that a hereditary keep refuses", "[symmetry]") {
    std::size_t built_on_refused = 0;
    const auto keep = [&](const graph& g) {
        const graph parent =
            shapes::graph_where(g.empty() ? 0 : g.size() - 1, false,
                                [&](auto a, auto b) { return shapes::has_edge(g, a, b); });
        // The test of heredity sees every digraph of up to 4 vertices.
        built_on_refused += g.size() <= 4 || shapes::has_no_cycle(parent) ? 0U : 1U;
        return shapes::has_no_cycle(g);
    };
    CHECK(unlabelled_digraphs(5, hereditary(keep)).count() == 302);
    CHECK(built_on_refused == 0);
    CHECK(unlabelled_graphs(0, 3, [](const graph&) { return false; }).count() == 0);

    bool throws = true;
    const auto family = unlabelled_graphs(4, [&](const graph& g) {
        return throws && g.edge_count() > 6 ? throw std::logic_error("keep") : true;
    });
    CHECK_THROWS_AS(family.count(), std::logic_error);
    throws = false;
    CHECK(family.count() == 11);
}

TEST_CASE("a plain keep is right for any property that ignores labels", "[symmetry]") {
    std::size_t n = 1;
    for (const std::size_t count : sizes{1, 1, 2, 6, 21, 112, 853}) {
        shapes::check_family(unlabelled_graphs(n++, shapes::is_connected), count);
    }
    // No graph of an odd count of vertices is cubic, and the family goes on after those.
    const auto is_cubic = [](const graph& g) {
        return std::ranges::all_of(g, [](auto list) { return list.size() == 3; });
    };
    shapes::check_family(unlabelled_graphs(1, 8, is_cubic), 1 + 2 + 6);
    shapes::check_family(unlabelled_digraphs(3, shapes::is_connected), 30);
    CHECK_REFUSED(domain_error, "not one of",
                  unlabelled_graphs(2, shapes::is_connected).encode({{}, {}}));

    // With `hereditary` the codes are the same, and are those that 0.4.0 gave without it.
    const auto sparse = shapes::degree_at_most(3);
    CHECK(shapes::walked(unlabelled_graphs(0, 7, sparse)) ==
          shapes::walked(unlabelled_graphs(0, 7, hereditary(sparse))));
    CHECK(to_graph6(unlabelled_graphs(12, hereditary(sparse)).decode(30000)) == "K{S_gOC?W@_@");
}

TEST_CASE("the codes of 0.4.0 under a keep that is not hereditary can still be read",
          "[symmetry]") {
    const auto keep =
        shapes::as_pruned([](const graph& g) { return g.empty() || shapes::is_connected(g); });
    CHECK(unlabelled_graphs(6, keep).count() == 34);
    CHECK(to_graph6(unlabelled_graphs(6, keep).decode(20)) == "E~r?");
    CHECK(unlabelled_digraphs(2, 4, keep).count() == 136);
}

TEST_CASE("a broken promise of heredity is refused with a counterexample", "[symmetry]") {
    const auto broken = unlabelled_graphs(6, hereditary(shapes::is_connected));
    const char* const path = "keeps [[1,2],[0],[0]], but not [[],[]]";
    CHECK_REFUSED(domain_error, path, broken.count());
    CHECK_REFUSED(domain_error, path, broken.decode(0));
    CHECK_REFUSED(domain_error, path, broken.encode(lists(6)));
    CHECK_REFUSED(domain_error, path, shapes::walked(broken));
    CHECK_REFUSED(domain_error, "not hereditary",
                  unlabelled_digraphs(9, hereditary(shapes::is_connected)).count());
    // Nothing is built on the graph of no vertices, so it need not be kept.
    CHECK(unlabelled_graphs(0, 3, hereditary([](const graph& g) { return !g.empty(); })).count() ==
          7);
}

TEST_CASE("a plain keep on too many graphs names hereditary", "[symmetry]") {
    std::size_t largest = 0;
    const auto family = unlabelled_graphs(0, 14, [&](const graph& g) {
        largest = std::max(largest, g.size());
        return true;
    });
    CHECK_REFUSED(limit_error, "hereditary(keep)", family.count());
    CHECK_REFUSED(limit_error, "hereditary(keep)", family.encode(lists(11)));
    CHECK_REFUSED(limit_error, "hereditary(keep)",
                  shapes::walked(unlabelled_digraphs(6, shapes::has_no_cycle)));
    CHECK(largest == 0);
    CHECK(family.encode(family.decode(18)) == 18);
    CHECK(largest == 4);
    CHECK(std::ranges::distance(enumerate(family, 0, 20)) == 20);
    CHECK(largest == 5);
    const scoped_limits tight({.max_elements = 300});
    CHECK_REFUSED(limit_error, "of 7 vertices", shapes::walked(family));
    CHECK(largest == 6);
}

TEST_CASE("a family refuses what is none of its graphs", "[symmetry]") {
    const auto family = unlabelled_graphs(3, hereditary(shapes::degree_at_most(1)));
    CHECK_REFUSED(domain_error, "of 2 vertices", family.encode({{1}, {0}}));
    CHECK_REFUSED(domain_error, "from 0 to 1 has no reverse", family.encode({{1}, {}, {}}));
    CHECK_REFUSED(domain_error, "from 2 to 0 has no reverse", family.encode({{}, {2}, {0, 1}}));
    CHECK_REFUSED(domain_error, "vertex 2 has a loop", family.encode({{}, {}, {2}}));
    CHECK_REFUSED(domain_error, "not one of", family.encode({{1, 2}, {0}, {0}}));
    CHECK_REFUSED(domain_error, "not below", family.decode(2));
    CHECK_THROWS_AS(unlabelled_graphs<int>(3).decode(-1), domain_error);
    CHECK_THROWS_AS(unlabelled_graphs(-1), domain_error);
    CHECK(unlabelled_digraphs(30, 20).count() == 0);

    const auto narrow = unlabelled_graphs<std::uint8_t>(7);
    std::size_t seen = 0;
    CHECK_THROWS_AS(for_each_value(narrow, [&](const graph&) { ++seen; }), overflow_error);
    CHECK(seen == 256);
    CHECK(shapes::walked(narrow, 250, 1000).size() == 6);
    CHECK_THROWS_AS(narrow.count(), overflow_error);
    CHECK(narrow.encode(narrow.decode(255)) == 255);
    CHECK_THROWS_AS(narrow.encode(unlabelled_graphs(7).decode(256)), overflow_error);
}

TEST_CASE("a family is a part of other codecs", "[symmetry]") {
    const auto both = pair_of(unlabelled_graphs(3), unlabelled_digraphs(1));
    CHECK(both.count() == 8);
    CHECK(both.encode({graph{{}, {2}, {1}}, graph{{0}}}) == 3);
    CHECK(by_size(unlabelled_graphs(5)).decode(20) == unlabelled_graphs(5).decode(20));
    const auto some = unlabelled_graphs(2, 5);
    CHECK(by_size(pair_of(some, identity_codec{})).encode({some.decode(40), 9}) == 3545);
    CHECK(
        by_size(sparse_set_of(unlabelled_graphs(2, 4))).encode({some.decode(16), some.decode(3)}) ==
        146);
}

TEST_CASE("to_graph6 writes nauty's line", "[symmetry]") {
    // The example in nauty's description of its formats.
    CHECK(to_graph6({{2, 4}, {3}, {0}, {1, 4}, {0, 3}}) == "DQc");
    CHECK(to_graph6(graph()) == "?");
    CHECK(to_graph6(lists(63)) == "~??~" + std::string(326, '?'));
    SEEDED_RANDOM();
    for (const std::size_t size : sizes{1, 2, 4, 62, 63, 100}) {
        const graph g =
            shapes::graph_where(size, true, [&](auto, auto) { return random.below(2) == 0; });
        CHECK(parse_digraph6(to_graph6(g)) == g);
    }
    CHECK_REFUSED(domain_error, "to_digraph6", to_graph6({{1}, {}}));
    CHECK_REFUSED(domain_error, "loop", to_graph6({{0}}));
}
