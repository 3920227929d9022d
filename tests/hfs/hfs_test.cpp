#include "support/library.hpp"

#include <unordered_set>

static_assert(std::regular<tree> && std::totally_ordered<tree> && sizeof(tree) == 8);
static_assert(std::ranges::bidirectional_range<tree> && std::ranges::sized_range<tree> &&
              std::ranges::common_range<tree>);

TEST_CASE("hfs values agree with plain trees", "[hfs]") {
    SEEDED_RANDOM();
    const std::vector<plain_tree> sets = random_sets(random, 250);
    std::vector<tree> values;
    for (const plain_tree& set : sets) {
        const tree& h = values.emplace_back(set.real());
        REQUIRE(to_string(h) == set.text());
        CHECK(h.size() == set.elements.size());
        CHECK(h.rank() == set.rank());
        CHECK(h.is_pure() == (set.text().find_first_not_of("{},") == std::string::npos));
        CHECK(std::ranges::equal(h, set.elements, {}, {}, &plain_tree::real));
        CHECK(std::ranges::equal(std::views::reverse(h), std::views::reverse(listed(h))));
    }
    for (std::size_t i = 0; i < sets.size(); ++i) {
        for (std::size_t j = 0; j < sets.size(); ++j) {
            CAPTURE(i, j);
            REQUIRE((values[i] == values[j]) == (sets[i] == sets[j]));
            REQUIRE((values[i] < values[j]) == (sets[i] < sets[j]));
            REQUIRE(values[i].contains(values[j]) == sets[i].has(sets[j]));
        }
    }
    std::unordered_set<std::size_t> hashes;
    for (const tree& h : values) {
        hashes.insert(std::hash<tree>{}(h));
    }
    CHECK(hashes.size() == std::set<plain_tree>(sets.begin(), sets.end()).size());
}

TEST_CASE("an hfs is a value", "[hfs]") {
    const tree a = tree::urelement(two_to(70));
    CHECK(tree{a} == a);
    CHECK(tree::set({a}).size() == 1);
    CHECK(tree::set({a}).contains(a));
    CHECK(tree::set({}) == tree{});
    CHECK(tree::urelement(0) != tree{});
    CHECK(a.is_urelement());
    CHECK(a.empty());
    CHECK(a.rank() == 0);
    CHECK(a.begin() == a.end());
    CHECK_FALSE(a.contains(a));
    CHECK(a.value() == two_to(70));
    CHECK_THROWS_AS(tree{}.value(), domain_error);
    CHECK_THROWS_AS(hfs<std::uint8_t>::urelement(256), overflow_error);
    CHECK_THROWS_AS(tree::urelement(-1), domain_error);

    tree h = nested(50);
    h = *h.begin();
    CHECK(h == nested(49));
}

TEST_CASE("the order of hfs values is that of their codes", "[hfs]") {
    SEEDED_RANDOM();
    bigs codes = sample_numbers(random);
    codes.pop_back();
    for (const big& ulimit : bigs{0, 1, 3, 15, 16, 17, 63, 64, 100, two_to(64)}) {
        std::map<big, tree> by_code;
        for (const big& n : codes) {
            by_code[n] = nat2hfs(n, ulimit);
            by_code[n + ulimit] = nat2hfs(n + ulimit, ulimit);
        }
        const std::vector<tree> values = listed(std::views::values(by_code));
        CAPTURE(ulimit);
        CHECK(std::ranges::adjacent_find(values, std::greater_equal<>()) == values.end());
        for (const tree& h : values) {
            REQUIRE(set_from(to_string(h)) == h);
        }
    }
}
