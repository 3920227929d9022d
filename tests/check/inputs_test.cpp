// What a property may take and return.

#include "check/runs.hpp"

#include <bitset>
#include <cstring>
#include <span>

namespace checks {

inline constexpr check_options quick{.max_values = 500, .samples = 2, .variations = 3000};

TEST_CASE("a view is tried as the string or the vector that it is of", "[check]") {
    const auto result = check_all([](std::string_view s, std::span<const int> v) {
        return s.size() + v.size() < 2 || s.empty() || v.empty();
    });
    CHECK(result.counterexample == std::tuple<std::string, std::vector<int>>{"a", {0}});
    CHECK(check_all([](std::span<bool, 2> bits) {
              return !std::exchange(bits[1], false);
          }).counterexample == std::array{false, true});
    CHECK(check_all([](const std::u16string_view& s) { return s.empty(); }).counterexample == u"a");
    CHECK(check_all<std::string_view, int>(
        [](auto s, auto) { return std::same_as<decltype(s), std::string_view>; }, quick));
    CHECK(check_all(string_of("ab"), [](std::string_view s) { return s != "ba"; }).counterexample ==
          "ba");
    CHECK(check_all(
        never_null,
        [](std::span<const std::unique_ptr<int>> all) {
            return std::count(all.begin(), all.end(), nullptr) == 0;
        },
        quick));
}

TEST_CASE("a C string has every byte but NUL", "[check]") {
    std::set<std::string> seen;
    std::bitset<256> bytes;
    const auto result = check_all(
        [&](const char* s) {
            for (const char* next = s; *next != '\0'; ++next) {
                bytes.set(static_cast<unsigned char>(*next));
            }
            return seen.insert(s).second; // A NUL inside would make two values look alike.
        },
        {.max_values = 9000, .variations = 3000});
    CHECK(result);
    CHECK(result.values_skipped == 0);
    CHECK(bytes.count() == 255);
    CHECK(check_all([](int, const char* s) { return std::strlen(s) < 12; }, quick).counterexample ==
          std::tuple(0, std::string(12, 'a')));
    CHECK(check_all([](const char*) { return false; }, {.replay = "r267"}).counterexample ==
          "\"\xff");
    CHECK(text(check_all(string_of(std::string_view("a\0", 2), 1, 2), [](const char*) {})) ==
          "passed 2 and skipped 4 of all 6 values");
}

TEST_CASE("each parameter may have a codec of its own", "[check]") {
    const auto digits = below<std::uint8_t>(10);
    CHECK(check_all(between<cpp_int>(-3, 3), digits, string_of("ab"),
                    [](int a, std::uint8_t b, std::string_view s) {
                        return a >= 0 || b == 0 || s.empty();
                    })
              .counterexample == std::tuple(-1, std::uint8_t{1}, std::string("a")));
    CHECK(text(check_all(digits, digits, digits, anything)) == "passed all 1,000 values");
    CHECK(check_all(digits, digits, anything, {.max_values = 7, .samples = 0}).values_checked == 7);
    const auto bit = below(2);
    CHECK(check_all(bit, bit, bit, bit, bit, bit, bit, bit, anything, quick).values_checked == 256);
    CHECK(check_all(
              identity_codec<cpp_int>{}, bit,
              [](const cpp_int& n, uint64_t) { return (n >> 70) == 0; }, quick)
              .counterexample == std::tuple(cpp_int(1) << 70, uint64_t{0}));
}

TEST_CASE("a check skips what a filter leaves out", "[check]") {
    const auto odd = filter_of(codec_for<std::uint16_t>(), [](int n) { return n % 2 == 1; });
    CHECK(text(check_all(up_to_size(odd, 4), anything)) ==
          "passed 8 and skipped 8 of all 16 values");
    const auto lists = compose(list_of(odd), [](const std::vector<std::uint16_t>& all) {
        REQUIRE(std::ranges::all_of(all, [](int n) { return n % 2 == 1; }));
        return all.size();
    });
    CHECK(check_all(
              lists, [](std::size_t length) { return length < 30; }, quick)
              .counterexample == 30U);
}

TEST_CASE("floats in a range and flags are tried", "[check]") {
    CHECK(check_all(between(0.1, 0.7), [](double x) { return 0.1 <= x && x <= 0.7; }, quick));
    CHECK(check_all(
              between(0.1, 0.7), [](double x) { return x != 0.1; }, quick)
              .counterexample == 0.1);
    CHECK(check_all(
              between(0.1, 0.7), [](double x) { return x != 0.7; }, quick)
              .counterexample == 0.7);

    CHECK(check_all(
              between(0.0, 1.0),
              [](double x) {
                  const volatile double sum = 1 + x; // An x87 rounds it only when it is stored.
                  return x == 1 || sum < 2;
              },
              quick)
              .counterexample);

    enum class grant { none, read, write, run = 64 };
    CHECK(text(check_all(flags_of<grant>(), [](grant g) {
              return std::popcount(static_cast<unsigned>(g)) < 2;
          })) == "failed on grant::read | grant::write, a smallest counterexample, of size 2");
}

TEST_CASE("hfset's own types vary and shrink by their parts", "[check]") {
    CHECK(check_all([](const hfs<>& set) { return set.size() < 8; }, brief)
              .counterexample.value()
              .size() == 8);
    // The recipes of these sets differ only in how many ones they start with.
    CHECK(hsize(check_all([](const hfs<>& set) { return set.rank() < 30; }, brief)
                    .counterexample.value()) == 31);

    std::set<std::size_t> edges_of_ten;
    CHECK(check_all(
        [&](const graph& g) {
            edges_of_ten.insert(g.size() == 10 ? g.edge_count() : 50);
            return g.size() <= 10;
        },
        {.max_values = 100, .variations = 8000}));
    CHECK(*edges_of_ten.begin() < 10);
    CHECK(*edges_of_ten.rbegin() > 80);
    const auto has_no_hub = [](const graph& g) {
        return std::ranges::all_of(g, [](auto list) { return list.size() < 6; });
    };
    const graph hub = check_all(has_no_hub, quick).counterexample.value();
    CHECK(std::pair(hub.size(), hub.edge_count()) == std::pair<std::size_t, std::size_t>(6, 6));
    CHECK(check_all([](const graph&) { return false; }, {.replay = "r20211"}).counterexample ==
          graph{{1}, {0}});
    CHECK_REFUSED(parse_error, "no value", check_all<graph>(anything, {.replay = "r102"}));
}

struct comparison {
    explicit operator bool() const { return number < 3; }
    int number;
};

struct printed_comparison : comparison {
    friend std::ostream& operator<<(std::ostream& out, const printed_comparison& c) {
        return out << c.number << " is too large";
    }
};

template <class Reply>
concept is_verdict = requires(Reply (*holds)(int)) { check_all(holds); };

template <class... Reply>
constexpr bool is_any_a_verdict = (is_verdict<Reply> || ...);

TEST_CASE("a property may return a class that converts to bool", "[check]") {
    CHECK(text(check_all([](int n) { return comparison{n}; })) ==
          "failed on 3, a smallest counterexample, of size 3");
    CHECK(text(check_all([](int n) { return printed_comparison{{n / 1000000}}; }, quick))
              .ends_with("; it said: 3 is too large"));
    STATIC_REQUIRE(is_any_a_verdict<std::true_type>);
    STATIC_REQUIRE(
        !is_any_a_verdict<int, double, cpp_int, const char*, std::unique_ptr<int>,
                          std::shared_ptr<void>, std::optional<int>, std::error_code, std::string>);
}

} // namespace checks
