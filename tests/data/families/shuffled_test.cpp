// Codecs in a pseudo-random order.

#include "data/listing.hpp"

#include <array>
#include <cmath>

namespace {

using code64 = std::uint64_t;

/// Whether outcomes that should be equally likely are so, within five deviations of chi-squared.
bool are_even(const std::map<sizes, int>& seen, std::size_t outcomes, int tries) {
    const double expected = tries / static_cast<double>(outcomes);
    double sum = 0;
    for (const auto& [outcome, times] : seen) {
        sum += (times - expected) * (times - expected) / expected;
    }
    const auto freedom = static_cast<double>(outcomes - 1);
    return seen.size() == outcomes && sum < freedom + 5 * std::sqrt(2 * freedom);
}

} // namespace

static_assert(shuffled(below<int>(10), 42).decode(1) == 7);

// From a model in Python that follows docs/numberings.md.
TEST_CASE("a shuffle is the same on every platform and type", "[data]") {
    const texts ten{"2", "7", "3", "8", "1", "6", "9", "4", "5", "0"};
    check_listing(shuffled(below<std::int8_t>(10), 42), ten);
    check_listing(shuffled(below<cpp_int>(10), 42), ten);
    CHECK(shuffled(below<int>(2598960), 1).decode(0) == 393853);
    CHECK(shuffled(codec_for<code64, code64>(), 7).decode(5) == 17820817389345138873U);
    CHECK(shuffled(below<cpp_int>(two_to(64)), 7).decode(5) == 17820817389345138873U);
    const std::string of_101_bits = "1160107263440010874861602493497";
    CHECK(to_decimal(shuffled(below<cpp_int>(two_to(100) + 1), 7).decode(3)) == of_101_bits);
    CHECK(to_decimal(
              shuffled(below<boost::multiprecision::uint128_t>(two_to(100) + 1), 7).decode(3)) ==
          of_101_bits);
    CHECK(to_decimal(shuffled(below<cpp_int>(two_to(128) + 9), 7).decode(3)) ==
          "333194670466548861335976664620849926267");
    const auto decks = permutations_of(below<cpp_int>(52));
    CHECK(to_decimal(decks.encode(shuffled(decks, 2008).decode(1))) ==
          "37959692747942605933951397532962794988874853066103559758309765515607");
    check_round_trips(shuffled(decks, 2008), 225);
}

TEST_CASE("a shuffle has each value once", "[data]") {
    for (std::size_t count = 0; count <= 256; count += 1 + count / 8) {
        const listing mixed = shuffled(below<std::uint8_t>(count), count);
        const texts all = mixed.walk(0, 999);
        CHECK(std::set(all.begin(), all.end()).size() == count);
        check_listing(mixed, all);
    }
    CHECK_THROWS_AS(shuffled(below<std::uint8_t>(257), 1), overflow_error);
    CHECK_THROWS_AS(shuffled(permutations_of(below<code64>(21)), 1), overflow_error);
    CHECK_THROWS_AS(shuffled(below<int>(5), 1).encode(5), domain_error);
    CHECK_THROWS_AS(shuffled(below<int>(5), 1).decode(-1), domain_error);
}

TEST_CASE("shuffles are even over seeds", "[data]") {
    constexpr int tries = 24000;
    // All orders of four and of five things, and the first two of more.
    for (const auto& [count, first, outcomes] :
         {std::array<std::size_t, 3>{4, 4, 24}, {5, 5, 120}, {16, 2, 240}, {33, 2, 1056}}) {
        std::map<sizes, int> seen;
        for (code64 seed = 0; seed < tries; ++seed) {
            const auto values = values_of(shuffled(below<std::size_t>(count), seed), 0, first);
            ++seen[sizes(values.begin(), values.end())];
        }
        CAPTURE(count);
        CHECK(are_even(seen, outcomes, tries));
    }
}
