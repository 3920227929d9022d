#pragma once

// `check_all` in a test of GoogleTest:
//
//     TEST(text, trims) {
//         HFSET_CHECK_ALL([](const std::string& s) { EXPECT_LE(trimmed(s).size(), s.size()); });
//     }

#include <hfset/testing.hpp>
#include <hfset/testing/detail/frameworks/gtest_check.hpp>

/// Takes the arguments of `check_all`, and fails the test unless the result is true. An assertion
/// that fails in the property fails its value, and is logged only for the counterexample.
#define HFSET_CHECK_ALL(...)                                                                       \
    ::hfset::detail::gtest_check().finish(__FILE__, __LINE__, ::hfset::check_all(__VA_ARGS__))
