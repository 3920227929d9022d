#pragma once

#include <type_traits>

// Compiler extensions, and sparing a compiler work. Each extension has a standard fallback, and
// none depends on a -m flag.

// Clang has GNU's extensions in Microsoft's mode too, where it does not define __GNUC__.
#if defined(__GNUC__) || defined(__clang__)
#define HFSET_DETAIL_GNU 1
#else
#define HFSET_DETAIL_GNU 0
#endif

#if HFSET_DETAIL_GNU && !defined(_WIN32)
#define HFSET_DETAIL_VISIBLE __attribute__((visibility("default")))
#else
#define HFSET_DETAIL_VISIBLE
#endif

// Defines a variable that a program and its shared libraries have in common. GCC would never unload
// a library that exports an inline one.
#if HFSET_DETAIL_GNU && defined(__ELF__)
#define HFSET_DETAIL_PROGRAM_WIDE HFSET_DETAIL_VISIBLE __attribute__((weak))
#else
#define HFSET_DETAIL_PROGRAM_WIDE HFSET_DETAIL_VISIBLE inline
#endif

#if HFSET_DETAIL_GNU
#define HFSET_DETAIL_ALWAYS_INLINE __attribute__((always_inline)) inline
#define HFSET_DETAIL_PREFETCH(address) __builtin_prefetch(address)
#else
#define HFSET_DETAIL_ALWAYS_INLINE inline
#define HFSET_DETAIL_PREFETCH(address) static_cast<void>(address)
#endif

#if HFSET_DETAIL_GNU
#define HFSET_DETAIL_NEVER_INLINE __attribute__((noinline))
#elif defined(_MSC_VER)
#define HFSET_DETAIL_NEVER_INLINE __declspec(noinline)
#else
#define HFSET_DETAIL_NEVER_INLINE
#endif

// For code that seldom runs, such as that of a failure. It is compiled faster, and smaller.
#if HFSET_DETAIL_GNU
#define HFSET_DETAIL_COLD __attribute__((cold))
#else
#define HFSET_DETAIL_COLD
#endif

// nvcc warns of GCC's pragma, though it passes it on to the host compiler.
#define HFSET_DETAIL_PRAGMA(text) _Pragma(#text)
#if defined(__NVCC__)
#define HFSET_DETAIL_UNROLL_BY(count)                                                              \
    _Pragma("nv_diagnostic push") _Pragma("nv_diag_suppress 1675")                                 \
        HFSET_DETAIL_PRAGMA(GCC unroll count) _Pragma("nv_diagnostic pop")
#else
#define HFSET_DETAIL_UNROLL_BY(count) HFSET_DETAIL_PRAGMA(GCC unroll count)
#endif

// For calls of a few nanoseconds. Without optimisation they would only make frames larger. OPAQUE
// hides how a value was computed, so that its comparisons are not turned into branches.
#if HFSET_DETAIL_GNU && defined(__OPTIMIZE__) && !defined(__CUDA_ARCH__)
#define HFSET_DETAIL_HOT __attribute__((always_inline))
#define HFSET_DETAIL_UNROLL HFSET_DETAIL_UNROLL_BY(32)
#define HFSET_DETAIL_OPAQUE(value) __asm__("" : "+r"(value))
#else
#define HFSET_DETAIL_HOT
#define HFSET_DETAIL_UNROLL
#define HFSET_DETAIL_OPAQUE(value) static_cast<void>(value)
#endif

// Ends a function that must not be called. GCC quotes a deleted function's line, and so the reason.
// Clang would list every other overload too.
#if defined(__clang__)
#define HFSET_DETAIL_REFUSED(reason) __attribute__((unavailable(reason)))
#else
#define HFSET_DETAIL_REFUSED(reason) = delete
#endif

