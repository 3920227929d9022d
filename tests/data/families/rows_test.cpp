// Lists of one length: the array forms, the arithmetic in words, and ranges as input.

#include "data/listing.hpp"

#include <array>
#include <forward_list>
#include <numeric>
#include <span>
#include <sstream>

namespace {

using u64 = std::uint64_t;

template <class C, class Items>
concept encodes = requires(const C& c, const Items& items) { c.encode(items); };

big choose(u64 n, u64 k) {
    big ways = k <= n ? 1 : 0;
    for (u64 i = 0; k <= n && i < std::min(k, n - k); ++i) {
        ways = ways * (n - i) / (i + 1);
    }
    return ways;
}

/// The first and the last codes, and random ones of many sizes from both ends.
bigs codes_of(const big& count, random_source& random) {
    bigs codes{0, count - 1};
    for (std::size_t bits = bits_in(count); bits > 0; bits -= 1 + bits / 4) {
        const big code = random.number(bits) % count;
        codes.insert(codes.end(), {code, count - 1 - code});
    }
    return codes;
}

void check_combinations(u64 n, std::size_t k, random_source& random) {
    CAPTURE(n, k);
    const auto distinct = combinations_of(below<u64>(n), k);
    const auto repeating = multicombinations_of(below<u64>(n - k + 1), k);
    const big all = choose(n, k);
    REQUIRE(distinct.count() == all);
    REQUIRE(repeating.count() == all);
    for (const big& code : codes_of(all, random)) {
        std::vector<u64> items = distinct.decode(u64(code));
        std::vector<u64> heights = items;
        big later = 0;
        for (std::size_t i = 0; i < k; ++i) {
            later += choose(n - 1 - items[i], k - i);
            heights[i] -= i;
        }
        CAPTURE(code);
        REQUIRE(all - 1 - later == code);
        REQUIRE(repeating.decode(u64(code)) == heights);
        REQUIRE(distinct.encode(items) == code);
        REQUIRE(repeating.encode(heights) == code);
        random.shuffle(items);
        random.shuffle(heights);
        REQUIRE(distinct.encode(items) == code);
        REQUIRE(repeating.encode(heights) == code);
    }
}

template <std::size_t K>
void check_array_forms(u64 n) {
    CAPTURE(K, n);
    SEEDED_RANDOM();
    const auto agree = [&](const listing& array, const listing& vector) {
        const big count = std::min(vector.count(), two_to(64));
        REQUIRE(array.walk(0, 30) == vector.walk(0, std::min(count, big(30))));
        for (const big& code : count == 0 ? bigs() : codes_of(count, random)) {
            REQUIRE(array.decode(code) == vector.decode(code));
            REQUIRE(array.round_trip(code) == code);
        }
    };
    const auto narrow = between<u64>(u64{5}, n + 4);
    const auto wide = between<cpp_int>(u64{5}, n + 4);
    agree(combinations_of<K>(narrow), combinations_of(wide, K));
    agree(multicombinations_of<K>(narrow), multicombinations_of(wide, K));
    agree(permutations_of<K>(narrow), permutations_of(wide, K));
    agree(array_of<K>(narrow), array_of(wide, K));
}

struct pose {
    std::array<std::uint8_t, 3> order;
    std::array<bool, 2> flips;
};

} // namespace

static_assert(array_of<3>(below<int>(10)).decode(127) == std::array{1, 2, 7});
static_assert(permutations_of<4>(between<int>(1, 4)).encode({4, 3, 2, 1}) == 23);
static_assert(codec_for<std::array<std::uint8_t, 8>, u64>().decode(258)[6] == 1);
static_assert(!encodes<decltype(array_of(below<int>(3), 2)), std::array<double, 2>>);

