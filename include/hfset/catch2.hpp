#pragma once

// `check_all` in a test of Catch2 2 or 3:
//
//     TEST_CASE("trimming") {
//         HFSET_CHECK_ALL([](const std::string& s) { CHECK(trimmed(s).size() <= s.size()); });
//     }
//
// If both versions are installed, include yours first.

#include <hfset/testing.hpp>

#if defined(TWOBLUECUBES_SINGLE_INCLUDE_CATCH_HPP_INCLUDED)
#include <hfset/testing/detail/frameworks/catch2_v2.hpp>
#elif defined(CATCH_AMALGAMATED_HPP_INCLUDED)
#include <hfset/testing/detail/frameworks/catch2_v3.hpp>
#elif __has_include(<catch2/catch_test_macros.hpp>)
#include <catch2/catch_test_macros.hpp>
#include <catch2/interfaces/catch_interfaces_capture.hpp>
#include <catch2/reporters/catch_reporter_event_listener.hpp>
#include <catch2/reporters/catch_reporter_registrars.hpp>

#include <hfset/testing/detail/frameworks/catch2_v3.hpp>
#else
#include <catch2/catch.hpp>

#include <hfset/testing/detail/frameworks/catch2_v2.hpp>
#endif

namespace hfset::detail {

/// Counts a check as one assertion.
inline void assert_in_catch2(const ::Catch::SourceLineInfo& place, const std::string& failure) {
    ::Catch::AssertionHandler handler("HFSET_CHECK_ALL", place, "",
                                      ::Catch::ResultDisposition::ContinueOnFailure);
    handler.handleMessage(failure.empty() ? ::Catch::ResultWas::Ok
                                          : ::Catch::ResultWas::ExplicitFailure,
                          std::string(failure));
    handler.complete();
}

} // namespace hfset::detail

/// Takes the arguments of `check_all`, and fails the test unless the result is true. An assertion
/// that fails in the property fails its value, and is logged only for the counterexample.
#define HFSET_CHECK_ALL(...)                                                                       \
    ::hfset::detail::assert_in_catch2(                                                             \
        CATCH_INTERNAL_LINEINFO,                                                                   \
        ::hfset::detail::catch2_check().failure_text(::hfset::check_all(__VA_ARGS__)))
