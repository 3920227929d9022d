#pragma once

#include <hfset/testing/detail/frameworks/framework_check.hpp>

#include <string>
#include <utility>
#include <vector>

// The interface behind Catch2 3's assertions changes between its releases, but that of a listener
// does not. <hfset/catch2.hpp> includes Catch2 first.

namespace hfset::detail {

class catch2_check final : public framework_check {
public:
    verdict attempt(const batch& values, std::size_t index, std::string& message) override {
        const listening during(*this);
        return attempt_inner(values, index, message);
    }

    /// A listener hears of an assertion before the reporters do. It keeps a failure out of the log
    /// by marking their copy as passed. Catch2's totals still count it.
    class listener final : public ::Catch::EventListenerBase {
    public:
        using EventListenerBase::EventListenerBase;

        static std::string getDescription() {
            return "gives HFSET_CHECK_ALL the assertions of a property";
        }

        void assertionEnded(const ::Catch::AssertionStats& event) override {
            if (active != nullptr && !event.assertionResult.isOk() &&
                event.assertionResult.getResultType() != ::Catch::ResultWas::FatalErrorCondition) {
                active->note(event);
                const_cast<::Catch::AssertionStats&>(event)
                    .assertionResult.m_resultData.resultType = ::Catch::ResultWas::Ok;
            }
        }
    };

private:
    struct listening {
        explicit listening(catch2_check& check) noexcept : outer(std::exchange(active, &check)) {}
        listening(const listening&) = delete;
        listening& operator=(const listening&) = delete;
        ~listening() { std::exchange(active, outer)->drop_notes(::Catch::getResultCapture()); }

        catch2_check* outer;
    };

    void note(const ::Catch::AssertionStats& event) {
        const ::Catch::AssertionResult& result = event.assertionResult;
        std::string text = result.getExpressionInMacro();
        text += result.hasExpandedExpression()
                    ? "\n  with expansion: " + result.getExpandedExpression()
                    : "";
        for (const ::Catch::MessageInfo& message : event.infoMessages) {
            if (message.sequence > first_sequence_) {
                text += "\n  " + message.message;
                notes_.push_back(message);
            }
        }
        note_failure(result.getSourceInfo().file, result.getSourceInfo().line, text);
    }

    /// Some releases keep the messages of a scope that an exception has left, as a failed REQUIRE
    /// does. They would turn up beside later values.
    template <class Runner>
    void drop_notes([[maybe_unused]] Runner& runner) {
        for ([[maybe_unused]] const ::Catch::MessageInfo& message : notes_) {
            if constexpr (requires { runner.popScopedMessage(message); }) {
                runner.popScopedMessage(message);
            }
        }
        notes_.clear();
    }

    static inline thread_local catch2_check* active = nullptr;

    /// Catch2 numbers its messages, so those of the property come after this.
    const unsigned first_sequence_ =
        ::Catch::MessageInfo("", CATCH_INTERNAL_LINEINFO, ::Catch::ResultWas::Info).sequence;
    std::vector<::Catch::MessageInfo> notes_;
};

inline const ::Catch::ListenerRegistrar<catch2_check::listener> registered_catch2_listener("hfset");

} // namespace hfset::detail
