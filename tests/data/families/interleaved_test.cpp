// Variants whose alternatives take turns.

#include "data/listing.hpp"

#include <array>

namespace {

using code64 = std::uint64_t;

/// A count of -1 stands for an alternative without end.
texts in_turns(const std::vector<int>& counts, int rounds) {
    texts all;
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t i = 0; i < counts.size(); ++i) {
            if (counts[i] < 0 || round < counts[i]) {
                all.push_back(std::to_string(i) + ":" + std::to_string(round));
            }
        }
    }
    return all;
}

} // namespace

static_assert(
    interleaved_variant_of(below<int>(1), below<int>(3), below<int>(2)).decode(4).index() == 2);

TEMPLATE_TEST_CASE("interleaved alternatives take turns", "[data]", std::uint8_t, cpp_int) {
    using N = TestType;
    for (const sizes& counts : model::product(4, 3)) {
        CAPTURE(counts);
        const auto [a, b, c] = std::array{int(counts[0]), int(counts[1] * 2), int(counts[2])};
        check_listing(interleaved_variant_of(below<N>(a), below<N>(b), below<N>(c)),
                      in_turns({a, b, c}, 9));
        check_listing(interleaved_variant_of(below<N>(a), identity_codec<N>{}, below<N>(b)),
                      in_turns({a, -1, b}, 9));
    }
}

TEST_CASE("an interleaved variant keeps short values short", "[data]") {
    const auto ints = codec_for<std::int64_t, cpp_int>();
    const auto values =
        interleaved_variant_of(ints, string_of<cpp_int>(), codec_for<bool, cpp_int>());
    CHECK(values.encode(std::string("a")) == 2 * 98 + 1 + 2);
    CHECK(values.encode(std::numeric_limits<std::int64_t>::min()) == (cpp_int(1) << 65));
    CHECK(values.decode((cpp_int(1) << 65) + 2).index() == 1);
    CHECK(size_of(values, std::int64_t{-1}) == 1);
    check_round_trips(values, 140);
    const auto narrow = interleaved_variant_of(codec_for<code64, code64>(), below<code64>(3));
    check_round_trips(narrow, 64);
    CHECK_THROWS_AS(narrow.encode(decltype(narrow)::value_type(std::in_place_index<0>, ~code64{0})),
                    overflow_error);
}
