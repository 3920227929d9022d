#pragma once

#include <hfset/container/detail/gated_mutex.hpp>
#include <hfset/container/detail/keyed_hash.hpp>
#include <hfset/natural/kernels/instruction_set.hpp>
#include <hfset/testing/detail/crashes/platform.hpp>

#include <cerrno>
#include <memory>

namespace hfset::detail {

inline void open_fork_gate() noexcept {
    fork_gate.is_closed = 0;
    fork_gate.is_closed.notify_all();
}

/// Closes the fork gate, and waits until no other thread has a pass.
inline void close_fork_gate(int own_passes) noexcept {
    for (;; pause_a_millisecond()) {
        if (fork_gate.is_closed.exchange(1) != 0) {
            continue; // Another check is forking.
        }
        for (int waits = 0; waits < 100; ++waits, pause_a_millisecond()) {
            if (fork_gate.threads_inside == own_passes) {
                return;
            }
        }
        open_fork_gate(); // A thread inside may be waiting for one that is kept out.
    }
}

/// `fork`, at a moment when no other thread holds a lock of hfset.
inline pid_t fork_outside_locks() {
    // Another thread may be making one of these static variables, and so holding its guard.
    static_cast<void>(keyed_hash::shared());
    static_cast<void>(active_instruction_set());

    const int own_passes = gate_passes_held > 0 ? 1 : 0;
    close_fork_gate(own_passes);
    for (gated_mutex* each = fork_gate.mutexes; each != nullptr; each = each->next) {
        const std::lock_guard last_change_is_done(each->mutex);
    }
    ++gate_passes_held; // A handler from `pthread_atfork` may use hfset.
    const pid_t child = fork();
    const int error = errno;
    --gate_passes_held;
    if (child == 0) {
        fork_gate.threads_inside = own_passes;
        for (gated_mutex* each = fork_gate.mutexes; each != nullptr; each = each->next) {
            std::construct_at(&each->mutex);
        }
    }
    open_fork_gate();
    errno = error;
    return child;
}

} // namespace hfset::detail