TEST_CASE("the array forms have the codes of the vector forms", "[data]") {
    for (const u64 n : {0U, 1U, 3U, 5U, 20U, 52U, 64U, 65U, 5000U, 4000000000U}) {
        check_array_forms<0>(n);
        check_array_forms<1>(n);
        check_array_forms<5>(n);
        check_array_forms<20>(n);
    }
    check_array_forms<40>(2);
    check_array_forms<40>(64);
    const identity_codec<u64> any;
    check_listing(array_of<3>(any), listing(array_of(any, 3)).walk(0, 300));
    CHECK(array_of<2000>(below<int>(2)).decode(5)[1997] == 1);
    CHECK(combinations_of<5>(below<int>(52)).decode(1000000) == std::array{4, 15, 17, 35, 40});
    CHECK(*array_of<2>(unique_ptr_of(below<int>(3))).decode(3)[1] == 2);
    CHECK_REFUSED(domain_error, "finitely many", array_of<0>(any));
}

TEST_CASE("combinations in a word follow the sum of binomials, with a table or without", "[data]") {
    SEEDED_RANDOM();
    for (const auto& [n, k] : {std::pair<u64, std::size_t>(2, 2),
                               {52, 5},
                               {52, 13},
                               {64, 1},
                               {64, 32},
                               {64, 63},
                               {64, 64},
                               {65, 2},
                               {67, 33},
                               {70, 66},
                               {822, 5},
                               {823, 5},
                               {824, 5},
                               {18000, 5},
                               {145000, 4},
                               {4800000, 3},
                               {6074001000, 2},
                               {~u64{0} - 1, 1},
                               {1900, 7},
                               {560, 9},
                               {1003, 1000},
                               {1007, 1000},
                               {385, 375}}) {
        check_combinations(n, k, random);
    }
}

TEST_CASE("digits in a word are those of division, up to the last code", "[data]") {
    SEEDED_RANDOM();
    for (const auto& [n, k] : {std::pair<u64, std::size_t>(1, 9),
                               {2, 31},
                               {2, 32},
                               {2, 63},
                               {2, 64},
                               {3, 39},
                               {3, 40},
                               {6, 24},
                               {2097151, 3},
                               {3037000499, 2},
                               {3037000500, 2},
                               {u64{1} << 63, 1}}) {
        CAPTURE(n, k);
        const auto digit = below<u64>(n);
        const auto rows = array_of(digit, k);
        const auto pairs = pair_of(array_of(digit, k - 1), digit);
        for (const big& code : codes_of(pow(big(n), static_cast<unsigned>(k)), random)) {
            std::vector<u64> digits(k);
            for (u64 rest = u64(code), i = k; i-- > 0; rest /= n) {
                digits[static_cast<std::size_t>(i)] = rest % n;
            }
            const std::pair halves(std::vector(digits.begin(), digits.end() - 1), digits.back());
            REQUIRE(rows.decode(u64(code)) == digits);
            REQUIRE(rows.encode(digits) == code);
            REQUIRE(pairs.decode(u64(code)) == halves);
            REQUIRE(pairs.encode(halves) == code);
        }
    }
}

TEST_CASE("permutations follow a list of the items that are left, on each side of a word",
          "[data]") {
    SEEDED_RANDOM();
    for (const auto& [n, k] : {std::pair<std::size_t, std::size_t>(9, 9),
                               {16, 16},
                               {17, 17},
                               {20, 20},
                               {21, 21},
                               {34, 34},
                               {64, 10},
                               {65, 10},
                               {100, 100},
                               {1000, 6}}) {
        CAPTURE(n, k);
        const listing narrow = permutations_of(below<u64>(n), k);
        const listing wide = permutations_of(below<cpp_int>(n), k);
        for (const big& code : codes_of(wide.count(), random)) {
            sizes left(n);
            std::iota(left.begin(), left.end(), std::size_t{0});
            sizes items;
            for (big rest = code, orders = wide.count(); items.size() < k; rest %= orders) {
                orders /= left.size();
                const auto chosen = left.begin() + std::ptrdiff_t(rest / orders);
                items.push_back(*chosen);
                left.erase(chosen);
            }
            for (const listing& c : {wide, bits_in(code) <= 64 ? narrow : wide}) {
                REQUIRE(c.decode(code) == text_of(items));
                REQUIRE(c.round_trip(code) == code);
            }
        }
    }
}

