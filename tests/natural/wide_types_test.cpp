#include "support/library.hpp"
#include "support/small_stack.hpp"

namespace {

namespace mp = boost::multiprecision;

template <unsigned Bits, mp::cpp_integer_type Sign>
using fixed_int = mp::number<mp::cpp_int_backend<Bits, Bits, Sign, mp::unchecked, void>>;

} // namespace

TEST_CASE("wide fixed types multiply as cpp_int does", "[natural]") {
    SEEDED_RANDOM();
    const auto named = [](const char* name) -> const number_type& {
        return *std::ranges::find(number_types(), name, &number_type::name);
    };
    const auto agree = [&](const std::string& function, const bigs& arguments) {
        CAPTURE(function, arguments);
        CHECK(outcome_of(named("uint8192_t"), function, arguments) ==
              outcome_of(named("cpp_int"), function, arguments));
    };
    for (const big& n : {two_to(7000), two_to(8191), big(two_to(8192) - 1), random.number(8192),
                         random.number(5200)}) {
        CHECK(outcome_of(named("uint8192_t"), "to_decimal", {n}) == n.str());
        for (const char* function :
             {"parse_natural(to_decimal)", "cantor_unpair", "szudzik_unpair"}) {
            agree(function, {n});
        }
        agree("from_base(to_base)", {two_to(2600) + 1, n});
        agree("cantor_pair", {n >> 4200, 7});
        agree("szudzik_pair", {7, n >> 4096});
    }

    const big last = two_to(16383) - 1;
    const auto [x, y] =
        szudzik_unpair(natural_cast<fixed_int<16384, mp::unsigned_magnitude>>(last));
    CHECK(std::pair(natural_cast<big>(x), natural_cast<big>(y)) == szudzik_unpair(last));
}

TEST_CASE("a signed fixed type ends where Boost stops counting its limbs", "[natural]") {
    using wide = fixed_int<1U << 23, mp::signed_magnitude>;
    const auto check_ends = [] {
        CHECK_THROWS_AS(set2nat<wide>({1, 4194368}), overflow_error);
        const std::size_t last = natural_traits<wide>::max_bits - 1;
        CHECK(last > 2000000);
        CHECK(nat2set(set2nat<wide>({1, last})) == sizes{1, last});
    };
    on_small_stack(check_ends,
                   16 * sizeof(wide)); // One value is as large as Windows's whole stack.
}
