#pragma once

#include <csignal>

namespace explorer {

/// While it lives, Ctrl-C does not reach this thread, nor ever a thread that this one starts.
struct held_interrupt {
#ifdef _WIN32
    held_interrupt() {}
#else
    held_interrupt() {
        sigset_t interrupt;
        sigemptyset(&interrupt);
        sigaddset(&interrupt, SIGINT);
        pthread_sigmask(SIG_BLOCK, &interrupt, &usual);
    }
    ~held_interrupt() { pthread_sigmask(SIG_SETMASK, &usual, nullptr); }

    /// The signals that were blocked before.
    sigset_t usual{};
#endif
    held_interrupt(const held_interrupt&) = delete;
    held_interrupt& operator=(const held_interrupt&) = delete;
};

} // namespace explorer
