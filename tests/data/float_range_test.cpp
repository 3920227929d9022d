#include "data/listing.hpp"

#include <bit>
#include <cmath>
#include <limits>

namespace float_ranges {

using std::uint64_t;

TEST_CASE("between numbers the floats of a range in ascending order", "[data]") {
    constexpr auto unit = between(0.0, 1.0);
    STATIC_REQUIRE(unit.count() == 0x3ff0000000000001);
    STATIC_REQUIRE(unit.encode(0.5) == 0x3fe0000000000000);
    CHECK(unit.encode(-0.0) == 0);
    CHECK_THROWS_AS(unit.encode(std::nextafter(1.0, 2.0)), domain_error);
    CHECK_THROWS_AS(unit.encode(std::nan("")), domain_error);

    constexpr float tiny = std::numeric_limits<float>::denorm_min();
    CHECK(describe_value(values_of(between<int>(-2 * tiny, tiny))) ==
          "{-3e-45f, -1e-45f, 0.0f, 1e-45f}");
    CHECK(between(1.0, 0.0).count() == 0);
    CHECK(between(0.0, -0.0).count() == 1);
    CHECK(between(-HUGE_VAL, HUGE_VAL).count() == 0xffe0000000000001);
    CHECK_REFUSED(domain_error, "not a number", between(0.0, std::nan("")));

    STATIC_REQUIRE(std::same_as<decltype(between(0, 1.0F))::value_type, float>);
    STATIC_REQUIRE(std::same_as<decltype(between<int>(0.0F, 1.0))::value_type, double>);
    CHECK(between(-(1 << 30), 0.0F).decode(0) == -0x1p30F);
    CHECK_REFUSED(domain_error, "does not hold", between(0.0F, (1 << 24) + 1));
}

/// By size they go as all floats do, but for the few that those list first.
template <class F>
void check_by_size(F low, F high) {
    CAPTURE(low, high);
    const auto all = codec_for<F>();
    const auto range = between(low, high);
    const auto sized = by_size(range);
    uint64_t next = 0;
    for (uint64_t code = 16; code < 6000; ++code) {
        if (const F value = all.decode(code); low <= value && value <= high) {
            while (all.encode(sized.decode(next)) < 16) {
                ++next;
            }
            REQUIRE(sized.decode(next++) == value);
        }
    }
    SEEDED_RANDOM();
    for (int i = 0; i < 200; ++i) {
        const uint64_t code =
            i == 0 ? range.count() - 1 : (random.word() >> random.below(64)) % range.count();
        REQUIRE(sized.encode(sized.decode(code)) == code);
        REQUIRE(sized.decode(sized.encode(range.decode(code))) == range.decode(code));
    }
}

TEST_CASE("by size, round floats come first", "[data]") {
    CHECK(describe_value(values_of(by_size(between(0.0, 1.0)), 0, 7)) ==
          "{0.0, 1.0, 0.5, 0.75, 0.625, 0.875, 0.25}");
    CHECK(describe_value(values_of(by_size(between(-2.0F, 9.0F)), 0, 7)) ==
          "{0.0f, 1.0f, -1.0f, 2.0f, -2.0f, 1.5f, -1.5f}");
    CHECK(size_of(between(0.0, 1.0), 0.25) == 3);
    check_by_size(0.0, 1.0);
    check_by_size(-1000.3, -0.07);
    check_by_size(-1e-300, HUGE_VAL);
    check_by_size(-3.3F, 77.7F);
    check_by_size(1e30F, 1e31F);

    // A range that is short enough to list, across a power of two.
    const auto few = between(std::bit_cast<float>(0x407fff00), std::bit_cast<float>(0x40800123));
    std::vector<float> expected(values_of(few).size());
    std::ranges::copy(values_of(few), expected.begin());
    std::ranges::sort(expected, {}, [](float value) { return codec_for<float>().encode(value); });
    CHECK(std::ranges::equal(values_of(by_size(few)), expected));
}

} // namespace float_ranges
