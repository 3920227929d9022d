#pragma once

#include <hfset/natural/limits.hpp>

#include <cstddef>
#include <cstdint>

// Keeps a recursion within its thread's stack, for which it asks the system where that lies. Before
// 2.34, glibc would need -pthread for that.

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
// This repeats a declaration of <windows.h>, whose macros no user should get from hfset.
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

/// One level of the calling thread's recursive codecs. It bounds their count and their stack.
class recursion_level {
public:
    recursion_level() { enter(); }
    recursion_level(const recursion_level&) = delete;
    recursion_level& operator=(const recursion_level&) = delete;
    ~recursion_level() { --open_levels().depth; }

private:
    struct levels {
        word depth = 0;
        std::uintptr_t first_frame = 0;
        /// The bytes of stack that they may take from there.
        word allowed = 0;
    };

    static levels& open_levels() noexcept {
        thread_local levels open;
        return open;
    }

    /// The rest of the thread's stack, less a reserve for the innermost codec and for throwing. A
    /// stack of unknown bounds, such as a fibre's, is taken to have nearly 1 KiB for each level.
    static word stack_allowed(std::uintptr_t frame, word most_levels) noexcept {
        thread_local const stack_bounds stack = ask_stack_bounds();
        if (const word left = frame - stack.low; left < stack.size) {
            const word reserve = max_of<word>(
                stack_to_throw,
                min_of<word>(stack.size / 4, word{64 << 10} * HFSET_DETAIL_FRAME_GROWTH));
            return (left - min_of(left, reserve)) / stack_shares;
        }
        return saturating_multiply(max_of(most_levels, limits{}.max_depth),
                                   word{950} * HFSET_DETAIL_FRAME_GROWTH / stack_shares);
    }

    HFSET_DETAIL_NEVER_INLINE static void enter() {
        levels& open = open_levels();
        const word limit = thread_limits().max_depth;
        const auto frame = reinterpret_cast<std::uintptr_t>(HFSET_DETAIL_FRAME_ADDRESS(limit));
        if (open.depth >= limit) {
            throw_limit(open.depth + 1, limit, "levels of recursion", {error_hint::max_depth});
        }
        if (open.depth == 0) {
            open = {0, frame, stack_allowed(frame, limit)};
        }
        // The next level needs room too, and may be as large as the average of the others.
        const word used = max_of(frame, open.first_frame) - min_of(frame, open.first_frame);
        if (used > open.allowed / 2 && used + used / open.depth > open.allowed) {
            throw_limit(used + used / open.depth, open.allowed, "bytes of stack for its recursion");
        }
        ++open.depth;
    }
};

} // namespace hfset::detail
