// Interleaving tuples of numbers, and whole arrays of them.

#include "support/library.hpp"

static_assert(bitmerge_tuple(1, 0, 3) == 37 && bitmerge_tuple({1U, 0U, 3U}) == 37U);
static_assert(bitmerge_untuple<3>(37) == std::array{1, 0, 3});
static_assert(bitmerge_tuple<std::uint64_t>(1 << 21, 0, 0) == std::uint64_t{1} << 63);

namespace {

big merged_by_bits(const bigs& numbers) {
    big code;
    for (unsigned lane = 0; lane < numbers.size(); ++lane) {
        for (unsigned bit = 0; bit < bits_in(numbers[lane]); ++bit) {
            if (bit_test(numbers[lane], bit)) {
                bit_set(code, bit * static_cast<unsigned>(numbers.size()) + lane);
            }
        }
    }
    return code;
}

void with_each_instruction_set(const std::function<void()>& work) {
    for (const instruction_set set : {instruction_set::portable, instruction_set::bmi2,
                                      instruction_set::avx2, instruction_set::avx512}) {
        if (is_supported(set)) {
            const scoped_instruction_set forced(set);
            CAPTURE(set);
            work();
        }
    }
}

template <class Code, class... Coordinates, std::size_t... Lane>
void check_arrays(std::index_sequence<Lane...> /*all*/) {
    SEEDED_RANDOM();
    constexpr std::size_t k = sizeof...(Lane);
    constexpr std::size_t size = 203;
    const auto widths = sizes{std::min((natural_traits<Code>::max_bits + k - 1 - Lane) / k,
                                       natural_traits<Coordinates>::max_bits)...};
    std::tuple<std::vector<Coordinates>...> given;
    std::vector<Code> expected;
    for (std::size_t i = 0; i < size; ++i) {
        const bigs point{random.number(widths[Lane])...};
        (std::get<Lane>(given).push_back(natural_cast<Coordinates>(point[Lane])), ...);
        expected.push_back(natural_cast<Code>(merged_by_bits(point)));
    }
    with_each_instruction_set([&] {
        std::vector<Code> codes(size);
        std::tuple back{std::vector<Coordinates>(size)...};
        bitmerge_each(codes, std::get<Lane>(given)...);
        bitmerge_split_each(expected, std::get<Lane>(back)...);
        REQUIRE(codes == expected);
        REQUIRE(back == given);
    });
}

template <class Code, class... Coordinates>
void check_arrays() {
    check_arrays<Code, Coordinates...>(std::index_sequence_for<Coordinates...>{});
}

} // namespace

TEST_CASE("tuples of long numbers interleave bit by bit", "[codec]") {
    SEEDED_RANDOM();
    for (std::size_t k = 1; k <= 10; ++k) {
        bigs numbers(k);
        std::ranges::generate(numbers, [&] { return random.number(random.below(900)); });
        const big code = merged_by_bits(numbers);
        with_each_instruction_set([&] {
            REQUIRE(bitmerge_tuple(numbers) == code);
            REQUIRE(bitmerge_untuple(code, k) == numbers);
            REQUIRE(listed(bitmerge_untuple<3>(code)) == bitmerge_untuple(code, 3));
        });
    }
    CHECK(bitmerge_tuple(two_to(70), 1, 2U) == merged_by_bits({two_to(70), 1, 2}));
    CHECK(bitmerge_untuple<5>(~0ULL) == std::array{8191ULL, 8191ULL, 8191ULL, 8191ULL, 4095ULL});
    CHECK(bitmerge_untuple<70, int>(~0ULL)[64] == 0);
    CHECK_THROWS_AS(bitmerge_tuple<std::uint64_t>(0, 1 << 21, 0), overflow_error);
    CHECK_THROWS_AS(bitmerge_tuple(1, -1, 0), domain_error);
}

TEST_CASE("arrays of Morton codes agree with single ones on every instruction set", "[codec]") {
    check_arrays<std::uint64_t, std::uint32_t, std::uint32_t>();
    check_arrays<std::uint32_t, std::uint16_t, std::uint16_t>();
    check_arrays<std::uint64_t, std::uint32_t, std::uint32_t, std::uint32_t>();
    check_arrays<std::int64_t, int, std::uint8_t, long long, short>();
}

TEST_CASE("an array names the entry that does not fit", "[codec]") {
    with_each_instruction_set([] {
        std::vector<int> xs(200, 1);
        std::vector<std::uint8_t> ys(200, 1);
        std::vector<std::int32_t> codes(200);
        xs[70] = 1 << 16;
        CHECK_REFUSED(overflow_error, "index 70", bitmerge_each(codes, xs, ys), 0);
        CHECK(codes[69] == 3);
        xs[5] = -1;
        CHECK_REFUSED(domain_error, "index 5", bitmerge_each(codes, xs, ys), 0);
        codes.assign(200, 3);
        codes[130] = 1 << 17;
        CHECK_REFUSED(overflow_error, "index 130", bitmerge_split_each(codes, xs, ys), 0);
        codes[64] = -1;
        CHECK_REFUSED(domain_error, "index 64", bitmerge_split_each(codes, xs, ys), 0);
        CHECK_REFUSED(domain_error, "lengths", bitmerge_each(codes, xs, std::span(ys).first(9)), 0);
    });
}
