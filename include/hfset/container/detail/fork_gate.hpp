#pragma once

#include <hfset/natural/detail/compiler.hpp>

#include <atomic>

// A child process inherits each lock as it was at the `fork`, but not the thread that would release
// it. So all of hfset's locks lie behind one gate. Before an isolated check forks, it closes the
// gate, and waits until the other threads have left; testing/detail/isolation/safe_fork.hpp does
// that.

namespace hfset::detail {

class gated_mutex;

struct fork_gate_state {
    std::atomic<int> is_closed = 0;
    /// The threads that hold a `gate_pass`.
    std::atomic<int> threads_inside = 0;
    /// The head of the list of all that exist.
    std::atomic<gated_mutex*> mutexes = nullptr;
};

// NOLINTBEGIN(misc-definitions-in-headers)
HFSET_DETAIL_PROGRAM_WIDE constinit fork_gate_state fork_gate;
HFSET_DETAIL_PROGRAM_WIDE constinit thread_local int gate_passes_held = 0;
// NOLINTEND(misc-definitions-in-headers)

/// No isolated check forks on another thread while this lives. Passes may be nested.
template <on_use Use = void>
class gate_pass {
public:
    gate_pass() noexcept {
        if (gate_passes_held++ > 0) {
            return;
        }
        deferred<fork_gate_state, Use>& gate = fork_gate;
        for (++gate.threads_inside; gate.is_closed != 0; ++gate.threads_inside) {
            --gate.threads_inside;
            gate.is_closed.wait(1);
        }
    }

    gate_pass(const gate_pass&) = delete;
    gate_pass& operator=(const gate_pass&) = delete;

    ~gate_pass() {
        if (--gate_passes_held == 0) {
            --fork_gate.threads_inside;
        }
    }
};

} // namespace hfset::detail
