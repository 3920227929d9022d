#include "support/library.hpp"
#include "support/user_int.hpp"

#include <array>
#include <cstddef>
#include <list>

static_assert(bytes2nat<int>({2, 1, 0}) == 258 && bytes2nat<int>({}) == 0);

TEMPLATE_TEST_CASE("bytes are the digits in base 256", "[codec]", int, std::uint64_t, cpp_int,
                   by_operators) {
    SEEDED_RANDOM();
    for (std::size_t bits = 0;
         bits <= std::min<std::size_t>(natural_traits<TestType>::max_bits, 200); ++bits) {
        const big n = random.number(bits) | two_to(bits) >> 1;
        std::vector<std::uint8_t> bytes;
        for (big rest = n; rest != 0; rest /= 256) {
            bytes.push_back(std::uint8_t(rest % 256));
        }
        CAPTURE(n);
        REQUIRE(nat2bytes(natural_cast<TestType>(n)) == bytes);
        bytes.resize(bytes.size() + bits % 3 * 9);
        REQUIRE(natural_cast<big>(bytes2nat<TestType>(bytes)) == n);
        REQUIRE(natural_cast<big>(bytes2nat<TestType>(std::list(bytes.begin(), bytes.end()))) == n);
    }
}

TEST_CASE("any range of bytes or characters is a number", "[codec]") {
    CHECK(bytes2nat<int>(std::string("\xff\x01")) == 511);
    CHECK(bytes2nat<int>("\xff\x01") == 511);
    CHECK(bytes2nat<int>(std::array{std::byte{255}, std::byte{1}}) == 511);
    CHECK(bytes2nat<int>(std::array<std::int8_t, 2>{1, -1} | std::views::reverse) == 511);
    std::istringstream file("\xff\x01");
    CHECK(bytes2nat<int>(
              std::ranges::subrange(std::istreambuf_iterator(file), std::default_sentinel)) == 511);
    CHECK(nat2bytes(cpp_int(255) + 256) == std::vector<std::uint8_t>{255, 1});
    CHECK_THROWS_AS(nat2bytes(-1), domain_error);
    CHECK_THROWS_AS(bytes2nat<std::int16_t>({0, 128}), overflow_error);
    const auto endless = std::views::iota(0U) | std::views::transform([](unsigned) { return 'x'; });
    CHECK_THROWS_AS(bytes2nat<std::uint64_t>(endless), overflow_error);
    const scoped_limits few({.max_bits = 99});
    CHECK_THROWS_AS(bytes2nat<cpp_int>(endless), limit_error);
    CHECK_THROWS_AS(bytes2nat<cpp_int>(std::string(13, 'x')), limit_error);
}
