#pragma once

#include <hfset/natural/detail/compiler.hpp>
#include <hfset/natural/errors.hpp>

#include <optional>

namespace hfset {

/// The instructions that the word kernels use. All give the same results.
enum class instruction_set { portable, bmi2, avx2, avx512 };

/// Whether the processor and the operating system can run these kernels.
[[nodiscard]] inline bool is_supported(instruction_set set) noexcept {
#if HFSET_DETAIL_X86_KERNELS
    __builtin_cpu_init();
    const bool scalar = __builtin_cpu_supports("popcnt") && __builtin_cpu_supports("bmi") &&
                        __builtin_cpu_supports("bmi2");
    switch (set) {
    case instruction_set::bmi2:
        return scalar;
    case instruction_set::avx2:
        return scalar && __builtin_cpu_supports("avx2");
    case instruction_set::avx512:
        return scalar && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw");
    case instruction_set::portable:
        break;
    }
#endif
    return set == instruction_set::portable;
}

namespace detail {

#if HFSET_DETAIL_X86_KERNELS
/// AMD runs pdep and pext in microcode before Zen 3. Call `is_supported` first.
inline bool has_fast_pdep() noexcept {
    return __builtin_cpu_is("intel") ||
           (__builtin_cpu_is("amd") && !__builtin_cpu_is("amdfam15h") &&
            !__builtin_cpu_is("amdfam17h"));
}
#endif

inline instruction_set fastest_instruction_set() noexcept {
#if HFSET_DETAIL_X86_KERNELS
    if (is_supported(instruction_set::avx512)) {
        return instruction_set::avx512;
    }
    if (is_supported(instruction_set::avx2)) {
        return instruction_set::avx2;
    }
    if (is_supported(instruction_set::bmi2) && has_fast_pdep()) {
        return instruction_set::bmi2;
    }
#endif
    return instruction_set::portable;
}

inline std::optional<instruction_set>& forced_instruction_set() noexcept {
    thread_local std::optional<instruction_set> forced;
    return forced;
}

} // namespace detail

/// The kernels of the calling thread: the fastest, found once, unless others are forced.
[[nodiscard]] inline instruction_set active_instruction_set() noexcept {
    static const instruction_set fastest = detail::fastest_instruction_set();
    return detail::forced_instruction_set().value_or(fastest);
}

/// Forces the calling thread's kernels until the end of the scope, to test or measure them.
/// Throws domain_error if they are not supported.
class [[nodiscard]] scoped_instruction_set {
public:
    explicit scoped_instruction_set(instruction_set set)
        : previous_(detail::forced_instruction_set()) {
        if (!is_supported(set)) {
            throw domain_error("this machine does not support the instruction set");
        }
        detail::forced_instruction_set() = set;
    }
    scoped_instruction_set(const scoped_instruction_set&) = delete;
    scoped_instruction_set& operator=(const scoped_instruction_set&) = delete;
    ~scoped_instruction_set() { detail::forced_instruction_set() = previous_; }

private:
    std::optional<instruction_set> previous_;
};

} // namespace hfset
