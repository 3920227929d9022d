// Known counts, long codes, and the stored format.

#include "sizes/families.hpp"
#include "support/user_int.hpp"

#include <climits>
#include <unordered_set>

namespace {

using std::uint64_t;

template <codec C>
bigs counts_of(const C& c, std::size_t sizes) {
    bigs counts;
    while (counts.size() < sizes) {
        counts.push_back(natural_cast<big>(of_size(c, counts.size()).count()));
    }
    return counts;
}

/// Multiplies a series by 1 + `term`, `times` times over, by the binomial theorem.
void multiply_by_power(bigs& series, bigs term, const big& times) {
    bigs power = series;
    big ways = 1;
    for (std::size_t j = 1; j < series.size(); ++j) {
        const bigs before = std::exchange(power, bigs(series.size()));
        for (std::size_t a = 0; a < before.size(); ++a) {
            for (std::size_t b = 1; before[a] != 0 && a + b < term.size(); ++b) {
                power[a + b] += before[a] * term[b];
            }
        }
        ways = ways * (times - (j - 1)) / j;
        for (std::size_t n = 0; n < series.size(); ++n) {
            series[n] += ways * power[n];
        }
    }
}

/// The text of a list of trees, by a plain recursion over Catalan's numbers.
std::string forest_at(const bigs& catalan, std::size_t nodes, big rank) {
    for (std::size_t turn = 1; nodes > 0; ++turn) {
        const std::size_t first = turn % 2 == 0 ? turn / 2 : nodes - turn / 2;
        const big& rests = catalan[nodes - first];
        if (rank < catalan[first - 1] * rests) {
            return "[[" + forest_at(catalan, first - 1, rank / rests) + "]]" +
                   (first < nodes ? "," : "") + forest_at(catalan, nodes - first, rank % rests);
        }
        rank -= catalan[first - 1] * rests;
    }
    return "";
}

/// A narrow type has the values of a bignum under all its codes.
void check_same_codes(const listing& narrow, const listing& wide) {
    SEEDED_RANDOM();
    for (std::size_t bits = 1; bits <= narrow.max_bits;
         bits += bits + 12 < narrow.max_bits ? 5 : 1) {
        for (const big& code :
             {random.number(bits), big(two_to(bits) - 1), big(two_to(bits) - 2)}) {
            CAPTURE(code);
            REQUIRE(narrow.decode(code) == wide.decode(code));
            REQUIRE(narrow.round_trip(code) == code);
            REQUIRE(wide.round_trip(code) == code);
        }
    }
}

template <natural N>
using word_map = decltype(map_of(string_of<N>(), sparse_set_of(codec_for<int, N>())));

template <natural N>
word_map<N> sets_by_word() {
    return map_of(string_of<N>(), sparse_set_of(codec_for<int, N>()));
}

} // namespace

TEST_CASE("trees, sets and containers have their known counts", "[sizes]") {
    CHECK(counts_of(ordered_trees<uint64_t>(), 7) == bigs{0, 1, 1, 2, 5, 14, 42});
    CHECK(of_size(ordered_trees<uint64_t>(), 20).count() == 1767263190);
    CHECK(up_to_size(ordered_trees<uint64_t>(), 12).count() == 82500);
    CHECK(counts_of(unordered_trees<uint64_t>(), 8) == bigs{0, 1, 1, 2, 4, 9, 20, 48});
    CHECK(of_size(unordered_trees<uint64_t>(), 20).count() == 12826228);
    CHECK(counts_of(binary_trees<uint64_t>(), 5) == bigs{0, 1, 2, 5, 14});
    CHECK(of_size(binary_trees<uint64_t>(), 10).count() == 16796);
    CHECK(counts_of(hfs_codec<uint64_t>(), 10) == bigs{0, 1, 1, 1, 2, 3, 6, 12, 25, 52});
    CHECK(of_size(hfs_codec<uint64_t>(), 30).count() == 2335443077);

    CHECK(up_to_size(hfs_codec<uint64_t>(), 55).count() ==
          up_to_size(hfs_codec<cpp_int>(), 55).count());
    CHECK_THROWS_AS(up_to_size(hfs_codec<uint64_t>(), 56).count(), overflow_error);
    CHECK(counts_of(hfs_codec<uint64_t>(2), 7) == bigs{0, 3, 3, 6, 16, 46, 142});
    CHECK(counts_of(codec_for<std::pair<int, int>, int>(), 6) == bigs{1, 2, 5, 12, 28, 64});
    CHECK(counts_of(codec_for<std::vector<int>, int>(), 6) == bigs{1, 2, 6, 20, 68, 232});
    CHECK(counts_of(codec_for<std::set<int>, int>(), 6) == bigs{1, 2, 3, 8, 19, 46});
    CHECK(counts_of(codec_for<std::map<int, bool>, int>(), 6) == bigs{1, 2, 5, 12, 32, 82});
    CHECK(counts_of(codec_for<std::unordered_set<int>, by_operators>(), 6) ==
          bigs{1, 2, 3, 8, 19, 46});
}