TEST_CASE("a row refuses a repeat or a stranger in any place", "[data]") {
    for (const int n : {6, 64, 65, 900, 1 << 30}) {
        for (std::size_t place = 0; place < 5; ++place) {
            for (const std::array<int, 5>& valid :
                 {std::array{0, 1, 2, 4, n - 1}, std::array{n - 1, 2, 0, 4, 1}}) {
                CAPTURE(n, place, valid);
                const auto item = between<u64>(0, n - 1);
                std::array<int, 5> items = valid;
                for (const int stranger : {-1, n, n + 64, std::numeric_limits<int>::min()}) {
                    items[place] = stranger;
                    CHECK_THROWS_AS(combinations_of<5>(item).encode(items), domain_error);
                    CHECK_THROWS_AS(combinations_of(below<int>(n), 5).encode(items), domain_error);
                    CHECK_THROWS_AS(multicombinations_of<5>(item).encode(items), domain_error);
                    CHECK_THROWS_AS(permutations_of<5>(item).encode(items), domain_error);
                    CHECK_THROWS_AS(array_of<5>(item).encode(items), domain_error);
                }
                items[place] = valid[(place + 1) % 5];
                CHECK_REFUSED(domain_error, "twice", combinations_of<5>(item).encode(items));
                CHECK_REFUSED(domain_error, "twice", permutations_of<5>(item).encode(items));
            }
        }
    }
    const auto hands = combinations_of<5>(below<int>(52));
    CHECK_REFUSED(domain_error, "4 items", hands.encode({1, 2, 3, 4}));
    CHECK_THROWS_AS(hands.decode(2598960), domain_error);
    CHECK_THROWS_AS(hands.decode(-1), domain_error);
    CHECK_THROWS_AS(combinations_of<3>(below<std::uint8_t>(52)).encode({9, 20, 30}),
                    overflow_error);
    const scoped_limits few({.max_elements = 4});
    CHECK_THROWS_AS(hands.decode(0), limit_error);
}

TEST_CASE("containers encode any range, and convert its integers exactly", "[data]") {
    const auto hands = combinations_of(below<u64>(52), 5);
    const int cards[]{40, 4, 35, 15, 17};
    CHECK(hands.encode(cards) == 1000000);
    CHECK(hands.encode(std::span(cards)) == 1000000);
    CHECK(hands.encode(std::set<cpp_int>{40, 4, 35, 15, 17}) == 1000000);
    CHECK(hands.encode(std::forward_list<char>{40, 4, 35, 15, 17}) == 1000000);
    std::istringstream line("40 4 35 15 17");
    CHECK(combinations_of<5>(below<int>(52)).encode(std::views::istream<long>(line)) == 1000000);
    CHECK_REFUSED(domain_error, "has 2 items", hands.encode(std::forward_list{1, 2}));
    CHECK_REFUSED(domain_error, "has more items", hands.encode(std::views::iota(0)));
    CHECK_THROWS_AS(array_of(below<std::uint8_t>(9), 1).encode(std::array{257}), domain_error);

    const auto names = permutations_of(choice_of<int>({"ann", "bo", "cy"}), 2);
    CHECK(names.encode(std::array{"cy", "ann"}) == 4);
    CHECK(names.encode(std::array<std::string_view, 2>{"cy", "ann"}) == 4);
    CHECK(array_of(between<int>('a', 'z'), 2).encode("ba") == 26);
    CHECK(array_of<3>(codec_for<bool, int>()).encode(std::vector{true, false, true}) == 5);
    CHECK(list_of(below<int>(2)).encode(std::array{1L, 0L}) == 5);
    CHECK(sparse_set_of(identity_codec<int>{}).encode(std::set{0}) == 1);
    const scoped_limits few({.max_elements = 99});
    CHECK_THROWS_AS(list_of(identity_codec<int>{}).encode(std::views::iota(0)), limit_error);
}

TEST_CASE("a field may be an array of another integer type", "[data]") {
    const auto poses =
        struct_of(field(&pose::order, permutations_of<3>(below<int>(3))), &pose::flips);
    CHECK(poses.encode({{2, 1, 0}, {true, false}}) == 22);
    CHECK(poses.decode(13).order == std::array<std::uint8_t, 3>{1, 2, 0});
    CHECK_THROWS_AS(struct_of(field(&pose::order, array_of<3>(below<int>(300)))).decode(256),
                    domain_error);
}
