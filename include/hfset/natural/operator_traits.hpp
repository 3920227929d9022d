#pragma once

#include <hfset/natural/traits.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace hfset {
namespace detail {

template <class N>
inline constexpr std::size_t declared_width =
    std::numeric_limits<N>::is_bounded ? static_cast<std::size_t>(std::numeric_limits<N>::digits)
                                       : unbounded;

} // namespace detail

/// Traits made from operators alone: `+ - * / << >> == <` and conversions from and to
/// std::uint64_t.
///
///     template <> struct hfset::natural_traits<my_int> : hfset::operator_traits<my_int> {};
///
/// Give `MaxBits` for a fixed-width type that has no std::numeric_limits. Numbers are taken apart
/// by halving, in O(n log n) for n words.
template <class N, std::size_t MaxBits = detail::declared_width<N>>
    requires detail::has_arithmetic<N> && std::constructible_from<N, std::uint64_t>
struct operator_traits {
    using limb_type = std::uint64_t;

    static constexpr std::size_t max_bits = MaxBits;

    static bool is_negative(const N& n) { return n < N(limb_type{0}); }

    static std::vector<limb_type> limbs(const N& n) {
        const std::size_t most = detail::words_for(max_bits);
        std::size_t count = 1;
        while (count < most && !(N(n >> bits_in(count)) == N(limb_type{0}))) {
            count *= 2;
        }
        std::vector<limb_type> result(detail::min_of(count, most));
        split(n, result);
        return result;
    }

    template <std::invocable<std::span<limb_type>> Fill>
    static N from_limbs(std::size_t count, Fill fill) {
        std::vector<limb_type> limbs(count);
        fill(std::span<limb_type>(limbs));
        return count == 0 ? N(limb_type{0}) : join(limbs);
    }

private:
    static unsigned long bits_in(std::size_t count) {
        return static_cast<unsigned long>(count * detail::word_bits);
    }

    static void split(const N& n, std::span<limb_type> out) {
        if (out.size() == 1) {
            out[0] = static_cast<limb_type>(n);
            return;
        }
        const std::size_t half = out.size() / 2;
        const N high(n >> bits_in(half));
        split(N(n - N(high << bits_in(half))), out.first(half));
        split(high, out.subspan(half));
    }

    static N join(std::span<const limb_type> limbs) {
        if (limbs.size() == 1) {
            return N(limbs[0]);
        }
        const std::size_t half = limbs.size() / 2;
        return N(N(join(limbs.subspan(half)) << bits_in(half)) + join(limbs.first(half)));
    }
};

} // namespace hfset
