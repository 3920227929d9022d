#include "support/library.hpp"
#include "support/user_int.hpp"

#ifdef HFSET_HAVE_GMP
#include <hfset/boost_gmp.hpp>
#include <hfset/gmp.hpp>
#endif

#include <thread>
#include <type_traits>

static_assert(natural<std::uint8_t> && natural<long long> && natural<cpp_int>);
static_assert(!natural<bool> && !natural<char> && !natural<char8_t> && !natural<wchar_t> &&
              !natural<double>);
static_assert(std::is_same_v<decltype(bitmerge_pair(1, 2ULL)), unsigned long long>);
static_assert(
    std::is_same_v<decltype(bitmerge_pair(std::uint8_t{1}, std::uint8_t{2})), std::uint8_t>);
static_assert(std::is_same_v<decltype(bitmerge_pair(1ULL, cpp_int(2) * 3)), cpp_int>);
static_assert(std::is_same_v<decltype(bitmerge_pair<short>(cpp_int(1), big(2))), short>);
static_assert(std::is_base_of_v<std::overflow_error, overflow_error> &&
              std::is_base_of_v<std::length_error, limit_error> &&
              std::is_base_of_v<std::domain_error, domain_error> &&
              std::is_base_of_v<std::invalid_argument, parse_error>);

namespace {

/// Double parentheses keep Catch2 from printing an N: GMP's << may be for another standard library.
template <class N>
void check_bignum() {
    const N a = N(1) << 70;
    const N b = 6;
    CHECK(nat2set(a + b) == sizes{1, 2, 70});
    CHECK(listed(members(a + b)) == sizes{1, 2, 70});
    CHECK((bitmerge_pair(b * b, 5) == 1074));
    CHECK((set2nat<N>({b + 1, b - 6, 1}) == 131));
    CHECK((hfs2nat(nat2hfs(a * b, b / 2), b - 3) == a * 6));
    CHECK(natural_cast<big>(a + 1) == two_to(70) + 1);
    CHECK((natural_cast<N>(two_to(70)) == a));
    CHECK_THROWS_AS(nat2set(b - a), domain_error);
    CHECK_THROWS_AS(set2nat<N>({1ULL << 40}), limit_error);
    CHECK_THROWS_AS(set2nat<N>({a}), limit_error);

    const scoped_limits none({.max_bits = ~0ULL, .max_elements = ~0ULL});
    CHECK_THROWS_AS(set2nat<N>({~0ULL}), limit_error);
    CHECK_THROWS_AS(set2nat<N>({1ULL << 63}), limit_error);
}

} // namespace

TEST_CASE("bignums take expressions and refuse what would end the process", "[natural]") {
    check_bignum<cpp_int>();
#ifdef HFSET_HAVE_GMP
    check_bignum<mpz_class>();
    check_bignum<boost::multiprecision::mpz_int>();
#endif
}

TEST_CASE("natural_cast is exact or throws", "[natural]") {
    CHECK(natural_cast<std::int8_t>(127ULL) == 127);
    CHECK_THROWS_AS(natural_cast<std::int8_t>(128), overflow_error);
    CHECK(natural_cast<std::uint64_t>(two_to(64) - 1) == ~0ULL);
    CHECK_THROWS_AS(natural_cast<std::uint64_t>(two_to(64)), overflow_error);
    CHECK_THROWS_AS(natural_cast<int>(-1), domain_error);
    CHECK_THROWS_AS(natural_cast<unsigned>(big(-1)), domain_error);
}

TEST_CASE("limits are exact and scoped and belong to one thread", "[natural]") {
    CHECK(current_limits() == limits{1U << 30, 1U << 26, 1U << 30});
    {
        const scoped_limits guard({.max_bits = 100, .max_elements = 3, .max_text_bytes = 7});
        CHECK(set2nat<big>({99}) == two_to(99));
        CHECK_REFUSED(limit_error, "101 bits", set2nat<big>({100}));
        CHECK(nat2set(7).size() == 3);
        CHECK_REFUSED(limit_error, "4 elements", nat2set(15));
        CHECK(to_json(sizes{1, 2, 3}) == "[1,2,3]");
        CHECK_THROWS_AS(to_json(sizes{1, 2, 30}), limit_error);
        CHECK_THROWS_AS(set2nat<boost::multiprecision::uint256_t>({256}), overflow_error);

        limits elsewhere{0, 0, 0};
        std::thread([&] { elsewhere = current_limits(); }).join();
        CHECK(elsewhere == limits{});
    }
    CHECK(current_limits() == limits{});
}

TEST_CASE("long division and square root agree with multiplication", "[natural]") {
    SEEDED_RANDOM();
    for (int round = 0; round < 60; ++round) {
        const std::size_t bits = 1 + random.below(30000);
        const big b = round % 3 == 0 ? two_to(bits) - 1 : random.number(bits) + 1;
        const big q =
            round % 4 == 0 ? two_to(random.below(30000)) - 1 : random.number(random.below(30000));
        for (const big& rest : {big(0), big(b - 1), big(b / 3)}) {
            CHECK(detail::divide(q * b + rest, b) == std::pair(q, rest));
            CHECK(detail::sqrt_rem(b * b + 2 * rest) == std::pair(b, big(2 * rest)));
        }
        CHECK(detail::sqrt_rem(b * b - 1) == std::pair(big(b - 1), big(2 * b - 2)));
    }
}

using by_comparisons = user_int<3, int>;

template <>
struct hfset::natural_traits<by_comparisons> : hfset::operator_traits<by_comparisons> {};

/// NTL has a function of this name too, which hfset must not take for its own.
long divide(const by_comparisons& a, const by_comparisons& b);

TEST_CASE("a type with a signed constructor and no conversion keeps every bit", "[natural]") {
    CHECK(set2nat<by_comparisons>({63}).value == two_to(63));
    const sizes members{0, 30, 31, 32, 62, 63, 64, 127, 200};
    CHECK(set2nat<by_comparisons>(members).value == set2nat<big>(members));
    CHECK(nat2set(by_comparisons(set2nat<big>(members))) == members);
    CHECK(to_decimal(by_comparisons(two_to(200))) == two_to(200).str());
}
