#include <hfset/gtest.hpp>
#include <hfset/hfs.hpp>

#include <gtest/gtest-spi.h>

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

} // namespace
