// A caller's words as a number.

#include "support/library.hpp"

TEST_CASE("a bitmap is read where it lies", "[codec]") {
    std::vector<std::uint32_t> halves{2008, 0, 1, 0, 0};
    const big n = two_to(64) + 2008;
    const auto bitmap = from_bitmap(halves);
    CHECK(natural_cast<big>(bitmap) == n);
    CHECK(nat2set(bitmap) == nat2set(n));
    CHECK(listed(members(bitmap)) == nat2set(n));
    CHECK(nat2bits(bitmap) == nat2bits(n));
    CHECK(to_rbits(bitmap) == to_rbits(n));
    CHECK(nat2hypergraph(bitmap) == nat2hypergraph(n));
    CHECK(listed(digraph_edges(bitmap)) == nat2digraph(n));
    CHECK(to_json(hyperedges(bitmap)) == to_json(nat2hypergraph(n)));
    CHECK(to_json(bitmerge_unpair(bitmap)) == to_json(bitmerge_unpair(n)));
    CHECK(to_json(bitmerge_untuple<3>(bitmap)) == to_json(bitmerge_untuple(n, 3)));
    CHECK(cantor_unpair<big>(bitmap) == cantor_unpair(n));
    CHECK(szudzik_unpair<big>(bitmap) == szudzik_unpair(n));
    CHECK(length_unpair<big>(bitmap) == length_unpair(n));
    CHECK(to_base<big>(10, bitmap) == to_base(10, n));
    CHECK_THROWS_AS(natural_cast<std::uint64_t>(bitmap), overflow_error);
    // The result's type has to hold the result, and not the bitmap.
    const std::vector<std::uint64_t> wide(5, 2008);
    CHECK(to_json(to_base(10, from_bitmap(wide))) ==
          to_json(to_base(10, natural_cast<big>(from_bitmap(wide)))));
    constexpr std::uint64_t ones = ~std::uint64_t{0};
    const auto words_in = [](const big& code) { return to_base<std::uint64_t>(two_to(64), code); };
    const std::vector by_diagonals = words_in(cantor_pair<big>(ones, ones));
    const std::vector by_length = words_in(length_pair<big>(ones, ones));
    CHECK(cantor_unpair(from_bitmap(by_diagonals)) == std::pair(ones, ones));
    CHECK(length_unpair(from_bitmap(by_length)) == std::pair(ones, ones));
    CHECK_THROWS_AS(szudzik_unpair(from_bitmap(by_diagonals)), overflow_error);
    CHECK_THROWS_AS(szudzik_unpair(from_bitmap(wide)), overflow_error);
    halves[0] = 1;
    CHECK(nat2set(bitmap) == sizes{0, 64});
    const std::array<std::uint64_t, 5> whole{768};
    CHECK(kuratowski_unpair<int>(from_bitmap(whole)) == std::pair(3, 0));
    CHECK(nat2digraph(from_bitmap(std::span(whole).first(0))).empty());
}
