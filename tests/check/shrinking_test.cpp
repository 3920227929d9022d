// The failures past the walk that a run must find, and what they shrink to.

#include "check/runs.hpp"

#include <cmath>
#include <numeric>

namespace checks {

using ints = std::vector<int>;

std::optional<bool> is_short_if_ascending(const ints& v) {
    if (std::ranges::adjacent_find(v, std::greater_equal()) != v.end()) {
        return std::nullopt;
    }
    return v.size() < 7;
}

std::optional<bool> has_low_total(const std::array<std::vector<std::int16_t>, 5>& lists) {
    std::int16_t total = 0;
    for (const auto& list : lists) {
        std::int16_t sum = 0;
        for (const std::int16_t item : list) {
            sum = static_cast<std::int16_t>(sum + item);
        }
        if (sum >= 256) {
            return std::nullopt;
        }
        total = static_cast<std::int16_t>(total + sum);
    }
    return total < 1280;
}

TEST_CASE("a failure past the walk is shrunk", "[check]") {
    CHECK(text(check_all([](int a) { return a < 1000000; })) ==
          "failed on 1000000, shrunk to size 21, after trying all up to size 16");
    check_options options = brief;
    options.seed = GENERATE(0U, 1U, 2U);
    const auto shrunk = [&](auto holds) { return check_all(holds, options).counterexample; };
    CHECK(shrunk(has_under_twenty) == ints(20));
    CHECK(shrunk(is_short_if_ascending).value() == ints{-3, -2, -1, 0, 1, 2, 3});
    CHECK(shrunk(has_at_most_ten) == std::vector(1, ints(11)));
    CHECK(describe_value(shrunk(has_low_total)) == "{{-32768}, {-1}, {}, {}, {}}");
    CHECK(shrunk(has_under_five) == std::set{-2, -1, 0, 1, 2});
    CHECK(describe_value(check_all(never_null, simplifies_rightly,
                                   {.max_values = 0, .samples = 1, .seed = options.seed})
                             .counterexample) ==
          "{.node = product{.left = &{.node = int{-1}}, .right = &{.node = int{0}}}}");
    CHECK(check_all(
              string_of("ab", 3, 90), [](const std::string& s) { return s.size() < 90; }, options)
              .counterexample == std::string(90, 'a'));
}

TEST_CASE("shrinking lowers numbers together, and those of any length", "[check]") {
    const auto shrunk = [](auto holds) { return check_all(holds, brief).counterexample; };
    CHECK(shrunk([](int a, int b) { return a < 1000000 || a != b; }) ==
          std::tuple{1000000, 1000000});
    CHECK(shrunk([](int a, int b) { return a < 1000000 || a - 1 != b; }) ==
          std::tuple{1000000, 999999});
    const auto eight = shrunk([](const std::array<int, 8>& all) {
        return std::ranges::any_of(all, [](int x) { return -1000000 < x && x < 1000000; });
    });
    for (const int each : eight.value()) {
        CHECK(std::abs(each) == 1000000);
    }
    const auto [items, index] = shrunk([](const ints& v, unsigned i) {
                                    return i < 15 || i >= v.size() || v[i] < 1000;
                                }).value();
    CHECK(index == 15);
    CHECK(items.size() == 16);

    const cpp_int bound = (cpp_int(3) << 200) + 12345;
    CHECK(shrunk([&](const cpp_int& n) { return n < bound; }) == bound);
    CHECK(shrunk([&](const cpp_int& n) { return n > -bound; }) == cpp_int(-bound));
}

TEST_CASE("variations reach the edges of numbers", "[check]") {
    for (const std::int64_t edge : {std::int64_t{1} << 31, (std::int64_t{1} << 53) + 1,
                                    -(std::int64_t{1} << 40) - 1, INT64_MIN + 1}) {
        CHECK(check_all([=](std::int64_t n) { return n != edge; }, brief).counterexample == edge);
    }
    for (const int edge : {999'999'999, 1001, 1 << 20}) {
        CHECK(check_all(
                  between(1000, 1'000'000'000), [=](int n) { return n != edge; }, brief)
                  .counterexample == edge);
        CHECK(check_all(
                  between(-1'000'000'000, -1000), [=](int n) { return n != -edge; }, brief)
                  .counterexample == -edge);
    }
    CHECK(text(check_all([](int a, int b) { return a != INT_MAX || b != INT_MAX; }, brief)) ==
          "failed on {2147483647, 2147483647}, a variation of size 64, after trying all up to size "
          "4");
    const double above_one = std::nextafter(1.0, 2.0);
    CHECK(check_all([=](double x) { return x != above_one; }, brief).counterexample == above_one);
    CHECK(check_all([](float x) { return x != -0x1p100F; }, brief).counterexample == -0x1p100F);
    CHECK(check_all(
              digraph_codec<cpp_int>{},
              [](const digraph& edges) { return std::ranges::count(edges, edge{8, 8}) == 0; },
              brief)
              .counterexample == digraph{{8, 8}});
}

/// The lengths of the characters, or none if the text is not UTF-8.
std::set<int> utf8_lengths(const std::string& bytes) {
    std::set<int> lengths;
    for (std::size_t at = 0; at < bytes.size();) {
        const auto lead = static_cast<unsigned char>(bytes[at++]);
        const int length = std::max(std::countl_one(lead), 1);
        unsigned point = lead & (0x7fU >> std::countl_one(lead));
        for (int i = 1; i < length; ++i) {
            if (at == bytes.size() || (bytes[at] & 0xc0) != 0x80) {
                return {};
            }
            point = point << 6 | (bytes[at++] & 0x3f);
        }
        const int needed = point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
        if (length != needed || lead >> 6 == 2 || point > 0x10ffff || point >> 11 == 0x1b) {
            return {};
        }
        lengths.insert(length);
    }
    return lengths;
}

TEST_CASE("variations put Unicode into text", "[check]") {
    for (const int length : {2, 3, 4}) {
        const auto found = check_all(
            [=](const std::string& s) { return !utf8_lengths(s).contains(length); }, brief);
        CHECK(std::ssize(found.counterexample.value()) == length);
    }
    const auto is_high = [](char16_t unit) { return unit >> 10 == 0x36; };
    CHECK(check_all([&](const std::u16string& s) { return s.empty() || !is_high(s.back()); }, brief)
              .counterexample == u"\xd800");
    CHECK(check_all(
              [&](const std::u16string& s) {
                  return s.size() != 2 || !is_high(s[0]) || s[1] >> 10 != 0x37;
              },
              brief)
              .counterexample == u"\U00010000");
}

TEST_CASE("shrinking keeps to failures, to its bound and to the truth", "[check]") {
    const auto odd =
        check_all([](int n) { return n % 2 == 0 ? std::nullopt : std::optional(n < 5000); }, brief);
    CHECK(odd.counterexample == 5001);

    const auto thrown = check_all(
        [](unsigned n) { return n < 5000 ? true : throw std::runtime_error(std::to_string(n)); },
        brief);
    CHECK(thrown.exception_message == "5000");

    // The walk has tried the sizes up to 6 here, and up to 5 there.
    const auto below_hundred = [](unsigned n) { return n < 100; };
    CHECK(text(check_all(below_hundred, {.max_values = 64, .samples = 1})) ==
          "failed on 100, a smallest counterexample, of size 7");
    CHECK(text(check_all(below_hundred, {.max_values = 63, .samples = 1})) ==
          "failed on 100, shrunk to size 7, after trying all up to size 6");

    uint64_t calls = 0;
    const auto erratic = check_all(
        [&](const std::array<uint64_t, 50>& all) {
            ++calls;
            return std::ranges::any_of(all, [](uint64_t n) { return n < 1U << 30; }) ||
                   detail::scramble(std::accumulate(all.begin(), all.end(), uint64_t{0})) % 3 == 0;
        },
        {.max_values = 0, .samples = 1});
    CHECK(calls - erratic.values_checked == 10'000 + 1); // The last tries it again.

    const auto picky = compose(
        identity_codec<unsigned>{},
        [](unsigned n) { return n == 4096 || n == 4999 ? throw domain_error("no") : n; },
        std::identity());
    CHECK(check_all(picky, [](unsigned n) { return n < 5000; }, brief).counterexample == 5000U);
}

} // namespace checks
