#pragma once

#include <hfset/natural/detail/compiler.hpp>

#include <atomic>

// A sanitizer ends the program without a signal, but first calls a function if it was given one.
// Whether there is a sanitizer is asked at run time, since only some files may be built with it.

#if defined(__ELF__)
extern "C" __attribute__((weak)) void __sanitizer_set_death_callback(void (*callback)());
// libFuzzer's own callback, which writes the input to a file. It is null without libFuzzer.
extern "C" __attribute__((weak)) void _ZN6fuzzer6Fuzzer19StaticDeathCallbackEv();
#endif

#if __has_include(<dlfcn.h>) && !defined(_WIN32)
#include <dlfcn.h>
#endif

namespace hfset::detail {

using death_callback_setter = void(void (*)());

/// The callback to restore after a check, or null. No sanitizer tells which one it has, so only
/// libFuzzer's is known.
inline auto original_death_callback() noexcept -> void (*)() {
#if defined(__ELF__)
    return &_ZN6fuzzer6Fuzzer19StaticDeathCallbackEv;
#elif defined(__APPLE__)
    static void* const found = dlsym(RTLD_DEFAULT, "_ZN6fuzzer6Fuzzer19StaticDeathCallbackEv");
    return reinterpret_cast<void (*)()>(found);
#else
    return nullptr;
#endif
}

/// Null takes the function away.
inline void set_death_callback([[maybe_unused]] void (*callback)()) noexcept {
#if defined(__ELF__)
    if (&__sanitizer_set_death_callback == nullptr) {
        return;
    }
    __sanitizer_set_death_callback(callback);
#endif
#if defined(__APPLE__)
    static void* const other = dlsym(RTLD_DEFAULT, "__sanitizer_set_death_callback");
#elif defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 234 && defined(_GNU_SOURCE)
    // Beside another sanitizer, GCC's UBSan is a library with a callback of its own. To name
    // `dlopen` here would make a static link warn.
    static void* const other = [] {
        const auto open_library =
            reinterpret_cast<void* (*)(const char*, int)>(dlsym(RTLD_DEFAULT, "dlopen"));
        void* const library = open_library != nullptr
                                  ? open_library("libubsan.so.1", RTLD_LAZY | RTLD_NOLOAD)
                                  : nullptr;
        return library != nullptr ? dlsym(library, "__sanitizer_set_death_callback") : nullptr;
    }();
#else
    void* const other = nullptr;
#endif
    if (other != nullptr) {
        reinterpret_cast<death_callback_setter*>(other)(callback);
    }
}

/// How many errors UBSan has reported. By default it goes on after each.
HFSET_DETAIL_VISIBLE inline std::atomic<unsigned> ubsan_reports = 0;

} // namespace hfset::detail

// UBSan calls `__ubsan_on_report` for each report. Clang links its own weak definition first, which
// only a strong one replaces. A label inside an inline function is strong, and yet is merged among
// files. The attribute `alias` would be too, but not under ThinLTO.
#if defined(__ELF__) && !defined(HFSET_NO_UBSAN_HOOK)
#if defined(__clang__)
extern "C" __attribute__((used)) inline void hfset_count_ubsan_report() {
    __asm__(".globl __ubsan_on_report\n.set __ubsan_on_report, hfset_count_ubsan_report");
    ++hfset::detail::ubsan_reports;
}
#else
extern "C" HFSET_DETAIL_VISIBLE __attribute__((weak)) void __ubsan_on_report();
extern "C" void __ubsan_on_report() { ++hfset::detail::ubsan_reports; }
#endif
#endif
