#pragma once

#include <hfset/natural/detail/compiler.hpp>

#include <cstdint>

// What an x86 processor can run. It is asked directly, since `__builtin_cpu_supports` needs a part
// of the compiler's runtime that some toolchains lack.

#if HFSET_DETAIL_X86_KERNELS

namespace hfset::detail {

struct cpuid_leaf {
    explicit cpuid_leaf(std::uint32_t leaf) noexcept {
        __asm__("cpuid" : "=a"(eax), "=b"(ebx), "=c"(ecx), "=d"(edx) : "a"(leaf), "c"(0));
    }

    std::uint32_t eax, ebx, ecx, edx;
};

struct processor {
    HFSET_DETAIL_NEVER_INLINE processor() noexcept {
        constexpr std::uint32_t intel = 0x756e6547; // "Genu"
        constexpr std::uint32_t amd = 0x68747541;   // "Auth"
        constexpr std::uint32_t zen_3 = 0x19;
        const cpuid_leaf vendor(0);
        if (vendor.eax < 7) {
            return;
        }
        const cpuid_leaf basic(1);
        const cpuid_leaf extended(7);
        const auto has = [](std::uint32_t bits, auto... each) {
            return (((bits >> each & 1) != 0) && ...);
        };
        // The kinds of register that the operating system saves.
        std::uint32_t saved = 0;
        if (has(basic.ecx, 27)) {
            __asm__ volatile("xgetbv" : "=a"(saved) : "c"(0) : "rdx");
        }
        has_bmi2 = has(basic.ecx, 23) && has(extended.ebx, 3, 8);
        has_avx2 = has_bmi2 && has(basic.ecx, 28) && has(extended.ebx, 5) && has(saved, 1, 2);
        has_avx512 = has_avx2 && has(extended.ebx, 16, 30) && has(saved, 5, 6, 7);
        has_vbmi2 = has_avx512 && has(extended.ecx, 1, 6);
        const std::uint32_t family = (basic.eax >> 8 & 0xf) + (basic.eax >> 20 & 0xff);
        has_fast_pdep = vendor.ebx == intel || (vendor.ebx == amd && family >= zen_3);
    }

    /// With popcnt and BMI 1.
    bool has_bmi2 = false;
    bool has_avx2 = false;
    /// Its parts F and BW.
    bool has_avx512 = false;
    /// With VBMI 1.
    bool has_vbmi2 = false;
    /// AMD runs pdep and pext in microcode before Zen 3.
    bool has_fast_pdep = false;
};

inline const processor& this_processor() noexcept {
    static const processor found;
    return found;
}

} // namespace hfset::detail

#endif
