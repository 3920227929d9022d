// The limit on elements counts a whole call, and counts just past a type's width stay exact.

#include "data/listing.hpp"

namespace {

/// The least limit under which the call works.
template <class Call>
std::uint64_t elements_made_by(Call call) {
    for (std::uint64_t limit = 0;; ++limit) {
        try {
            const scoped_limits guard({.max_elements = limit});
            static_cast<void>(call());
            return limit;
        } catch (const limit_error& error) {
            REQUIRE(error.suggests(error_hint::max_elements));
        }
    }
}

template <codec C>
std::uint64_t elements_in(const C& c, const typename C::value_type& value) {
    return elements_made_by([&, code = c.encode(value)] { return c.decode(code); });
}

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

TEST_CASE("the elements of all containers in a value count together") {
    const identity_codec<cpp_int> any;
    const auto numbers = list_of(any);
    CHECK(elements_in(list_of(numbers), {{1, 2}, {}, {3}}) == 6);
    CHECK(elements_in(pair_of(numbers, numbers), {{1, 2}, {3, 4, 5}}) == 5);
    CHECK(elements_in(list_of(any_codec(string_of<cpp_int>())), {"abc", "de"}) == 7);
    CHECK(elements_in(map_of(numbers, optional_of(numbers)), {{{1}, {{1, 2}}}, {{2}, {}}}) == 6);
    CHECK(elements_in(set_of(set_codec<cpp_int>{}), {{0, 1}, {0, 2}}) == 6);
    CHECK(elements_in(array_of(bits_codec<cpp_int>{}, 2), {{true, true}, {false}}) == 5);
    CHECK(elements_in(list_of(digraph_codec<cpp_int>{}), {{{0, 0}}, {{0, 0}, {0, 1}}}) == 5);
    CHECK(elements_in(list_of(hypergraph_codec<cpp_int>{}), {{{0}}, {{0, 1}}}) == 7);
    const auto ordinal = hfs_ordinal<cpp_int>(4);
    CHECK(elements_in(list_of(compact_hfs_codec<cpp_int>()), {ordinal, ordinal}) == 22);
    const auto lengths =
        dependent_pair_of(set_of(below<cpp_int>(2)), [&](const auto&) { return list_of(any); });
    CHECK(elements_in(lengths, {{0, 1}, {7}}) == 3);

    const auto blocks = list_of(array_of(below<int>(1), 10));
    CHECK(elements_made_by([&] { return blocks.decode(3); }) == 33);
    CHECK(elements_made_by([&] { for_each_value(blocks, 0, 4, [](const auto&) {}); }) == 33);
    // What a visitor makes is no part of the walk.
    CHECK(elements_made_by([&] {
              for_each_value(below<int>(9), [&](int) { static_cast<void>(blocks.decode(1)); });
          }) == 11);
}

TEST_CASE("too many elements of a known size are refused before any is made") {
    int made = 0;
    const auto counted = make_codec<int>([&made](int) { return ++made; }, [](int) { return 0; }, 1);
    const auto block = array_of(counted, 60000);
    CHECK_REFUSED(limit_error, "180003000", list_of(block).decode(3000));
    CHECK_THROWS_AS(list_of(any_finite_codec(tuple_of(block))).decode(3000), limit_error);
    CHECK(made == 0);
}

TEST_CASE("a selection from one more item than its type holds has all its codes") {
    using word = std::uint64_t;
    const auto half = below<word>(word{1} << 32);
    CHECK(text_of(combinations_of(codec_for<word, word>(), 2).decode(~word{0})) == "[1,2]");
    CHECK(text_of(permutations_of(codec_for<word, word>(), 2).decode(~word{0})) == "[1,0]");
    for (const any_finite_codec<word, word>& items :
         {codes_of(codec_for<std::int64_t, word>()), codes_of(below<word>(two_to(64))),
          codes_of(between<word>(word{0}, ~word{0})), codes_of(pair_of(half, half)),
          codes_of(array_of(below<word>(256), 8)), codes_of(set_of(below<word>(64))),
          codes_of(optional_of(below<word>(~word{0})))}) {
        check_selections(items, two_to(64));
    }
    CHECK(text_of(combinations_of(optional_of(codec_for<word, word>()), 3).decode(~word{0})) ==
          "[none,1,2]");
    check_selections(codes_of(below<boost::multiprecision::uint256_t>(two_to(256))), two_to(256));
    // The last item of this one has a code that does not fit.
    CHECK_THROWS_AS(combinations_of(below<word>(two_to(64) + 9), 2).decode(~word{0}),
                    overflow_error);
}

TEST_CASE("each container of keys that are too many for its type has a bignum's values") {
    using word = std::uint64_t;
    const auto compare = [](const listing& narrow, const listing& wide) {
        for (int code = 0; code < 40; ++code) {
            CAPTURE(code);
            REQUIRE(narrow.decode(code) == wide.decode(code));
            REQUIRE(narrow.round_trip(code) == code);
        }
        check_last_codes(narrow, wide);
    };
    const auto check_keys = [&](const any_finite_codec<word, word>& keys, const big& count) {
        CAPTURE(count);
        const auto all = below<cpp_int>(count);
        compare(map_of(keys, identity_codec<word>{}), map_of(all, identity_codec<cpp_int>{}));
        compare(map_of(keys, below<word>(3)), map_of(all, below<cpp_int>(3)));
        compare(sparse_set_of(keys), sparse_set_of(all));
        compare(multiset_of(keys), multiset_of(all));
        compare(list_of(keys), list_of(all));
    };
    for (const big& count : std::vector<big>{two_to(64), two_to(64) + 1, two_to(65) - 1}) {
        check_keys(codes_of(below<word>(count)), count);
    }
    check_keys(codes_of(array_of(below<word>(3), 100)), pow(big(3), 100));
    check_keys(codes_of(optional_of(set_of(below<word>(70)))), two_to(70) + 1);

    using entries = std::map<word, std::string>;
    CHECK(codec_for<entries, word>().decode(2) == entries{{0, ""}, {1, ""}});
    CHECK_THROWS_AS((codec_for<entries, word>().encode({{0, ""}, {~word{0}, ""}})), overflow_error);
    const identity_codec<cpp_int> any;
    CHECK(text_of(map_of(below<cpp_int>(two_to(5000)), any).decode(2)) == "[[0,0],[1,0]]");
    CHECK_REFUSED(overflow_error, "count of its keys",
                  map_of(below<word>(two_to(70)), identity_codec<word>{}).decode(2));
}

TEST_CASE("a count that is too costly is refused at once") {
    const auto billion = below<cpp_int>(1000000000);
    CHECK_REFUSED(limit_error, "elements", combinations_of(billion, 500000000).count());
    CHECK_REFUSED(limit_error, "bits", permutations_of(billion, 50000000).count());
    const scoped_limits guard({.max_bits = 5000, .max_elements = 10});
    CHECK(combinations_of(below<cpp_int>(60), 30).count() == 118264581564861424);
    CHECK_REFUSED(limit_error, "bits", combinations_of(below<cpp_int>(5010), 2505).count());
}

TEST_CASE("a codec still works after it was moved from") {
    const auto check_moved = [](auto source) {
        const std::string value = text_of(source.decode(1));
        auto target = std::move(source);
        CHECK(text_of(source.decode(1)) == value); // NOLINT(bugprone-use-after-move)
        CHECK(source.encode(target.decode(1)) == 1);
    };
    const auto long_numbers = below<cpp_int>(two_to(300));
    const auto lists = list_of(identity_codec<cpp_int>{});
    check_moved(long_numbers);
    check_moved(shuffled(long_numbers, 7));
    check_moved(compose(below<cpp_int>(9), long_numbers));
    check_moved(by_size(lists));
    check_moved(of_size(lists, 3));
    check_moved(up_to_size(lists, 3));
    check_moved(dependent_pair_of(below<cpp_int>(3),
                                  [](const cpp_int& n) { return below<cpp_int>(n + 1); }));
    check_moved(choice_of<cpp_int>({"up", "down"}));
    check_moved(string_of<cpp_int>("abcdefghijklmnopqrstuvwxyz"));
    check_moved(combinations_of(below<cpp_int>(52), 5));
    check_moved(compose(
        long_numbers,
        [shift = cpp_int(two_to(400))](const cpp_int& n) { return cpp_int(n + shift); },
        [shift = cpp_int(two_to(400))](const cpp_int& n) { return cpp_int(n - shift); }));

    hfs_codec<cpp_int> sets(two_to(300));
    const auto other_sets = std::move(sets);
    CHECK(sets.decode(5) == other_sets.decode(5)); // NOLINT(bugprone-use-after-move)
}

TEST_CASE("counts keep one bit more than their type") {
    using tally = detail::tally<std::uint64_t>;
    const auto value_of = [](const tally& t) {
        return t.carries() > 1 ? big(-1) : big(*t + t.carries() * two_to(64));
    };
    const auto kept = [](const big& n) { return n < two_to(65) ? n : big(-1); };
    SEEDED_RANDOM();
    for (int round = 0; round < 5000; ++round) {
        const std::size_t bits = random.below(66);
        const big a = random.number(bits);
        const big b = random.number(round % 2 == 0 ? 65 : 66 - std::max<std::size_t>(bits, 1));
        const tally x = detail::tally_of<std::uint64_t>(a);
        const tally y = detail::tally_of<std::uint64_t>(b);
        REQUIRE(value_of(detail::tally_sum(x, y)) == kept(a + b));
        REQUIRE(value_of(detail::tally_product(x, y, 99)) == kept(a * b));
    }
}
