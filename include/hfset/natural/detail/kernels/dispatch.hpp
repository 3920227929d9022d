#pragma once

#include <hfset/natural/detail/kernels/avx2.hpp>
#include <hfset/natural/detail/kernels/avx512.hpp>
#include <hfset/natural/detail/kernels/bmi2.hpp>
#include <hfset/natural/detail/kernels/loops.hpp>
#include <hfset/natural/detail/kernels/vbmi2.hpp>
#include <hfset/natural/detail/read.hpp>
#include <hfset/natural/detail/strides.hpp>
#include <hfset/natural/kernels/instruction_set.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <ranges>
#include <span>
#include <type_traits>

// The word kernels: portable code, which hands long inputs to the active instruction set.
// None reads or writes outside its arguments.

namespace hfset::detail {

/// Calls `run(kernels)` and returns true, unless the portable code has to do the work.
template <class Run>
constexpr bool run_kernel([[maybe_unused]] std::size_t size, [[maybe_unused]] Run run) {
#if HFSET_DETAIL_X86_KERNELS
    constexpr std::size_t smallest_worth_choosing = 4;
    if (std::is_constant_evaluated() || size < smallest_worth_choosing) {
        return false;
    }
    switch (active_instruction_set()) {
    case instruction_set::avx512:
        if (this_processor().has_vbmi2) {
            run(vbmi2_kernels{});
        } else {
            run(avx512_kernels{});
        }
        return true;
    case instruction_set::avx2:
        run(avx2_kernels{});
        return true;
    case instruction_set::bmi2:
        run(bmi2_kernels{});
        return true;
    case instruction_set::portable:
        break;
    }
#endif
    return false;
}

#if HFSET_DETAIL_X86_KERNELS
/// Whether the calling thread's kernels may use pdep and pext.
inline bool uses_pdep() noexcept {
    const instruction_set active = active_instruction_set();
    return active == instruction_set::bmi2 ||
           (active != instruction_set::portable && this_processor().has_fast_pdep);
}
#endif

/// Limbs that a kernel can read: whole words, and not the few of a built-in integer.
template <class Limbs>
concept kernel_limbs =
    word_type<std::ranges::range_value_t<Limbs>> && !requires { std::tuple_size<Limbs>::value; };

template <class Limbs>
constexpr word count_bits(const word_sequence<Limbs>& words) {
    word total = 0;
    if constexpr (kernel_limbs<Limbs>) {
        if (run_kernel(words.size(),
                       [&](auto kernels) { total = kernels.count(words.data(), words.size()); })) {
            return total;
        }
    }
    for (std::size_t i = 0; i < words.size(); ++i) {
        total += ones_in(words[i]);
    }
    return total;
}

/// Writes the positions of the set bits. `out` has room for them, and may be overwritten beyond.
template <class Limbs, std::unsigned_integral Out>
constexpr void write_positions(const word_sequence<Limbs>& words, std::span<Out> out) {
    if constexpr (kernel_limbs<Limbs>) {
        if (run_kernel(words.size(), [&](auto kernels) {
                kernels.positions(words.data(), words.size(), out.data(), out.data() + out.size());
            })) {
            return;
        }
    }
    Out* next = out.data();
    for (std::size_t i = 0; i < words.size(); ++i) {
        next = expand_exactly(words[i], static_cast<Out>(i * word_bits), next);
    }
}

/// Makes `words` hold the members' bits. False if a member is outside [0, bits).
template <std::integral Member, word_type W>
bool scatter_bits(std::span<const Member> members, std::span<W> words, word bits) {
    std::fill(words.begin(), words.end(), W{0});
    bool inside = false;
    if (run_kernel(members.size(), [&](auto kernels) {
            inside = kernels.scatter(members.data(), members.size(), words.data(), bits);
        })) {
        return inside;
    }
    return scatter_loop(members.data(), members.size(), words.data(), bits);
}

/// Fills `z` with the bits of x at even positions and those of y at odd ones.
template <class X, class Y, word_type W>
constexpr void merge_bits(const word_sequence<X>& x, const word_sequence<Y>& y, std::span<W> z) {
    std::size_t done = 0;
    if constexpr (kernel_limbs<X> && kernel_limbs<Y>) {
        const std::size_t shared = min_of(x.size(), y.size(), z.size() / 2);
        run_kernel(shared, [&](auto kernels) {
            done = kernels.merge(x.data(), y.data(), shared, z.data());
        });
    }
    for (std::size_t i = 2 * done; i < z.size(); ++i) {
        const std::size_t half = i % 2 * 32;
        z[i] = merge_halves(x[i / 2] >> half, y[i / 2] >> half);
    }
}

/// Word `index` of the number made of z's even bits (parity 0) or odd bits (parity 1).
template <class Z>
constexpr word unmerged_word(const word_sequence<Z>& z, std::size_t index, unsigned parity) {
    return even_bits(z[2 * index] >> parity) | even_bits(z[2 * index + 1] >> parity) << 32;
}

/// Fills `x` with the even bits of z, and `y` with the odd ones.
template <class Z, word_type W>
constexpr void unmerge_bits(const word_sequence<Z>& z, std::span<W> x, std::span<W> y) {
    std::size_t done = 0;
    if constexpr (kernel_limbs<Z>) {
        const std::size_t shared = min_of(x.size(), y.size(), z.size() / 2);
        run_kernel(shared, [&](auto kernels) {
            done = kernels.unmerge(z.data(), shared, x.data(), y.data());
        });
    }
    for (std::size_t i = done; i < x.size(); ++i) {
        x[i] = unmerged_word(z, i, 0);
    }
    for (std::size_t i = done; i < y.size(); ++i) {
        y[i] = unmerged_word(z, i, 1);
    }
}

} // namespace hfset::detail
