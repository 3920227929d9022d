#pragma once

#include <hfset/check/detail/search/time_budget.hpp>
#include <hfset/check/detail/trials/codec_trial.hpp>
#include <hfset/testing/detail/isolation/child_process.hpp>

#include <atomic>
#include <cmath>
#include <cstddef>
#include <new>
#include <string>
#include <utility>

namespace hfset::detail {

/// Calls the property in a child process. A message for each value would take ten times as long as
/// most calls, so the child gets the rest of a batch, and answers when it has news.
class isolated_trial final : public trial {
public:
    isolated_trial(trial& inner, const typed_trial& values, const check_options& options)
        : inner_(inner), values_(values), watch_(values), hang_seconds_(options.hang_seconds) {
        if (!(hang_seconds_ > 0)) {
            throw domain_error("the option `hang_seconds` must be above 0");
        }
        void* const memory =
            mmap(nullptr, sizeof(progress), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
        if (memory == MAP_FAILED) {
            throw_system_error("mmap");
        }
        shared_ = new (memory) progress;
    }

    ~isolated_trial() override { munmap(shared_, sizeof(progress)); }

    verdict attempt(const batch& values, std::size_t index, std::string& message) override {
        if (index == 0 || index == reply_.end) {
            ask(values, index);
        }
        if (index + 1 == reply_.end) {
            message = message_;
            if (reply_.has_codec_thrown) {
                static_cast<void>(values_.describe(values[index])); // This throws it here too.
                throw domain_error(message_);
            }
        }
        return shared_->answers[index];
    }

    void set_hasty(bool is_hasty) override {
        is_hasty_ = is_hasty;
        child_.stop();
    }

private:
    /// The memory that both share, which tells how far a child came if it dies.
    struct progress {
        std::atomic<std::size_t> index = 0;
        /// The parent wants the answers so far, to keep to its `seconds`.
        std::atomic<bool> is_impatient = false;
        verdict answers[batch::most_values]{};
    };

    /// The entries and the words of a batch follow it. With no entries, the last batch goes on.
    struct request {
        std::size_t first;
        std::size_t entries;
        std::size_t words;
    };

    /// The message of the last answer follows it.
    struct reply {
        /// The index after the last that was answered.
        std::size_t end;
        std::size_t message_length;
        bool has_codec_thrown;
    };

    static constexpr int turn_milliseconds = 10;

    /// The time in which a call could run. It is summed over the turns of the parent's loop, and a
    /// turn counts for at most twice what it should take: in a longer one, the job was suspended.
    struct running_time {
        double add_turn(bool could_run) noexcept {
            const double start = std::exchange(last_turn, steady_seconds());
            return seconds +=
                   could_run ? std::fmin(last_turn - start, 2e-3 * turn_milliseconds) : 0;
        }

        double last_turn = steady_seconds();
        double seconds = 0;
    };

    void ask(const batch& values, std::size_t first) {
        const bool is_known = first > 0 && child_.is_running();
        if (!child_.is_running()) {
            child_.start(is_hasty_, [this] { serve(); });
        }
        shared_->index.store(first);
        shared_->is_impatient.store(false);
        const crash_watch::call during(watch_, values, shared_->index);
        const request next{first, is_known ? 0 : values.entries.size(),
                           is_known ? 0 : values.words.size()};
        const bool is_sent =
            child_.transmit(&next, sizeof(next)) &&
            child_.transmit(values.entries.begin(), next.entries * sizeof(batch::entry)) &&
            child_.transmit(values.words.begin(), next.words * sizeof(word));
        await_reply(first, is_sent);
    }

    /// A hasty call gets a twentieth of the time, or more if others were slow.
    void await_reply(std::size_t index, bool is_connected) {
        const double patience =
            is_hasty_ ? std::fmin(hang_seconds_, std::fmax(hang_seconds_ / 20, 4 * longest_call_))
                      : hang_seconds_;
        for (running_time waited;;) {
            if (!is_connected) {
                pause_a_millisecond();
            } else if (child_.has_input(turn_milliseconds)) {
                if (receive_reply()) {
                    longest_call_ = std::fmax(longest_call_, waited.add_turn(true));
                    return;
                }
                is_connected = false;
            }
            shared_->is_impatient.store(true);
            message_ = child_.ending();
            if (const std::size_t now = shared_->index.load(); now != index) {
                index = now;
                waited = {};
            }
            if (!message_.empty()) {
                return end_with(verdict::died, index);
            }
            if (waited.add_turn(!child_.is_suspended()) > patience) {
                child_.stop();
                message_ = "it hung for longer than `hang_seconds`";
                return end_with(verdict::hung, index);
            }
        }
    }

    bool receive_reply() {
        if (!child_.receive(&reply_, sizeof(reply_))) {
            return false;
        }
        message_.resize(reply_.message_length);
        return child_.receive(message_.data(), message_.size());
    }

    void end_with(verdict answer, std::size_t index) noexcept {
        shared_->answers[index] = answer;
        reply_ = {index + 1, 0, false};
    }

    /// This is all that the child does.
    void serve() {
        batch values;
        for (request next{}; child_.receive(&next, sizeof(next));) {
            if (next.entries > 0) {
                values.entries.resize(next.entries, {});
                values.words.resize(next.words, 0);
            }
            if (!child_.receive(values.entries.begin(), next.entries * sizeof(batch::entry)) ||
                !child_.receive(values.words.begin(), next.words * sizeof(word))) {
                return;
            }
            answer(values, next.first);
            flush_all_output();
            reply_.message_length = message_.size();
            child_.transmit(&reply_, sizeof(reply_));
            child_.transmit(message_.data(), message_.size());
        }
    }

    void answer(const batch& values, std::size_t first) {
        reply_ = {first, 0, false};
        message_.clear();
        for (bool goes_on = true; goes_on;) {
            const std::size_t index = reply_.end++;
            shared_->index.store(index, std::memory_order_release);
            try {
                shared_->answers[index] = inner_.attempt(values, index, message_);
            } catch (...) {
                message_ = message_of_exception();
                reply_.has_codec_thrown = true;
                return;
            }
            goes_on = reply_.end < values.entries.size() &&
                      shared_->answers[index] <= verdict::skipped &&
                      !shared_->is_impatient.load(std::memory_order_relaxed);
        }
    }

    trial& inner_;
    const typed_trial& values_;
    crash_watch watch_;
    double hang_seconds_;
    double longest_call_ = 0;
    bool is_hasty_ = false;
    progress* shared_ = nullptr;
    child_process child_;
    reply reply_{};
    std::string message_;
};

} // namespace hfset::detail
