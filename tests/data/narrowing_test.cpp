// No codec narrows a number on its way in, however the argument is written.

#include "data/listing.hpp"

#include <hfset/symmetry.hpp>

#include <array>
#include <atomic>
#include <bitset>
#include <chrono>
#include <complex>
#include <forward_list>
#include <memory>
#include <optional>
#include <tuple>
#include <variant>

namespace narrowing {

// These are variables, as compilers diagnose some constants by themselves.
long long wraps_to_3 = (1LL << 32) + 3;
int minus_one = -1;
int three = 3;

const identity_codec<> any;
const auto digit = between(0, 10);

template <class C, class Value>
concept can_encode = requires(const C& numbering, Value value) { numbering.encode(value); };

template <class C, class Code>
concept can_decode = requires(const C& numbering, Code code) { numbering.decode(code); };

template <class C, class A, class B>
concept can_encode_braces = requires(const C& numbering, A a, B b) { numbering.encode({a, b}); };

/// A user's class, whose own parameter would narrow.
struct digit_class {
    using natural_type = std::uint64_t;
    using value_type = int;
    static constexpr bool is_finite_codec = true;

    static std::uint64_t count() { return 11; }
    static int decode(std::uint64_t n) { return digit.decode(n); }
    static std::uint64_t encode(int value) { return digit.encode(value); }
};

struct point {
    int x;
    int y;
};

/// 3 has its code, and a number that would wrap to 3 has none.
template <codec C>
void check_digits(const C& numbering) {
    INFO(typeid(C).name());
    CHECK(numbering.encode(3LL) == numbering.encode(3));
    CHECK(numbering.decode(numbering.encode(cpp_int(3))) == 3);
    CHECK_THROWS_AS(numbering.encode(wraps_to_3), domain_error);
    CHECK_THROWS_AS(numbering.encode(cpp_int(wraps_to_3)), domain_error);
    static_assert(!can_encode<C, double> && !can_encode<C, float>);
}

template <codec... Cs>
void check_codes(const Cs&... each) {
    const auto check = []<class C>(const C& numbering) {
        INFO(typeid(C).name());
        CHECK(numbering.encode(numbering.decode(std::int8_t{2})) == 2);
        CHECK_THROWS_AS(numbering.decode(minus_one), domain_error);
        CHECK_THROWS_AS(numbering.decode((cpp_int(1) << 64) + 2), domain_error);
        static_assert(!can_decode<C, double>);
    };
    (check(each), ...);
}

} // namespace narrowing

TEST_CASE("encode refuses an integer that its value type would change", "[data]") {
    using namespace narrowing;
    const auto same = [](int n) { return n; };
    check_digits(digit);
    check_digits(codec_for<int>());
    check_digits(identity_codec<int>{});
    check_digits(integer_codec<int>{});
    check_digits(below<int>(11));
    check_digits(choice_of<int>({3, 5}));
    check_digits(any_finite_codec<int>(digit));
    check_digits(filter_of(digit, [](int n) { return n > 0; }));
    check_digits(compose(digit, same, same));
    check_digits(make_codec<int>(same, same));
    check_digits(shuffled(digit, 1));
    check_digits(by_size(digit));
    check_digits(with_size(digit, 1));
    check_digits(up_to_symmetry(digit));
    CHECK_THROWS_AS(any.encode(minus_one), domain_error);
    CHECK_THROWS_AS(codec_for<bool>().encode(three), domain_error);
    CHECK_THROWS_AS(between('a', 'z').encode('a' + 256), domain_error);
    CHECK_THROWS_AS(size_of(digit, wraps_to_3), domain_error);
    CHECK_THROWS_AS(up_to_symmetry(digit).class_size(wraps_to_3), domain_error);
    CHECK_THROWS_AS(digit.encode(std::atomic<long long>(wraps_to_3)), domain_error);
    CHECK_THROWS_AS(digit.encode(std::ref(wraps_to_3)), domain_error);
    CHECK(digit.encode(std::integral_constant<long, 3>{}) == 3);
    CHECK(codec_for<bool>().encode(std::vector<bool>{true}[0]) == 1);
    CHECK(codec_for<cpp_int>().encode(minus_one) == 1);
    CHECK(codec_for<std::int8_t>().encode(cpp_int(-128)) == 255);
    CHECK_THROWS_AS(codec_for<std::int8_t>().encode(cpp_int(-129)), domain_error);
    CHECK(identity_codec<cpp_int>{}.decode(cpp_int(2) + 3) == 5);

    struct {
        unsigned low : 4;
    } bits{3};
    CHECK(digit.encode(bits.low) == 3);
}

