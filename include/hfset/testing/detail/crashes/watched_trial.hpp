#pragma once

#include <hfset/check/detail/text/replay.hpp>
#include <hfset/check/detail/trials/trial.hpp>
#include <hfset/testing/detail/crashes/platform.hpp>
#include <hfset/testing/detail/crashes/sanitizers.hpp>

#include <atomic>
#include <cstddef>
#include <string>
#include <utility>

namespace hfset::detail {

/// Writes the value to standard error if the property crashes. The handlers are set as long as any
/// thread has such a trial.
class watched_trial final : public trial {
public:
    watched_trial(trial& inner, const typed_trial& values) : inner_(inner), values_(values) {
        lock();
        older_ = newest_;
        newest_ = this;
        if (older_ == nullptr) {
            crash_handlers<&report>::install();
            set_death_callback([] { report("a sanitizer's report"); });
        }
        is_locked_.store(false);
    }

    ~watched_trial() override {
        lock();
        watched_trial** link = &newest_;
        while (*link != this) {
            link = &(*link)->older_;
        }
        *link = older_;
        if (newest_ == nullptr) {
            crash_handlers<&report>::remove();
            set_death_callback(nullptr);
        }
        is_locked_.store(false);
    }

    verdict attempt(const batch& values, std::size_t index, std::string& message) override {
        const call during(*this, values[index]);
        return inner_.attempt(values, index, message);
    }

    /// A child process has none of its parent's runs, and no thread that holds the lock.
    static void forget_all() noexcept {
        newest_ = nullptr;
        is_locked_.store(false);
    }

private:
    enum class state : unsigned char { idle, calling, reporting, reported };

    /// Keeps the value in place until a report on another thread has finished with it.
    struct call {
        call(watched_trial& trial, recipe_reader value) noexcept : now(trial.state_) {
            trial.value_ = value;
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

    static void lock() noexcept {
        while (is_locked_.exchange(true)) {
            pause_a_millisecond();
        }
    }

    /// A thread without a run may have been started by any property, so it reports them all.
    static void report(const char* cause) noexcept {
        // The signal may have come to the thread that holds the lock.
        for (int waits = 0; is_locked_.exchange(true); ++waits) {
            if (waits == 3000) {
                return;
            }
            pause_a_millisecond();
        }
        bool has_run = false;
        for (const watched_trial* run = newest_; run != nullptr; run = run->older_) {
            has_run = has_run || is_calling_thread(run->thread_);
        }
        for (watched_trial* run = newest_; run != nullptr; run = run->older_) {
            state expected = state::calling;
            if ((!has_run || is_calling_thread(run->thread_)) &&
                run->state_.compare_exchange_strong(expected, state::reporting)) {
                run->write_value(cause, has_run);
                run->state_.store(state::reported);
            }
        }
        is_locked_.store(false);
    }

    /// The replay text goes first, since it needs no heap.
    void write_value(const char* cause, bool is_own_thread) const noexcept {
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
        spell_replay(value_, put);
        put_text("\"}\n");
        const auto second_line = [this] {
            return "hfset: the value was " + values_.describe(value_) + '\n';
        };
        if (!write_error_after_crash(second_line)) {
            put_text("hfset: the value could not be printed\n");
        }
    }

    // A handler may wait for this lock, so it is no mutex.
    static inline std::atomic<bool> is_locked_ = false;
    static inline watched_trial* newest_ = nullptr;

    trial& inner_;
    const typed_trial& values_;
    watched_trial* older_ = nullptr;
    const thread_name thread_ = calling_thread();
    const handler_stack stack_;
    std::atomic<state> state_ = state::idle;
    recipe_reader value_{nullptr, nullptr};
};

} // namespace hfset::detail
