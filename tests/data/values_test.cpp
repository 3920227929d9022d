// Walking and sampling the values of a codec.

#include "data/listing.hpp"

#include <random>

namespace {

using u64 = std::uint64_t;
using ints = std::vector<int>;

} // namespace

static_assert(std::ranges::random_access_range<values_view<set_codec<int>>> &&
              std::ranges::view<values_view<set_codec<int>>> &&
              std::ranges::common_range<values_view<set_codec<int>>>);

TEST_CASE("values are walked as ranges and in place", "[data]") {
    const auto dice = array_of(between<int>(1, 6), 2);
    const auto all = values_of(dice);
    CHECK(std::ranges::distance(enumerate(dice)) == 36);
    CHECK(std::ranges::distance(enumerate(dice, 30, 99)) == 6);
    CHECK(std::vector(all.begin(), all.end()).at(7) == all[7]);
    CHECK(*std::views::reverse(all).begin() == ints{6, 6});
    CHECK_THROWS_AS(all[36], domain_error);
    CHECK(values_of(set_codec<cpp_int>{}, two_to(70), two_to(70) + 2)[1] == sizes{0, 70});
    CHECK(values_of(below<std::uint8_t>(256)).size() == 256);
    CHECK_THROWS_AS(values_of(below<u64>(u64{1} << 63)), overflow_error);
    CHECK_THROWS_AS(values_of(permutations_of(below<std::uint8_t>(6))), overflow_error);
    CHECK_THROWS_AS(for_each_value(below<std::uint8_t>(257), [](std::uint8_t) {}), overflow_error);

    std::set<const int*> storage;
    for_each_value(dice, [&](const ints& roll) { storage.insert(roll.data()); });
    CHECK(storage.size() == 1);
    // A decoded value would move each time, as it is made before the old one is dropped.
    const auto rolls = variant_of(below<int>(2), optional_of(dice));
    storage.clear();
    for_each_value(rolls, 3, 39,
                   [&](const auto& roll) { storage.insert(std::get<1>(roll)->data()); });
    CHECK(storage.size() == 1);
    check_round_trips(pair_of(identity_codec<int>{}, rolls), 20);
    check_round_trips(variant_of(optional_of(below<int>(0)), optional_of(set_codec<int>{})), 20);
    std::vector<std::shared_ptr<ints>> kept;
    for_each_value(shared_ptr_of(dice), [&](const auto& roll) { kept.push_back(roll); });
    CHECK(*kept.at(1) == ints{1, 1});
    for (const listing& c :
         std::vector<listing>{set_codec<cpp_int>{}, digraph_codec<u64>{}, hypergraph_codec<u64>{},
                              nonempty_hypergraph_codec<u64>{}, bits_codec<u64>{},
                              pair_of(identity_codec<cpp_int>{}, set_of(below<cpp_int>(65)))}) {
        check_round_trips(c, 70);
        for (const big& edge :
             {big(256), two_to(c.max_bits > 64 ? 65 : 63), two_to(c.max_bits > 64 ? 64 : 9)}) {
            CHECK(c.walk(edge - 3, edge + 2).back() == c.decode(edge + 1));
        }
    }
}

// The line that the manual gives.
TEMPLATE_TEST_CASE("Catch2 generates the values of any codec", "[data]", bool,
                   std::unique_ptr<bool>) {
    const auto c = codec_for<TestType, int>();
    const auto value = values_of(c)[GENERATE_COPY(range<std::size_t>(0, values_of(c).size()))];
    static int calls = 0;
    CHECK(c.encode(value) == calls++ % c.count());
}

TEST_CASE("samples are uniform over the values", "[data]") {
    INFO("HFSET_SEED=" << random_source::seed());
    std::mt19937_64 generator(random_source::seed());
    const auto orders = permutations_of(below<int>(3));
    std::map<ints, int> counts;
    for (int i = 0; i < 6000; ++i) {
        ++counts[sample(orders, generator)];
    }
    CHECK(counts.size() == 6);
    for (const auto& entry : counts) {
        CHECK(std::abs(entry.second - 1000) < 145); // Five standard deviations.
    }
    CHECK_THROWS_AS(sample(below<int>(0), 1), domain_error);
}