TEST_CASE("decode refuses a code that its number type would change", "[data]") {
    using namespace narrowing;
    check_codes(any, digit, string_of(), bits_codec{}, set_codec{}, cantor_codec{}, digraph_codec{},
                hypergraph_codec{}, hfs_codec{}, compact_hfs_codec{}, hyperset_codec{},
                hfs_of(set_codec{}), set_of(any), list_of(any), array_of<2>(any), map_of(any, any),
                pair_of(any, any), optional_of(any), variant_of(digit, any), partitions_of(9),
                set_partitions_of(digit), arrangements_of("abc"), codec_for<double>(),
                codec_for<graph>(), unlabelled_graphs(3));
    CHECK_THROWS_AS(below<std::uint8_t>(9).decode(256 + three), domain_error);
}

TEST_CASE("no number in braces, a pair or an optional is narrowed", "[data]") {
    using namespace narrowing;
    const auto two = pair_of(digit, digit);
    CHECK(two.encode({1LL, three}) == 14);
    CHECK(two.encode(std::pair(1LL, 3U)) == 14);
    CHECK(two.encode({}) == 0);
    CHECK_THROWS_AS(two.encode({1, wraps_to_3}), domain_error);
    CHECK_THROWS_AS(two.encode(std::pair(1, wraps_to_3)), domain_error);
    CHECK_THROWS_AS(any_finite_codec(two).encode({1, wraps_to_3}), domain_error);
    CHECK_THROWS_AS(bitmerge_codec{}.encode({minus_one, 0}), domain_error);
    static_assert(!can_encode_braces<decltype(two), int, double>);
    static_assert(!can_encode<decltype(two), std::pair<int, double>>);

    const auto nested = tuple_of(two, string_of("ab"), optional_of(digit));
    CHECK(nested.encode({{1, 3LL}, "a", 3LL}) ==
          nested.encode(std::tuple(std::pair(1, 3), "a", 3)));
    CHECK(nested.encode({{}, {}, std::nullopt}) == 0);
    CHECK_THROWS_AS(nested.encode({{1, wraps_to_3}, "a", 3}), domain_error);
    CHECK_THROWS_AS(nested.encode({{1, 3}, "a", wraps_to_3}), domain_error);
    CHECK_THROWS_AS(optional_of(digit).encode(std::optional(wraps_to_3)), domain_error);
    CHECK(optional_of(two).encode({{1, 3LL}}) == 15);
    CHECK(optional_of(optional_of(digit)).encode(std::optional<long>()) == 1);
    CHECK_THROWS_AS(tuple_of(digit).encode(wraps_to_3), domain_error);
    CHECK(variant_of(digit, two).encode(std::pair(1LL, 3LL)) == 11 + 14);
    CHECK_THROWS_AS(variant_of(digit, two).encode(std::pair(1, wraps_to_3)), domain_error);

    CHECK(list_of(digit).encode({0, 3LL}) == 1 + 11 + 3);
    CHECK_THROWS_AS(list_of(digit).encode({0, wraps_to_3}), domain_error);
    CHECK_THROWS_AS(set_of(any).encode({minus_one}), domain_error);
    CHECK_THROWS_AS(list_of(two).encode({{1, wraps_to_3}}), domain_error);
    CHECK_THROWS_AS(list_of(two).encode(std::vector{std::pair(1, wraps_to_3)}), domain_error);
    CHECK_THROWS_AS(list_of(list_of(digit)).encode({{1}, {wraps_to_3}}), domain_error);
    CHECK_THROWS_AS(map_of(digit, digit).encode({{wraps_to_3, 1}}), domain_error);
    CHECK_THROWS_AS((codec_for<std::map<int, int>>().encode({{1, wraps_to_3}})), domain_error);
    CHECK_THROWS_AS(codec_for<std::set<int>>().encode({wraps_to_3}), domain_error);
    CHECK_THROWS_AS(codec_for<std::forward_list<int>>().encode({wraps_to_3}), domain_error);
    CHECK_THROWS_AS(digraph_codec{}.encode({{0, minus_one}}), domain_error);
}

TEST_CASE("what is no number keeps its ways to be written", "[data]") {
    using namespace narrowing;
    const auto points = codec_for<point>();
    const auto both = pair_of(points, digit);
    CHECK(both.encode({{.x = 1, .y = 2}, 3}) == 11 * points.encode({1, 2}) + 3);
    CHECK(pair_of(unique_ptr_of(digit), digit).encode({std::make_unique<int>(2), 1LL}) == 34);
    CHECK(array_of<2>(unique_ptr_of(digit)).encode({std::make_unique<int>(2), nullptr}) == 36);
    const std::vector<int> digits{0, 3};
    CHECK(list_of(digit).encode({digits.begin(), digits.end()}) == 15);
    static_assert(pair_of(below(3), below(10)).encode({1, 7}) == 17);
}

