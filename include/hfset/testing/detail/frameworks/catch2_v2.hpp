#pragma once

#include <hfset/natural/errors.hpp>
#include <hfset/testing/detail/frameworks/framework.hpp>

#include <atomic>
#include <cstddef>
#include <iterator>
#include <sstream>
#include <string>
#include <vector>

// Catch2 2 sends each assertion to the object that runs the tests. While any check runs, a stand-in
// takes that object's place. <hfset/catch2.hpp> includes Catch2 first.

namespace hfset::detail {

/// Logs the assertions that belong to a check, and passes all else on to the runner.
class catch2_stand_in final : public ::Catch::IResultCapture {
    using info = ::Catch::AssertionInfo;
    using reaction = ::Catch::AssertionReaction;
    using result_kind = ::Catch::ResultWas::OfType;

public:
    /// The interface has four more functions if benchmarks are on. A message shows whether this
    /// file and Catch2's own agree on that: if not, its start and its end arrive four places off,
    /// at functions that ignore them while it `is_probing_`.
    static bool fits_catch2() {
        is_probing_ = true;
        const ::Catch::ScopedMessage probe(
            ::Catch::MessageBuilder("", {"", 0}, ::Catch::ResultWas::Info));
        return !is_probing_;
    }

    IResultCapture* runner = nullptr;
    /// Whether this process is the child of an isolated check.
    bool is_isolated = false;
    /// Those of INFO and CAPTURE inside the property.
    static inline thread_local std::vector<::Catch::MessageInfo> notes;

private:
    static bool is_for_runner() noexcept { return !assertion_log::is_listening(); }

    static void judge(const info& assertion, bool holds, const std::string& details,
                      reaction& next) {
        has_last_passed_ = holds;
        if (holds || ::Catch::shouldSuppressFailure(assertion.resultDisposition)) {
            return;
        }
        std::string text = std::string(assertion.macroName) + "( " +
                           std::string(assertion.capturedExpression) + " )";
        text += details.empty() ? "" : "\n  " + details;
        for (const ::Catch::MessageInfo& note : notes) {
            text += "\n  " + note.message;
        }
        assertion_log::note_failure(assertion.lineInfo.file, assertion.lineInfo.line, text);
        next.shouldThrow = !::Catch::shouldContinueOnFailure(assertion.resultDisposition);
    }

    void handleExpr(const info& assertion, const ::Catch::ITransientExpression& expression,
                    reaction& next) override {
        if (is_probing_) {
            return;
        }
        if (is_for_runner()) {
            return runner->handleExpr(assertion, expression, next);
        }
        has_last_passed_ =
            expression.getResult() != ::Catch::isFalseTest(assertion.resultDisposition);
        if (!has_last_passed_) {
            std::ostringstream expansion;
            expression.streamReconstructedExpression(expansion);
            judge(assertion, false, "with expansion: " + expansion.str(), next);
        }
    }

    void handleMessage(const info& assertion, result_kind kind, const ::Catch::StringRef& text,
                       reaction& next) override {
        if (!is_probing_) {
            is_for_runner() || kind == ::Catch::ResultWas::Warning
                ? runner->handleMessage(assertion, kind, text, next)
                : judge(assertion, ::Catch::isOk(kind), std::string(text), next);
        }
    }

    void handleUnexpectedExceptionNotThrown(const info& assertion, reaction& next) override {
        is_for_runner() ? runner->handleUnexpectedExceptionNotThrown(assertion, next)
                        : judge(assertion, false, "no exception was thrown", next);
    }

    void handleUnexpectedInflightException(const info& assertion, const std::string& text,
                                           reaction& next) override {
        is_for_runner() ? runner->handleUnexpectedInflightException(assertion, text, next)
                        : judge(assertion, false, "it threw: " + text, next);
    }

    void handleIncomplete(const info& assertion) override {
        reaction ignored;
        is_for_runner() ? runner->handleIncomplete(assertion)
                        : judge(assertion, false, "it threw", ignored);
    }

    void handleNonExpr(const info& assertion, result_kind kind, reaction& next) override {
        is_for_runner() ? runner->handleNonExpr(assertion, kind, next)
                        : judge(assertion, ::Catch::isOk(kind), "", next);
    }

    bool lastAssertionPassed() override {
        return is_for_runner() ? runner->lastAssertionPassed() : has_last_passed_;
    }
    void assertionPassed() override {
        is_for_runner() ? runner->assertionPassed() : void(has_last_passed_ = true);
    }

    void pushScopedMessage(const ::Catch::MessageInfo& note) override {
        is_probing_ = false;
        is_for_runner() ? runner->pushScopedMessage(note) : notes.push_back(note);
    }

