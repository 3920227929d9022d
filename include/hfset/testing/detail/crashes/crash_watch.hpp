#pragma once

#include <hfset/check/check_options.hpp>
#include <hfset/check/detail/text/replay.hpp>
#include <hfset/check/detail/trials/trial.hpp>
#include <hfset/testing/detail/crashes/platform.hpp>
#include <hfset/testing/detail/crashes/sanitizers.hpp>

#include <atomic>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <string>
#include <utility>

namespace hfset::detail {

inline void flush_all_output() {
    std::cout.flush();
    std::clog.flush();
    std::fflush(nullptr);
}

/// Writes the value to standard error if the program crashes or exits during a call of the
/// property. The handlers are set as long as any thread has a watch.
class crash_watch {
    enum class state : unsigned char { idle, calling, reporting, reported };

public:
    explicit crash_watch(const typed_trial& values) : values_(values) {
        lock();
        older_ = newest_;
        newest_ = this;
        if (older_ == nullptr) {
            crash_handlers<&report>::install();
            set_death_callback([] {
                report("a sanitizer's report");
                call_original_death_callback();
            });
        }
        if (!std::exchange(has_exit_handler_, true)) {
            std::atexit(&handle_exit);
#if defined(__linux__)
            std::at_quick_exit(&handle_exit);
#endif
        }
        is_locked_.store(false);
    }

    crash_watch(const crash_watch&) = delete;
    crash_watch& operator=(const crash_watch&) = delete;

    ~crash_watch() {
        lock();
        crash_watch** link = &newest_;
        while (*link != this) {
            link = &(*link)->older_;
        }
        *link = older_;
        if (newest_ == nullptr) {
            crash_handlers<&report>::remove();
            set_death_callback(original_death_callback());
        }
        is_locked_.store(false);
    }

    /// A child process has none of its parent's runs, and no thread that holds the lock.
    static void forget_all() noexcept {
        newest_ = nullptr;
        is_locked_.store(false);
    }

    /// While it lives, the property has the value at `index`, which a child process may advance. It
    /// keeps the values in place until a report on another thread has finished with them.
    struct call {
        call(crash_watch& watch, const batch& values,
             const std::atomic<std::size_t>& index) noexcept
            : now(watch.state_) {
            watch.batch_ = &values;
            watch.index_ = &index;
            now.store(state::calling, std::memory_order_release);
        }

        call(const call&) = delete;
        call& operator=(const call&) = delete;

        ~call() {
            for (state seen = state::calling; !now.compare_exchange_strong(seen, state::idle);) {
                seen = state::reported;
                pause_a_millisecond();
            }
        }

        std::atomic<state>& now;
    };

private:
    static void call_original_death_callback() noexcept {
        if (const auto original = original_death_callback()) {
            original();
        }
    }

    /// An exit with the status 0 would look like a pass, and no handler is told the status.
    static void handle_exit() {
        if (report("a call of exit", calling_process())) {
            flush_all_output();
            call_original_death_callback();
            std::_Exit(EXIT_FAILURE);
        }
    }

    static void report(const char* cause) noexcept { report(cause, any_process); }

    static void lock() noexcept {
        while (is_locked_.exchange(true)) {
            pause_a_millisecond();
        }
    }

    /// A thread without a run may have been started by any property, so it reports them all.
    /// Returns whether it reported any. A `process` leaves out the runs that it only inherited,
    /// since a property may fork, and let that child exit.
    static bool report(const char* cause, long process) noexcept {
        // The signal may have come to the thread that holds the lock.
        for (int waits = 0; is_locked_.exchange(true); ++waits) {
            if (waits == 3000) {
                return false;
            }
            pause_a_millisecond();
        }
        bool has_run = false;
        bool has_reported = false;
        for (const crash_watch* run = newest_; run != nullptr; run = run->older_) {
            has_run = has_run || is_calling_thread(run->thread_);
        }
        for (crash_watch* run = newest_; run != nullptr; run = run->older_) {
            state expected = state::calling;
            if ((!has_run || is_calling_thread(run->thread_)) &&
                (process == any_process || process == run->process_) &&
                run->state_.compare_exchange_strong(expected, state::reporting)) {
                run->write_value(cause, has_run);
                run->state_.store(state::reported);
                has_reported = true;
            }
        }
        is_locked_.store(false);
        return has_reported;
    }

    /// The replay text goes first, since it needs no heap.
    void write_value(const char* cause, bool is_own_thread) const noexcept {
        const recipe_reader value = (*batch_)[index_->load()];
        char line[256];
        std::size_t length = 0;
        const auto put = [&](char next) {
            line[length++] = next;
            if (length == sizeof(line) || next == '\n') {
                write_error({line, std::exchange(length, 0)});
            }
        };
        const auto put_text = [&](const char* text) {
            for (; *text != '\0'; ++text) {
                put(*text);
            }
        };
        put_text("hfset: ");
        put_text(cause);
        put_text(is_own_thread ? " in a property" : " on another thread, while a property ran");
        put_text("; to try its value again, pass {.replay = \"");
        spell_replay(value, put);
        put_text("\"}\n");
        write_value_after_crash(
            [&] { return "hfset: the value was " + values_.describe(value) + '\n'; });
    }

    static constexpr long any_process = -1;

    // A handler may wait for this lock, so it is no mutex.
    static inline std::atomic<bool> is_locked_ = false;
    static inline crash_watch* newest_ = nullptr;
    static inline bool has_exit_handler_ = false;

    const typed_trial& values_;
    crash_watch* older_ = nullptr;
    const thread_name thread_ = calling_thread();
    const long process_ = calling_process();
    const handler_stack stack_;
    std::atomic<state> state_ = state::idle;
    const batch* batch_ = nullptr;
    const std::atomic<std::size_t>* index_ = nullptr;
};

/// Calls the property in this process, under a watch.
class watched_trial final : public trial {
public:
    watched_trial(trial& inner, const typed_trial& values, const check_options& /*options*/)
        : inner_(inner), watch_(values) {}

    verdict attempt(const batch& values, std::size_t index, std::string& message) override {
        const std::atomic<std::size_t> fixed = index;
        const crash_watch::call during(watch_, values, fixed);
        return inner_.attempt(values, index, message);
    }

private:
    trial& inner_;
    crash_watch watch_;
};

} // namespace hfset::detail
