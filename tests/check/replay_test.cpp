#include "check/runs.hpp"

#include <map>

namespace checks {

template <class T>
T replayed(std::string_view replay) {
    const auto result = check_all([](const T&) { return false; }, {.replay = replay});
    CHECK(result.replay == replay);
    return result.counterexample.value();
}

TEST_CASE("replay texts keep their values", "[check]") {
    CHECK(replayed<std::monostate>("r") == std::monostate());
    CHECK(replayed<std::vector<int>>("r301Hf") == std::vector{0, -1, -16});
    CHECK(replayed<int>("rHUOKO0") == 1000000);
    CHECK(replayed<std::string>("r302a") == "a ,");
    CHECK(replayed<std::variant<bool, std::optional<unsigned>>>("r117") ==
          std::variant<bool, std::optional<unsigned>>(std::optional(7U)));
    CHECK(replayed<std::map<bool, double>>("r20216") ==
          std::map<bool, double>{{false, 1.0}, {true, 0.5}});
    CHECK(replayed<uint64_t>("rVVVVVVVVVVVVVVVf1VVVVVVVVVVVVVVVf") == UINT64_MAX);
    CHECK(replayed<cpp_int>("rVVVVVVVVVVVVVVVf202") == cpp_int(1) << 64);
    CHECK(check_all(list_of(below<int>(9), 1, 4), [](const auto&) { return false; },
                    {.replay = "r51670"})
              .counterexample == std::vector{5, 6, 7});
}

TEST_CASE("a replay tries only the value that failed", "[check]") {
    int calls = 0;
    const auto has_few_large = [&](const std::vector<int>& v) {
        ++calls;
        return std::ranges::count(v, INT_MAX) < 40; // That is past the limit of sizes.
    };
    const auto found = check_all(has_few_large, brief);
    calls = 0;
    const auto again = check_all(has_few_large, {.replay = found.replay});
    CHECK(calls == 1);
    CHECK(again.counterexample == std::vector<int>(40, INT_MAX));
    CHECK(text(again).ends_with("}, a replayed value of size 1,280"));

    const auto passed =
        check_all<int>(anything, {.replay = check_all([](int n) { return n != 3; }).replay});
    CHECK(text(passed) == "passed the replayed value");
    CHECK(passed.replay.empty());
    CHECK(text(check_all([](int) { return std::optional<bool>(); }, {.replay = "r6"})) ==
          "inconclusive, as no value was checked: it skipped the replayed value; remove the option "
          "`replay`");
}

TEST_CASE("a replay text that is no value is refused", "[check]") {
    const auto sets = sparse_set_of(below<int>(9));
    const auto replay = [&](std::string_view given) {
        return check_all(sets, anything, {.replay = given});
    };
    CHECK(replay("r221"));
    CHECK_REFUSED(parse_error, "starts with 'r'", replay("221"));
    CHECK_REFUSED(parse_error, "column 3: no replay text", replay("r2 1"));
    CHECK_REFUSED(parse_error, "column 2: no replay text", replay("rG0"));
    CHECK_REFUSED(parse_error, "column 18: no replay text", replay("rHGGGGGGGGGGGGGGG0"));
    CHECK_REFUSED(parse_error, "cut short", replay("r1H"));
    for (const char* const other : {"r", "r21", "r2123", "r19", "r211", "rVVVVVVVVf1"}) {
        CAPTURE(other);
        CHECK_REFUSED(parse_error, "no value of the type", replay(other));
    }
    CHECK_REFUSED(parse_error, "no value of the type",
                  check_all(identity_codec<std::uint8_t>{}, anything, {.replay = "rHG0"}));
    CHECK_REFUSED(limit_error, "size",
                  check_all<std::vector<std::monostate>>(anything, {.replay = "rVVVVVVVVf"}));
}

TEST_CASE("isolate says which header it needs", "[check]") {
    CHECK_REFUSED(domain_error, "<hfset/testing.hpp>", check_all<int>(anything, {.isolate = true}));
}

} // namespace checks