TEST_CASE("long counts of maps are those of their generating function", "[sizes]") {
    const auto keys = by_size(string_of<cpp_int>());
    const auto values = by_size(codec_for<std::vector<int>, cpp_int>());
    const bigs key_counts = counts_of(keys, 45);
    const bigs value_counts = counts_of(values, 45);
    bigs series(45);
    series[0] = 1;
    for (std::size_t weight = 1; weight < series.size(); ++weight) {
        bigs entry(weight);
        entry.insert(entry.end(), value_counts.begin(),
                     value_counts.end() - static_cast<std::ptrdiff_t>(weight));
        multiply_by_power(series, entry, key_counts[weight] + (weight == 1 ? key_counts[0] : 0));
    }
    CHECK(bits_in(series.back()) > 80);
    CHECK(counts_of(by_size(map_of(keys, values)), 45) == series);
}

TEST_CASE("large trees are those of a plain recursion", "[sizes]") {
    bigs catalan{1};
    for (std::size_t n = 1; n < 300; ++n) {
        catalan.push_back(catalan.back() * (4 * n - 2) / (n + 1));
    }
    SEEDED_RANDOM();
    const auto trees = ordered_trees<cpp_int>();
    for (const std::size_t nodes : {30U, 37U, 38U, 39U, 70U, 300U}) {
        const listing sized(of_size(trees, nodes));
        const big& count = catalan[nodes - 1];
        REQUIRE(sized.count() == count);
        for (const big& code : {big(0), big(count - 1), big(random.number(700) % count),
                                big(random.number(66) % count)}) {
            CAPTURE(nodes, code);
            REQUIRE(sized.decode(code) == "[[" + forest_at(catalan, nodes - 1, code) + "]]");
            REQUIRE(sized.round_trip(code) == code);
        }
    }
}

TEST_CASE("long codes go there and back", "[sizes]") {
    check_round_trips(by_size(unordered_trees<cpp_int>()), 150);
    check_round_trips(by_size(sets_by_word<cpp_int>()), 110);
    check_round_trips(by_size(multiset_of(choice_of<cpp_int>(std::views::iota(0, 300)))), 200);
    check_round_trips(by_size(sparse_set_of(with_size(below<cpp_int>(two_to(90)), 1))), 600);
    check_round_trips(by_size(map_of(with_size(below<cpp_int>(1000), 0), integer_codec<cpp_int>{})),
                      200);
    check_round_trips(by_size(array_of(identity_codec<cpp_int>{}, 3)), 200);
}

TEST_CASE("every code that fits works, whatever the counts are", "[sizes]") {
    using boost::multiprecision::uint128_t;
    check_same_codes(by_size(binary_trees<uint64_t>()), by_size(binary_trees<cpp_int>()));
    check_same_codes(by_size(binary_trees<uint128_t>()), by_size(binary_trees<cpp_int>()));
    check_same_codes(of_size(unordered_trees<uint64_t>(), 120),
                     of_size(unordered_trees<cpp_int>(), 120));
    check_same_codes(by_size(sets_by_word<uint64_t>()), by_size(sets_by_word<cpp_int>()));
    check_same_codes(of_size(sets_by_word<std::int16_t>(), 60),
                     of_size(sets_by_word<cpp_int>(), 60));
    for (const big& items : {two_to(33), big(two_to(64) - 1), two_to(64)}) {
        CAPTURE(items);
        check_same_codes(of_size(multiset_of(with_size(below<uint64_t>(items), 1)), 3),
                         of_size(multiset_of(with_size(below<cpp_int>(items), 1)), 3));
    }
    // The last ranks of these items have more than 64 bits, though the set's code has not.
    check_same_codes(of_size(sparse_set_of(with_size(below<uint64_t>(two_to(64)), 1)), 4),
                     of_size(sparse_set_of(with_size(below<cpp_int>(two_to(64)), 1)), 4));
    check_same_codes(of_size(sparse_set_of(of_size(ordered_trees<uint64_t>(), 50)), 200),
                     of_size(sparse_set_of(of_size(ordered_trees<cpp_int>(), 50)), 200));
    check_same_codes(
        by_size(pair_of(with_size(permutations_of(below<uint64_t>(30)), 2), below<uint64_t>(9))),
        by_size(pair_of(with_size(permutations_of(below<cpp_int>(30)), 2), below<cpp_int>(9))));
    CHECK_THROWS_AS(of_size(unordered_trees<uint64_t>(), 120).count(), overflow_error);
    CHECK_THROWS_AS(by_size(string_of<uint64_t>()).encode("a text that is too long"),
                    overflow_error);
}

