#include "support/library.hpp"

#include <random>

static_assert(std::ranges::view<enumeration<set_codec<int>>> &&
              std::ranges::forward_range<enumeration<hfs_codec<cpp_int>>>);
static_assert(std::ranges::view<subsets_view<int>> &&
              std::ranges::forward_range<subsets_view<int>>);

TEST_CASE("enumerations start and stop at any code", "[codec]") {
    CHECK(to_json(all_sets<int>() | std::views::take(4)) == "[[],[0],[1],[0,1]]");
    CHECK(to_json(all_bitstrings<int>(2, 5)) == "[[1],[0,0],[1,0]]");
    CHECK(to_json(all_hypergraphs<int>(3, 4)) == "[[[],[0]]]");
    CHECK(to_json(all_digraphs<int>(5, 6)) == "[[[0,0],[0,1]]]");
    CHECK(to_json(all_sets<big>(two_to(64), two_to(64) + 2)) == "[[64],[0,64]]");
    CHECK(all_sets<int>(5, 5).empty());
    CHECK(all_sets<int>(6, 5).empty());
    CHECK(std::ranges::distance(all_sets<std::uint8_t>()) == 256);
    CHECK(std::ranges::distance(all_sets<std::uint8_t>(250, 256)) == 6);
    CHECK(std::ranges::distance(all_sets<std::int8_t>(120, 1000)) == 8);
    CHECK_THROWS_AS(all_sets<std::uint8_t>(256), overflow_error);
    CHECK_THROWS_AS(all_sets<int>(-1), domain_error);
}

TEST_CASE("an enumeration ends at the last value of each fixed-width type", "[codec]") {
    for (const number_type& type : number_types()) {
        if (type.max_bits != unbounded && type.functions.contains("all_sets")) {
            const big last = two_to(type.max_bits) - 1;
            CAPTURE(type.name);
            CHECK(outcome_of(type, "all_sets", {last - 1}) ==
                  to_json(lists{nat2set(last - 1), nat2set(last)}));
        }
    }
}

TEST_CASE("list_subsets counts in binary", "[codec]") {
    CHECK(listed(list_subsets(std::views::iota(std::size_t{0}, std::size_t{9}))) ==
          listed(all_sets<int>(0, 512)));
    CHECK(to_json(list_subsets({7, 5})) == "[[],[7],[5],[7,5]]");
    CHECK(to_json(list_subsets({})) == "[[]]");
    CHECK(to_json(list_subsets(std::views::iota(0, 200)) | std::views::take(3)) == "[[],[0],[1]]");
}

TEST_CASE("samples are uniform and the same everywhere", "[codec]") {
    // The first output of SplitMix64 from the state 0 is 0xe220a8397b1dcdaf.
    CHECK(sample_below(~0ULL, 0) == 0xe220a8397b1dcdaf);
    CHECK(sample_below(big(255), 0) == 0xe2);
    CHECK(sample_below(1, 5) == 0);
    CHECK_THROWS_AS(sample_below(0, 1), domain_error);

    INFO("HFSET_SEED=" << random_source::seed());
    std::minstd_rand generator(static_cast<unsigned>(random_source::seed()));
    sizes counts(5);
    for (int i = 0; i < 20000; ++i) {
        ++counts.at((sample_below(5 * two_to(100), generator) >> 100).convert_to<std::size_t>());
    }
    for (const std::size_t count : counts) {
        CHECK(count > 3700);
        CHECK(count < 4300); // Five standard deviations are 283.
    }
}
