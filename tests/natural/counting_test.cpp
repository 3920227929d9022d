// The numbers that counts are computed in.

#include "support/library.hpp"

TEST_CASE("counts keep one bit more than their type", "[natural]") {
    using tally = detail::tally<std::uint64_t>;
    const auto value_of = [](const tally& t) {
        return t.carries() > 1 ? big(-1) : big(*t + t.carries() * two_to(64));
    };
    const auto kept = [](const big& n) { return n < two_to(65) ? n : big(-1); };
    SEEDED_RANDOM();
    for (int round = 0; round < 5000; ++round) {
        const std::size_t bits = random.below(66);
        const big a = random.number(bits);
        const big b = random.number(round % 2 == 0 ? 65 : 66 - std::max<std::size_t>(bits, 1));
        const tally x = detail::tally_of<std::uint64_t>(a);
        const tally y = detail::tally_of<std::uint64_t>(b);
        REQUIRE(value_of(detail::tally_sum(x, y)) == kept(a + b));
        REQUIRE(value_of(detail::tally_product(x, y, 99)) == kept(a * b));
    }
}

TEST_CASE("hfset's own bignum agrees with Boost's", "[natural]") {
    SEEDED_RANDOM();
    using detail::big_natural;
    for (int round = 0; round < 300; ++round) {
        const auto draw = [&] {
            const std::size_t bits = 1 + random.below(round % 10 == 0 ? 20000 : 400);
            return random.below(3) == 0 ? big(two_to(bits) - 1 - random.below(2)) + 1
                                        : random.number(bits) + 1;
        };
        const big a = draw();
        const big b = draw();
        const auto x = natural_cast<big_natural>(a);
        const auto y = natural_cast<big_natural>(b);
        REQUIRE(natural_cast<big>(x * y + x) == a * b + a);
        REQUIRE(natural_cast<big>(((x << 70) - x) >> 3) == (a * two_to(70) - a) / 8);
        for (const big& n : {a, big(a * b - 1)}) {
            const auto [quotient, rest] = big_natural::long_divide(natural_cast<big_natural>(n), y);
            REQUIRE(natural_cast<big>(quotient) == n / b);
            REQUIRE(natural_cast<big>(rest) == n % b);
        }
    }
}