TEST_CASE("a value's own numbers need only fit their own types", "[sizes]") {
    const auto wide = of_size(codec_for<std::int64_t, std::uint8_t>(), 64);
    CHECK(wide.decode(0) == std::int64_t{1} << 62);
    CHECK(wide.encode(-(std::int64_t{1} << 62) - 1) == 1);
    CHECK(of_size(codec_for<cpp_int, int>(), 200).decode(3) == -(cpp_int(1) << 198) - 2);
    CHECK(size_of(integer_codec<int>{}, INT_MIN) == 32);
    CHECK(of_size(integer_codec<int>{}, 32).decode(INT_MAX) == INT_MIN);
    CHECK_THROWS_AS(of_size(integer_codec<int>{}, 33).decode(0), overflow_error);
    CHECK_THROWS_AS(of_size(identity_codec<std::uint8_t>{}, 9).decode(0), overflow_error);
    const auto all = by_size(between<uint64_t>(INT64_MIN, INT64_MAX));
    CHECK(all.decode(UINT64_MAX) == INT64_MIN);
    CHECK(all.encode(INT64_MAX) == UINT64_MAX - 1);
    CHECK(of_size(all, 64).count() == uint64_t{1} << 63);
    CHECK(of_size(all, 65).count() == 0);
    CHECK(of_size(below<uint64_t>(two_to(64) + 9), 65).count() == 9);
    using boost::multiprecision::int128_t;
    const auto magnitudes = codec_for<int128_t, cpp_int>();
    CHECK(up_to_size(magnitudes, 200).count() == magnitudes.count());
    CHECK(size_of(magnitudes, (std::numeric_limits<int128_t>::max)()) == 129);
    // The plain code of this list has over 64 bits.
    CHECK(by_size(codec_for<std::vector<int>, int>()).encode({0, -1, 1}) == 47);
}

TEST_CASE("the order by size is a stored format", "[sizes]") {
    CHECK(by_size(codec_for<std::vector<int>, uint64_t>()).decode(UINT64_MAX) ==
          std::vector{0, 9, -1, 0, 10, -3, 5, -1, 10, -1, -3, -1, -1, 0, -2, 1});
    CHECK(text_of(by_size(sets_by_word<uint64_t>()).decode(1234567890123456789)) ==
          "[[ ,[]],[ba,[]],[\n,[0]],[0ba,[-1]],[abi00b/,[]]]");
    CHECK(by_size(codec_for<std::multiset<short>, uint64_t>()).decode(987654321987) ==
          std::multiset<short>{-17, -7, 1176, 1365});
    CHECK(by_size(codec_for<std::array<int, 7>, uint64_t>()).decode(987654321987) ==
          std::array{0, 0, 15, -52, -2, -2, -162});
    CHECK(to_decimal(by_size(string_of<cpp_int>()).encode("Hello, World!\n")) ==
          "10892446698828066150057780937209883142");
    CHECK(to_decimal(by_size(hfs_codec<cpp_int>()).encode(hfs_ordinal<cpp_int>(7))) ==
          "881285458627043178984760970373640305200571301023");
    CHECK(to_string(by_size(hfs_codec<uint64_t>(3)).decode(2008200820082008)) ==
          "{{{0,{}},{0,2,{},{0},{{{0,{{0}}},{1,{{0}},{{0,2}}}}}}}}");
}
