#include "support/catch.hpp"

#include <hfset/catch2.hpp>

#include <climits>
#include <cstdlib>
#include <iostream>

namespace {

constexpr hfset::check_options short_walk{.max_values = 100};

void check_is_small(int n) {
    CAPTURE(n);
    CHECK(n < 1000000);
    CHECK(n <= INT_MAX); // A later pass must not hide the failure.
}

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

// These fail, and output_test.sh reads their logs.

TEST_CASE("a CHECK fails", "[.]") { HFSET_CHECK_ALL(check_is_small, short_walk); }

TEST_CASE("an isolated CHECK fails", "[.]") {
    HFSET_CHECK_ALL(check_is_small, {.max_values = 100, .isolate = true});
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
        {.max_values = 100, .isolate = true});
}
