#include "support/random.hpp"

#include <hfset/boost.hpp>

#include <bit>
#include <cmath>
#include <limits>

namespace derived_scalars {

using namespace hfset;
using boost::multiprecision::cpp_int;
using std::uint64_t;

template <class E>
std::vector<long long> numbers_of() {
    std::vector<long long> all;
    for (const E value : enumerate(codec_for<E, int>())) {
        all.push_back(static_cast<long long>(value));
    }
    return all;
}

enum class scattered {
    high = 1023,
    low = -128,
    alias = 1023,
    too_low = -129,
    too_high = 1025,
    zero = 0,
    power = 1024,
    top = 1 << 30,
    x1 = 31,
    y2 = 32
};
enum class wide : uint64_t { top = uint64_t{1} << 63, one = 1 };
enum class letter : char { space = ' ', colon = ':', bracket = ')', comma = ',' };
enum class tiny : std::int8_t { least = -128, greatest = 127 };
enum class answer : bool { yes = true };
enum unscoped : std::uint8_t { last = 255, größe = 7 };
enum plain { only };
enum gapped { low = -3, middle = 100, high = 1 << 20 };
enum negative { minus_one = -1 };
using c_style = enum { first, second, third };
enum class strong_integer : int {};

template <class A, class B>
struct outer {
    enum class inner { first = 2, second = 900 };
};

TEST_CASE("an enum has the enumerators that are found, ascending", "[data]") {
    using numbers = std::vector<long long>;
    enum class local { only = 5 };
    CHECK(numbers_of<scattered>() == numbers{-128, 0, 31, 32, 1023, 1024, 1 << 30});
    CHECK(numbers_of<wide>() == numbers{1, LLONG_MIN});
    CHECK(numbers_of<letter>() == numbers{' ', ')', ',', ':'});
    CHECK(numbers_of<tiny>() == numbers{-128, 127});
    CHECK(numbers_of<answer>() == numbers{1});
    CHECK(numbers_of<unscoped>() == numbers{7, 255});
    CHECK(numbers_of<outer<int, char>::inner>() == numbers{2, 900});
    CHECK(numbers_of<local>() == numbers{5});
    CHECK(numbers_of<plain>() == numbers{0});
    CHECK(numbers_of<gapped>() == numbers{-3, 100, 1 << 20});
    CHECK(numbers_of<negative>() == numbers{-1});
    CHECK(numbers_of<c_style>() == numbers{0, 1, 2});

    constexpr auto all = codec_for<scattered, int>();
    STATIC_REQUIRE(all.encode(scattered::alias) == 4);
    CHECK_REFUSED(domain_error, "enumerators", all.encode(scattered::too_high));
    CHECK_REFUSED(domain_error, "enumerators", size_of(all, scattered::too_low));
    CHECK_THROWS_AS(all.decode(7), domain_error);
    for (int code = 0; code < 7; ++code) {
        CHECK(size_of(all, all.decode(code)) == size_of(below<int>(7), code));
    }

    constexpr auto has_codec = []<class E>(E /*any*/) { return requires { codec_for<E, int>(); }; };
    STATIC_REQUIRE(!has_codec(strong_integer{}));
}

TEST_CASE("flags_of has every union of the single bits", "[data]") {
    enum class grant : std::int8_t { none, read, write, both, run = 16, top = -128 };
    constexpr auto grants = flags_of<grant>();
    STATIC_REQUIRE(grants.count() == 16);
    STATIC_REQUIRE(grants.encode(static_cast<grant>(18)) == 6);
    STATIC_REQUIRE(grants.decode(9) == static_cast<grant>(-127));
    CHECK(describe_value(values_of(grants, 3, 6)) ==
          "{grant::both, grant::run, grant::read | grant::run}");
    CHECK(describe_value(grants.decode(9)) == "grant::top | grant::read");
    CHECK_REFUSED(domain_error, "none of the enumerators", grants.encode(static_cast<grant>(4)));
    CHECK_THROWS_AS(grants.decode(16), domain_error);
    CHECK(flags_of<c_style, int>().decode(3) == 3);
    CHECK(flags_of<wide>().encode(wide::top) == 2);
}

/// The code of a pattern, bit by bit as docs/numberings.md defines it.
template <class F, class Pattern>
uint64_t model_code(Pattern pattern) {
    using range = std::numeric_limits<F>;
    constexpr int fraction_bits = range::digits - 1;
    constexpr int exponent_bits = 8 * sizeof(F) - 1 - fraction_bits;
    const auto key_of = [](uint64_t all) {
        const auto exponent = static_cast<int>(all >> fraction_bits & ((1U << exponent_bits) - 1)) -
                              (range::max_exponent - 1);
        const auto turn = static_cast<uint64_t>(exponent > 0 ? 2 * exponent - 1 : -2 * exponent);
        uint64_t key = 0;
        int filled = 0;
        for (int i = 0; i < fraction_bits; ++i) {
            key |= i < 6 ? (turn >> i & 1) << filled++ : 0;
            key |= (all >> (fraction_bits - 1 - i) & 1) << filled++;
        }
        return key | turn >> 6 << filled;
    };
    uint64_t place = key_of(pattern) + 8;
    uint64_t listed = 0;
    const uint64_t sign = pattern >> (8 * sizeof(F) - 1);
    for (const F first :
         std::initializer_list<F>{0, 1, 2, 0.5, 1.5, 3, range::infinity(), range::quiet_NaN()}) {
        const uint64_t key = key_of(std::bit_cast<Pattern>(first));
        if (key == key_of(pattern)) {
            return 2 * listed + sign;
        }
        place -= key < key_of(pattern) ? 1U : 0U;
        ++listed;
    }
    return 2 * place + sign;
}

template <class F, class Pattern>
void check_floats() {
    const auto floats = codec_for<F, uint64_t>();
    std::string first;
    for (uint64_t code = 0; code < 24; code += 2) {
        first += describe_value(static_cast<double>(floats.decode(code))) + " ";
        CHECK(std::signbit(floats.decode(code + 1)));
    }
    CHECK(first == "0.0 1.0 2.0 0.5 1.5 3.0 inf nan 4.0 0.75 6.0 1.25 ");
    CHECK(codec_for<F, cpp_int>().count() == cpp_int(1) << 8 * sizeof(F));

    SEEDED_RANDOM();
    for (uint64_t i = 0; i < 20000; ++i) {
        const auto code = static_cast<Pattern>(i < 9000   ? i
                                               : i < 9100 ? 9000 - i - 1
                                                          : random.word() >> random.below(64));
        const F value = floats.decode(code);
        if (sizeof(void*) == 8 || !std::isnan(value)) { // The x87 makes a returned NaN quiet.
            REQUIRE(model_code<F>(std::bit_cast<Pattern>(value)) == code);
            REQUIRE(floats.encode(value) == code);
            REQUIRE(size_of(floats, value) == static_cast<std::size_t>(std::bit_width(code)));
        }
    }
}

TEST_CASE("floats have every bit pattern once, round numbers first", "[data]") {
    check_floats<float, std::uint32_t>();
    check_floats<double, uint64_t>();
    STATIC_REQUIRE(codec_for<double, uint64_t>().encode(0.1) == 201761263306196362);
    STATIC_REQUIRE(codec_for<float, uint64_t>().encode(-1000) == 4957);
    CHECK(codec_for<double, uint64_t>().encode(std::numeric_limits<double>::denorm_min()) ==
          18158513697557842600U);
    CHECK_THROWS_AS((codec_for<float, uint64_t>().decode(uint64_t{1} << 32)), domain_error);
    CHECK_THROWS_AS((codec_for<double, int>().encode(0.1)), overflow_error);
    CHECK(size_of(codec_for<double, std::uint8_t>(), 0.1) == 58);
}

} // namespace derived_scalars
