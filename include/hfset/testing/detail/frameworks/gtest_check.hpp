#pragma once

#include <hfset/testing/detail/frameworks/framework_check.hpp>

#include <gtest/gtest-spi.h>
#include <gtest/gtest.h>

namespace hfset::detail {

class gtest_check final : public framework_check {
public:
    verdict attempt(const batch& values, std::size_t index, std::string& message) override {
        const interceptor during(*this);
        return attempt_inner(values, index, message);
    }

    template <class T, class File = this_file>
    void finish(const char* file, int line, const check_result<T>& result) const {
        if (!result) {
            ADD_FAILURE_AT(file, line) << failure_text<T, File>(result);
        }
    }

private:
    /// Takes the results of the calling thread's assertions while it lives.
    class interceptor final : public ::testing::ScopedFakeTestPartResultReporter {
    public:
        explicit interceptor(gtest_check& check)
            : ScopedFakeTestPartResultReporter(nullptr), check_(check) {}

        void ReportTestPartResult(const ::testing::TestPartResult& result) override {
            if (result.failed()) {
                const bool has_place = result.file_name() != nullptr;
                check_.note_failure(has_place ? result.file_name() : "",
                                    has_place ? static_cast<std::size_t>(result.line_number()) : 0,
                                    result.summary());
            } else if (result.skipped()) {
                check_.note_skip();
            }
        }

    private:
        gtest_check& check_;
    };
};

} // namespace hfset::detail
