#pragma once

// A sanitizer ends the program without a signal, but first calls a function if it was given one.
// Whether there is a sanitizer is asked at run time, since only some files may be built with it.

#if defined(__ELF__)
extern "C" __attribute__((weak)) void __sanitizer_set_death_callback(void (*callback)());
#endif

#if __has_include(<dlfcn.h>) && !defined(_WIN32)
#include <dlfcn.h>
#endif

namespace hfset::detail {

using death_callback_setter = void(void (*)());

/// Null takes the function away. No sanitizer tells which it had before, so that one is lost.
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

} // namespace hfset::detail
