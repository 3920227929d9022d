#pragma once

#include <atomic>
#include <concepts>
#include <memory>
#include <utility>

// What copies and threads share.

namespace hfset::detail {

/// A constant that its copies share. It has no moves, so that it never lacks one.
template <class T>
class shared_value {
public:
    explicit shared_value(T value) : value_(std::make_shared<const T>(std::move(value))) {}
    shared_value(const shared_value&) = default;
    shared_value& operator=(const shared_value&) = default;
    ~shared_value() = default;

    const T& operator*() const noexcept { return *value_; }
    const T* operator->() const noexcept { return value_.get(); }

private:
    std::shared_ptr<const T> value_;
};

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

/// Keeps what was just made, unless another thread was first. Returns the one that is kept.
template <class T>
const T& keep_first(std::atomic<const T*>& kept, std::unique_ptr<const T> made) {
    const T* first = nullptr;
    return kept.compare_exchange_strong(first, made.get()) ? *made.release() : *first;
}

} // namespace hfset::detail
