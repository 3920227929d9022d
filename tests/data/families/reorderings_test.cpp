// Bounded lists, interleaved variants and shuffles, which number old values in new ways.

#include "data/listing.hpp"

#include <array>
#include <cmath>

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

/// Whether outcomes that should be equally likely are so, within five deviations of chi-squared.
bool are_even(const std::map<sizes, int>& seen, std::size_t outcomes, int tries) {
    const double expected = tries / static_cast<double>(outcomes);
    double sum = 0;
    for (const auto& [outcome, times] : seen) {
        sum += (times - expected) * (times - expected) / expected;
    }
    const auto freedom = static_cast<double>(outcomes - 1);
    return seen.size() == outcomes && sum < freedom + 5 * std::sqrt(2 * freedom);
}

} // namespace

static_assert(shuffled(below<int>(10), 42).decode(1) == 7);
static_assert(
    interleaved_variant_of(below<int>(1), below<int>(3), below<int>(2)).decode(4).index() == 2);
static_assert(finite_codec<decltype(list_of(below<int>(2), 0, 3))> &&
              unbounded_codec<decltype(list_of(identity_codec<int>{}, 0, 3))>);

TEMPLATE_TEST_CASE("bounded lists of finite items go shorter first", "", std::uint8_t, cpp_int) {
    using N = TestType;
    for (const sizes& shape : model::product(5, 3)) {
        const std::size_t n = shape[0] % 4;
        const std::size_t least = shape[1];
        const std::size_t most = shape[2];
        CAPTURE(n, least, most);
        texts all;
        texts words;
        for (std::size_t length = least; length <= most; ++length) {
            for (const sizes& items : model::product(n, length)) {
                all.push_back(text_of(items));
                std::ranges::transform(items, std::back_inserter(words.emplace_back()),
                                       [](std::size_t letter) { return "cab"[letter]; });
            }
        }
        const auto bounded = list_of(below<N>(n), least, most);
        const auto strings = string_of<N>(std::string("cab", n), least, most);
        check_listing(bounded, all);
        check_listing(strings, words);
        if (!all.empty() && all.size() < 99) {
            const texts twice = listing(tuple_of(below<N>(2), bounded, strings))
                                    .walk(all.size() * all.size() - 1, 255);
            CHECK((all.size() > 15 || twice.at(1) == "[1," + all[0] + "," + words[0] + "]"));
        }
    }
}

TEST_CASE("bounded lists hold only their lengths") {
    CHECK(string_of<int>("ab", 1, 3).count() == 14);
    CHECK(list_of(below<cpp_int>(10), 30, 40).count() ==
          cpp_int("11111111111" + std::string(30, '0')));
    CHECK(list_of(below<code64>(1), 5, ~code64{0}).count() == ~code64{0} - 4);
    CHECK_THROWS_AS(list_of(below<cpp_int>(2), 0, ~code64{0}).count(), limit_error);
    CHECK(string_of<code64>("ab", 70, 99).decode(2) == std::string(68, 'a') + "ba");
    CHECK_THROWS_AS(string_of<code64>("ab", 70, 99).encode(std::string(71, 'a')), overflow_error);
    check_round_trips(string_of<cpp_int>("abc", 20, 200), 300);
    CHECK_THROWS_AS(list_of(below<int>(2), 1 << 30, 1 << 30).decode(0), limit_error);
    CHECK_REFUSED(domain_error, "1 to 3", string_of<int>("ab", 1, 3).encode(""));
    CHECK_REFUSED(domain_error, "1 to 3", list_of(below<int>(2), 1, 3).encode({0, 0, 0, 0}));

    const identity_codec<cpp_int> any;
    check_listing(list_of(any, 1, 2), {"[0]", "[0,0]", "[0,1]", "[1]", "[2]", "[0,2]"});
    check_listing(list_of(any, 0, 1), {"[]", "[0]", "[1]", "[2]"});
    check_listing(list_of(any, 2, 2), listing(array_of(any, 2)).walk(0, 99));
    const auto few = list_of(any, 2, 4);
    check_round_trips(few, 200);
    for (std::size_t length = 2; length <= 4; ++length) {
        for (const sizes& items : model::product(4, length)) {
            REQUIRE(text_of(few.decode(few.encode(items))) == text_of(items));
        }
    }
    CHECK_REFUSED(domain_error, "2 to 4", few.encode({1, 2, 3, 4, 5}));
    CHECK_REFUSED(domain_error, "finitely many", list_of(any, 0, 0));
    CHECK_REFUSED(domain_error, "finitely many", list_of(any, 3, 2));
}

