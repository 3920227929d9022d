#include "support/catch.hpp"

#include <hfset/catch2.hpp>

#include <atomic>
#include <climits>
#include <cstdlib>
#include <iostream>
#include <thread>

namespace {

constexpr hfset::check_options short_walk{.max_values = 100};

void check_is_small(int n) {
    CAPTURE(n);
    CHECK(n < 1000000);
    CHECK(n <= INT_MAX); // A later pass must not hide the failure.
}

void check_on_a_thread(int n) {
    std::thread([n] { CHECK(n != 13); }).join();
}

void has_sections(int n) {
    GIVEN("a number") { CHECK(n != 13); }
}

void generates(int /*n*/) { CHECK(GENERATE(1, 2) == 1); }

constexpr hfset::check_options isolated{.max_values = 100, .isolate = true};

} // namespace

TEST_CASE("HFSET_CHECK_ALL passes if the assertions do", "[testing]") {
    int calls = 0;
    HFSET_CHECK_ALL(hfset::below<int>(10),
                    [&](int n) {
                        ++calls;
                        CHECK(n < 10);
                        CHECK_FALSE(n > 10);
                        REQUIRE_THROWS(std::vector<int>().at(0));
                    },
                    {.max_values = 20, .samples = 0});
    CHECK(calls == 10);
}

TEST_CASE("a plain isolated check sees a failed assertion", "[testing]") {
    const auto result = hfset::check_all(check_is_small, isolated);
    CHECK(!result);
    CHECK(result.counterexample == 1000000);
    CHECK(Catch::Detail::stringify(result).find("CHECK( n < 1000000 )") != std::string::npos);

    const auto threaded = hfset::check_all(check_on_a_thread, isolated);
    CHECK(!threaded);
    CHECK(threaded.counterexample == 13);
}

TEST_CASE("a check may stand inside a section and a generator", "[testing]") {
    const int bound = GENERATE(1, 2);
    SECTION("plain") { HFSET_CHECK_ALL(hfset::below<int>(bound), check_is_small); }
    SECTION("isolated") { HFSET_CHECK_ALL(hfset::below<int>(bound), check_is_small, isolated); }
}

TEST_CASE("a check on another thread leaves the test's own assertions alone", "[testing]") {
    std::atomic<int> step = 0;
    bool has_passed = false;
    std::thread other([&] {
        has_passed = static_cast<bool>(hfset::check_all(hfset::below<int>(1), [&](int) {
            step = 1;
            step.notify_all();
            step.wait(1);
        }));
    });
    step.wait(0);
    SECTION("which may be in a section") { CHECK(step == 1); }
    step = 2;
    step.notify_all();
    other.join();
    CHECK(has_passed);
}

#if defined(SKIP)
TEST_CASE("SKIP skips a value, and not the test", "[testing]") {
    const auto odd_only = [](int n) {
        if (n % 2 == 0) {
            SKIP("even");
        }
        CHECK(n % 2 == 1);
    };
    for (const bool isolate : {false, true}) {
        const auto result = hfset::check_all(hfset::below<int>(7), odd_only, {.isolate = isolate});
        CHECK(Catch::Detail::stringify(result) == "passed 3 and skipped 4 of all 7 values");
    }
}
#endif

// These fail, and output_test.sh reads their logs.

TEST_CASE("a CHECK fails", "[.]") { HFSET_CHECK_ALL(check_is_small, short_walk); }

TEST_CASE("an isolated CHECK fails", "[.]") { HFSET_CHECK_ALL(check_is_small, isolated); }

TEST_CASE("an ignored CHECK fails", "[.]") {
    static_cast<void>(hfset::check_all(check_is_small, short_walk));
}

TEST_CASE("an ignored isolated CHECK fails", "[.]") {
    static_cast<void>(hfset::check_all(check_is_small, isolated));
}

TEST_CASE("a CHECK on a thread fails", "[.]") { HFSET_CHECK_ALL(check_on_a_thread); }

TEST_CASE("a section is inside", "[.]") { HFSET_CHECK_ALL(has_sections, short_walk); }

TEST_CASE("a section is isolated", "[.]") {
    SECTION("this one takes the test's only run") { SUCCEED(); }
    HFSET_CHECK_ALL(has_sections, isolated);
}

TEST_CASE("a generator is isolated", "[.]") { HFSET_CHECK_ALL(generates, isolated); }

TEST_CASE("a generator is inside", "[.]") { HFSET_CHECK_ALL(generates, short_walk); }

TEST_CASE("a check is inconclusive", "[.]") {
    HFSET_CHECK_ALL(hfset::below<int>(0), check_is_small);
}

TEST_CASE("a REQUIRE fails", "[.]") {
    HFSET_CHECK_ALL(
        [](int n) {
            CAPTURE(n);
            REQUIRE(n < 1000000);
            if (n >= 1000000) {
                std::abort();
            }
        },
        short_walk);
}

TEST_CASE("a property returns false", "[.]") {
    HFSET_CHECK_ALL([](bool b) { return !b; });
    FAIL("the test goes on");
}

TEST_CASE("a property aborts", "[.]") {
    HFSET_CHECK_ALL([](bool b) { return b ? std::abort() : void(); });
}

TEST_CASE("an isolated property aborts", "[.]") {
    HFSET_CHECK_ALL(
        [](int n) {
            if (n >= 1000000) {
                std::cerr << "last words on " << n << '\n';
                std::abort();
            }
        },
        isolated);
}
