#pragma once

// `check_all` in a test of GoogleTest:
//
//     TEST(text, trims) {
//         HFSET_CHECK_ALL([](const std::string& s) { EXPECT_LE(trimmed(s).size(), s.size()); });
//     }
//
// If one file includes this, a failed assertion fails its value in every check of the program.

#include <hfset/testing.hpp>
#include <hfset/testing/detail/frameworks/google_test.hpp>

/// Takes the arguments of `check_all`, logs the result's line, and fails the test unless the result
/// is true. The log has only those failed assertions that belong to the counterexample.
#define HFSET_CHECK_ALL(...)                                                                       \
    ::hfset::detail::finish_in_gtest(__FILE__, __LINE__, ::hfset::check_all(__VA_ARGS__))
