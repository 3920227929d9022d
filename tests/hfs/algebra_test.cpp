#include "support/library.hpp"

namespace {

template <class Keep>
tree filtered(const plain_tree& a, const plain_tree& b, Keep keep) {
    std::vector<plain_tree> kept = a.elements;
    kept.insert(kept.end(), b.elements.begin(), b.elements.end());
    std::erase_if(kept, [&](const plain_tree& x) { return !keep(a.has(x), b.has(x)); });
    return plain_tree(kept).real();
}

std::vector<plain_tree> descendants(const plain_tree& set) {
    std::vector<plain_tree> all = set.elements;
    for (const plain_tree& element : set.elements) {
        const std::vector<plain_tree> below = descendants(element);
        all.insert(all.end(), below.begin(), below.end());
    }
    return all;
}

} // namespace

TEST_CASE("binary set operations agree with plain trees", "[hfs]") {
    SEEDED_RANDOM();
    const std::vector<plain_tree> sets = random_sets(random, 60);
    for (const plain_tree& a : sets) {
        for (const plain_tree& b : sets) {
            const tree x = a.real();
            const tree y = b.real();
            const plain_tree only_b(std::vector<plain_tree>(1, b));
            CAPTURE(a.text(), b.text());
            REQUIRE((x | y) == filtered(a, b, std::logical_or<>()));
            REQUIRE((x & y) == filtered(a, b, std::logical_and<>()));
            REQUIRE((x - y) == filtered(a, b, std::greater<>()));
            REQUIRE((x ^ y) == filtered(a, b, std::not_equal_to<>()));
            REQUIRE(is_subset(x, y) == filtered(a, b, std::greater<>()).empty());
            REQUIRE(adjoin(x, y) == filtered(a, only_b, std::logical_or<>()));
            REQUIRE(without(x, y) == filtered(a, only_b, std::greater<>()));
            REQUIRE(big_union(tree::set({x, y})) == (x | y));
            REQUIRE(big_intersection(tree::set({x, y})) == (x & y));
        }
    }
}

TEST_CASE("unary set operations agree with plain trees", "[hfs]") {
    SEEDED_RANDOM();
    for (const plain_tree& set : random_sets(random, 200)) {
        const tree h = set.real();
        const plain_tree closure(descendants(set));
        CAPTURE(set.text());
        CHECK(transitive_closure(h) == closure.real());
        CHECK(is_transitive(h) == (closure == set));

        std::vector<plain_tree> all(1);
        std::vector<plain_tree> atoms;
        std::vector<plain_tree> ranks;
        for (const plain_tree& element : set.elements) {
            for (plain_tree subset : std::vector(all)) {
                subset.elements.push_back(element);
                all.push_back(subset);
            }
            if (element.urelement) {
                atoms.push_back(element);
            }
            ranks.push_back(plain_tree::atom(element.rank()));
        }
        CHECK(powerset(h) == plain_tree(all).real());
        CHECK(listed(subsets(h)) == listed(powerset(h)));
        CHECK(separation(h, [](const tree& x) { return x.is_urelement(); }) ==
              plain_tree(atoms).real());
        CHECK(replacement(h, [](const tree& x) { return tree::urelement(x.rank()); }) ==
              plain_tree(ranks).real());
    }
}

TEST_CASE("set operations agree with those on codes", "[hfs]") {
    SEEDED_RANDOM();
    for (int round = 0; round < 300; ++round) {
        const big a = random.number(random.below(200));
        const big b = random.number(random.below(200));
        const big small = random.number(11);
        CHECK(hfs2nat(nat2hfs(a) | nat2hfs(b)) == (a | b));
        CHECK(hfs2nat(nat2hfs(a) & nat2hfs(b)) == (a & b));
        CHECK(hfs2nat(nat2hfs(a) ^ nat2hfs(b)) == (a ^ b));
        CHECK(hfs2nat(nat2hfs(a) - nat2hfs(b)) == a - (a & b));
        CHECK(hfs2nat(adjoin(nat2hfs(a), nat2hfs(small))) == nat_adduction(small, a));
        CHECK(hfs2nat(big_union(nat2hfs(a))) == nat_union(a));
        CHECK(hfs2nat(big_intersection(nat2hfs(a))) == nat_intersect(a));
        CHECK(hfs2nat(powerset(nat2hfs(small))) == nat_powset(small));
        CHECK(hfs2nat(transitive_closure(nat2hfs(small))) ==
              set2nat<big>(nat2parts(small)) - nat_singleton(small));
    }
}

TEST_CASE("an urelement is no set", "[hfs]") {
    const tree set = set_from("{{},7}");
    for (const tree& atom : {tree::urelement(1), tree::urelement(two_to(70))}) {
        CHECK_THROWS_AS(set | atom, domain_error);
        CHECK_THROWS_AS(atom & set, domain_error);
        CHECK_THROWS_AS(is_subset(tree{}, atom), domain_error);
        CHECK_THROWS_AS(adjoin(atom, set), domain_error);
        CHECK_THROWS_AS(big_union(atom), domain_error);
        CHECK_THROWS_AS(big_intersection(tree::set({atom})), domain_error);
        CHECK_THROWS_AS(powerset(atom), domain_error);
        CHECK_THROWS_AS(transitive_closure(atom), domain_error);
        CHECK_THROWS_AS(is_transitive(atom), domain_error);
        CHECK_THROWS_AS(cartesian_product(set, atom), domain_error);
        CHECK_THROWS_AS(function_space(atom, set), domain_error);
        CHECK_THROWS_AS(ordinal_value(atom), domain_error);
    }
    CHECK_THROWS_AS(big_union(set), domain_error);
}

TEST_CASE("ordinals and levels are recognised", "[hfs]") {
    std::vector<int> ordinals;
    for (int n = 0; n < 5000; ++n) {
        if (is_ordinal(nat2hfs(n))) {
            ordinals.push_back(n);
        }
    }
    CHECK(ordinals == std::vector{0, 1, 3, 11, 2059});
    CHECK(hfs2nat(hfs_ordinal<big>(5)) == nat_ordinal<big>(5));
    CHECK(!is_ordinal(set_from("{0,{0}}")));
    CHECK(hfs2nat(cumulative_level<big>(0)) == 0);
    CHECK(hfs2nat(cumulative_level<big>(5)) == two_to(65536) - 1);
}

TEST_CASE("a huge result is refused before it is made", "[hfs]") {
    const auto atoms = [](int count) {
        return tree::set(std::views::iota(0, count) | std::views::transform(tree::urelement<int>));
    };
    CHECK_THROWS_AS(powerset(atoms(40)), limit_error);
    CHECK_THROWS_AS(cartesian_product(atoms(100000), atoms(100000)), limit_error);
    CHECK_THROWS_AS(function_space(atoms(30), atoms(30)), limit_error);
    CHECK_THROWS_AS(cumulative_level<big>(6), limit_error);
    CHECK_THROWS_AS(hfs_ordinal<big>(two_to(70)), limit_error);
    CHECK(*std::next(subsets(atoms(100)).begin(), 5) == set_from("{0,2}"));
}
