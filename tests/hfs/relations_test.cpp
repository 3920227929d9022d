#include "support/library.hpp"

namespace {

using index_pairs = std::set<std::pair<std::size_t, std::size_t>>;

tree relation_on(const std::vector<plain_tree>& points, const index_pairs& pairs) {
    std::vector<plain_tree> items;
    for (const auto& [a, b] : pairs) {
        items.push_back(plain_tree::pair(points[a], points[b]));
    }
    return plain_tree(items).real();
}

index_pairs random_pairs(random_source& random, std::size_t bound) {
    index_pairs pairs;
    for (std::size_t i = random.below(7); i > 0; --i) {
        const std::size_t first = random.below(bound);
        pairs.emplace(first, random.below(bound));
    }
    return pairs;
}

} // namespace

TEST_CASE("ordered pairs agree with their codes", "[hfs]") {
    for (int x = 0; x < 9; ++x) {
        for (int y = 0; y < 9; ++y) {
            const tree pair = ordered_pair(nat2hfs<big>(x), nat2hfs<big>(y));
            CHECK(hfs2nat(pair) == kuratowski_pair<big>(x, y));
            CHECK(ordered_unpair(pair) == std::pair(nat2hfs<big>(x), nat2hfs<big>(y)));
        }
    }
    const auto is_pair = [](int n) { return is_ordered_pair(nat2hfs(n)); };
    CHECK(listed(std::views::iota(0, 1100) | std::views::filter(is_pair)) ==
          std::vector{2, 4, 10, 12, 16, 34, 48, 68, 80, 256, 514, 768, 1028});
    CHECK_THROWS_AS(ordered_unpair(set_from("{{1},{2,3}}")), domain_error);
    CHECK_THROWS_AS(ordered_unpair(set_from("{1,{1,2}}")), domain_error);
}

TEST_CASE("relations agree with sets of index pairs", "[hfs]") {
    SEEDED_RANDOM();
    const std::vector<plain_tree> points{plain_tree::atom(0), plain_tree::atom(two_to(70)),
                                         plain_tree(),
                                         plain_tree::pair(plain_tree(), plain_tree::atom(99))};
    for (int round = 0; round < 300; ++round) {
        const index_pairs f = random_pairs(random, points.size());
        const index_pairs g = random_pairs(random, points.size());
        index_pairs inverse;
        index_pairs g_after_f;
        index_pairs product;
        std::vector<plain_tree> firsts;
        std::vector<plain_tree> seconds;
        for (const auto& [x, y] : f) {
            inverse.emplace(y, x);
            firsts.push_back(points[x]);
            seconds.push_back(points[y]);
            for (const auto& [from, z] : g) {
                if (from == y) {
                    g_after_f.emplace(x, z);
                }
            }
            for (const auto& other : f) {
                product.emplace(x, other.second);
            }
        }
        const tree relation = relation_on(points, f);
        CHECK(domain_of(relation) == plain_tree(firsts).real());
        CHECK(range_of(relation) == plain_tree(seconds).real());
        CHECK(inverse_of(relation) == relation_on(points, inverse));
        CHECK(composition(relation_on(points, g), relation) == relation_on(points, g_after_f));
        CHECK(cartesian_product(domain_of(relation), range_of(relation)) ==
              relation_on(points, product));
        CHECK(is_function(relation) == (plain_tree(firsts).elements.size() == f.size()));
        for (const auto& [x, y] : f) {
            if (std::ranges::count(firsts, points[x]) == 1) {
                CHECK(apply_function(relation, points[x].real()) == points[y].real());
            } else {
                CHECK_THROWS_AS(apply_function(relation, points[x].real()), domain_error);
            }
        }
    }
    CHECK_THROWS_AS(apply_function(tree{}, tree{}), domain_error);
    CHECK_THROWS_AS(domain_of(set_from("{{}}")), domain_error);
    CHECK(!is_function(set_from("{{}}")));
}

TEST_CASE("the tests on relations count those that are known, and agree with their definitions",
          "[hfs]") {
    const tree points = set_from("{0, 1180591620717411303424, {{5}}}");
    const tree some = set_from("{0, {{5}}, 9}");
    const tree identity = replacement(points, [](const tree& x) { return ordered_pair(x, x); });
    std::array<int, 7> counts{};
    for (const tree& r : powerset(cartesian_product(points, points))) {
        const bool is_preorder = is_reflexive(r, points) && is_transitive_relation(r);
        counts[0] += int{is_reflexive(r, points)};
        counts[1] += int{is_symmetric(r)};
        counts[2] += int{is_antisymmetric(r)};
        counts[3] += int{is_transitive_relation(r)};
        counts[4] += int{is_injective(r)};
        counts[5] += int{is_preorder && is_symmetric(r)};
        counts[6] += int{is_preorder && is_antisymmetric(r)};
        CHECK(is_reflexive(r, points) == is_subset(identity, r));
        CHECK(is_symmetric(r) == (inverse_of(r) == r));
        CHECK(is_antisymmetric(r) == is_subset(r & inverse_of(r), identity));
        CHECK(is_transitive_relation(r) == is_subset(composition(r, r), r));
        CHECK(is_injective(r) == is_function(inverse_of(r)));
        CHECK(image_of(r, some) == range_of(r & cartesian_product(some, points)));
    }
    // The last two are the equivalences and the partial orders on three points.
    CHECK(counts == std::array{64, 64, 216, 171, 64, 5, 19});

    CHECK(is_reflexive(identity, tree{}));
    CHECK(!is_reflexive(identity, some));
    CHECK_THROWS_AS(is_reflexive(identity, set_from("3")), domain_error);
    CHECK_THROWS_AS(image_of(identity, set_from("3")), domain_error);
    CHECK_THROWS_AS(is_reflexive(points, tree{}), domain_error);
    CHECK_THROWS_AS(is_symmetric(points), domain_error);
    CHECK_THROWS_AS(is_injective(points), domain_error);
}

TEST_CASE("the function space holds the total functions in the powerset of the product", "[hfs]") {
    for (const char* from : {"{}", "{7}", "{7,{},{8}}"}) {
        for (const char* to : {"{}", "{7}", "{1,{2},{}}"}) {
            const auto is_total = [&](const tree& f) {
                return is_function(f) && domain_of(f) == set_from(from);
            };
            CHECK(function_space(set_from(from), set_from(to)) ==
                  separation(powerset(cartesian_product(set_from(from), set_from(to))), is_total));
        }
    }
    CHECK(function_space(hfs_ordinal<big>(4), hfs_ordinal<big>(3)).size() == 81);
}
