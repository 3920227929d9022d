#include "support/library.hpp"

static_assert(bits2nat<int>({1, 1, 0, 1, 0}) == 42 && bits2nat<int>({}) == 0 &&
              from_rbits<int>({false, true}) == 2);

TEST_CASE("bits and digits agree with the model", "[codec]") {
    SEEDED_RANDOM();
    const bigs numbers = sample_numbers(random);
    check_against_model({"nat2bits", "bits2nat(nat2bits)", "to_rbits", "from_rbits(to_rbits)",
                         "to_decimal", "parse_natural(to_decimal)"},
                        each_of(numbers));
    const bigs bases{-1,
                     0,
                     1,
                     2,
                     3,
                     8,
                     10,
                     127,
                     255,
                     two_to(32),
                     two_to(32) + 1,
                     two_to(63),
                     two_to(64) - 2,
                     two_to(64) - 1,
                     two_to(64),
                     two_to(100) + 7};
    check_against_model({"to_base", "from_base(to_base)"}, all_pairs_of(bases, numbers));
}

TEST_CASE("long numbers convert by divide and conquer", "[codec]") {
    SEEDED_RANDOM();
    for (const big& n :
         {random.number(60000), big(pow(big(10), 9728)), big(pow(big(10), 9728) - 1)}) {
        CHECK(to_decimal(n) == n.str());
        CHECK(parse_natural<big>(n.str()) == n);
        CHECK(from_base(7, to_base(7, n)) == n);
    }
    CHECK(to_base<int>(3, pow(big(3), 20000) - 1) == std::vector(20000, 2));
}

TEST_CASE("bad digits are refused and high zeros are not", "[codec]") {
    CHECK(from_base(10, {8, 0, 0, 2}) == 2008);
    CHECK(from_base<int>(10, {}) == 0);
    CHECK(from_base<std::uint8_t>(1000, std::vector<int>(500)) == 0);
    CHECK(from_base<std::uint8_t>(two_to(80), {7, 0, 0}) == 7);
    CHECK(from_base(2, to_rbits(2008)) == 2008);
    CHECK(from_rbits<std::uint8_t>(std::vector<bool>(500)) == 0);
    CHECK_THROWS_AS(from_base(10, {10}), domain_error);
    CHECK_THROWS_AS(from_base(10, {-1}), domain_error);
    CHECK_THROWS_AS(from_base(1, {0}), domain_error);
    CHECK_THROWS_AS(from_base(two_to(80), {two_to(80)}), domain_error);
    CHECK_THROWS_AS(from_rbits<int>({2}), domain_error);
    CHECK_THROWS_AS(bits2nat<int>({0, 2}), domain_error);
    CHECK_THROWS_AS(from_base<std::uint8_t>(10, {6, 5, 2}), overflow_error);
    CHECK_THROWS_AS(bits2nat<std::uint8_t>({1, 0, 0, 0, 0, 0, 0, 0}), overflow_error);
    CHECK_THROWS_AS(from_base(two_to(1U << 20), std::vector(2000, 1)), limit_error);
}
