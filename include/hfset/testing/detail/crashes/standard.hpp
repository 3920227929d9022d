#pragma once

#include <chrono>
#include <concepts>
#include <csignal>
#include <cstdio>
#include <string_view>
#include <thread>

// What posix.hpp has, for other systems. Standard C++ covers a failed `assert`, and Windows tells
// of the other crashes through an exception handler.

#if defined(_WIN32)
// These repeat declarations of <windows.h>, whose macros no user should get from hfset.
struct _EXCEPTION_POINTERS;
extern "C" {
__declspec(dllimport) void* __stdcall AddVectoredExceptionHandler(
    unsigned long is_first, long(__stdcall* handler)(_EXCEPTION_POINTERS*));
__declspec(dllimport) unsigned long __stdcall RemoveVectoredExceptionHandler(void* handle);
__declspec(dllimport) int __stdcall SetThreadStackGuarantee(unsigned long* bytes);
}
#endif

namespace hfset::detail {

using thread_name = std::thread::id;

inline thread_name calling_thread() noexcept { return std::this_thread::get_id(); }
inline bool is_calling_thread(thread_name which) noexcept { return which == calling_thread(); }
/// There is no `fork`, so only one process ever asks.
inline long calling_process() noexcept { return 0; }
inline void pause_a_millisecond() noexcept {
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
}

inline void write_error(std::string_view text) noexcept {
    std::fwrite(text.data(), 1, text.size(), stderr);
    std::fflush(stderr);
}

/// Without a child process, making the text may crash again.
template <std::invocable MakeText>
void write_value_after_crash(MakeText make_text) noexcept {
    try {
        write_error(make_text());
    } catch (...) {
        write_error("hfset: the value could not be printed\n");
    }
}

/// Windows keeps this much of a thread's stack for the handlers of an overflow.
struct handler_stack {
    handler_stack() noexcept {
#if defined(_WIN32)
        unsigned long bytes = 32 << 10;
        SetThreadStackGuarantee(&bytes);
#endif
    }
};

template <void (*Report)(const char*) noexcept>
class crash_handlers {
public:
    static void install() noexcept {
        previous_ = std::signal(SIGABRT, &handle_abort);
#if defined(_WIN32)
        registration_ = AddVectoredExceptionHandler(1, &handle_exception);
#endif
    }

    static void remove() noexcept {
        if (const auto now = std::signal(SIGABRT, previous_); now != &handle_abort) {
            std::signal(SIGABRT, now);
        }
#if defined(_WIN32)
        RemoveVectoredExceptionHandler(registration_);
#endif
    }

private:
    static void handle_abort(int number) {
        Report("SIGABRT");
        std::signal(number, previous_);
        std::raise(number);
    }

    static inline void (*previous_)(int) = SIG_DFL;

#if defined(_WIN32)
    static long __stdcall handle_exception(_EXCEPTION_POINTERS* details) {
        // The pointers start with that to a record, which starts with the code.
        switch (**reinterpret_cast<const unsigned long* const*>(details)) {
        case 0xC0000005:
            Report("an access violation");
            break;
        case 0xC000001D:
            Report("an illegal instruction");
            break;
        case 0xC0000094:
        case 0xC0000095:
            Report("a division that failed");
            break;
        case 0xC00000FD:
            Report("a stack overflow");
            break;
        default:
            break;
        }
        return 0; // The search for a handler goes on.
    }

    static inline void* registration_ = nullptr;
#endif
};

} // namespace hfset::detail
