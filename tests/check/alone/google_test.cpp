// The manual's line for GoogleTest.

#include <hfset/check.hpp>
#include <hfset/hfs.hpp>

#include <gtest/gtest-spi.h>
#include <gtest/gtest.h>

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

} // namespace
