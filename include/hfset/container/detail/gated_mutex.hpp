#pragma once

#include <hfset/container/detail/fork_gate.hpp>

#include <mutex>

namespace hfset::detail {

/// A mutex behind the fork gate, for hot code: unlike a `gate_pass`, it writes nothing that all
/// threads share. It must be made under a pass, and never be destroyed.
class gated_mutex {
public:
    gated_mutex() noexcept : next(fork_gate.mutexes.exchange(this)) {}

    void lock() {
        mutex.lock();
        if (fork_gate.is_closed.load(std::memory_order_relaxed) != 0) [[unlikely]] {
            wait_at_gate();
        }
    }

    void unlock() noexcept { mutex.unlock(); }

    /// Once the gate is closed, a thread may still take this for a moment, but changes nothing.
    std::mutex mutex;
    gated_mutex* next;

private:
    HFSET_DETAIL_NEVER_INLINE void wait_at_gate() {
        while (gate_passes_held == 0 && fork_gate.is_closed != 0) {
            mutex.unlock();
            fork_gate.is_closed.wait(1);
            mutex.lock();
        }
    }
};

} // namespace hfset::detail
