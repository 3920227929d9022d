#include "progress.hpp"

#include "held_interrupt.hpp"

#include <chrono>
#include <cstdio>
#include <mutex>
#include <thread>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace explorer {
namespace {

struct progress_state {
    std::mutex mutex;
    bool is_working = false;
    bool is_shown = false;
    int ticks = 0;
};

/// Null without a terminal. Never destroyed, as its thread runs until the process ends.
progress_state* started_progress() {
    if (!is_terminal(2)) {
        return nullptr;
    }
    auto* const made = new progress_state;
    const held_interrupt held; // Ctrl-C must reach the thread that waits for a line.
    std::thread([made] {
        constexpr int ticks_a_second = 4;
        for (;; std::this_thread::sleep_for(std::chrono::milliseconds(1000 / ticks_a_second))) {
            const std::lock_guard lock(made->mutex);
            if (made->is_working && ++made->ticks > ticks_a_second) {
                std::fprintf(stderr, "\rworking for %d s", made->ticks / ticks_a_second);
                made->is_shown = true;
            }
        }
    }).detach();
    return made;
}

progress_state*& shared_progress() {
    static progress_state* state = started_progress();
    return state;
}

void set_working(bool is_working) {
    if (progress_state* const state = shared_progress()) {
        const std::lock_guard lock(state->mutex);
        state->is_working = is_working;
    }
    progress::hide();
}

} // namespace

progress::progress() { set_working(true); }
progress::~progress() { set_working(false); }

void progress::hide() {
    if (progress_state* const state = shared_progress()) {
        const std::lock_guard lock(state->mutex);
        std::fputs(state->is_shown ? "\r\x1b[K" : "", stderr);
        state->is_shown = false;
        state->ticks = 0;
    }
}

void progress::restart_after_fork() { shared_progress() = started_progress(); }

bool is_terminal([[maybe_unused]] int descriptor) {
#if __has_include(<unistd.h>)
    return isatty(descriptor) != 0;
#else
    return false;
#endif
}

} // namespace explorer