// States an invariant of hfset's own code. Only its tests and fuzzers turn these on, so none may
// check what a user gave.
#if defined(HFSET_DETAIL_ASSERTIONS) && !defined(__CUDA_ARCH__)
#include <cstdio>
#include <cstdlib>
namespace hfset::detail {
[[noreturn]] inline void fail_assertion(const char* condition, const char* file,
                                        int line) noexcept {
    std::fprintf(stderr, "%s:%d: hfset's invariant is broken: %s\n", file, line, condition);
    std::abort();
}
} // namespace hfset::detail
#define HFSET_DETAIL_ASSERT(condition)                                                             \
    ((condition) ? void() : ::hfset::detail::fail_assertion(#condition, __FILE__, __LINE__))
#else
#define HFSET_DETAIL_ASSERT(condition) static_cast<void>(sizeof(condition))
#endif

// The built-in spares every user the time to compile <cmath>.
#if HFSET_DETAIL_GNU
#define HFSET_DETAIL_SQRT(x) __builtin_sqrt(x)
#else
#include <math.h>
#define HFSET_DETAIL_SQRT(x) sqrt(x)
#endif

// The function at hand with its template arguments, as text.
#if HFSET_DETAIL_GNU
#define HFSET_DETAIL_SIGNATURE __PRETTY_FUNCTION__
#else
#define HFSET_DETAIL_SIGNATURE __FUNCSIG__
#endif

// Where the stack is now. AddressSanitizer keeps locals elsewhere, and pads each frame.
#if HFSET_DETAIL_GNU
#define HFSET_DETAIL_FRAME_ADDRESS(local) (static_cast<void>(local), __builtin_frame_address(0))
#else
#define HFSET_DETAIL_FRAME_ADDRESS(local) &(local)
#endif

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define HFSET_DETAIL_FRAME_GROWTH 6
#endif
#endif
#if !defined(HFSET_DETAIL_FRAME_GROWTH) && defined(__SANITIZE_ADDRESS__)
#define HFSET_DETAIL_FRAME_GROWTH 6
#elif !defined(HFSET_DETAIL_FRAME_GROWTH)
#define HFSET_DETAIL_FRAME_GROWTH 1
#endif

// On Windows, GCC keeps the portable kernels: it cannot align its stack for spilled AVX registers.
#if defined(__x86_64__) && !defined(__CUDA_ARCH__) &&                                              \
    (defined(__clang__) ||                                                                         \
     (HFSET_DETAIL_GNU && __GNUC__ >= 12 && !defined(_WIN32) && !defined(__CYGWIN__)))
#define HFSET_DETAIL_X86_KERNELS 1
#else
#define HFSET_DETAIL_X86_KERNELS 0
#endif

// Clang 18 to 21 ask for 512-bit registers apart from AVX-512. A Clang that does not know the name
// drops the whole attribute, and Apple's has other version numbers.
#if defined(__clang__) && !defined(__apple_build_version__) && __clang_major__ >= 18 &&            \
    __clang_major__ <= 21
#define HFSET_DETAIL_AVX512_FEATURES "avx512f,avx512bw,evex512"
#else
#define HFSET_DETAIL_AVX512_FEATURES "avx512f,avx512bw"
#endif

// Microsoft's libraries neither know these types nor divide them.
#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER)
#define HFSET_DETAIL_INT128 1
namespace hfset::detail {
__extension__ using int128 = __int128;
__extension__ using uint128 = unsigned __int128;
} // namespace hfset::detail
#else
#define HFSET_DETAIL_INT128 0
#endif

// A function that is no template is compiled by every program that includes it, and so is each
// template that it calls. So what is costly and not always needed is a template even where it
// serves one type, and says so with `template <on_use Use = void>`.
//
// A compiler still works out each expression in a template whose types it knows already. Where that
// is costly too, the template names a type T as `deferred<T, Use>`, which waits for the first use.
//
// A public function without overloads must not become a template, since programs pass it by its
// name. It is declared as usual, and defined as a friend in such a class template, which this macro
// then instantiates. That class has to be in namespace hfset, so its name starts with `detail_`.
// Each friend is a single `return`, since GCC 12 cannot compile a local variable there.
#define HFSET_DETAIL_DEFINE_FRIENDS(definitions) static_assert(std::is_empty_v<definitions<>>)

namespace hfset::detail {

template <class Use>
concept on_use = std::is_void_v<Use>;

template <class T, class Use>
using deferred = typename std::conditional<true, T, Use>::type;

} // namespace hfset::detail
