#pragma once

#include <hfset/natural/traits.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

namespace hfset {
namespace detail {

template <class N>
inline constexpr std::size_t declared_width =
    std::numeric_limits<N>::is_bounded ? static_cast<std::size_t>(std::numeric_limits<N>::digits)
                                       : unbounded;

/// N has a constructor that takes every value of T unchanged. Braces refuse one that narrows.
template <class N, class T>
concept made_exactly_from = requires(T value) { N{value}; };

/// N converts to an unsigned type of 64 bits directly, and not by way of a signed or narrower one.
template <class N>
concept converts_to_word = requires(const N& n) { n.operator std::uint64_t(); } ||
                           requires(const N& n) { n.operator unsigned long long(); };

} // namespace detail

/// Traits made from operators alone: `+ - * / << >> == <`, and a constructor from std::uint64_t,
/// `long` or `int`.
///
///     template <> struct hfset::natural_traits<my_int> : hfset::operator_traits<my_int> {};
///
/// Give `MaxBits` for a fixed-width type that has no std::numeric_limits. Numbers are taken apart
/// by halving, in O(n log n) for n words. Each word is then read by a member of your traits, if
/// they have it, or else by N's conversion to std::uint64_t, or else slowly, by 64 comparisons:
///
///     static std::uint64_t to_uint64(const my_int& n); // for 0 <= n < 2^64
template <class N, std::size_t MaxBits = detail::declared_width<N>>
    requires detail::has_arithmetic<N> &&
             (std::constructible_from<N, std::uint64_t> || detail::made_exactly_from<N, long> ||
              detail::made_exactly_from<N, int>)
struct operator_traits {
    using limb_type = std::uint64_t;

    static constexpr std::size_t max_bits = MaxBits;

    static bool is_negative(const N& n) { return n < make_limb(0); }

    static std::vector<limb_type> limbs(const N& n) {
        const std::size_t most = detail::words_for(max_bits);
        std::size_t count = 1;
        while (count < most && !(N(n >> bits_in(count)) == make_limb(0))) {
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
        return count == 0 ? make_limb(0) : join(limbs);
    }

private:
    static unsigned long bits_in(std::size_t count) {
        return static_cast<unsigned long>(count * detail::word_bits);
    }

    static N make_limb(limb_type limb) {
        if constexpr (detail::made_exactly_from<N, limb_type>) {
            return N(limb);
        } else {
            // Any signed constructor takes 31 bits.
            using piece = std::conditional_t<detail::made_exactly_from<N, long>, long, int>;
            N low(static_cast<piece>(limb & 0x7fff'ffff));
            return limb >> 31 == 0 ? std::move(low) : N(N(make_limb(limb >> 31) << 31UL) + low);
        }
    }

    static limb_type read_limb(const N& n) {
        if constexpr (requires { natural_traits<N>::to_uint64(n); }) {
            return natural_traits<N>::to_uint64(n);
        } else if constexpr (detail::converts_to_word<N>) {
            return static_cast<limb_type>(n);
        } else {
            limb_type limb = 0;
            for (std::size_t bit = detail::min_of(max_bits, detail::word_bits); bit-- > 0;) {
                const limb_type raised = limb | limb_type{1} << bit;
                limb = n < make_limb(raised) ? limb : raised;
            }
            return limb;
        }
    }

    static void split(const N& n, std::span<limb_type> out) {
        if (out.size() == 1) {
            out[0] = read_limb(n);
            return;
        }
        const std::size_t half = out.size() / 2;
        const N high(n >> bits_in(half));
        split(N(n - N(high << bits_in(half))), out.first(half));
        split(high, out.subspan(half));
    }

    static N join(std::span<const limb_type> limbs) {
        if (limbs.size() == 1) {
            return make_limb(limbs[0]);
        }
        const std::size_t half = limbs.size() / 2;
        return N(N(join(limbs.subspan(half)) << bits_in(half)) + join(limbs.first(half)));
    }
};

} // namespace hfset
