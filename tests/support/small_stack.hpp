#pragma once

#include <algorithm>
#include <cstddef>
#include <exception>
#include <functional>
#include <stdexcept>

#if defined(_WIN32)
#include <process.h>

extern "C" __declspec(dllimport) unsigned long __stdcall WaitForSingleObject(void*, unsigned long);
extern "C" __declspec(dllimport) int __stdcall CloseHandle(void*);

/// Returns whether the thread ran.
inline bool run_thread(std::function<void()> body, std::size_t stack_bytes) {
    constexpr unsigned is_whole_stack = 0x10000; // STACK_SIZE_PARAM_IS_A_RESERVATION
    constexpr unsigned long for_ever = 0xffffffff;
    struct entry {
        static unsigned __stdcall start(void* given) {
            (*static_cast<std::function<void()>*>(given))();
            return 0;
        }
    };
    auto* const thread = reinterpret_cast<void*>(_beginthreadex(
        nullptr, static_cast<unsigned>(stack_bytes), entry::start, &body, is_whole_stack, nullptr));
    return thread != nullptr && WaitForSingleObject(thread, for_ever) == 0 &&
           CloseHandle(thread) != 0;
}
#else
#include <climits>
#include <pthread.h>

/// Returns whether the thread ran.
inline bool run_thread(std::function<void()> body, std::size_t stack_bytes) {
    const auto start = [](void* given) -> void* {
        (*static_cast<std::function<void()>*>(given))();
        return nullptr;
    };
    const auto least = static_cast<std::size_t>(PTHREAD_STACK_MIN);
    pthread_attr_t attributes;
    pthread_t thread{};
    return pthread_attr_init(&attributes) == 0 &&
           pthread_attr_setstacksize(&attributes, std::max(stack_bytes, least)) == 0 &&
           pthread_create(&thread, &attributes, start, &body) == 0 &&
           pthread_join(thread, nullptr) == 0 && pthread_attr_destroy(&attributes) == 0;
}
#endif

/// The levels of a recursive codec that fit a mebibyte in a debug build.
#ifdef _MSC_VER
inline constexpr unsigned most_levels = 400;
#else
inline constexpr unsigned most_levels = 1000;
#endif

/// Runs `work` in a thread with this much stack, or the least that the system gives. It rethrows
/// what that throws.
inline void on_small_stack(const std::function<void()>& work,
                           std::size_t bytes = std::size_t{256} * 1024) {
    std::exception_ptr error;
    const auto body = [&] {
        try {
            work();
        } catch (...) {
            error = std::current_exception();
        }
    };
    if (!run_thread(body, bytes)) {
        throw std::runtime_error("cannot run a thread with a small stack");
    }
    if (error) {
        std::rethrow_exception(error);
    }
}
