#pragma once

#include <cstddef>
#include <cstdint>

// Asking the system where a thread's stack lies. Before 2.34, glibc would need -pthread for it.

#if defined(_WIN32)
#define HFSET_DETAIL_STACK_BOUNDS 1
#elif defined(__APPLE__) || (defined(__linux__) && defined(_GNU_SOURCE) &&                         \
                             (!defined(__GLIBC__) || __GLIBC__ * 100 + __GLIBC_MINOR__ >= 234))
#define HFSET_DETAIL_STACK_BOUNDS 1
#include <pthread.h>
#if defined(__linux__) && !defined(__GLIBC__)
#include <sys/syscall.h>
#include <unistd.h>
#endif
#else
#define HFSET_DETAIL_STACK_BOUNDS 0
#endif

namespace hfset::detail {

#if defined(_WIN32)
// As <windows.h> declares it, whose macros no user should get from hfset.
#if defined(_WIN64)
using stack_address = unsigned long long;
#else
using stack_address = unsigned long;
#endif
extern "C" __declspec(dllimport) void __stdcall GetCurrentThreadStackLimits(stack_address* low,
                                                                            stack_address* high);

/// The bytes that a throw needs. Windows also ends a stack with pages that cannot be used.
inline constexpr std::size_t stack_to_throw = 48 << 10;
#else
inline constexpr std::size_t stack_to_throw = 8 << 10;
#endif

/// A recursion may take one of this many shares of a stack. Under Microsoft's ABI, destructors run
/// on top of the thrower's frames, and those of a half-made value recurse as deep as it is.
#if defined(_MSC_VER)
inline constexpr std::size_t stack_shares = 2;
#else
inline constexpr std::size_t stack_shares = 1;
#endif

/// The stack grows down to `low`.
struct stack_bounds {
    std::uintptr_t low = 0;
    std::size_t size = 0;
};

/// Those of the calling thread, or empty ones if the system does not tell.
inline stack_bounds ask_stack_bounds() noexcept {
#if defined(_WIN32)
    stack_address low = 0;
    stack_address high = 0;
    GetCurrentThreadStackLimits(&low, &high);
    return {low, high - low};
#elif defined(__APPLE__)
    const std::size_t size = pthread_get_stacksize_np(pthread_self());
    return {reinterpret_cast<std::uintptr_t>(pthread_get_stackaddr_np(pthread_self())) - size,
            size};
#elif HFSET_DETAIL_STACK_BOUNDS
#ifndef __GLIBC__
    if (syscall(SYS_gettid) == getpid()) {
        return {}; // Of the main thread's stack, musl tells only the part that is in use.
    }
#endif
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0) {
        return {};
    }
    void* low = nullptr;
    std::size_t size = 0;
    const bool is_known = pthread_attr_getstack(&attributes, &low, &size) == 0;
    pthread_attr_destroy(&attributes);
    return {reinterpret_cast<std::uintptr_t>(low), is_known ? size : 0};
#else
    return {};
#endif
}

} // namespace hfset::detail
