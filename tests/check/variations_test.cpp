// Which values follow the samples, how many, and for how long.

#include "check/runs.hpp"

#include <cstdlib>
#include <map>
#include <numeric>

namespace checks {

/// The variations of a run, each as `look` sees it. All are distinct values of the codec.
template <codec C, class Look>
uint64_t look_at_variations(const C& c, check_options options, Look look) {
    const uint64_t before =
        check_all(c, anything,
                  {options.max_values, options.max_size, options.samples, options.seed, 0})
            .values_checked;
    std::set<std::string> tried;
    const scoped_limits any_size({.max_size = 1'000'000});
    const auto result = check_all(
        c,
        [&](const typename C::value_type& value) {
            const bool is_new = tried.insert(describe_value(value)).second;
            static_cast<void>(size_of(c, value)); // It throws unless the codec holds the value.
            return is_new && (tried.size() <= before || look(value));
        },
        options);
    INFO(result);
    REQUIRE(result);
    return result.values_checked - before;
}

constexpr check_options few_variations{.max_values = 50, .samples = 1, .variations = 2000};

TEST_CASE("each variation is a new value of its codec", "[check]") {
    const auto check_codec = [](const auto& c) {
        CHECK(look_at_variations(c, few_variations, [](const auto&) { return true; }) == 2000);
    };
    const auto digit = below<uint64_t>(10);
    const auto wide = between<uint64_t>(-70000, 5000);
    check_codec(list_of(list_of(wide, 0, 5), 2, 11));
    check_codec(map_of(string_of<uint64_t>("ab", 1, 6), optional_of(array_of(wide, 3))));
    check_codec(variant_of(multiset_of(digit), below<uint64_t>(0), array_of(wide, 0),
                           sparse_set_of(list_of(digit))));
    check_codec(list_of(pair_of(of_size(list_of(digit), 4), with_size(digit, 2))));
    check_codec(codec_for<expr, uint64_t>(never_null));
    check_codec(hfs_codec<uint64_t>(2));
    check_codec(codec_for<std::tuple<cpp_int, uint64_t, std::int8_t, std::u16string>, uint64_t>());
    check_codec(pair_of(identity_codec<int>{}, integer_codec<int>{}));
}

std::size_t nodes_of(const expr& e) {
    return std::visit(
        []<class Node>(const Node& node) -> std::size_t {
            if constexpr (std::same_as<Node, int>) {
                return 1;
            } else {
                return 1 + nodes_of(*node.left) + nodes_of(*node.right);
            }
        },
        e.node);
}

TEST_CASE("max_size bounds a variation's items and nodes, and below the default its size",
          "[check]") {
    std::size_t most = 0;
    const auto note = [&](std::size_t count) {
        most = std::max(most, count);
        return true;
    };
    const auto words = codec_for<std::vector<std::string>, uint64_t>();
    look_at_variations(words, few_variations, [&](const std::vector<std::string>& all) {
        return note(
            std::accumulate(all.begin(), all.end(), all.size(),
                            [](std::size_t sum, const std::string& s) { return sum + s.size(); }));
    });
    CHECK(std::exchange(most, 0) == 100);
    look_at_variations(codec_for<expr, uint64_t>(never_null), few_variations,
                       [&](const expr& e) { return note(nodes_of(e)); });
    CHECK(most > 50);
    CHECK(std::exchange(most, 0) <= 100);
    look_at_variations(words, {.max_values = 50, .max_size = 30},
                       [&](const auto& all) { return note(size_of(words, all)); });
    CHECK(std::exchange(most, 0) == 30);
    look_at_variations(identity_codec<cpp_int>{}, {.max_values = 50, .variations = 30'000},
                       [&](const cpp_int& n) { return note(msb(n) + 1); });
    CHECK(most == 1000);
}

TEST_CASE("the variations are as many as were walked, and at least 1,000", "[check]") {
    const auto count = [](const check_options& options) {
        return look_at_variations(codec_for<std::vector<bool>, uint64_t>(), options,
                                  [](const auto&) { return true; });
    };
    CHECK(count({.max_values = 10}) == 1000);
    CHECK(count({.max_values = 1500}) == 1500);
    CHECK(count({.max_values = 10, .variations = 7}) == 7);
    CHECK(count({.max_values = 10, .samples = 0, .variations = 7}) == 0);
    CHECK(count({.max_size = 8}) == 0);
    CHECK(check_all<std::uint8_t>(anything, {.max_values = 200, .variations = 1'000'000})
              .values_checked <= 256);
}

TEST_CASE("a run is the same on every platform", "[check]") {
    const auto digest = [](uint64_t seed) {
        uint64_t hash = 0;
        using mixed = std::tuple<std::map<int, std::string>, std::vector<cpp_int>, float, expr>;
        CHECK(check_all<mixed>(
            [&](const mixed& value) {
                for (const char next : describe_value(value)) {
                    hash = detail::hash_step(hash, static_cast<unsigned char>(next));
                }
            },
            {.max_values = 20, .samples = 1, .seed = seed, .variations = 3000}));
        return hash;
    };
    CHECK(digest(0) == 0xa19de8cbabeed838U);
    CHECK(digest(1) != digest(0));
}

struct search_tree {
    int key;
    std::unique_ptr<search_tree> left, right;
};

/// It is -1 unless the keys are in order, and the heights of siblings differ by at most 1.
int balanced_height(const std::unique_ptr<search_tree>& t, std::int64_t low, std::int64_t high) {
    if (!t) {
        return 0;
    }
    const int left = balanced_height(t->left, low, t->key);
    const int right = balanced_height(t->right, t->key, high);
    const bool is_valid =
        low < t->key && t->key < high && left >= 0 && right >= 0 && std::abs(left - right) <= 1;
    return is_valid ? 1 + std::max(left, right) : -1;
}

TEST_CASE("valid values grow from valid values", "[check]") {
    const auto is_low = [](const std::unique_ptr<search_tree>& t) {
        const int height = balanced_height(t, INT64_MIN, INT64_MAX);
        return height < 0 ? std::nullopt : std::optional(height < 5);
    };
    CHECK(!check_all(is_low, {.max_values = 100, .variations = 0}).counterexample);
    CHECK(check_all(is_low, brief).counterexample);

    // Even if no other value is valid.
    const auto is_no_power = [](uint64_t n) {
        return n == uint64_t{1} << 50 ? std::optional(false) : std::nullopt;
    };
    CHECK(check_all(is_no_power, brief).counterexample == uint64_t{1} << 50);
}

TEST_CASE("a run with seconds ignores the counts, and ends once it has tried all", "[check]") {
    CHECK(text(check_all(below<int>(5000), anything, {.max_values = 10, .seconds = 1000})) ==
          "passed all 5,000 values");
    CHECK(check_all(has_under_twenty, {.max_values = UINT64_MAX, .variations = 0, .seconds = 1})
              .counterexample == std::vector<int>(20));
    CHECK(check_all<std::string>(
        anything, {.max_values = UINT64_MAX, .variations = UINT64_MAX, .seconds = 0.3}));
    CHECK_REFUSED(domain_error, "`seconds`", check_all<int>(anything, {.seconds = -1}));
}

} // namespace checks
