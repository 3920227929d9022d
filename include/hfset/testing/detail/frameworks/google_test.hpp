#pragma once

#include <hfset/check/check_result.hpp>
#include <hfset/testing/detail/frameworks/framework.hpp>

#include <gtest/gtest-spi.h>
#include <gtest/gtest.h>

#include <cstddef>
#include <memory>
#include <optional>
#include <string>

namespace hfset::detail {

class gtest_tap final : public assertion_tap {
public:
    explicit gtest_tap(const assertion_log& log) {
        if (log.adopts) {
            other_threads_.emplace(interceptor::INTERCEPT_ALL_THREADS);
        }
    }

private:
    struct interceptor final : ::testing::ScopedFakeTestPartResultReporter {
        explicit interceptor(InterceptMode mode)
            : ScopedFakeTestPartResultReporter(mode, nullptr) {}

        void ReportTestPartResult(const ::testing::TestPartResult& result) override {
            if (result.failed()) {
                const bool has_place = result.file_name() != nullptr;
                assertion_log::note_failure(
                    has_place ? result.file_name() : "",
                    has_place ? static_cast<std::size_t>(result.line_number()) : 0,
                    result.summary());
            } else if (result.skipped()) {
                assertion_log::note_skip();
            }
        }
    };

    /// A thread's own reporter, such as that of EXPECT_NONFATAL_FAILURE, comes before a global one.
    interceptor own_thread_{interceptor::INTERCEPT_ONLY_CURRENT_THREAD};
    std::optional<interceptor> other_threads_;
};

inline test_framework registered_google_test(
    [](const assertion_log& log) -> std::unique_ptr<assertion_tap> {
        return std::make_unique<gtest_tap>(log);
    },
    [](const std::string& text) { ADD_FAILURE_AT(nullptr, -1) << text; });

/// Ends `HFSET_CHECK_ALL`. A pass also becomes a property of the test, which reports show.
inline void finish_in_gtest(const char* file, int line, const logged_result& result) {
    if (!result.has_passed) {
        ADD_FAILURE_AT(file, line) << result.text;
        return;
    }
    log_pass(file, static_cast<std::size_t>(line), result.text);
    const ::testing::TestInfo* const test = ::testing::UnitTest::GetInstance()->current_test_info();
    if (test != nullptr && !assertion_log::is_listening()) {
        ::testing::Test::RecordProperty(
            "hfset_" + std::to_string(test->result()->test_property_count() + 1), result.text);
    }
}

} // namespace hfset::detail