TEMPLATE_TEST_CASE("interleaved alternatives take turns", "", std::uint8_t, cpp_int) {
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

TEST_CASE("an interleaved variant keeps short values short") {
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

// From a model in Python that follows docs/numberings.md.
TEST_CASE("a shuffle is the same on every platform and type") {
    const texts ten{"2", "7", "3", "8", "1", "6", "9", "4", "5", "0"};
    check_listing(shuffled(below<std::int8_t>(10), 42), ten);
    check_listing(shuffled(below<cpp_int>(10), 42), ten);
    CHECK(shuffled(below<int>(2598960), 1).decode(0) == 393853);
    CHECK(shuffled(codec_for<code64, code64>(), 7).decode(5) == 17820817389345138873U);
    CHECK(shuffled(below<cpp_int>(two_to(64)), 7).decode(5) == 17820817389345138873U);
    const std::string of_101_bits = "1160107263440010874861602493497";
    CHECK(to_decimal(shuffled(below<cpp_int>(two_to(100) + 1), 7).decode(3)) == of_101_bits);
    CHECK(to_decimal(
              shuffled(below<boost::multiprecision::uint128_t>(two_to(100) + 1), 7).decode(3)) ==
          of_101_bits);
    CHECK(to_decimal(shuffled(below<cpp_int>(two_to(128) + 9), 7).decode(3)) ==
          "333194670466548861335976664620849926267");
    const auto decks = permutations_of(below<cpp_int>(52));
    CHECK(to_decimal(decks.encode(shuffled(decks, 2008).decode(1))) ==
          "37959692747942605933951397532962794988874853066103559758309765515607");
    check_round_trips(shuffled(decks, 2008), 225);
}

TEST_CASE("a shuffle has each value once") {
    for (std::size_t count = 0; count <= 256; count += 1 + count / 8) {
        const listing mixed = shuffled(below<std::uint8_t>(count), count);
        const texts all = mixed.walk(0, 999);
        CHECK(std::set(all.begin(), all.end()).size() == count);
        check_listing(mixed, all);
    }
    CHECK_THROWS_AS(shuffled(below<std::uint8_t>(257), 1), overflow_error);
    CHECK_THROWS_AS(shuffled(permutations_of(below<code64>(21)), 1), overflow_error);
    CHECK_THROWS_AS(shuffled(below<int>(5), 1).encode(5), domain_error);
    CHECK_THROWS_AS(shuffled(below<int>(5), 1).decode(-1), domain_error);
}

TEST_CASE("shuffles are even over seeds") {
    constexpr int tries = 24000;
    // All orders of four and of five things, and the first two of more.
    for (const auto& [count, first, outcomes] :
         {std::array<std::size_t, 3>{4, 4, 24}, {5, 5, 120}, {16, 2, 240}, {33, 2, 1056}}) {
        std::map<sizes, int> seen;
        for (code64 seed = 0; seed < tries; ++seed) {
            const auto values = values_of(shuffled(below<std::size_t>(count), seed), 0, first);
            ++seen[sizes(values.begin(), values.end())];
        }
        CAPTURE(count);
        CHECK(are_even(seen, outcomes, tries));
    }
}
