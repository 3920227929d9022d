#pragma once

#include <hfset/container/detail/fork_gate.hpp>

#include <atomic>
#include <concepts>
#include <memory>
#include <type_traits>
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
    const gate_pass<deferred<void, Flag>> pass_;
    std::atomic<Flag>& is_locked_;
};

/// Keeps what was just made, unless another thread was first. Returns the one that is kept.
template <class T>
const T& keep_first(std::atomic<const T*>& kept, std::unique_ptr<const T> made) {
    const T* first = nullptr;
    return kept.compare_exchange_strong(first, made.get()) ? *made.release() : *first;
}

/// A constant that is made on first use, and that copies share. Every call must name the same T,
/// which is erased so that a program that never asks for it does not compile it.
class shared_on_demand {
public:
    shared_on_demand() = default;
    shared_on_demand(const shared_on_demand&) = default;
    shared_on_demand& operator=(const shared_on_demand&) = default;
    ~shared_on_demand() = default;

    template <std::invocable Make, class T = std::invoke_result_t<Make>>
    const T& get(Make make) const {
        const waiting_lock<deferred<int, T>> lock(slot_->is_locked);
        if (!slot_->value) {
            slot_->value = std::make_shared<const T>(make());
        }
        return *static_cast<const T*>(slot_->value.get());
    }

private:
    struct slot {
        std::atomic<int> is_locked = 0;
        std::shared_ptr<const void> value;
    };

    std::shared_ptr<slot> slot_ = std::make_shared<slot>();
};

} // namespace hfset::detail
