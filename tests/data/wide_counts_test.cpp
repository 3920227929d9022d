// Codecs whose counts pass their number type or the limits.

#include "data/listing.hpp"

namespace {

using u64 = std::uint64_t;

/// The last codes of a fixed type are those of a bignum, in both directions and in a walk.
void check_last_codes(const listing& narrow, const listing& wide) {
    const big end = two_to(narrow.max_bits);
    for (big code = end - 6; code < end; ++code) {
        CAPTURE(code);
        REQUIRE(narrow.decode(code) == wide.decode(code));
        REQUIRE(narrow.round_trip(code) == code);
    }
    REQUIRE(narrow.walk(end - 6, end) == wide.walk(end - 6, end));
}

template <natural N>
void check_selections(const any_finite_codec<N, N>& items, const big& count) {
    for (const int k : {3, 4}) {
        CAPTURE(count, k);
        check_last_codes(combinations_of(items, k), combinations_of(below<cpp_int>(count), k));
        check_last_codes(permutations_of(items, k), permutations_of(below<cpp_int>(count), k));
        check_last_codes(multicombinations_of(items, k),
                         multicombinations_of(below<cpp_int>(count), k));
    }
}

/// A codec's codes as its values.
template <finite_codec C, natural N = typename C::natural_type>
any_finite_codec<N, N> codes_of(const C& c) {
    return compose(
        c, [c](const auto& value) { return c.encode(value); },
        [c](const N& n) { return c.decode(n); });
}

} // namespace

TEST_CASE("a word gives the codes of a bignum where the count does not fit it", "[data]") {
    SEEDED_RANDOM();
    const auto agree = [&](const listing& narrow, const listing& wide) {
        for (std::size_t bits = 1; bits <= 64; bits += 3) {
            const big code = bits == 64 ? two_to(64) - 9 : random.number(bits);
            CAPTURE(code);
            REQUIRE(narrow.decode(code) == wide.decode(code));
            REQUIRE(narrow.round_trip(code) == code);
            REQUIRE(wide.round_trip(code) == code);
        }
    };
    for (const auto& [n, k] : {std::pair<u64, u64>(70, 35),
                               {u64{1} << 33, 2},
                               {u64{1} << 40, 3},
                               {~u64{0}, 4},
                               {400, 385}}) {
        CAPTURE(n, k);
        agree(combinations_of(below<u64>(n), k), combinations_of(below<cpp_int>(n), k));
        agree(permutations_of(below<u64>(n), k), permutations_of(below<cpp_int>(n), k));
        agree(array_of(below<u64>(n), k), array_of(below<cpp_int>(n), k));
        agree(sparse_set_of(below<u64>(n)), sparse_set_of(below<cpp_int>(n)));
        agree(multiset_of(below<u64>(n)), multiset_of(below<cpp_int>(n)));
        agree(list_of(below<u64>(n)), list_of(below<cpp_int>(n)));
    }
    CHECK_THROWS_AS(combinations_of(below<u64>(u64{1} << 40), 3).encode({1, 2, 3}), overflow_error);
    CHECK_THROWS_AS(permutations_of(below<u64>(30), 20)
                        .encode(permutations_of(between<u64>(u64{10}, u64{29})).decode(0)),
                    overflow_error);
}

TEST_CASE("a count that passes the limits leaves the codes usable", "[data]") {
    const auto families = set_of(set_of(set_of(below<cpp_int>(10))));
    CHECK_THROWS_AS(families.count(), limit_error);
    CHECK(text_of(pair_of(below<cpp_int>(2), families).decode(4)) == "[0,[[[0]]]]");
    CHECK_THROWS_AS(pair_of(below<cpp_int>(2), families).encode({1, {}}), limit_error);
    CHECK(set_of(below<cpp_int>(5000)).count() == cpp_int(1) << 5000);
    CHECK_THROWS_AS(array_of(below<cpp_int>(2), 5000).decode(cpp_int(1) << 5000), domain_error);
    CHECK_THROWS_AS(permutations_of(below<u64>(u64{1} << 40)).decode(0), limit_error);
    CHECK_THROWS_AS(list_of(below<u64>(1)).decode(u64{1} << 40), limit_error);
}

