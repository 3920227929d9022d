#pragma once

#include <hfset/testing/detail/frameworks/framework_check.hpp>

#include <sstream>
#include <string>
#include <utility>
#include <vector>

// Catch2 2 sends each assertion to the object that runs the tests. During a call of the property,
// this class stands in for that. <hfset/catch2.hpp> includes Catch2 first.

namespace hfset::detail {

class catch2_check final : public framework_check, ::Catch::IResultCapture {
    using info = ::Catch::AssertionInfo;
    using reaction = ::Catch::AssertionReaction;
    using result_kind = ::Catch::ResultWas::OfType;

public:
    /// The interface has four more functions if benchmarks are on. A message shows whether this
    /// file and Catch2's own agree on that.
    catch2_check() {
        const standing_in during(*this);
        const ::Catch::ScopedMessage probe(
            ::Catch::MessageBuilder("", {"", 0}, ::Catch::ResultWas::Info));
        if (!has_got_probe_) {
            throw domain_error("HFSET_CHECK_ALL needs CATCH_CONFIG_ENABLE_BENCHMARKING in all "
                               "files of the tests, or in none");
        }
    }

    verdict attempt(const batch& values, std::size_t index, std::string& message) override {
        const standing_in during(*this);
        notes_.clear();
        return attempt_inner(values, index, message);
    }

private:
    struct standing_in {
        explicit standing_in(catch2_check& check) : runner(check.runner_) {
            ::Catch::getCurrentMutableContext().setResultCapture(&check);
        }
        standing_in(const standing_in&) = delete;
        standing_in& operator=(const standing_in&) = delete;
        ~standing_in() { ::Catch::getCurrentMutableContext().setResultCapture(&runner); }

        IResultCapture& runner;
    };

    void judge(const info& assertion, bool holds, const std::string& details, reaction& next) {
        has_last_passed_ = holds;
        if (holds || ::Catch::shouldSuppressFailure(assertion.resultDisposition)) {
            return;
        }
        std::string text = std::string(assertion.macroName) + "( " +
                           std::string(assertion.capturedExpression) + " )";
        text += details.empty() ? "" : "\n  " + details;
        for (const ::Catch::MessageInfo& note : notes_) {
            text += "\n  " + note.message;
        }
        note_failure(assertion.lineInfo.file, assertion.lineInfo.line, text);
        next.shouldThrow = !::Catch::shouldContinueOnFailure(assertion.resultDisposition);
    }

    void handleExpr(const info& assertion, const ::Catch::ITransientExpression& expression,
                    reaction& next) override {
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
        if (has_got_probe_) {
            judge(assertion, ::Catch::isOk(kind), std::string(text), next);
        }
    }

    void handleUnexpectedExceptionNotThrown(const info& assertion, reaction& next) override {
        if (has_got_probe_) {
            judge(assertion, false, "no exception was thrown", next);
        }
    }

    void handleUnexpectedInflightException(const info& assertion, const std::string& text,
                                           reaction& next) override {
        judge(assertion, false, "it threw: " + text, next);
    }

    void handleIncomplete(const info& assertion) override {
        reaction ignored;
        judge(assertion, false, "it threw", ignored);
    }

    void handleNonExpr(const info& assertion, result_kind kind, reaction& next) override {
        judge(assertion, ::Catch::isOk(kind), "", next);
    }
    bool lastAssertionPassed() override { return has_last_passed_; }
    void assertionPassed() override { has_last_passed_ = true; }

    void pushScopedMessage(const ::Catch::MessageInfo& note) override {
        has_got_probe_ = true;
        notes_.push_back(note);
    }

    void popScopedMessage(const ::Catch::MessageInfo& note) override { std::erase(notes_, note); }

    void emplaceUnscopedMessage(const ::Catch::MessageBuilder& note) override {
        notes_.push_back(note.m_info);
        notes_.back().message = note.m_stream.str();
    }

    // The rest is the runner's business.

    bool sectionStarted(const ::Catch::SectionInfo& section, ::Catch::Counts& counts) override {
        return runner_.sectionStarted(section, counts);
    }
    void sectionEnded(const ::Catch::SectionEndInfo& end) override { runner_.sectionEnded(end); }
    void sectionEndedEarly(const ::Catch::SectionEndInfo& end) override {
        runner_.sectionEndedEarly(end);
    }
    ::Catch::IGeneratorTracker&
    acquireGeneratorTracker(::Catch::StringRef name,
                            const ::Catch::SourceLineInfo& place) override {
        return runner_.acquireGeneratorTracker(name, place);
    }
    void handleFatalErrorCondition(::Catch::StringRef cause) override {
        runner_.handleFatalErrorCondition(cause);
    }
    [[nodiscard]] std::string getCurrentTestName() const override {
        return runner_.getCurrentTestName();
    }
    [[nodiscard]] const ::Catch::AssertionResult* getLastResult() const override {
        return runner_.getLastResult();
    }
    void exceptionEarlyReported() override {}

#if defined(CATCH_CONFIG_ENABLE_BENCHMARKING)
    void benchmarkPreparing(const std::string& /*name*/) override {}
    void benchmarkStarting(const ::Catch::BenchmarkInfo& /*benchmark*/) override {}
    void benchmarkEnded(const ::Catch::BenchmarkStats<>& /*figures*/) override {}
    void benchmarkFailed(const std::string& /*error*/) override {}
#endif

    IResultCapture& runner_ = ::Catch::getResultCapture();
    /// Those of INFO and CAPTURE inside the property.
    std::vector<::Catch::MessageInfo> notes_;
    bool has_last_passed_ = true;
    bool has_got_probe_ = false;
};

} // namespace hfset::detail
