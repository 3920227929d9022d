// Which codecs are finite, what they hold, and what they refuse.

#include "data/listing.hpp"

namespace {

using ints = std::vector<int>;

using u64 = std::uint64_t;

/// Its `count` means something else.
struct counting_codec : identity_codec<int> {
    [[nodiscard]] static int count() { return 1; }
};

struct colour {
    int red;
    bool operator==(const colour&) const = default;
};

template <class... Arguments>
concept can_pair = requires(Arguments... arguments) { pair_of(arguments...); };

} // namespace

static_assert(finite_codec<decltype(below<int>(1))> && unbounded_codec<counting_codec>);
static_assert(!can_pair<decltype(below<int>(1)), identity_codec<int>, cantor_codec<int>>);
static_assert(tuple_of(below<int>(3), below<int>(2), below<int>(10)).decode(37) ==
              std::tuple(1, 1, 7));
static_assert(variant_of(between<int>(-2, 2), optional_of(below<int>(4))).count() == 10);
static_assert(length_pair(60, 26) == 7132 && length_unpair(7132) == std::pair(60, 26));

TEST_CASE("finite codecs give the known values", "[data]") {
    const auto hands = combinations_of(below<int>(52), 5);
    CHECK(hands.count() == 2598960);
    CHECK(hands.decode(1000000) == ints{4, 15, 17, 35, 40});
    CHECK(hands.encode({40, 4, 35, 15, 17}) == 1000000);
    CHECK(permutations_of(below<int>(10)).decode(999999) == ints{2, 7, 8, 3, 9, 1, 5, 4, 6, 0});
    CHECK(combinations_of(below<u64>(67), 33).count() == 14226520737620288370U);
    CHECK_THROWS_AS(permutations_of(below<u64>(21)).count(), overflow_error);
    CHECK(text_of(permutations_of(below<u64>(21)).decode(~u64{0})).starts_with("[7,12,14,4,3,20,"));
    const auto digraphs = set_of(pair_of(below<int>(3), below<int>(3)));
    CHECK(digraphs.count() == 512);
    CHECK(text_of(digraphs.decode(258)) == "[[0,1],[2,2]]");
}

TEST_CASE("ranges and choices and functions are finite", "[data]") {
    check_listing(between<int>(3, 2), {});
    check_listing(choice_of<int>({"up", "down"}), {"up", "down"});
    check_listing(choice_of<int>(std::set{9, 4}), {"4", "9"});
    check_listing(integer_codec<int>{}, {"0", "-1", "1", "-2"});
    CHECK(choice_of<int>("xyz").count() == 3);
    CHECK(choice_of<int>({colour{5}, colour{1}}).encode({1}) == 1);
    const auto all = between<u64>(std::numeric_limits<std::int64_t>::min(),
                                  std::numeric_limits<std::int64_t>::max());
    CHECK(all.encode(-1) == ~u64{0} / 2);
    CHECK_THROWS_AS(all.count(), overflow_error);

    const auto evens = make_codec<int>([](int n) { return 2 * n; }, [](int n) { return n / 2; }, 3);
    check_listing(evens, {"0", "2", "4"});
    CHECK_THROWS_AS(evens.encode(6), domain_error);
    check_listing(compose(evens, set_codec<int>{}), {"[]", "[1]", "[2]"});
    check_listing(any_finite_codec(evens), {"0", "2", "4"});
    check_listing(dependent_pair_of(evens, [](int) { return any_codec(set_codec<int>{}); }),
                  {"[0,[]]", "[2,[]]", "[4,[]]", "[0,[0]]"});
}

TEST_CASE("a codec refuses what it does not hold", "[data]") {
    const auto five = below<int>(5);
    const identity_codec<int> any;
    CHECK_THROWS_AS(five.encode(5), domain_error);
    CHECK_THROWS_AS(five.decode(-1), domain_error);
    CHECK_THROWS_AS(between<int>(1, 3).encode(0), domain_error);
    CHECK_THROWS_AS(between<int>(-1, 3U), domain_error);
    CHECK_REFUSED(domain_error, "twice", combinations_of(five, 3).encode({0, 0, 4}));
    CHECK_REFUSED(domain_error, "twice", combinations_of(five, 3).encode({1, 4, 4}));
    CHECK_REFUSED(domain_error, "twice", permutations_of(five, 2).encode({3, 3}));
    CHECK_REFUSED(domain_error, "twice", permutations_of(below<int>(50), 3).encode({3, 7, 3}));
    CHECK_REFUSED(domain_error, "twice", map_of(any, five).encode({{1, 1}, {1, 2}}));
    CHECK_REFUSED(domain_error, "twice", choice_of<int>({"a", "b", "a"}));
    CHECK_REFUSED(domain_error, "twice", choice_of<int>({colour{1}, colour{1}}));
    CHECK_REFUSED(domain_error, "twice", string_of<int>("aba"));
    CHECK_REFUSED(domain_error, "1 items", array_of(five, 2).encode({1}));
    CHECK_REFUSED(domain_error, "alphabet", string_of<int>("ab").encode("abc"));
    CHECK_REFUSED(domain_error, "finitely many", list_of(below<int>(0)));
    CHECK_REFUSED(domain_error, "finitely many", multiset_of(below<int>(0)));
    CHECK_REFUSED(domain_error, "finitely many", array_of(any, 0));
    CHECK_REFUSED(domain_error, "finitely many", pair_of(any, below<int>(0)));
    CHECK_REFUSED(domain_error, "finitely many", map_of(any, below<int>(0)));
    CHECK_REFUSED(domain_error, "finitely many", string_of<int>(""));
    CHECK(sparse_set_of(any).encode({7, 2, 7}) == sparse_set_of(any).encode({2, 7}));
}

TEST_CASE("a codec still works after it was moved from", "[data]") {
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
