#pragma once

#include <atomic>
#include <concepts>

namespace hfset::detail {

/// Holds a lock for its lifetime, and sleeps until it gets it. It spares every program the time to
/// compile `<mutex>`.
template <std::integral Flag>
class waiting_lock {
public:
    explicit waiting_lock(std::atomic<Flag>& is_locked) noexcept : is_locked_(is_locked) {
        while (is_locked_.exchange(1) != 0) {
            is_locked_.wait(1);
        }
    }

    waiting_lock(const waiting_lock&) = delete;
    waiting_lock& operator=(const waiting_lock&) = delete;

    ~waiting_lock() {
        is_locked_.store(0);
        is_locked_.notify_all();
    }

private:
    std::atomic<Flag>& is_locked_;
};

} // namespace hfset::detail
