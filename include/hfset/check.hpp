#pragma once

// Tests a property on every small value of a type, and on samples and variations of the large ones:
//
//     std::cout << hfset::check_all([](int a, int b) { return std::max(a, b) >= a; });
//
// <hfset/testing.hpp> adds what a crash needs.

// clang-format off
#include <hfset/data.hpp>

#include <hfset/check/check_all.hpp>      // check_all
#include <hfset/check/check_options.hpp>  // check_options
#include <hfset/check/check_result.hpp>   // check_result and its text
#include <hfset/check/describe_value.hpp> // describe_value
// clang-format on
