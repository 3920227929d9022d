#include "support/library.hpp"

static_assert(codec<set_codec<int>> && codec<hfs_codec<cpp_int>> && codec<digraph_codec<int>> &&
              !codec<int>);
static_assert(pairing<cantor_codec<int>> && !pairing<set_codec<int>>);

namespace {

template <codec Codec>
void check_bijection(const Codec& numbering) {
    std::set<typename Codec::value_type> seen;
    for (int n = 0; n < 600; ++n) {
        const auto value = numbering.decode(n);
        REQUIRE(seen.insert(value).second);
        REQUIRE(numbering.encode(value) == n);
    }
    CHECK_THROWS_AS(numbering.decode(-1), domain_error);
}

const identity_codec<int> any_int;

/// Asking whether this can be copied asks whether it is a codec, which must not ask back.
struct made_from_any_codec {
    template <codec Codec>
    made_from_any_codec(const Codec& /*numbering*/) {}
};
static_assert(std::copy_constructible<made_from_any_codec> && !codec<made_from_any_codec>);

} // namespace

TEST_CASE("built-in and combined codecs are bijections", "[codec]") {
    check_bijection(bits_codec<int>{});
    check_bijection(hypergraph_codec<int>{});
    check_bijection(nonempty_hypergraph_codec<int>{});
    check_bijection(digraph_codec<int>{});
    check_bijection(digraph_codec(szudzik_codec<int>{}));
    check_bijection(set_of(pair_of(any_int, bits_codec<int>{}, cantor_codec<int>{})));
    check_bijection(tuple_of(set_codec<int>{}, any_int, bitmerge_codec<int>{}));
}

TEST_CASE("combinators rebuild the built-in codecs", "[codec]") {
    for (int n = 0; n < 3000; n += 7) {
        CHECK(set_of(set_codec<int>{}).decode(n) == nat2hypergraph(n));
        CHECK(to_json(set_of(pair_of(any_int, any_int)).decode(n)) == to_json(nat2digraph(n)));
        CHECK(nonempty_hypergraph_codec<int>{}.decode(n) == nat2hypergraph(2 * n));
    }
    CHECK(tuple_of(any_int, any_int, any_int).decode(37) == std::tuple(1, 0, 3));
    CHECK(digraph_codec(cantor_codec<int>{}).decode(42) == digraph{{1, 0}, {2, 0}, {0, 2}});
    CHECK(kuratowski_codec<int>::decode(768) == std::pair(3, 0));
    CHECK_THROWS_AS(nonempty_hypergraph_codec<int>::encode({{0}, {}}), domain_error);
    CHECK_THROWS_AS(set_of(any_int).encode({31}), overflow_error);
    CHECK_THROWS_AS(set_of(identity_codec<big>{}).encode({two_to(64)}), limit_error);
}

TEST_CASE("codecs compose with codecs and with functions", "[codec]") {
    const auto flip = [mask = 5](int n) { return n ^ mask; };
    const auto flipped_sets = compose(make_codec<int>(flip, flip), set_codec<int>{});
    check_bijection(flipped_sets);
    CHECK(flipped_sets.decode(4) == sizes{0});

    const auto texts = compose(
        set_codec<int>{}, [](const sizes& set) { return to_json(set); },
        [](const std::string& text) { return parse_flat<sizes>(text); });
    CHECK(texts.decode(42) == "[1,3,5]");
    CHECK(texts.encode("[5, 1]") == 34);
    CHECK(to_json(enumerate(flipped_sets, 4, 6)) == "[[0],[]]");
}
