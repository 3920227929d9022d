#include "support/library.hpp"

TEST_CASE("the Ackermann encoding agrees with the model", "[hfs]") {
    SEEDED_RANDOM();
    const bigs ulimits{-1, 0, 1, 3, 16, 17, 70, two_to(64) - 1, two_to(64), two_to(200)};
    check_against_model({"nat2hfs", "hfs2nat(nat2hfs)", "nsize"},
                        all_pairs_of(sample_numbers(random), ulimits));
}

TEST_CASE("trees agree with the model on every 16-bit value", "[hfs]") {
    check_against_model({"nat2hfs", "hfs2nat(nat2hfs)"}, each_of(numbers_below(65536), {0}));
}

TEST_CASE("the sets with codes below 64 are right under every limit", "[hfs]") {
    SEEDED_RANDOM();
    bigs codes = numbers_below(140);
    for (unsigned bits = 8; bits <= 64; ++bits) {
        codes.push_back(random.number(bits));
    }
    const bigs ulimits{1, 2, 3, 4, 5, 6, 15, 16, 17, 62, 63, 64, 65};
    check_against_model({"nat2hfs", "hfs2nat(nat2hfs)"}, all_pairs_of(codes, ulimits));
    for (const big& ulimit : ulimits) {
        for (const big& n : codes) {
            const tree decoded = nat2hfs(n, ulimit);
            const tree built = set_from(to_string(decoded));
            REQUIRE(decoded == built);
            REQUIRE(decoded.rank() == built.rank());
        }
    }
    CHECK(hfs2nat(nat2hfs(42, 3), 4) == 4 + 1 + 2 + 4 + 64);
    CHECK(nat2hfs((1 << 20) + 4, 4) == nat2hfs(2));
    CHECK_THROWS_AS(hfs2nat(nat2hfs(two_to(44) + 4, 4), 2), domain_error); // It is {{3,{0}}}.
    CHECK(to_string(nat2hfs<std::uint8_t>(two_to(255) + 1000, 1000)) == "{255}");
}

TEST_CASE("a code that cannot exist is refused at once", "[hfs]") {
    CHECK(hfs2nat(set_from("{{{{{{{}}}}}}}")) == two_to(65536));
    CHECK_THROWS_AS(hfs2nat(set_from("{{{{{{{{}}}}}}}}")), limit_error);
    CHECK_THROWS_AS(hfs2nat<std::uint64_t>(set_from("{{{{{{{{}}}}}}}}")), overflow_error);
    CHECK_THROWS_AS(hfs2nat(hfs_ordinal<big>(300)), limit_error);
    CHECK_THROWS_AS(hfs2nat(tree::urelement(5), 3), domain_error);
    CHECK_THROWS_AS(hfs2nat(tree::urelement(two_to(70)), two_to(70)), domain_error);
    CHECK_THROWS_AS(hfs2nat(nested(20, tree::urelement(3)), 3), domain_error);
    CHECK(hfs2nat<std::uint8_t>(tree{}, 255) == 255);
    CHECK_THROWS_AS(hfs2nat<std::uint8_t>(set_from("{0}"), 255), overflow_error);
    CHECK_THROWS_AS(nat2hfs<std::uint8_t>(two_to(300) + 1000, 1000), overflow_error);
    CHECK(hfs2nat(nat2hfs(5, two_to(70)), two_to(70)) == 5);
}

TEST_CASE("a long code comes back with urelements", "[hfs]") {
    SEEDED_RANDOM();
    const big n = random.number(70000);
    for (const int ulimit : {0, 3, 1000}) {
        CHECK(hfs2nat(nat2hfs(n, ulimit), ulimit) == n);
    }
}

TEST_CASE("any set bijection numbers the trees", "[hfs]") {
    const auto ackermann = hfs_of(set_codec<big>{}, 3);
    const auto swapped =
        hfs_of(compose(make_codec<big>([](const big& n) { return n == 5 || n == 6 ? 11 - n : n; },
                                       [](const big& n) { return n == 5 || n == 6 ? 11 - n : n; }),
                       set_of(identity_codec<big>{})));
    std::set<tree> seen;
    for (int n = 0; n < 500; ++n) {
        REQUIRE(ackermann.decode(n) == hfs_codec<big>(3).decode(n));
        REQUIRE(ackermann.encode(nat2hfs<big>(n, 3)) == n);
        REQUIRE(swapped.encode(swapped.decode(n)) == n);
        REQUIRE(seen.insert(swapped.decode(n)).second);
    }
    CHECK(swapped.decode(5) == nat2hfs<big>(6));
    CHECK_THROWS_AS(ackermann.encode(set_from("{3}")), domain_error);
    CHECK_THROWS_AS(ackermann.encode(nested(20)), limit_error);
}

TEST_CASE("hfs_of refuses a set that would not encode back", "[hfs]") {
    const auto check = [](const auto& sets) {
        int refused = 0;
        for (unsigned n = 0; n < 64; ++n) {
            try {
                const hfs<> set = hfs_of(sets).decode(n);
                CHECK(hfs_of(sets).encode(set) == n);
            } catch (const domain_error& error) {
                refused += std::string_view(error.what()).ends_with("`recursive`") ? 1 : 0;
            }
        }
        return refused;
    };
    CHECK(check(list_of(identity_codec{})) > 0);
    CHECK(check(multiset_of(identity_codec{})) > 0);
    CHECK_REFUSED(domain_error, "recursive", hfs_of(list_of(identity_codec{})).decode(2));
    // The order in which a true set comes out does not matter.
    const auto reversed = [](const sizes& set) { return sizes(set.rbegin(), set.rend()); };
    CHECK(hfs_of(compose(set_codec{}, reversed, reversed)).decode(42) ==
          nat2hfs(std::uint64_t{42}));
}

TEST_CASE("a recursion that would not end throws", "[hfs]") {
    const auto singletons = [](int step) {
        return hfs_of(make_codec<big>([step](const big& n) { return bigs{n + step}; },
                                      [step](const bigs& set) { return set.at(0) - step; }));
    };
    CHECK_THROWS_AS(singletons(0).decode(5), domain_error);
    const scoped_limits limits({.max_elements = 100000});
    CHECK_THROWS_AS(singletons(1).decode(5), limit_error);
}

TEST_CASE("the direct generator gives the sets in the order of their codes", "[hfs]") {
    CHECK(
        std::ranges::equal(hfs_generator<int>() | std::views::take(66000), all_hfs<int>(0, 66000)));
}
