#include "check/runs.hpp"

#include <functional>
#include <map>

namespace checks {

TEST_CASE("check_all finds a smallest failure", "[check]") {
    CHECK(text(check_all(is_its_reverse)) ==
          "failed on {0, -1}, a smallest counterexample, of size 2");
    CHECK(text(check_all(has_under_five)) ==
          "failed on {-2, -1, 0, 1, 2}, a smallest counterexample, of size 9");
    CHECK(text(check_all(equals_itself)) == "failed on nan, a smallest counterexample, of size 4");
    CHECK(text(check_all(never_null, simplifies_rightly)) ==
          "failed on {.node = product{.left = &{.node = int{-1}}, .right = &{.node = int{0}}}}, a "
          "smallest counterexample, of size 5");

    const check_result<std::tuple<int, int, int>> result = check_all(one_is_small);
    CHECK(!result);
    CHECK(result.counterexample == std::tuple{3, 3, 3});
    CHECK(result.complete_size == 8U);
    CHECK(!result.exception_message);
    CHECK(result.values_checked ==
          by_size(codec_for<std::tuple<int, int, int>, uint64_t>()).encode({3, 3, 3}) + 1);
    CHECK(!check_all([](bool b) { return b; }).complete_size);
}

TEST_CASE("check_all finds failures among large values", "[check]") {
    CHECK(text(check_all(is_not_least)) ==
          "failed on -2147483648, a sample of size 32, after trying all up to size 16");
    CHECK(text(check_all(has_fewer_cups)) ==
          "failed on {.kind = drink::tea, .cups = 2147483647, .notes = {}}, a sample of size 32, "
          "after trying all up to "
          "size 6 (2 enumerators found in drink)");
    CHECK(!check_all([](int a, int b) { return a != INT_MIN || b != -1; }, {.max_values = 0}));
    CHECK(check_all(is_not_least, {.max_values = 10, .samples = 0}));
}

/// The texts of the values that are tried before the variations.
template <codec C>
std::vector<std::string> run_of(const C& c, check_options options) {
    options.variations = 0;
    std::vector<std::string> tried;
    std::size_t size = 0;
    const auto result = check_all(
        c,
        [&](const typename C::value_type& value) {
            tried.push_back(describe_value(value));
            return std::exchange(size, size_of(c, value)) <= size_of(c, value);
        },
        options);
    REQUIRE(result);
    REQUIRE(result.values_checked == tried.size());
    REQUIRE(std::set<std::string>(tried.begin(), tried.end()).size() == tried.size());
    return tried;
}

template <codec C>
void check_tries(const C& c, std::initializer_list<const char*> wanted) {
    const std::vector<std::string> tried =
        run_of(c, {.max_values = 40, .max_size = 9, .samples = 1});
    for (const std::string text : wanted) {
        INFO(text);
        CHECK(std::ranges::count(tried, text) == 1);
    }
}

using nested = std::tuple<std::map<std::int16_t, std::optional<std::uint8_t>>,
                          std::variant<bool, std::vector<float>>, std::string>;

TEST_CASE("check_all tries the least and the greatest of each number", "[check]") {
    check_tries(codec_for<nested, int>(),
                {R"({{{-32768, std::nullopt}}, bool{false}, ""})",
                 R"({{{0, 255}}, bool{false}, ""})", R"({{}, bool{false}, "\177"})",
                 R"({{}, std::vector<float>{-3.4028235e+38f}, ""})",
                 R"({{}, std::vector<float>{1e-45f}, ""})", R"({{}, bool{false}, "\200"})",
                 R"({{}, bool{false}, "\377"})"});
    check_tries(codec_for<expr, int>(never_null),
                {"{.node = int{2147483647}}", "{.node = int{-2147483648}}"});
    check_tries(codec_for<std::multiset<std::uint32_t>, int>(), {"{4294967295}"});
    check_tries(codec_for<std::vector<int>, int>(), {"{2147483647}", "{1, 2147483647}"});
    check_tries(codec_for<std::array<std::int64_t, 2>, int>(), {"{-9223372036854775808, 0}"});
    check_tries(pair_of(between<int>(-70000, 5000), below<int>(99999)),
                {"{-70000, 0}", "{5000, 0}", "{0, 99998}"});
    check_tries(integer_codec<int>{}, {"2147483647", "-2147483648"});
    check_tries(identity_codec<unsigned>{}, {"4294967295"});
    check_tries(
        codec_for<boost::multiprecision::int128_t, int>(),
        {"340282366920938463463374607431768211455", "-340282366920938463463374607431768211455"});

    // None that the codec does not hold.
    const auto pairs = codec_for<std::pair<bool, int>, uint64_t>();
    check_tries(up_to_size(pairs, 32), {"{false, 2147483647}"});
    check_tries(of_size(pairs, 33), {"{true, 2147483647}", "{true, -2147483648}"});
}

TEST_CASE("check_all walks by size, and then draws from each size", "[check]") {
    const auto lists = codec_for<std::vector<bool>, uint64_t>(); // 2^n have the size n.
    const check_options options{.max_values = 100, .max_size = 20, .samples = 5, .variations = 0};
    const std::vector<std::string> tried = run_of(lists, options);
    for (unsigned code = 0; code < 100; ++code) {
        REQUIRE(tried[code] == describe_value(by_size(lists).decode(code)));
    }
    CHECK(tried.size() == 100 + 5 * 15);
    CHECK(tried == run_of(lists, options));
    CHECK(tried != run_of(lists, {.max_values = 100, .max_size = 20, .samples = 5, .seed = 1}));
    CHECK(text(check_all(lists, anything, options)) ==
          "passed 175 values: all up to size 5, and 112 larger ones");

    std::array<int, 6> draws{};
    for (uint64_t seed = 0; seed < 1200; ++seed) {
        CHECK(check_all(choice_of<int>({0U, 1U, 2U, 3U, 4U, 5U}), [&](unsigned n) { ++draws[n]; },
                        {.max_values = 0, .samples = 1, .seed = seed, .variations = 0}));
    }
    CHECK(std::ranges::min(draws) > 150);
    CHECK(std::ranges::max(draws) < 250);
}

TEST_CASE("the text of a result claims only what was done", "[check]") {
    const auto whole = check_all<few>(anything);
    CHECK(text(whole) == "passed all 12 values (2 enumerators found in drink)");
    CHECK(whole);
    CHECK_FALSE(whole.counterexample);
    CHECK(whole.values_checked == 12);
    CHECK(whole.complete_size == 3U);
    CHECK(text(check_all<few>(anything, {.max_values = 12, .samples = 0})) == text(whole));
    CHECK(text(check_all<few>(anything, {.max_values = 1})) == text(whole));
    CHECK(text(check_all(any_finite_codec(codec_for<few, int>()), anything)) == text(whole));
    CHECK(text(check_all<few>(anything, {.max_values = 11, .samples = 0})) ==
          "passed 11 values: all up to size 2, and 1 larger one (2 enumerators found in drink)");
    CHECK(text(check_all<int>(anything, {.max_size = 10, .samples = 0})) ==
          "passed 1,024 values: all up to size 10");
    CHECK(text(check_all<std::monostate>(anything)) == "passed the only value");
    CHECK(text(check_all(with_size(below<int>(99), 0), anything,
                         {.max_values = 5, .variations = 0})) ==
          "passed 15 values, which left size 0 unfinished");

    const auto odd_only = [](int n) { return n % 2 == 0 ? std::nullopt : std::optional(true); };
    const auto some = check_all(below<int>(7), odd_only);
    CHECK(some);
    CHECK(some.values_checked == 3);
    CHECK(some.values_skipped == 4);
    CHECK(text(some) == "passed 3 and skipped 4 of all 7 values");
    CHECK(text(check_all(odd_only, {.max_values = 8, .samples = 0})) ==
          "passed 4 values and skipped 4: all up to size 3");
    const auto zero_only = [](int n) { return n == 0 ? std::optional(true) : std::nullopt; };
    CHECK(text(check_all(zero_only, {.max_values = 12, .samples = 0})) ==
          "passed 1 value and skipped 11: all up to size 3");
    CHECK(text(check_all(odd_only, {.max_values = 15, .samples = 0})) ==
          "passed 8 values and skipped 7: all up to size 3, and 4 larger ones");
    CHECK(check_all([](int n) { return std::optional(n != 2); }).counterexample == 2);

    CHECK(!check_all(below<int>(1), odd_only));
    CHECK(text(check_all(below<int>(1), odd_only)) ==
          "inconclusive, as no value was checked: it skipped 1; pass a codec that makes valid "
          "values, such as strings_matching or between");
    CHECK(!check_all(below<int>(0), anything));
    CHECK(text(check_all(of_size(identity_codec<int>{}, 9), anything,
                         {.max_size = 8, .samples = 0})) ==
          "inconclusive, as no value was checked: none was tried up to size 8; raise the option "
          "`max_values`, `max_size` or `samples`");
}

TEST_CASE("check_all counts past a codec's N", "[check]") {
    CHECK(text(check_all(array_of(below<std::uint8_t>(10), 3), anything)) ==
          "passed all 1,000 values");
    CHECK(check_all(codec_for<std::vector<int>, std::int8_t>(), has_under_twenty).counterexample ==
          check_all(has_under_twenty).counterexample);

    // An unbounded codec ends at the last code of its N.
    const identity_codec<std::uint8_t> bytes;
    CHECK(text(check_all(bytes, anything)) == "passed all 256 values");
    CHECK(text(check_all(integer_codec<std::int8_t>{}, anything)) == "passed all 256 values");
    CHECK(text(check_all(optional_of(set_codec<std::int8_t>{}), anything)) ==
          "passed all 129 values");
    CHECK(text(check_all(pair_of(bytes, bytes), [](int a, int b) { return a < 16 || b < 16; })) ==
          "failed on {16, 16}, a smallest counterexample, of size 10");
    const auto sets = check_all(set_codec{}, anything, {.max_values = 100});
    CHECK(sets);
    CHECK(text(sets).ends_with("larger ones"));
    CHECK(!check_all(set_codec{}, [](const auto& set) { return set.size() < 64; },
                     {.max_values = 0}));
}

TEST_CASE("max_size counts from the least size of a codec that has no smaller value", "[check]") {
    const auto lists = list_of(below<int>(4), 128, 256);
    std::set<std::size_t> sizes;
    const auto result =
        check_all(lists, [&](const std::vector<int>& v) { sizes.insert(size_of(lists, v)); },
                  {.max_size = 20, .variations = 50});
    CHECK(text(result) == "passed 280 values, which left size 128 unfinished");
    CHECK(*sizes.begin() == 128);
    CHECK(*sizes.rbegin() == 148);
    CHECK(check_all(lists, [](const std::vector<int>& v) { return v.size() < 228; }, {.samples = 1})
              .counterexample == std::vector<int>(228));
}

TEST_CASE("a run that reaches the limit of sizes says what to change", "[check]") {
    using units = std::vector<std::monostate>;
    CHECK_REFUSED(limit_error,
                  "lower the option `max_size`, or raise limits::max_size with scoped_limits",
                  check_all<units>(anything, {.max_size = 1001}));
    CHECK_REFUSED(limit_error, "no smaller value, so raise",
                  check_all(string_of("a", 1001, 1002), anything));
    CHECK(check_all<int>(anything, {.max_values = 10, .max_size = SIZE_MAX}));
    CHECK(check_all(string_of("a", 990, 2000), anything).values_checked == 11);
}

TEST_CASE("any exception is a failure", "[check]") {
    const auto result = check_all([](const std::string& s) {
        if (s == "b") {
            throw overflow_error("two\nlines");
        }
    });
    CHECK_FALSE(result);
    CHECK(result.counterexample == "b");
    CHECK(result.exception_message == "two\nlines");
    CHECK(text(result) ==
          R"(failed on "b", a smallest counterexample, of size 1; it threw: two\nlines)");
    CHECK(check_all([](bool) { throw "a literal"; }).exception_message == "a literal");
    CHECK(check_all([](bool) { throw 7; }).exception_message ==
          "something that is no std::exception");
}

TEST_CASE("a property takes its arguments as it likes", "[check]") {
    const auto moved = check_all([](std::unique_ptr<int> pointer, std::vector<int>& items) {
        const bool holds = !pointer || items.empty();
        pointer.reset();
        items.clear();
        return holds;
    });
    CHECK(describe_value(moved.counterexample) == "{&0, {0}}");
    CHECK(check_all([](std::shared_ptr<int> p) { return !p || ++*p < 3; })
              .counterexample.value()
              .operator*() == 2);

    CHECK(check_all<int, std::string>([](auto n, auto& s) {
              return n < 1 || s.empty();
          }).counterexample == std::tuple{1, "a"});
    CHECK(check_all<std::unique_ptr<bool>>(never_null, [](auto p) {
              return p != nullptr;
          }).values_checked == 2);
    CHECK(check_all([](std::pair<bool, bool> p) noexcept { return !p.first; }).counterexample ==
          std::pair{true, false});
    CHECK(check_all(std::function<bool(bool)>(std::logical_not<>())).counterexample == true);

    auto counter = [calls = 0](bool) mutable { return ++calls < 3; };
    CHECK(check_all(counter));
    CHECK(!check_all(&is_not_least, {.max_values = 0}));
    CHECK(!check_all(counter));
}

} // namespace checks

namespace checks {

struct folder {
    std::vector<folder> inside;
    std::optional<std::multiset<bool>> marks;
};

struct tags {
    std::vector<int> all;
};

} // namespace checks

template <>
struct hfset::codec_traits<checks::tags> {
    template <natural N>
    static auto make() {
        return struct_of(field(&checks::tags::all, sparse_set_of(between<N>(0, 2))));
    }
};

TEST_CASE("check_all counts the sets at any depth of a type, and in a user's codec", "[check]") {
    using namespace checks;
    static_assert(!detail::may_hold_sets<std::pair<std::vector<int>, std::string>>);
    const auto folders =
        check_all([](const folder& f) { return f.inside.empty() || !f.inside[0].marks; });
    REQUIRE(folders.counterexample);
    CHECK(folders.counterexample->inside.at(0).marks == std::multiset<bool>{});
    CHECK(check_all([](const std::optional<tags>&) {}).values_checked == 9);
}
