#include "support/library.hpp"

#include <numeric>

TEST_CASE("a fold sees the elements in order and each part once", "[hfs]") {
    SEEDED_RANDOM();
    const auto join = [](const std::vector<std::string>& texts) {
        std::string inner;
        for (const std::string& text : texts) {
            inner += (inner.empty() ? "" : ",") + text;
        }
        return "{" + inner + "}";
    };
    const auto digits = [](const big& n) { return n.str(); };
    for (const plain_tree& set : random_sets(random, 100)) {
        CHECK(hfold(join, digits, set.real()) == set.text());
    }
    CHECK(nfold(join, digits, big(42), 3) == "{0,1,2,{1}}");

    int visits = 0;
    CHECK(hfold([&](const std::vector<int>&) { return ++visits; }, [](const big&) { return 0; },
                hfs_ordinal<big>(100)) == 101);
}

TEST_CASE("a fold narrows no result", "[hfs]") {
    const hfs<> three = hfs_ordinal(3);
    const auto zero = [](auto) { return 0; };
    const auto halves = [](const auto& all) {
        return std::accumulate(all.begin(), all.end(), 0.5);
    };
    static_assert(std::same_as<decltype(hfold(halves, zero, three)), double>);
    CHECK(hfold(halves, zero, three) == 4.0);
    CHECK(nfold(halves, zero, 1) == 1.0);

    const auto wide = [](const auto&) { return std::int64_t{1} << 40; };
    CHECK(hfold(wide, zero, three) == std::int64_t{1} << 40);
    CHECK(hfold([](const auto&) { return two_to(70); }, zero, three) == two_to(70));
    CHECK_THROWS_AS(hfold<int>(wide, zero, three), overflow_error);
    CHECK_THROWS_AS(hfold([&](const std::vector<int>& all) { return wide(all); }, zero, three),
                    overflow_error);
    CHECK_THROWS_AS(
        hfold<std::uint8_t>(zero, [](auto n) { return n; }, hfs<>::urelement(256)), overflow_error);
}

TEST_CASE("hsize is exact beyond 64 bits", "[hfs]") {
    CHECK(hsize(hfs_ordinal<big>(200)) == two_to(200));
    CHECK(hsize(hfs_ordinal<std::uint64_t>(63)) == 1ULL << 63);
    CHECK_THROWS_AS(hsize(hfs_ordinal<std::uint64_t>(64)), overflow_error);
    CHECK(hsize<big>(hfs_ordinal<int>(64)) == two_to(64));
    CHECK(nsize(42, 3) == 6);
}

TEST_CASE("functions travel between numbers and trees", "[hfs]") {
    const tree five = nat2hfs<big>(5);
    const tree seven = nat2hfs<big>(7);
    CHECK(toNat([](const big& n) { return n + 2; }, five) == seven);
    CHECK(toNat([](const big& a, const big& b, const big& c) { return a * b - c; }, five, seven,
                five) == nat2hfs<big>(30));
    CHECK(toNat([](const bigs& all) { return all.back(); }, std::vector{five, seven}) == seven);
    CHECK(toHFS([](const auto& a, const auto& b) { return a - b; }, 7, 5) == 2);
    CHECK(toHFS([](const std::vector<tree>& all) { return tree::set(all); }, bigs{1, 3, 5}) == 42);
}
