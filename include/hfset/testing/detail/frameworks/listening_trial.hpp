#pragma once

#include <hfset/check/detail/trials/trial.hpp>
#include <hfset/testing/detail/crashes/sanitizers.hpp>
#include <hfset/testing/detail/frameworks/framework.hpp>

#include <cstddef>
#include <forward_list>
#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace hfset::detail {

inline void fail_running_test(const std::string& text) noexcept {
    for (const test_framework* each = test_framework::first; each != nullptr; each = each->next) {
        try {
            each->fail_test(text);
        } catch (...) { // NOLINT(bugprone-empty-catch): it was told to stop at its first failure.
        }
    }
}

struct test_failure_alarm : failure_alarm {
    explicit test_failure_alarm(std::string what) noexcept : text(std::move(what)) {}
    test_failure_alarm(const test_failure_alarm&) = delete;
    test_failure_alarm& operator=(const test_failure_alarm&) = delete;

    ~test_failure_alarm() {
        if (!is_cancelled) {
            fail_running_test(text);
        }
    }

    std::string text;
};

/// Fails a value for what a property does not return: a framework's failed assertion, or a report
/// of UBSan. It starts to listen at its first call, and so in the child process if it is isolated.
class listening_trial final : public trial {
public:
    listening_trial(trial& inner, bool is_isolated) noexcept
        : inner_(inner), is_isolated_(is_isolated) {}

    /// An assertion that failed after the last call belongs to no value, so the test gets it.
    ~listening_trial() override {
        taps_.clear();
        if (log_ && log_->has_events()) {
            const call_events late = log_->take_events();
            log_.reset();
            if (!late.failures.empty()) {
                fail_running_test(late.failures);
            }
        }
    }

    verdict attempt(const batch& values, std::size_t index, std::string& message) override {
        if (!log_ && test_framework::first != nullptr) {
            open_taps(log_.emplace(is_isolated_));
        }
        const unsigned reports_before = ubsan_reports.load(std::memory_order_relaxed);
        verdict answer = inner_.attempt(values, index, message);
        for (const std::unique_ptr<assertion_tap>& tap : taps_) {
            tap->end_call();
        }
        if (log_ && log_->has_events()) {
            answer = verdict_after(log_->take_events(), answer, message);
        }
        if (ubsan_reports.load(std::memory_order_relaxed) != reports_before &&
            !is_failure(answer)) {
            message = "UBSan reported undefined behaviour";
            return verdict::undefined;
        }
        return answer;
    }

private:
    /// The newest tap comes first, as it must be closed first.
    void open_taps(const assertion_log& log) {
        for (const test_framework* each = test_framework::first; each != nullptr;
             each = each->next) {
            taps_.push_front(each->open_tap(log));
        }
    }

    static verdict verdict_after(call_events events, verdict answer, std::string& message) {
        if (events.misplaced != nullptr) {
            throw domain_error(std::string(events.misplaced) +
                               ": put it outside, since inside it does not run for every value");
        }
        if (!events.failures.empty()) {
            message = std::move(events.failures);
            return verdict::asserted;
        }
        return events.is_skipped ? verdict::skipped : answer;
    }

    trial& inner_;
    bool is_isolated_;
    std::optional<assertion_log> log_;
    std::forward_list<std::unique_ptr<assertion_tap>> taps_;
};

} // namespace hfset::detail
