// The defaults of bitsets, complex numbers, more containers, times, and hfset's own types.

#include "data/listing.hpp"

#include <bitset>
#include <chrono>
#include <complex>
#include <forward_list>
#include <unordered_map>
#include <unordered_set>

namespace further_types {

using namespace std::chrono;
using std::uint64_t;

template <codec C>
std::string first_values(const C& c, int count) {
    std::string all;
    for_each_value(c, 0, count, [&](const auto& value) { all += describe_value(value) + " "; });
    return all;
}

/// The first codes come back, in both orders.
template <class T>
void check_both_orders() {
    const auto plain = codec_for<T>();
    const auto sized = by_size(plain);
    for (uint64_t code = 0; code < 300; ++code) {
        REQUIRE(plain.encode(plain.decode(code)) == code);
        REQUIRE(sized.encode(sized.decode(code)) == code);
    }
}

TEST_CASE("a bitset is the number that it spells", "[data]") {
    CHECK(codec_for<std::bitset<0>>().count() == 1);
    CHECK(codec_for<std::bitset<6>>().count() == 64);
    CHECK(codec_for<std::bitset<6>>().encode(std::bitset<6>("101010")) == 42);
    CHECK_THROWS_AS(codec_for<std::bitset<6>>().decode(64), domain_error);

    const auto wide = codec_for<std::bitset<130>, cpp_int>();
    const auto top = std::bitset<130>(5).set(129);
    CHECK(wide.count() == cpp_int(1) << 130);
    CHECK(wide.encode(top) == (cpp_int(1) << 129) + 5);
    CHECK(wide.decode((cpp_int(1) << 129) + 5) == top);
    CHECK_THROWS_AS(codec_for<std::bitset<130>>().encode(top), overflow_error);
    CHECK(size_of(codec_for<std::bitset<130>>(), top) == 130);
    STATIC_REQUIRE(unbounded_codec<decltype(codec_for<std::unordered_set<std::bitset<32>>>())>);
}

TEST_CASE("a complex number and a forward list are as a pair and a vector", "[data]") {
    CHECK(codec_for<std::complex<float>>().encode({2, -1}) == (uint64_t{4} << 32) + 3);
    check_both_orders<std::complex<double>>();

    const auto lists = codec_for<std::forward_list<std::string>>();
    const auto vectors = codec_for<std::vector<std::string>>();
    CHECK(first_values(lists, 300) == first_values(vectors, 300));
    CHECK(first_values(by_size(lists), 300) == first_values(by_size(vectors), 300));
    check_both_orders<std::forward_list<std::string>>();
}

struct directory {
    std::multimap<bool, std::unique_ptr<directory>> entries;
};

TEST_CASE("a multimap keeps the order of each key's values", "[data]") {
    using pairs = std::multimap<bool, bool>;
    const auto sorted = codec_for<pairs>();
    const auto model = map_of(codec_for<bool>(), identity_codec{});
    const auto lists = codec_for<std::vector<bool>>();
    for (uint64_t code = 0; code < 1000; ++code) {
        pairs expected;
        for (const auto& [key, values] : model.decode(code)) {
            for (const bool value : lists.decode(values + 1)) {
                expected.emplace(key, value);
            }
        }
        REQUIRE(sorted.decode(code) == expected);
    }
    CHECK(sorted.encode({{true, false}, {true, true}}) !=
          sorted.encode({{true, true}, {true, false}}));
    CHECK(first_values(of_size(sorted, 2), 3) ==
          "{{false, false}, {false, false}} {{false, false}, {false, true}} {{false, true}} ");
    CHECK(of_size(sorted, 2).count() == 7);
    check_both_orders<pairs>();
    check_both_orders<std::multimap<int, std::string, std::greater<>>>();
    check_both_orders<directory>();

    const auto by_half = [](int a, int b) { return a / 2 < b / 2; };
    using blurred = std::multimap<int, bool, decltype(by_half)>;
    CHECK_REFUSED(domain_error, "two different keys",
                  codec_for<blurred>().encode({{0, true}, {1, true}}));

    const auto unordered = codec_for<std::unordered_multimap<bool, bool>>();
    CHECK(unordered.encode({{true, false}, {false, true}, {true, false}}) ==
          codec_for<std::multiset<std::pair<bool, bool>>>().encode(
              {{true, false}, {true, false}, {false, true}}));
    check_both_orders<std::unordered_multimap<int, std::unique_ptr<bool>>>();
}

TEST_CASE("a duration and a time point go by their count", "[data]") {
    STATIC_REQUIRE(codec_for<milliseconds>().encode(-3ms) == 5);
    CHECK(codec_for<sys_seconds>().decode(6) == sys_seconds(3s));
    CHECK(codec_for<duration<float>>().decode(6).count() == 0.5F);
    CHECK(codec_for<duration<std::int8_t>>().count() == 256);
    STATIC_REQUIRE(unbounded_codec<decltype(codec_for<std::set<nanoseconds>>())>);
}

TEST_CASE("dates go outward from 1970", "[data]") {
    constexpr auto dates = codec_for<year_month_day>();
    CHECK(first_values(dates, 4) == "1970-01-01 1969-12-31 1970-01-02 1969-12-30 ");
    STATIC_REQUIRE(dates.encode(2000y / February / 29) == 22032);
    const auto first = sys_days((year::min)() / January / 1).time_since_epoch().count();
    const auto last = sys_days((year::max)() / December / 31).time_since_epoch().count();
    CHECK(dates.count() == static_cast<uint64_t>(last - first + 1));
    const auto check_day = [&](long long day) {
        const auto code = static_cast<uint64_t>(day >= 0       ? 2 * day
                                                : day >= -last ? -2 * day - 1
                                                               : last - day);
        const year_month_day date{sys_days(days(day))};
        return dates.decode(code) == date && dates.encode(date) == code;
    };
    for (long long step = 0; step < 3000; ++step) {
        REQUIRE((check_day(step - 1500) && check_day(first + step) && check_day(last - step) &&
                 check_day(first + step * 7919)));
    }
    CHECK_REFUSED(domain_error, "not valid", dates.encode(2100y / February / 29));
    CHECK_THROWS_AS(dates.decode(dates.count()), domain_error);
    check_both_orders<year_month_day>();
}

TEST_CASE("sets and hypersets have the paper's codes, on any type", "[data]") {
    CHECK(codec_for<hfs<>>().decode(42) == nat2hfs(uint64_t{42}));
    CHECK(codec_for<hfs<std::uint8_t>, cpp_int>().encode(hfs_ordinal<std::uint8_t>(4)) == 2059);
    CHECK_THROWS_AS((codec_for<hfs<cpp_int>, int>().encode(nat2hfs(cpp_int(9), 3))), domain_error);
    CHECK(size_of(codec_for<hfs<int>>(), hfs_ordinal<int>(3)) == 8);
    check_both_orders<hfs<int>>();

    CHECK(codec_for<hyperset>().decode(37) == parse_hyperset("x = {x, {}}"));
    const cpp_int large = cpp_int(1) << 80;
    CHECK(size_of(codec_for<hyperset>(), hyperset_codec<cpp_int>().decode(large + 1)) == 81);
    check_both_orders<hyperset>();
}

TEST_CASE("graphs go by their vertices, and then by their matrix", "[data]") {
    const auto graphs = codec_for<graph, cpp_int>();
    const auto sized = by_size(graphs);
    cpp_int code = 0;
    for (std::size_t n = 0; n <= 3; ++n) {
        for (unsigned matrix = 0; matrix < 1U << n * n; ++matrix, ++code) {
            lists expected(n);
            for (std::size_t cell = 0; cell < n * n; ++cell) {
                if ((matrix >> cell & 1) != 0) {
                    expected[cell / n].push_back(cell % n);
                }
            }
            REQUIRE(
                (graphs.decode(code) == graph(expected) && sized.decode(code) == graph(expected)));
            REQUIRE(
                (graphs.encode(graph(expected)) == code && sized.encode(graph(expected)) == code));
            REQUIRE(size_of(graphs, graph(expected)) == n * n);
        }
    }
    SEEDED_RANDOM();
    const scoped_limits roomy({.max_size = 5000});
    const graph large(random.graph(70, 9));
    CHECK(graphs.decode(graphs.encode(large)) == large);
    CHECK(sized.encode(large) == graphs.encode(large));
    CHECK(sized.decode(graphs.encode(large)) == large);
    CHECK(codec_for<graph>().decode(UINT64_MAX).size() == 8);
    CHECK_THROWS_AS(codec_for<graph>().encode(large), overflow_error);
    CHECK_THROWS_AS(graphs.encode(graph(lists(100'000))), limit_error);
    check_both_orders<std::set<std::pair<bool, hfs<>>>>();
    check_both_orders<std::vector<graph>>();
}

using fortnights = duration<int, std::ratio<1'209'600>>;

struct chain;

/// Its traits do not use the default of its field.
struct link {
    std::forward_list<chain> next;
};

struct chain {
    std::optional<link> first;
};

} // namespace further_types

template <class Count>
struct hfset::codec_traits<std::chrono::duration<Count, further_types::fortnights::period>> {
    template <natural N>
    static auto make() {
        return choice_of<N>({further_types::fortnights(1), further_types::fortnights(2)});
    }
};

template <>
struct hfset::codec_traits<further_types::link> {
    template <natural N>
    static auto make() {
        return compose(tuple_of(below<N>(1)), [](N) { return further_types::link{}; });
    }
};

namespace further_types {

TEST_CASE("a further default changes no codec that a type had", "[data]") {
    CHECK(codec_for<fortnights>().count() == 2);
    CHECK(codec_for<sys_time<fortnights>>().count() == 2);
    CHECK(of_size(codec_for<chain>(), 0).count() == 1); // As a recursive struct it would have none.
}

} // namespace further_types
