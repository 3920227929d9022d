#pragma once

#include <cstddef>
#include <exception>
#include <functional>
#include <pthread.h>
#include <stdexcept>

/// Runs `work` in a thread with this much stack, and rethrows what it throws.
inline void on_small_stack(const std::function<void()>& work,
                           std::size_t bytes = std::size_t{256} * 1024) {
    struct job {
        const std::function<void()>* work;
        std::exception_ptr error;
    } state{&work, nullptr};
    const auto body = [](void* argument) -> void* {
        job& given = *static_cast<job*>(argument);
        try {
            (*given.work)();
        } catch (...) {
            given.error = std::current_exception();
        }
        return nullptr;
    };
    pthread_attr_t attributes;
    pthread_t thread{};
    if (pthread_attr_init(&attributes) != 0 || pthread_attr_setstacksize(&attributes, bytes) != 0 ||
        pthread_create(&thread, &attributes, body, &state) != 0 ||
        pthread_join(thread, nullptr) != 0) {
        throw std::runtime_error("cannot run a thread with a small stack");
    }
    pthread_attr_destroy(&attributes);
    if (state.error) {
        std::rethrow_exception(state.error);
    }
}
