#pragma once

// `check_all` in a test of Catch2 2 or 3:
//
//     TEST_CASE("trimming") {
//         HFSET_CHECK_ALL([](const std::string& s) { CHECK(trimmed(s).size() <= s.size()); });
//     }
//
// If one file includes this, a failed assertion fails its value in every check of the program.
// If both versions are installed, include yours first.

#include <hfset/testing.hpp>

#if defined(TWOBLUECUBES_SINGLE_INCLUDE_CATCH_HPP_INCLUDED)
#include <hfset/testing/detail/frameworks/catch2_v2.hpp>
#elif defined(CATCH_AMALGAMATED_HPP_INCLUDED)
#include <hfset/testing/detail/frameworks/catch2_v3.hpp>
#elif __has_include(<catch2/catch_test_macros.hpp>)
#include <catch2/catch_test_macros.hpp>
#include <catch2/catch_version_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <catch2/interfaces/catch_interfaces_capture.hpp>
#include <catch2/interfaces/catch_interfaces_generatortracker.hpp>
#include <catch2/internal/catch_test_case_tracker.hpp>
#include <catch2/internal/catch_test_failure_exception.hpp>
#include <catch2/reporters/catch_reporter_event_listener.hpp>
#include <catch2/reporters/catch_reporter_registrars.hpp>

#include <hfset/testing/detail/frameworks/catch2_v3.hpp>
#else
#include <catch2/catch.hpp>

#include <hfset/testing/detail/frameworks/catch2_v2.hpp>
#endif

namespace hfset::detail {

/// Counts a check as one assertion.
inline void assert_in_catch2(const ::Catch::SourceLineInfo& place, bool holds, std::string text) {
    ::Catch::AssertionHandler handler("HFSET_CHECK_ALL", place, "",
                                      ::Catch::ResultDisposition::ContinueOnFailure);
    handler.handleMessage(holds ? ::Catch::ResultWas::Ok : ::Catch::ResultWas::ExplicitFailure,
                          std::move(text));
    handler.complete();
}

inline test_framework registered_catch2(
    [](const assertion_log& log) -> std::unique_ptr<assertion_tap> {
        return std::make_unique<catch2_tap>(log);
    },
    [](const std::string& text) {
        if (is_catch2_running()) {
            assert_in_catch2(CATCH_INTERNAL_LINEINFO, false, text);
        }
    });

/// Ends `HFSET_CHECK_ALL`. Catch2 shows an assertion that holds only on request.
inline void finish_in_catch2(const ::Catch::SourceLineInfo& place, const logged_result& result) {
    if (result.has_passed) {
        log_pass(place.file, place.line, result.text);
    }
    assert_in_catch2(place, result.has_passed, result.text);
}

} // namespace hfset::detail

/// Takes the arguments of `check_all`, logs the result's line, and fails the test unless the result
/// is true. The log has only those failed assertions that belong to the counterexample.
#define HFSET_CHECK_ALL(...)                                                                       \
    ::hfset::detail::finish_in_catch2(CATCH_INTERNAL_LINEINFO, ::hfset::check_all(__VA_ARGS__))
