// Codecs with gaps, and codecs that only decode.

#include "data/listing.hpp"

namespace filters {

const auto odd = filter_of(below<int>(6), [](int n) { return n % 2 == 1; });

/// Both walks give the values of the codes that decode, in order.
template <codec C>
void check_walks(const C& c, int from = 0) {
    texts expected;
    for (int code = from; code < 200; ++code) {
        try {
            expected.push_back(text_of(c.decode(code)));
        } catch (const domain_error&) { // NOLINT(bugprone-empty-catch): a gap
        }
    }
    texts visited;
    for_each_value(c, from, 200, [&](const auto& value) { visited.push_back(text_of(value)); });
    texts enumerated;
    for (const auto& value : enumerate(c, from, 200)) {
        enumerated.push_back(text_of(value));
    }
    CHECK(!expected.empty());
    CHECK(visited == expected);
    CHECK(enumerated == expected);
}

template <class C>
concept has_count = requires(const C& c) { c.count(); };

/// `count()` is refused, and the two calls that it names are right, also behind an erased type.
template <finite_codec C>
void check_counts(const C& c, int values, int codes) {
    static_assert(!has_count<C>);
    CHECK(count_values(c) == values);
    CHECK(c.code_bound() == codes);
    CHECK(std::ranges::distance(enumerate(c)) == values);
    const auto hidden = optional_of(any_finite_codec(c));
    CHECK_REFUSED(domain_error, "count_values(c)", hidden.count());
    CHECK_REFUSED(domain_error, "c.code_bound()", hidden.count());
    CHECK(count_values(hidden) == values + 1);
    CHECK(hidden.code_bound() == codes + 1);
}

TEST_CASE("count never gives anything but the number of values", "[data]") {
    const auto is_derangement = [](const std::vector<int>& order) {
        return std::ranges::none_of(order, [&](const int& n) { return n == &n - order.data(); });
    };
    const auto two = below<int>(2);
    check_counts(filter_of(permutations_of(below<int>(5)), is_derangement), 44, 120);
    check_counts(pair_of(odd, two), 6, 12);
    check_counts(variant_of(two, odd), 5, 8);
    check_counts(array_of<2>(odd), 9, 36);
    check_counts(list_of(odd, 0, 1), 4, 7);
    check_counts(set_of(odd), 8, 64);
    check_counts(map_of(two, odd), 16, 49);
    check_counts(combinations_of(odd, 2), 3, 15);
    check_counts(permutations_of(odd), 6, 120);
    check_counts(shuffled(odd, 1), 3, 6);
    check_counts(compose(below<int>(4), odd), 2, 4);
    check_counts(up_to_size(odd, 2), 2, 4);
    check_counts(dependent_pair_of(two, [](int) { return odd; }), 6, 12);
    CHECK_REFUSED(domain_error, "without gaps", set_partitions_of(odd));
    CHECK_REFUSED(domain_error, "use enumerate", values_of(odd));
    CHECK_REFUSED(limit_error, "elements", count_values(pair_of(odd, below<int>(1 << 28))));

    struct node {
        std::vector<node> children;
        int label = 0;
    };
    const auto trees = [](const auto& labels) {
        return up_to_size(recursive<node, int>([&](auto self) {
                              return struct_of(field(&node::children, list_of(self)),
                                               field(&node::label, labels));
                          }),
                          2);
    };
    CHECK(trees(two).count() == 3);
    CHECK_REFUSED(domain_error, "gaps", trees(odd).count());
    CHECK(count_values(trees(odd)) == 1);
}

TEST_CASE("a codec without gaps has all three counts", "[data]") {
    const auto check = [](const auto& c, int count) {
        CHECK(c.count() == count);
        CHECK(c.code_bound() == count);
        CHECK(count_values(c) == count);
    };
    check(below<int>(1 << 30), 1 << 30);
    check(shuffled(any_finite_codec(below<int>(1 << 30)), 1), 1 << 30);
    check(dependent_pair_of(odd, below<int, int>), 1 + 3 + 5);
    static_assert(count_values(below(5)) == 5 && below(5).code_bound() == 5);
}

TEST_CASE("a filter keeps the codes", "[data]") {
    CHECK(odd.code_bound() == 6);
    CHECK(odd.encode(5) == 5);
    CHECK(text_of(enumerate(odd)) == "[1,3,5]");
    CHECK_REFUSED(domain_error, "filter", odd.decode(2));
    CHECK_REFUSED(domain_error, "filter", odd.encode(2));
    CHECK_REFUSED(domain_error, "filter", size_of(list_of(odd), {1, 2}));
    CHECK_REFUSED(domain_error, "not one of", odd.encode(7));
    CHECK(text_of(enumerate(filter_of(pair_of(odd, odd), std::less<>()))) == "[[1,3],[1,5],[3,5]]");

    std::set<int> drawn;
    for (std::uint64_t seed = 0; seed < 50; ++seed) {
        drawn.insert(sample(odd, seed));
    }
    CHECK(drawn == std::set{1, 3, 5});
    CHECK_REFUSED(domain_error, "million draws",
                  sample(filter_of(below(2), [](auto) { return false; }), 0));
}

struct tree {
    std::vector<tree> children;

