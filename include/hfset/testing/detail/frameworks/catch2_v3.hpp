#pragma once

#include <hfset/testing/detail/frameworks/framework.hpp>

#include <atomic>
#include <string>
#include <utility>
#include <vector>

// The interface behind Catch2 3's assertions changes between its releases, but that of a listener
// does not. <hfset/catch2.hpp> includes Catch2 first.

namespace hfset::detail {

class catch2_listener final : public ::Catch::EventListenerBase {
public:
    using EventListenerBase::EventListenerBase;

    static std::string getDescription() { return "gives a check the assertions of its property"; }

    void testCaseStarting(const ::Catch::TestCaseInfo& /*test*/) override { is_in_test = true; }
    void testCaseEnded(const ::Catch::TestCaseStats& /*test*/) override { is_in_test = false; }

    void sectionStarting(const ::Catch::SectionInfo& /*section*/) override {
        assertion_log::note_misplaced("SECTION or GIVEN in a property");
    }

#if CATCH_VERSION_MAJOR > 3 || CATCH_VERSION_MINOR >= 4
    /// Leaves the property before Catch2 counts a SKIP, which would mark the whole test as skipped.
    void assertionStarting(const ::Catch::AssertionInfo& assertion) override {
        if (is_skip(assertion.macroName) && assertion_log::is_listening()) {
            assertion_log::note_skip();
            throw ::Catch::TestSkipException();
        }
    }
#endif

    /// A listener hears of an assertion before the reporters do. It keeps a failure out of the log
    /// by marking their copy as passed. Catch2's totals still count it.
    void assertionEnded(const ::Catch::AssertionStats& event) override {
        const ::Catch::AssertionResult& result = event.assertionResult;
        if (!assertion_log::is_listening()) {
            return;
        }
        // Catch2 3.3 has SKIP, but calls `assertionStarting` too late to leave the property.
        if (is_skip(result.getTestMacroName())) {
            assertion_log::note_skip();
        } else if (!result.isOk() &&
                   result.getResultType() != ::Catch::ResultWas::FatalErrorCondition) {
            note_failure(event);
            const_cast<::Catch::AssertionResult&>(result).m_resultData.resultType =
                ::Catch::ResultWas::Ok;
        }
    }

    static inline std::atomic<bool> is_in_test = false;
    /// Catch2 numbers its messages, and those from inside the property come after this.
    static inline thread_local unsigned first_sequence = 0;
    /// Those that a failed assertion of this call has shown.
    static inline thread_local std::vector<::Catch::MessageInfo> shown_messages;

private:
    static bool is_skip(::Catch::StringRef macro) {
        return macro == "SKIP" || macro == "CATCH_SKIP";
    }

    static void note_failure(const ::Catch::AssertionStats& event) {
        const ::Catch::AssertionResult& result = event.assertionResult;
        std::string text = result.getExpressionInMacro();
        text += result.hasExpandedExpression()
                    ? "\n  with expansion: " + result.getExpandedExpression()
                    : "";
        for (const ::Catch::MessageInfo& message : event.infoMessages) {
            if (message.sequence > first_sequence) {
                text += "\n  " + message.message;
                shown_messages.push_back(message);
            }
        }
        assertion_log::note_failure(result.getSourceInfo().file, result.getSourceInfo().line, text);
    }
};

inline const ::Catch::ListenerRegistrar<catch2_listener> registered_catch2_listener("hfset");

inline bool is_catch2_running() noexcept { return catch2_listener::is_in_test; }

class catch2_tap final : public assertion_tap {
public:
    /// Only the test's own thread may ask Catch2 for the number of its next message.
    explicit catch2_tap(const assertion_log& log)
        : outer_sequence_(std::exchange(
              catch2_listener::first_sequence,
              log.adopts
                  ? ::Catch::MessageInfo("", CATCH_INTERNAL_LINEINFO, ::Catch::ResultWas::Info)
                        .sequence
                  : 0)),
          sentinel_(log.is_isolated && is_catch2_running() ? open_sentinel() : nullptr) {}

    ~catch2_tap() override { catch2_listener::first_sequence = outer_sequence_; }

    void end_call() override {
        if (sentinel_ != nullptr && sentinel_->hasChildren()) {
            assertion_log::note_misplaced("GENERATE or SECTION in an isolated property");
        }
        if (!catch2_listener::shown_messages.empty()) {
            drop_messages(::Catch::getResultCapture());
        }
    }

private:
    using tracker = ::Catch::TestCaseTracking::ITracker;

    /// A listener hears of no generator, nor of a section that is left for a later run of the test.
    /// But each becomes a child of the current tracker. So a child process opens a generator of its
    /// own, and watches that one's tracker.
    static const tracker* open_sentinel() {
        namespace generators = ::Catch::Generators;
        const ::Catch::SourceLineInfo place = CATCH_INTERNAL_LINEINFO;
        static int opened = 0; // A nested check needs another name.
        const std::string name = "hfset " + std::to_string(++opened);
        generators::generate(name, place, [] { return generators::makeGenerators(0); });
        auto&& found = generators::acquireGeneratorTracker(name, place);
        // The tracker is the first base of the whole object. This cast works without RTTI too.
        return static_cast<const tracker*>(whole_object(found));
    }

    /// Early releases return a reference.
    static const void* whole_object(const ::Catch::IGeneratorTracker& part) {
        return dynamic_cast<const void*>(&part);
    }
    static const void* whole_object(const ::Catch::IGeneratorTracker* part) {
        return whole_object(*part);
    }

    /// Some releases keep the messages of a scope that an exception has left, as a failed REQUIRE
    /// does. They would turn up beside later values.
    template <class Runner>
    static void drop_messages([[maybe_unused]] Runner& runner) {
        for ([[maybe_unused]] const ::Catch::MessageInfo& message :
             catch2_listener::shown_messages) {
            if constexpr (requires { runner.popScopedMessage(message); }) {
                runner.popScopedMessage(message);
            }
        }
        catch2_listener::shown_messages.clear();
    }

    unsigned outer_sequence_;
    const tracker* sentinel_;
};

} // namespace hfset::detail