TEST_CASE("a selection from one more item than its type holds has all its codes", "[data]") {
    const auto half = below<u64>(u64{1} << 32);
    CHECK(text_of(combinations_of(codec_for<u64, u64>(), 2).decode(~u64{0})) == "[1,2]");
    CHECK(text_of(permutations_of(codec_for<u64, u64>(), 2).decode(~u64{0})) == "[1,0]");
    for (const any_finite_codec<u64, u64>& items :
         {codes_of(codec_for<std::int64_t, u64>()), codes_of(below<u64>(two_to(64))),
          codes_of(between<u64>(u64{0}, ~u64{0})), codes_of(pair_of(half, half)),
          codes_of(array_of(below<u64>(256), 8)), codes_of(set_of(below<u64>(64))),
          codes_of(optional_of(below<u64>(~u64{0})))}) {
        check_selections(items, two_to(64));
    }
    CHECK(text_of(combinations_of(optional_of(codec_for<u64, u64>()), 3).decode(~u64{0})) ==
          "[none,1,2]");
    check_selections(codes_of(below<boost::multiprecision::uint256_t>(two_to(256))), two_to(256));
    // The last item of this one has a code that does not fit.
    CHECK_THROWS_AS(combinations_of(below<u64>(two_to(64) + 9), 2).decode(~u64{0}), overflow_error);
}

TEST_CASE("each container of keys that are too many for its type has a bignum's values", "[data]") {
    const auto compare = [](const listing& narrow, const listing& wide) {
        for (int code = 0; code < 40; ++code) {
            CAPTURE(code);
            REQUIRE(narrow.decode(code) == wide.decode(code));
            REQUIRE(narrow.round_trip(code) == code);
        }
        check_last_codes(narrow, wide);
    };
    const auto check_keys = [&](const any_finite_codec<u64, u64>& keys, const big& count) {
        CAPTURE(count);
        const auto all = below<cpp_int>(count);
        compare(map_of(keys, identity_codec<u64>{}), map_of(all, identity_codec<cpp_int>{}));
        compare(map_of(keys, below<u64>(3)), map_of(all, below<cpp_int>(3)));
        compare(sparse_set_of(keys), sparse_set_of(all));
        compare(multiset_of(keys), multiset_of(all));
        compare(list_of(keys), list_of(all));
    };
    for (const big& count : std::vector<big>{two_to(64), two_to(64) + 1, two_to(65) - 1}) {
        check_keys(codes_of(below<u64>(count)), count);
    }
    check_keys(codes_of(array_of(below<u64>(3), 100)), pow(big(3), 100));
    check_keys(codes_of(optional_of(set_of(below<u64>(70)))), two_to(70) + 1);

    using entries = std::map<u64, std::string>;
    CHECK(codec_for<entries, u64>().decode(2) == entries{{0, ""}, {1, ""}});
    CHECK_THROWS_AS((codec_for<entries, u64>().encode({{0, ""}, {~u64{0}, ""}})), overflow_error);
    const identity_codec<cpp_int> any;
    CHECK(text_of(map_of(below<cpp_int>(two_to(5000)), any).decode(2)) == "[[0,0],[1,0]]");
    CHECK_REFUSED(overflow_error, "count of its keys",
                  map_of(below<u64>(two_to(70)), identity_codec<u64>{}).decode(2));
}

TEST_CASE("a count that is too costly is refused at once", "[data]") {
    const auto billion = below<cpp_int>(1000000000);
    CHECK_REFUSED(limit_error, "elements", combinations_of(billion, 500000000).count());
    CHECK_REFUSED(limit_error, "bits", permutations_of(billion, 50000000).count());
    const scoped_limits guard({.max_bits = 5000, .max_elements = 10});
    CHECK(combinations_of(below<cpp_int>(60), 30).count() == 118264581564861424);
    CHECK_REFUSED(limit_error, "bits", combinations_of(below<cpp_int>(5010), 2505).count());
}