    [[nodiscard]] const std::vector<tree>& fields() const { return children; }
};

TEST_CASE("a walk skips the gaps at any depth", "[data]") {
    check_walks(tuple_of(odd, below<int>(3), odd), 5);
    check_walks(
        tuple_of(odd, identity_codec<int>{}, compose(pair_of(below<int>(2), odd), std::plus<>())));
    check_walks(
        pair_of(filter_of(identity_codec<int>{}, [](int n) { return n % 3 == 0; }), below<int>(4)));
    check_walks(list_of(optional_of(odd)));
    check_walks(by_size(array_of<2>(odd)));
    check_walks(combinations_of(odd, 2));
    check_walks(set_of(any_finite_codec(shuffled(odd, 1))));
    check_walks(dependent_pair_of(odd, [](int n) { return below<int>(n); }));
    check_walks(recursive<tree, int>([](auto self) {
        return struct_of(field(&tree::children, filter_of(list_of(self), [](const auto& all) {
            return all.size() != 1;
        })));
    }));

    // A gap in the first part is passed at once, however many values the second has.
    const auto last = filter_of(below(1000), [](auto n) { return n == 999; });
    const auto wide = pair_of(last, below(1'000'000'000'000));
    CHECK((*enumerate(wide).begin()).first == 999);
    int visits = 0;
    for_each_value(wide, 0, 999'000'000'000'002, [&](const auto& /*value*/) { ++visits; });
    CHECK(visits == 2);
    CHECK(std::ranges::distance(
              enumerate(pair_of(filter_of(below<std::uint8_t>(9), std::logical_not<>()),
                                below<std::uint8_t>(200)))) == 200);

    // Nor does a walk take the visitor's own error for a gap, or decode what it need not.
    CHECK_THROWS_AS(for_each_value(any_finite_codec(odd), [](int n) { return odd.decode(n - 1); }),
                    domain_error);
    int decoded = 0;
    const any_finite_codec counted(compose(below<int>(9), [&](int n) { return ++decoded, n; }));
    CHECK(*std::ranges::next(enumerate(counted).begin(), 5) == 5);
    CHECK(decoded == 1);
}

/// The first values of both walks.
template <codec C>
std::string first_three(const C& c) {
    texts enumerated;
    for (const auto& value : enumerate(c) | std::views::take(3)) {
        enumerated.push_back(text_of(value));
    }
    texts visited;
    try {
        for_each_value(c, [&](const auto& value) {
            visited.push_back(text_of(value));
            if (visited.size() == 3) {
                throw std::range_error("enough");
            }
        });
    } catch (const std::range_error&) { // NOLINT(bugprone-empty-catch): the way out of a walk
    }
    CHECK(visited == enumerated);
    return text_of(visited);
}

TEST_CASE("a walk passes more than 2^64 gaps", "[data]") {
    const auto check_width = []<natural N>(const N& rest) {
        const auto only = [&](int kept) {
            return pair_of(filter_of(below<N>(1000), [=](const N& n) { return n == kept; }),
                           below<N>(rest));
        };
        CHECK(first_three(only(999)) == "[[999,0],[999,1],[999,2]]");
        CHECK(first_three(only(1000)) == "[]");
    };
    check_width(boost::multiprecision::uint128_t(1'000'000'000'000'000'000));
    check_width(boost::multiprecision::uint128_t(1) << 100);
    check_width(cpp_int(1'000'000'000'000'000'000));
    check_width(cpp_int(cpp_int(1) << 500));

    // Here the first gap outlasts the type.
    const auto unreached = pair_of(filter_of(below(2), [](auto n) { return n == 1; }),
                                   codec_for<std::uint64_t, std::uint64_t>());
    CHECK(std::ranges::distance(enumerate(unreached)) == 0);
    CHECK_REFUSED(overflow_error, "wider", for_each_value(unreached, [](const auto& /*value*/) {}));
}

TEST_CASE("compose without an inverse only decodes", "[data]") {
    const auto sums = compose(pair_of(below<int>(2), below<int>(3)),
                              [](int a, int b) { return std::to_string(10 * a + b); });
    CHECK(text_of(enumerate(sums)) == "[0,1,2,10,11,12]");
    CHECK(text_of(enumerate(by_size(list_of(sums)), 0, 4)) == "[[],[0],[1],[10]]");
    CHECK(compose(pair_of(odd, odd), [](std::pair<int, int> both) {
              return both.first;
          }).decode(19) == 3);
    CHECK(*compose(unique_ptr_of(odd), [](std::unique_ptr<int> moved) {
               return moved;
           }).decode(2) == 1);
    CHECK_REFUSED(domain_error, "cannot encode", sums.encode("0"));
    CHECK_REFUSED(domain_error, "cannot encode", size_of(sums, "0"));
}

} // namespace filters
