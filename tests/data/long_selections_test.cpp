// Selections whose codes take many words.

#include "data/listing.hpp"

TEST_CASE("large selections are lexicographic and come back", "[data]") {
    check_listing(combinations_of(below<int>(120), 119), [] {
        lists all;
        for (std::ptrdiff_t missing = 120; missing-- > 0;) {
            all.emplace_back(120);
            std::iota(all.back().begin(), all.back().end(), std::size_t{0});
            all.back().erase(all.back().begin() + missing);
        }
        return model::texts_of(all);
    }());
    SEEDED_RANDOM();
    const auto shuffles = permutations_of(below<cpp_int>(3000));
    const cpp_int code(random.number(30000));
    std::vector<cpp_int> order = shuffles.decode(code);
    CHECK(shuffles.encode(order) == code);
    std::next_permutation(order.begin(), order.end());
    CHECK(shuffles.decode(code + 1) == order);
    check_round_trips(combinations_of(below<cpp_int>(two_to(70)), 3), 207);
    for (const listing& c : std::vector<listing>{sparse_set_of(below<cpp_int>(1U << 30)),
                                                 sparse_set_of(below<cpp_int>(2001)),
                                                 map_of(below<cpp_int>(5000), below<cpp_int>(3))}) {
        const big n = random.number(2000);
        CHECK(c.round_trip(n) == n);
    }
    // The first set of 100 comes after all smaller ones.
    cpp_int smaller = 0;
    for (int k = 0; k < 100; ++k) {
        smaller += combinations_of(below<cpp_int>(1000), k).count();
    }
    const auto sets = sparse_set_of(below<cpp_int>(1000));
    CHECK(sets.decode(smaller - 1).size() == 99);
    CHECK(sets.decode(smaller).size() == 100);
    CHECK(sets.encode(sets.decode(smaller)) == smaller);
}

TEST_CASE("long combinations of very many items follow the sum of binomials", "[data]") {
    const auto choose = [](const big& n, std::size_t k) {
        big ways = 1;
        for (std::size_t i = 0; i < k; ++i) {
            ways = ways * (n - i) / (i + 1);
        }
        return ways;
    };
    SEEDED_RANDOM();
    for (const big& n : {big(64), big(700), big(100003), two_to(40), big(two_to(64) - 2),
                         two_to(64), two_to(300)}) {
        for (const std::size_t k : sizes{2, 9, 30}) {
            CAPTURE(n, k);
            const auto c = combinations_of(below<cpp_int>(n), k);
            const big all = choose(n, k);
            REQUIRE(big(c.count()) == all);
            const big any = random.number(bits_in(all) + 9) % all;
            for (const big& code : {any, big(all - 1), big(all - 1 - (any >> bits_in(all) / 2)),
                                    big(all - choose(n / 2, k) - 1)}) {
                const std::vector<cpp_int> items = c.decode(cpp_int(code));
                big later = 0;
                for (std::size_t i = 0; i < k; ++i) {
                    later += choose(n - 1 - big(items[i]), k - i);
                }
                REQUIRE(all - 1 - later == code);
                REQUIRE(big(c.encode(items)) == code);
            }
        }
    }
    CHECK(big(combinations_of(below<cpp_int>(5000), 2500).count()) == choose(5000, 2500));
}
