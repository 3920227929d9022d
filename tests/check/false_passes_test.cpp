// Runs that find no counterexample by plain search, and must not pass.

#include "check/runs.hpp"

#include <hfset/patterns.hpp>

#include <functional>
#include <numeric>

namespace checks::false_passes {

enum class baud { b300 = 300, b9600 = 9600 };
enum class http { ok = 200, missing = 404, closed = 4000 };
enum class listed { low = 300, alias = 300, high = 9600, below_all = -5000, count };
enum class listed_bits : unsigned { a = 1, b = 2, hidden = 4 };

} // namespace checks::false_passes

template <>
inline constexpr std::array hfset::enumerators_of<checks::false_passes::listed>{
    checks::false_passes::listed::high, checks::false_passes::listed::low,
    checks::false_passes::listed::alias, checks::false_passes::listed::below_all};

template <>
inline constexpr auto hfset::enumerators_of<checks::false_passes::listed_bits> =
    std::array{checks::false_passes::listed_bits::a, checks::false_passes::listed_bits::b};

namespace checks::false_passes {

constexpr check_options quick{.max_values = 100, .samples = 1, .variations = 100};

template <class T>
void check_inconclusive(const check_result<T>& result, const std::string& part) {
    INFO(text(result));
    CHECK(!result);
    CHECK(!result.counterexample);
    CHECK(result.replay.empty());
    CHECK(text(result).starts_with("inconclusive"));
    CHECK(text(result).find(part) != std::string::npos);
}

/// Only the last of its values fails. The same codec on a wider N says which that is.
template <codec C, codec Model>
void check_reaches_last(const C& c, const Model& model) {
    const auto last = model.decode(model.count() - 1);
    const auto differs = [&](const typename C::value_type& value) {
        return describe_value(value) != describe_value(last);
    };
    const auto result = check_all(c, differs, {.max_values = 0, .max_size = 0, .variations = 0});
    REQUIRE(result.counterexample);
    CHECK(!check_all(c, differs, {.replay = result.replay}));
}

TEST_CASE("a check makes selections and partitions whose codes do not fit N", "[check]") {
    const auto decks = permutations_of(below(52));
    std::vector<uint64_t> swapped(52);
    std::iota(swapped.begin(), swapped.end(), 0U);
    std::swap(swapped[0], swapped[1]);
    const auto starts_with_0 = [](const std::vector<uint64_t>& deck) { return deck[0] == 0; };
    CHECK(check_all(decks, starts_with_0, quick).counterexample == swapped);
    CHECK(check_all(any_finite_codec(decks), starts_with_0, quick).counterexample == swapped);
    CHECK(!check_all(with_size(decks, 0), starts_with_0, quick));
    CHECK(
        !check_all(decks, [](const std::vector<uint64_t>& deck) { return deck[0] != 17; }, brief));
    CHECK(check_all(
        decks,
        [&](const std::vector<uint64_t>& deck) {
            return std::ranges::is_permutation(deck, swapped);
        },
        quick));
    CHECK(!check_all(combinations_of(decks, 2), [](const auto& two) { return two[0][0] == 0; },
                     {.max_values = 0, .max_size = 0}));
    CHECK_THROWS_AS(of_size(decks, 70).decode(0), overflow_error);

    using narrow = std::uint8_t;
    const std::string letters = "mississippiriver";
    check_reaches_last(multicombinations_of(below<narrow>(9), 9),
                       multicombinations_of(below<int>(9), 9));
    check_reaches_last(set_partitions_of(below<narrow>(9)), set_partitions_of(below<int>(9)));
    check_reaches_last(partitions_of<narrow>(30), partitions_of<int>(30));
    check_reaches_last(compositions_of<narrow>(30), compositions_of<int>(30));
    check_reaches_last(compositions_of<narrow>(30, 9, 1, 6), compositions_of<int>(30, 9, 1, 6));
    check_reaches_last(arrangements_of<narrow>(letters), arrangements_of<uint64_t>(letters));
    check_reaches_last(arrangements_of<narrow>(letters, 5), arrangements_of<uint64_t>(letters, 5));
    CHECK(text(check_all(permutations_of(below<narrow>(6)), anything)) == "passed all 720 values");
}

TEST_CASE("any other value that cannot be made leaves a run inconclusive", "[check]") {
    const auto too_many = below<std::uint8_t>(300);
    check_inconclusive(check_all(too_many, anything), "overflow its number type");
    check_inconclusive(check_all(too_many, anything, {.samples = 0}), "overflow its number type");
    check_inconclusive(check_all(with_size(too_many, 0), anything), "could not make 44 values");
    CHECK(check_all(too_many, anything, {.max_values = 10, .samples = 0}));
    CHECK(check_all(up_to_size(too_many, 8), anything));
    CHECK(check_all(too_many, [](int n) { return n < 200; }).counterexample == 200);

    check_inconclusive(check_all(compose(below(300), [](std::uint8_t n) { return n; }), anything),
                       "could not make 44 values: a number does not fit the parameter");
    const scoped_limits few({.max_elements = 5000});
    check_inconclusive(check_all(compose(below(2),
                                         [](uint64_t n) {
                                             return nat2set(cpp_int((cpp_int(1) << 6000 * n) - 1));
                                         }),
                                 anything),
                       "scoped_limits");
}

TEST_CASE("a run that skips nearly all values is inconclusive", "[check]") {
    const auto skips_from = [](int count, int all, const check_options& options) {
        return check_all(
            below<int>(all),
            [count](int n) { return n < count ? std::optional(true) : std::nullopt; }, options);
    };
    constexpr check_options walk{.max_values = 1000, .samples = 0};
    check_inconclusive(skips_from(99, 5000, walk),
                       "checked only 99 values and skipped 901; pass a codec");
    CHECK(skips_from(100, 5000, walk));
    CHECK(skips_from(1, 1000, walk)); // None is left untried.
    CHECK(skips_from(60, 5000, {.max_values = 120, .samples = 0}));
    check_inconclusive(skips_from(60, 5000, {.max_values = 121, .samples = 0}), "skipped 61");
    CHECK(skips_from(1, 5000, {.max_values = 10, .samples = 0}));
    CHECK(skips_from(1, 5000, {.replay = "r0"}));
    check_inconclusive(skips_from(1, 5000, {.replay = "r1"}), "skipped the replayed value");

    const auto is_empty = [](const std::string& s) { return s.empty(); };
    check_inconclusive(
        check_all(filter_of(codec_for<std::string>(), is_empty), anything, {.max_values = 200}),
        "checked only 1 value");
}

TEST_CASE("a run is inconclusive if a part is too large to occur in any value", "[check]") {
    const auto long_text = string_of("ab", 128, 256);
    check_inconclusive(check_all(optional_of(long_text), anything, quick),
                       "from size 128 up; raise");
    check_inconclusive(
        check_all(string_of("ab", 60, 61), list_of(string_of("ab", 50, 51), 0, 2), anything, quick),
        "from size 110 up");
    check_inconclusive(
        check_all(variant_of(below(9), strings_matching("a{150}b*")), anything, quick),
        "from size 150 up");
    CHECK(!check_all(optional_of(long_text), [](const auto& text) { return !text; },
                     {.max_size = 130})
               .replay.empty());
    CHECK(check_all(optional_of(long_text), anything, {.max_size = 10}));
    CHECK(check_all(string_of("ab", 0, 500), anything, quick));
    CHECK(check_all(long_text, anything, quick));
    CHECK(check_all(codec_for<int>(), optional_of(pair_of(long_text, below(0))), anything, quick));
}

TEST_CASE("no value is narrowed to fit a parameter", "[check]") {
    const auto numbers = between(0, 1000);
    CHECK_REFUSED(domain_error,
                  "the value 256 does not fit the property's parameter of type unsigned char",
                  check_all(numbers, [](std::uint8_t) {}));
    CHECK_REFUSED(domain_error, "{0, 256}",
                  check_all(below(2), numbers, [](auto&, const std::uint8_t&) {}));
    CHECK_REFUSED(domain_error, "256", check_all(numbers, [](std::uint8_t, int = 0) {}));
    CHECK_REFUSED(domain_error, "-1", check_all<int>([](unsigned) {}));
    CHECK_REFUSED(domain_error, "{0, 128}",
                  check_all(pair_of(below(2), numbers), [](std::pair<int, std::int8_t>) {}));
    CHECK_REFUSED(domain_error, "{\"\", 2}",
                  check_all(string_of("a", 0, 1), numbers, [](std::string_view, bool) {}));
    CHECK_REFUSED(domain_error, "float", check_all(between(0.0, 1.0), [](float) {}));
    CHECK(text(check_all(below(60), [](int n) { return n < 60; })) == "passed all 60 values");
    CHECK(check_all(numbers, [](std::uint8_t n) { return n < 9; }).counterexample == 9);
}

template <class Holds>
concept checks_doubles = requires(Holds holds) { check_all(between(0.0, 1.0), holds); };

static_assert(checks_doubles<bool (*)(double)> && !checks_doubles<bool (*)(int)>);
static_assert(checks_doubles<std::true_type (*)(double)>);
static_assert(!checks_doubles<std::function<bool()> (*)(double)>);
static_assert(!checks_doubles<std::function<bool(int)> (*)(double)>);
static_assert(!checks_doubles<std::exception_ptr (*)(double)>);
static_assert(!checks_doubles<std::ranges::subrange<int*> (*)(double)>);

enum class alone { zero, missed = 5555 };
enum with_sentinel { first, second, invalid = 0xFFFF };
enum class with_most { first, second, most = INT_MAX };
enum class past_a_power { none, first = 1024, second };
enum class with_least : short { first, second, least = SHRT_MIN };
enum class one_byte : std::uint8_t { only = 200 };
enum class in_runs { a = 200, b, c = 404, d, bit = 256, high_bit = 1 << 20, negative = -100 };

template <class First, class Second>
struct has_comma {
    enum class inner { first, second };
};

TEST_CASE("a run is inconclusive if the search has probably missed an enumerator", "[check]") {
    check_inconclusive(check_all<baud>(anything), "hfset::enumerators_of<baud>");
    check_inconclusive(check_all<std::vector<http>>(anything, quick),
                       "enumerators of http, and found 2");
    check_inconclusive(check_all<alone>(anything), "alone");
    check_inconclusive(check_all<with_sentinel>(anything), "with_sentinel");
    check_inconclusive(check_all<with_most>(anything), "with_most");
    check_inconclusive(check_all<past_a_power>(anything), "past_a_power");
    check_inconclusive(check_all<with_least>(anything), "with_least");
    CHECK(check_all<one_byte>(anything));
    CHECK(check_all<has_comma<int, long>::inner>(anything));
    CHECK(text(check_all<in_runs>(anything)) ==
          "passed all 7 values (7 enumerators found in in_runs)");
    CHECK(check_all([](http code) { return code == http::ok; }).counterexample == http::missing);
    CHECK(check_all<http>(anything, {.replay = "r1"}));

    // Also where a recipe holds only the code of the whole.
    const auto codes = codec_for<http>();
    CHECK(codes.count() == 2);
    check_inconclusive(check_all(permutations_of(codes), anything), "http");
    check_inconclusive(check_all(with_size(shuffled(codes, 1), 0), anything), "http");
    check_inconclusive(
        check_all(dependent_pair_of(below(2), [&](uint64_t) { return codes; }), anything), "http");
}

TEST_CASE("a list of enumerators takes the place of the search", "[check]") {
    CHECK(describe_value(enumerate(codec_for<listed>())) ==
          "{listed::below_all, listed::low, listed::high}");
    CHECK(codec_for<listed>().encode(listed::high) == 2);
    CHECK_REFUSED(domain_error, "enumerators_of", codec_for<listed>().encode(listed::count));
    CHECK(text(check_all<listed>(anything)) == "passed all 3 values");
    CHECK(check_all([](listed e) { return e != listed::high; }).counterexample == listed::high);
    CHECK(flags_of<listed_bits>().count() == 4);
}

TEST_CASE("the line says where a pattern's strings were cut off", "[check]") {
    CHECK(text(check_all(strings_matching("a*"), anything)) ==
          "passed all 101 values (strings of up to 100 characters)");
    CHECK(text(check_all(strings_matching("a{0,9}"), anything)) == "passed all 10 values");
}

TEST_CASE("a counterexample that passes a second time is called flaky", "[check]") {
    const auto result = check_all([calls = 0](int) mutable { return ++calls != 50; });
    CHECK(!result);
    CHECK(result.counterexample == -25);
    CHECK(result.values_checked == 50);
    CHECK(text(result) == "failed on -25, of size 6, but it passed when it was tried again, so the "
                          "property is flaky");
}

TEST_CASE("the option `replay` owns its text", "[check]") {
    const auto is_short = [](const std::string& s) { return s.size() < 40; };
    std::string given = check_all(is_short, brief).replay;
    const check_options first{.replay = given};
    check_options second{.replay = std::string_view(given)};
    given.assign(given.size(), '?');
    CHECK(check_all(is_short, first).counterexample == std::string(40, 'a'));
    CHECK((first.replay == second.replay));
    second = check_options(first);
    CHECK(second.replay.data() != first.replay.data());
    CHECK(check_all(is_short, second).counterexample == std::string(40, 'a'));

    static constexpr check_options constant{.replay = "r0"};
    CHECK(text(check_all(is_short, constant)) == "passed the replayed value");
}

} // namespace checks::false_passes
