#pragma once

#include <hfset/natural/detail/compiler.hpp>

#include <type_traits>

// CUDA device code. Under --expt-relaxed-constexpr, nvcc compiles each `constexpr` function for the
// device too. Where such a function throws, calls a host function or reads a host table, nvcc drops
// that path without a warning, and the kernel computes something else. So every `constexpr`
// function either avoids those three on the device, or starts with `require_host()`.

#if defined(__CUDACC__)
#define HFSET_DETAIL_HOST_DEVICE __host__ __device__

// It is never defined, so ptxas or the device linker stops with this name.
extern "C" __device__ void hfset_cannot_make_this_call_in_device_code();
#else
#define HFSET_DETAIL_HOST_DEVICE
#endif

// Throws on the host, and traps on the device.
#if defined(__CUDA_ARCH__)
#define HFSET_DETAIL_THROW(...) ::hfset::detail::trap()
namespace hfset::detail {
[[noreturn]] __device__ inline void trap() {
    for (;;) {
        __trap();
    }
}
} // namespace hfset::detail
#else
#define HFSET_DETAIL_THROW(...) throw __VA_ARGS__
#endif

namespace hfset::detail {

/// Whether the code runs on the host, and so neither on a device nor in the compiler.
HFSET_DETAIL_ALWAYS_INLINE constexpr bool runs_on_host() noexcept {
#if defined(__CUDA_ARCH__)
    return false;
#else
    return !std::is_constant_evaluated();
#endif
}

/// Makes a call from device code fail to build, if it `IsNeeded`.
template <bool IsNeeded = true>
HFSET_DETAIL_ALWAYS_INLINE constexpr void require_host() noexcept {
#if defined(__CUDA_ARCH__)
    if (IsNeeded && !std::is_constant_evaluated()) {
        hfset_cannot_make_this_call_in_device_code();
    }
#endif
}

} // namespace hfset::detail