    void popScopedMessage(const ::Catch::MessageInfo& note) override {
        is_for_runner() ? runner->popScopedMessage(note) : void(std::erase(notes, note));
    }

    void emplaceUnscopedMessage(const ::Catch::MessageBuilder& note) override {
        if (is_for_runner()) {
            return runner->emplaceUnscopedMessage(note);
        }
        notes.push_back(note.m_info);
        notes.back().message = note.m_stream.str();
    }

    bool sectionStarted(const ::Catch::SectionInfo& section, ::Catch::Counts& counts) override {
        assertion_log::note_misplaced("SECTION or GIVEN in a property");
        return is_for_runner() && runner->sectionStarted(section, counts);
    }

    ::Catch::IGeneratorTracker&
    acquireGeneratorTracker(::Catch::StringRef name,
                            const ::Catch::SourceLineInfo& place) override {
        if (is_isolated) {
            assertion_log::note_misplaced("GENERATE in an isolated property");
        }
        return runner->acquireGeneratorTracker(name, place);
    }

    // The rest is the runner's business.

    void sectionEnded(const ::Catch::SectionEndInfo& end) override { runner->sectionEnded(end); }
    void sectionEndedEarly(const ::Catch::SectionEndInfo& end) override {
        runner->sectionEndedEarly(end);
    }
    void handleFatalErrorCondition(::Catch::StringRef cause) override {
        runner->handleFatalErrorCondition(cause);
    }
    [[nodiscard]] std::string getCurrentTestName() const override {
        return runner->getCurrentTestName();
    }
    [[nodiscard]] const ::Catch::AssertionResult* getLastResult() const override {
        return runner->getLastResult();
    }
    void exceptionEarlyReported() override {}

#if defined(CATCH_CONFIG_ENABLE_BENCHMARKING)
    void benchmarkPreparing(const std::string& name) override {
        if (!is_probing_) {
            runner->benchmarkPreparing(name);
        }
    }
    void benchmarkStarting(const ::Catch::BenchmarkInfo& benchmark) override {
        if (!is_probing_) {
            runner->benchmarkStarting(benchmark);
        }
    }
    void benchmarkEnded(const ::Catch::BenchmarkStats<>& figures) override {
        runner->benchmarkEnded(figures);
    }
    void benchmarkFailed(const std::string& error) override { runner->benchmarkFailed(error); }
#endif

    static inline thread_local bool has_last_passed_ = true;
    static inline thread_local bool is_probing_ = false;
};

inline bool is_catch2_running() {
    return ::Catch::getCurrentContext().getResultCapture() != nullptr;
}

class catch2_tap final : public assertion_tap {
public:
    /// Only the test's own thread may send Catch2 the message that `fits_catch2` needs.
    explicit catch2_tap(const assertion_log& log) : is_open_(open()) {
        if (!is_open_) {
            return;
        }
        if (log.is_isolated) {
            stand_in().is_isolated = true;
        }
        if (log.adopts && !catch2_stand_in::fits_catch2()) {
            close();
            throw domain_error("<hfset/catch2.hpp> needs CATCH_CONFIG_ENABLE_BENCHMARKING in all "
                               "files of the tests, or in none");
        }
    }

    ~catch2_tap() override {
        if (is_open_) {
            close();
        }
    }

    /// Drops the unscoped messages of the call, and those that an exception has left behind.
    void end_call() override {
        std::vector<::Catch::MessageInfo>& notes = catch2_stand_in::notes;
        notes.erase(notes.begin() + outer_notes_, notes.end());
    }

private:
    /// It outlives each check, as another thread may be in the middle of an assertion.
    static catch2_stand_in& stand_in() {
        static auto* const only = new catch2_stand_in;
        return *only;
    }

    static bool open() {
        const waiting_lock lock(is_locked_);
        if (!is_catch2_running()) {
            return false;
        }
        if (open_taps_++ == 0) {
            stand_in().runner = &::Catch::getResultCapture();
            ::Catch::getCurrentMutableContext().setResultCapture(&stand_in());
        }
        return true;
    }

    static void close() noexcept {
        const waiting_lock lock(is_locked_);
        if (--open_taps_ == 0) {
            ::Catch::getCurrentMutableContext().setResultCapture(stand_in().runner);
        }
    }

    static inline std::atomic<int> is_locked_ = 0;
    static inline int open_taps_ = 0;

    bool is_open_;
    /// Those of the property in which this check is nested, if any.
    std::ptrdiff_t outer_notes_ = std::ssize(catch2_stand_in::notes);
};

} // namespace hfset::detail