TEST_CASE("no float, bitset or time is narrowed", "[data]") {
    using namespace narrowing;
    using namespace std::chrono;
    const auto unit = between(0.0F, 1.0F);
    CHECK(unit.encode(0.5) == unit.encode(0.5F));
    CHECK(unit.encode(1) == unit.count() - 1);
    CHECK_THROWS_AS(unit.encode(0.1), domain_error);
    CHECK_THROWS_AS(codec_for<float>().encode(1e300), domain_error);
    CHECK_THROWS_AS(codec_for<float>().encode(wraps_to_3), domain_error);
    CHECK_THROWS_AS(codec_for<std::complex<float>>().encode({0.1, 0}), domain_error);
    CHECK(codec_for<std::bitset<8>>().encode(255) == 255);
    CHECK_THROWS_AS(codec_for<std::bitset<8>>().encode(256), domain_error);

    using short_time = duration<std::int32_t>;
    CHECK(codec_for<short_time>().encode(minutes(1)) == 120);
    CHECK_THROWS_AS(codec_for<short_time>().encode(seconds(wraps_to_3)), domain_error);
    CHECK_THROWS_AS(codec_for<nanoseconds>().encode(seconds(1LL << 40)), domain_error);
    CHECK_THROWS_AS(codec_for<sys_time<short_time>>().encode(sys_seconds(seconds(wraps_to_3))),
                    domain_error);
}

TEST_CASE("what a user's function returns is not narrowed", "[data]") {
    using namespace narrowing;
    const auto widen = [](int n) { return std::int64_t{n}; };
    const auto back = [](std::int64_t n) { return n; };
    CHECK(compose(digit_class{}, widen, back).encode(3) == 3);
    CHECK_THROWS_AS(compose(digit_class{}, widen, back).encode(wraps_to_3), domain_error);
    CHECK_THROWS_AS(size_of(compose(digit, widen, back), wraps_to_3), domain_error);
}

TEST_CASE("what a user's function is given is not narrowed", "[data]") {
    using namespace narrowing;
    const auto negated = [](int n) { return -n; };
    const auto is_odd = [](const int& n) noexcept { return n % 2 == 1; };
    CHECK(compose(any, negated, negated).decode(3) == -3);
    CHECK(compose(any, [](const cpp_int& n) { return n * n; }).decode(wraps_to_3) ==
          cpp_int(wraps_to_3) * wraps_to_3);
    CHECK_THROWS_AS(compose(any, negated, negated).decode(wraps_to_3), overflow_error);
    CHECK_THROWS_AS(compose(any, +negated).decode(wraps_to_3), overflow_error);
    CHECK_THROWS_AS(make_codec<std::int64_t>(negated, negated).decode(wraps_to_3), overflow_error);
    CHECK_THROWS_AS(filter_of(any, is_odd).decode(wraps_to_3), overflow_error);
    CHECK_THROWS_AS(filter_of(pair_of(any, any), std::less<int>()).encode({wraps_to_3 / 2, 4}),
                    overflow_error);
    CHECK_THROWS_AS(dependent_pair_of(below(300), [](std::uint8_t n) { return below(n); }),
                    overflow_error);
    CHECK_THROWS_AS(up_to_symmetry(below(300), [](std::uint8_t n) { return n; }), overflow_error);
    CHECK_THROWS_AS(hfold([](const auto&) { return 0; }, negated, hfs<>::urelement(wraps_to_3)),
                    overflow_error);
    CHECK_THROWS_AS(fromExps<std::int64_t>(negated, std::vector{40}), overflow_error);
    CHECK_THROWS_AS(toNat(negated, nat2hfs<std::uint64_t>(wraps_to_3)), overflow_error);
}

TEST_CASE("braces of the wrong length are no array", "[data]") {
    using namespace narrowing;
    const auto digits = array_of<3>(below(10));
    CHECK(digits.encode({1, 2, 3}) == 123);
    CHECK(digits.encode({1, 2U, 3LL}) == 123);
    CHECK(digits.encode({{1, 2, 3}}) == 123);
    CHECK_REFUSED(domain_error, "2 items", digits.encode({1, 2}));
    CHECK_REFUSED(domain_error, "2 items", digits.encode({1, 2U}));
    CHECK_REFUSED(domain_error, "2 items", digits.encode({{1, 2}}));
    CHECK_REFUSED(domain_error, "0 items", digits.encode({}));
    CHECK_REFUSED(domain_error, "4 items", digits.encode({1, 2, 3, 4}));
    CHECK_REFUSED(domain_error, "2 items", any_finite_codec(digits).encode({1, 2}));
    CHECK_REFUSED(domain_error, "2 items", pair_of(digits, digit).encode({{1, 2}, 3}));
    CHECK_REFUSED(domain_error, "2 items", combinations_of<3>(digit).encode({1, 2U}));

    const auto letters = array_of<2>(string_of("ab", 0, 1));
    CHECK(letters.encode({"a", "b"}) == 5);
    CHECK(letters.encode({{"a", "b"}}) == 5);
    CHECK_REFUSED(domain_error, "1 items", letters.encode({"a"}));

    const auto rows = array_of<2>(digits);
    CHECK(rows.encode({{{1, 2, 3}, {4, 5, 6}}}) == 123456);
    CHECK(rows.encode({{1, 2, 3}, {4, 5, 6}}) == 123456);
    CHECK_REFUSED(domain_error, "2 items", rows.encode({{{1, 2, 3}, {4, 5}}}));
}
