#include <hfset/gtest.hpp>
#include <hfset/hfs.hpp>

#include <gtest/gtest-spi.h>

#include <thread>

namespace {

void expect_fewer_elements_than(std::size_t bound) {
    const auto result = hfset::check_all(
        hfset::hfs_codec<int>(1), [&](const hfset::hfs<int>& set) { return set.size() < bound; },
        {.max_size = 6});
    EXPECT_TRUE(result) << result;
}

TEST(check_all, shows_its_text) {
    expect_fewer_elements_than(5);
    EXPECT_NONFATAL_FAILURE(expect_fewer_elements_than(2),
                            "failed on {0,{}}, a smallest counterexample, of size 3");
}

TEST(check_all, keeps_the_text_of_an_assertion_result) {
    const auto is_small = [](int n) {
        return n < 3 ? testing::AssertionSuccess()
                     : testing::AssertionFailure() << n << " is large";
    };
    EXPECT_NONFATAL_FAILURE(HFSET_CHECK_ALL(is_small), "; it said: 3 is large");
    EXPECT_NONFATAL_FAILURE(HFSET_CHECK_ALL(is_small, {.isolate = true}), "; it said: 3 is large");
}

void expect_small(int n) { EXPECT_LT(n, 1000000) << "far too large"; }
void assert_small(int n) { ASSERT_LT(n, 1000000); }

void skip_large(int n) {
    if (n >= 1000000) {
        GTEST_SKIP();
    }
}

// EXPECT_NONFATAL_FAILURE wants exactly one failure.
TEST(macro, logs_only_the_counterexample) {
    const hfset::check_options brief{.max_values = 100};
    EXPECT_NONFATAL_FAILURE(HFSET_CHECK_ALL(expect_small, brief),
                            "failed on 1000000, shrunk to size 21");
    EXPECT_NONFATAL_FAILURE(HFSET_CHECK_ALL(expect_small, brief),
                            "actual: 1000000 vs 1000000\nfar too large");
    EXPECT_NONFATAL_FAILURE(HFSET_CHECK_ALL(assert_small, brief), "{.replay = \"rHUOKO0\"}");
    EXPECT_NONFATAL_FAILURE(HFSET_CHECK_ALL(expect_small, {.isolate = true}),
                            "actual: 1000000 vs 1000000");
    EXPECT_NONFATAL_FAILURE(HFSET_CHECK_ALL([](bool b) { return b; }), "failed on false");
    EXPECT_NONFATAL_FAILURE(HFSET_CHECK_ALL(hfset::between(1000000, 1000001), skip_large),
                            "no value was checked");
}

TEST(macro, passes_if_the_assertions_do) {
    HFSET_CHECK_ALL(hfset::below<int>(1000), expect_small);
    HFSET_CHECK_ALL(skip_large, {.max_values = 100, .seed = 1});
    EXPECT_FALSE(IsSkipped());
}

TEST(macro, records_what_passed) {
    testing::internal::CaptureStdout();
    HFSET_CHECK_ALL(hfset::below<int>(1000), expect_small);
    HFSET_CHECK_ALL(expect_small, {.replay = "r0"});
    const std::string log = testing::internal::GetCapturedStdout();
    EXPECT_NE(log.find(": passed the replayed value\n"), std::string::npos) << log;
    const testing::TestResult& report =
        *testing::UnitTest::GetInstance()->current_test_info()->result();
    ASSERT_EQ(report.test_property_count(), 2);
    EXPECT_STREQ(report.GetTestProperty(0).value(), "passed all 1,000 values");
    EXPECT_STREQ(report.GetTestProperty(1).value(), "passed the replayed value");
}

void skip_all_but_0(int n) {
    if (n != 0) {
        GTEST_SKIP();
    }
}

TEST(macro, fails_if_it_is_inconclusive) {
    EXPECT_NONFATAL_FAILURE(HFSET_CHECK_ALL(skip_all_but_0, {.max_values = 100}),
                            "inconclusive, as it checked only 1 value and skipped");
}

void expect_on_a_thread(int n) {
    std::thread([n] { EXPECT_NE(n, 13); }).join();
}

void expect_13_found(void (*property)(int), bool isolate) {
    const auto result = hfset::check_all(property, {.isolate = isolate});
    EXPECT_FALSE(result);
    EXPECT_EQ(result.counterexample, 13);
}

TEST(check_all, sees_assertions_without_the_macro) {
    for (const bool isolate : {false, true}) {
        expect_13_found([](int n) { EXPECT_NE(n, 13); }, isolate);
        expect_13_found(expect_on_a_thread, isolate);
        std::thread([&] { expect_13_found([](int n) { EXPECT_NE(n, 13); }, isolate); }).join();
    }
}

TEST(check_all, fails_the_test_if_its_result_is_ignored) {
    EXPECT_NONFATAL_FAILURE(static_cast<void>(hfset::check_all(expect_small, {.max_values = 100})),
                            "failed on 1000000");
    EXPECT_NONFATAL_FAILURE(static_cast<void>(hfset::check_all(expect_small, {.isolate = true})),
                            "actual: 1000000 vs 1000000");
}

TEST(check_all, returns_after_a_helper_has_failed) {
    int largest = 0;
    EXPECT_FALSE(hfset::check_all(
        [&](int n) {
            ASSERT_NO_FATAL_FAILURE(assert_small(n));
            largest = std::max(largest, n);
        },
        {.max_values = 100}));
    EXPECT_LT(largest, 1000000);
}

TEST(check_all, lets_a_death_test_exit) {
    HFSET_CHECK_ALL([](bool) { EXPECT_EXIT(std::exit(0), testing::ExitedWithCode(0), ""); });
}

} // namespace
