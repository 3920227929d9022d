#pragma once

#include <hfset/container/detail/sharing.hpp>
#include <hfset/testing/detail/crashes/platform.hpp>

#include <atomic>
#include <concepts>
#include <cstddef>
#include <iostream>
#include <memory>
#include <string>
#include <utility>

// How a check meets a test framework. The framework's header of hfset registers a `test_framework`.
// Each check then opens a *tap* on it, which diverts its assertions to the check's `assertion_log`.

namespace hfset::detail {

/// What a framework saw during one call of a property.
struct call_events {
    /// Each failed assertion, on lines of its own.
    std::string failures;
    bool is_skipped = false;
    /// The name of a macro that cannot work inside this property, if one was used.
    const char* misplaced = nullptr;
};

/// Gathers the events of the thread that made it. If it `adopts`, it also gathers those of all
/// threads that have no log, since a property may start threads.
class HFSET_DETAIL_VISIBLE assertion_log {
public:
    explicit assertion_log(bool isolated)
        : is_isolated(isolated),
          adopts(isolated || is_calling_thread(main_thread_) || (own_ != nullptr && own_->adopts)) {
        outer_ = std::exchange(own_, this);
        outer_adopter_ = adopts ? adopter_.exchange(this) : nullptr;
    }

    assertion_log(const assertion_log&) = delete;
    assertion_log& operator=(const assertion_log&) = delete;

    ~assertion_log() {
        own_ = outer_;
        if (adopts) {
            const waiting_lock lock(is_locked_);
            adopter_ = outer_adopter_;
        }
    }

    /// Whether the calling thread's assertions belong to a check.
    static bool is_listening() noexcept { return own_ != nullptr || adopter_ != nullptr; }

    static void note_failure(const char* file, std::size_t line, const std::string& text) {
        note([&](call_events& events) {
            events.failures += (events.failures.empty() ? "" : "\n") + std::string(file) + ":" +
                               std::to_string(line) + ": " + text;
        });
    }

    static void note_skip() {
        note([](call_events& events) { events.is_skipped = true; });
    }

    static void note_misplaced(const char* macro) {
        note([&](call_events& events) { events.misplaced = macro; });
    }

    [[nodiscard]] bool has_events() const noexcept { return has_events_; }

    call_events take_events() noexcept {
        const waiting_lock lock(is_locked_);
        has_events_ = false;
        return std::exchange(events_, {});
    }

    const bool is_isolated;
    /// A check on another thread than the main one does not, as the test itself may assert
    /// meanwhile.
    const bool adopts;

private:
    template <std::invocable<call_events&> Change>
    static void note(Change change) {
        const waiting_lock lock(is_locked_);
        if (assertion_log* const log = own_ != nullptr ? own_ : adopter_.load()) {
            change(log->events_);
            log->has_events_ = true;
        }
    }

    static inline const thread_name main_thread_ = calling_thread();
    static inline thread_local assertion_log* own_ = nullptr;
    static inline std::atomic<assertion_log*> adopter_ = nullptr;
    static inline std::atomic<int> is_locked_ = 0;

    assertion_log* outer_;
    assertion_log* outer_adopter_;
    call_events events_;
    std::atomic<bool> has_events_ = false;
};

/// Diverts a framework's assertions while it lives.
class assertion_tap {
public:
    assertion_tap() = default;
    assertion_tap(const assertion_tap&) = delete;
    assertion_tap& operator=(const assertion_tap&) = delete;
    virtual ~assertion_tap() = default;

    virtual void end_call() {}
};

/// An entry in the list of a program's frameworks, for as long as its code is loaded.
struct HFSET_DETAIL_VISIBLE test_framework {
    using tap_opener = std::unique_ptr<assertion_tap>(const assertion_log& log);
    using test_failer = void(const std::string& text);

    test_framework(tap_opener* opener, test_failer* failer) noexcept
        : open_tap(opener), fail_test(failer), next(std::exchange(first, this)) {}

    test_framework(const test_framework&) = delete;
    test_framework& operator=(const test_framework&) = delete;

    ~test_framework() {
        test_framework** link = &first;
        while (*link != this) {
            link = &(*link)->next;
        }
        *link = next;
    }

    static inline test_framework* first = nullptr;

    tap_opener* open_tap;
    /// Fails the test that is running, if there is one, and lets it go on.
    test_failer* fail_test;
    test_framework* next;
};

/// Shows in a test's output what a check that passed has tested, unless it is nested in another.
inline void log_pass(const char* file, std::size_t line, const std::string& text) {
    if (!assertion_log::is_listening()) {
        std::cout << file + (":" + std::to_string(line)) + ": " + text + '\n' << std::flush;
    }
}

} // namespace hfset::detail
