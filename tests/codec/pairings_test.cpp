#include "support/library.hpp"

using u64_pair = std::pair<std::uint64_t, std::uint64_t>;

static_assert(bitmerge_pair(60U, 26U) == 2008 && bitmerge_unpair(2008) == std::pair(60, 26));
static_assert(cantor_pair(7, 55) == 2008 && cantor_unpair(2008) == std::pair(7, 55));
static_assert(szudzik_pair(44, 28) == 2008 && szudzik_unpair(2008) == std::pair(44, 28));
static_assert(szudzik_unpair(~0ULL).first == 0xffffffff && cantor_unpair(2008) == std::pair(7, 55));
static_assert(kuratowski_pair(0, 1) == 10 && kuratowski_unpair(10) == std::pair(0, 1));
static_assert(bitmerge_tuple<int>({1, 0, 3}) == 37);

TEST_CASE("pairings agree with the model", "[codec]") {
    SEEDED_RANDOM();
    const bigs numbers = sample_numbers(random);
    check_against_model({"bitmerge_unpair", "cantor_unpair", "szudzik_unpair", "kuratowski_unpair"},
                        each_of(numbers));
    argument_lists calls = all_pairs_of(numbers_below(20), numbers_below(20));
    for (const big& n : numbers) {
        calls.insert(
            calls.end(),
            {{n, 0}, {0, n}, {n, n}, {abs(n), abs(numbers[random.below(numbers.size())])}});
    }
    check_against_model({"bitmerge_pair", "cantor_pair", "szudzik_pair", "kuratowski_pair"}, calls);
    check_against_model({"kuratowski_unpair"}, each_of(numbers_below(4400)));
}

TEST_CASE("bit merging agrees with the model on every 16-bit value", "[codec]") {
    check_against_model({"bitmerge_unpair"}, each_of(numbers_below(65536)));
    check_against_model({"bitmerge_pair"}, all_pairs_of(numbers_below(256), numbers_below(256)));
}

TEST_CASE("pairings are exact around powers of two and the squares and triangles next to them",
          "[codec]") {
    bigs codes;
    argument_lists cantor_pairs;
    argument_lists szudzik_pairs;
    argument_lists merged_pairs;
    for (std::size_t bits = 3; bits <= 513; ++bits) {
        const big side = sqrt(two_to(bits));
        const big diagonal = sqrt(two_to(bits + 1));
        for (const big& centre :
             {two_to(bits), big(side * side), big((side + 1) * (side + 1)),
              big(diagonal * (diagonal - 1) / 2), big(diagonal * (diagonal + 1) / 2),
              big((diagonal + 1) * (diagonal + 2) / 2)}) {
            for (const int step : {-1, 0, 1}) {
                const big& z = codes.emplace_back(centre + step);
                cantor_pairs.push_back({cantor_unpair(z).first, cantor_unpair(z).second});
                szudzik_pairs.push_back({szudzik_unpair(z).first, szudzik_unpair(z).second});
                merged_pairs.push_back({bitmerge_unpair(z).first, bitmerge_unpair(z).second});
            }
        }
    }
    check_against_model({"cantor_unpair", "szudzik_unpair", "bitmerge_unpair"}, each_of(codes));
    check_against_model({"cantor_pair"}, cantor_pairs);
    check_against_model({"szudzik_pair"}, szudzik_pairs);
    check_against_model({"bitmerge_pair"}, merged_pairs);
}

TEST_CASE("pairings are right at the top of the type", "[codec]") {
    constexpr std::uint64_t top = 18446744073709551615U;
    CHECK_THROWS_AS(bitmerge_pair(65536U, 0U), overflow_error);
    CHECK(bitmerge_pair<std::uint64_t>(65536U, 0U) == 4294967296);
    CHECK(bitmerge_pair<std::uint64_t>(4294967295U, 4294967295U) == top);
    CHECK(bitmerge_unpair(top) == u64_pair(4294967295, 4294967295));
    CHECK_THROWS_AS(bitmerge_unpair<std::uint8_t>(65536), overflow_error);
    CHECK_THROWS_AS(bitmerge_pair(-1, 3), domain_error);
    CHECK_THROWS_AS(cantor_pair<int>(two_to(70), -1), domain_error);
    CHECK(cantor_unpair(top) == u64_pair(3327948884, 2746052115));
    CHECK(cantor_pair<std::uint64_t>(3327948884U, 2746052115U) == top);
    CHECK(cantor_unpair(std::uint64_t{9007199321849855}) == u64_pair(0, 134217727));
    CHECK(szudzik_unpair(top) == u64_pair(4294967295, 4294967295));
    CHECK_THROWS_AS(kuratowski_unpair(3), domain_error);
}

TEST_CASE("long pairs come back", "[codec]") {
    SEEDED_RANDOM();
    const std::pair pair(random.number(30000), random.number(20000));
    const auto& [x, y] = pair;
    CHECK(cantor_unpair((x + y) * (x + y + 1) / 2 + y) == pair);
    CHECK(szudzik_unpair(x * x + x + y) == pair);
    CHECK(bitmerge_pair(x, y) == bitmerge_tuple<big>({x, y}));
    CHECK(bitmerge_unpair(bitmerge_pair(x, y)) == pair);
    CHECK(kuratowski_unpair(kuratowski_pair<big>(20, 3)) == std::pair<big, big>(20, 3));
}

TEST_CASE("tuples agree with the model", "[codec]") {
    SEEDED_RANDOM();
    const bigs numbers = sample_numbers(random);
    check_against_model({"bitmerge_untuple"}, all_pairs_of(numbers, {0, 1, 2, 3, 7, 100}));
    check_against_model({"bitmerge_tuple"}, each_of(numbers));
    check_against_model({"bitmerge_tuple"}, each_of(numbers, {0, 2}));
    check_against_model({"bitmerge_tuple"}, {{}, bigs(70, 1)});
    CHECK_THROWS_AS(bitmerge_untuple(5, 1ULL << 40), limit_error);
    std::istringstream once("1 0 3");
    CHECK(bitmerge_tuple(std::views::istream<int>(once)) == 37);
}

TEST_CASE("a guessed root is corrected at the edge of every shell and diagonal", "[codec]") {
    SEEDED_RANDOM();
    for (int round = 0; round < 3000; ++round) {
        const std::uint64_t s = round < 9 ? 0xffffffff - static_cast<unsigned>(round)
                                          : 1 + (random.word() >> (33 + round % 31));
        REQUIRE(szudzik_unpair(s * s) == std::pair(std::uint64_t{0}, s));
        REQUIRE(szudzik_unpair(s * s - 1) == std::pair(s - 1, s - 1));
        const std::uint64_t d = round < 9 ? 6074000999 - static_cast<unsigned>(round) : s;
        const auto first = natural_cast<std::uint64_t>(big(d) * (d + 1) / 2);
        REQUIRE(cantor_unpair(first) == std::pair(d, std::uint64_t{0}));
        REQUIRE(cantor_pair(d, 0U) == first);
        REQUIRE(cantor_unpair(first - 1) == std::pair(std::uint64_t{0}, d - 1));
    }
}
