#pragma once

#include <hfset/natural/detail/bit_fields.hpp>
#include <hfset/natural/detail/divide.hpp>
#include <hfset/natural/detail/limb_arithmetic.hpp>

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

namespace hfset::detail {

/// An unbounded number for work that has no N, or whose steps may exceed the caller's N: the
/// radices of the numberings of graphs, the counts of each size, and the digits of a hyperset's
/// urelements.
class big_natural {
public:
    big_natural() = default;

    explicit big_natural(std::vector<limb> limbs) noexcept : limbs_(std::move(limbs)) { trim(); }

    [[nodiscard]] limb_span limbs() const noexcept { return limbs_; }

    /// Adds a * b in place. Neither is this number itself.
    void add_product(const big_natural& a, const big_natural& b) {
        const bool is_longer = a.limbs_.size() >= b.limbs_.size();
        const limb_span longer = is_longer ? a.limbs_ : b.limbs_;
        const limb_span shorter = is_longer ? b.limbs_ : a.limbs_;
        if (shorter.empty()) {
            return;
        }
        limbs_.resize(max_of(limbs_.size(), longer.size() + shorter.size()) + 1);
        if (shorter.size() < karatsuba_limbs) {
            add_limb_product(limbs_, longer, shorter);
        } else {
            add_limbs(limbs_, multiply_limbs(longer, shorter));
        }
        trim();
    }

    /// {a / b, a mod b} for b > 0, in time that is the product of the lengths of b and a / b.
    static std::pair<big_natural, big_natural> long_divide(const big_natural& a,
                                                           const big_natural& b) {
        if (a < b) {
            return {{}, a};
        }
        const auto shift = static_cast<unsigned long>(std::countl_zero(b.limbs_.back()));
        std::vector<limb> n = shifted_up(a.limbs_, shift);
        divide_limbs(n, (b << shift).limbs_);
        const auto cut = n.begin() + static_cast<std::ptrdiff_t>(b.limbs_.size());
        return {big_natural({cut, n.end()}), big_natural({n.begin(), cut}) >> shift};
    }

    friend big_natural operator+(const big_natural& a, const big_natural& b) {
        std::vector<limb> sum(max_of(a.limbs_.size(), b.limbs_.size()) + 1);
        std::copy(a.limbs_.begin(), a.limbs_.end(), sum.begin());
        add_limbs(sum, b.limbs_);
        return big_natural(std::move(sum));
    }

    /// For b <= a.
    friend big_natural operator-(big_natural a, const big_natural& b) {
        subtract_limbs(a.limbs_, b.limbs_);
        return big_natural(std::move(a.limbs_));
    }

    friend big_natural operator*(const big_natural& a, const big_natural& b) {
        return big_natural(multiply_limbs(a.limbs_, b.limbs_));
    }
    friend big_natural operator/(const big_natural& a, const big_natural& b) {
        return long_divide(a, b).first;
    }
    friend big_natural operator<<(const big_natural& a, unsigned long count) {
        return big_natural(shifted_up(a.limbs_, count));
    }

    friend big_natural operator>>(const big_natural& a, unsigned long count) {
        const limb_span kept =
            a.limbs().subspan(min_of<std::size_t>(count / limb_bits, a.limbs_.size()));
        const unsigned long shift = count % limb_bits;
        std::vector<limb> result(kept.size());
        for (std::size_t i = 0; i < kept.size(); ++i) {
            result[i] = kept[i] >> shift |
                        (i + 1 < kept.size() ? kept[i + 1] << 1 << (limb_bits - 1 - shift) : 0);
        }
        return big_natural(std::move(result));
    }

    friend bool operator==(const big_natural&, const big_natural&) = default;
    friend bool operator<(const big_natural& a, const big_natural& b) {
        return less_words(word_sequence<limb_span>(a.limbs_), word_sequence<limb_span>(b.limbs_));
    }

private:
    void trim() noexcept {
        while (!limbs_.empty() && limbs_.back() == 0) {
            limbs_.pop_back();
        }
    }

    /// With one limb more than whole limbs of shift add.
    static std::vector<limb> shifted_up(limb_span limbs, unsigned long count) {
        const std::size_t offset = count / limb_bits;
        const unsigned long shift = count % limb_bits;
        std::vector<limb> result(offset + limbs.size() + 1);
        for (std::size_t i = 0; i < limbs.size(); ++i) {
            result[offset + i] |= limbs[i] << shift;
            result[offset + i + 1] = limbs[i] >> 1 >> (limb_bits - 1 - shift);
        }
        return result;
    }

    std::vector<limb> limbs_;
};

template <>
inline constexpr bool is_unlimited<big_natural> = true;

} // namespace hfset::detail

template <>
struct hfset::natural_traits<hfset::detail::big_natural> {
    using limb_type = detail::limb;

    static constexpr std::size_t max_bits = unbounded;

    static bool is_negative(const detail::big_natural& /*n*/) noexcept { return false; }
    static detail::limb_span limbs(const detail::big_natural& n) noexcept { return n.limbs(); }

    template <std::invocable<std::span<limb_type>> Fill>
    static detail::big_natural from_limbs(std::size_t count, Fill fill) {
        std::vector<limb_type> limbs(count);
        fill(std::span<limb_type>(limbs));
        return detail::big_natural(std::move(limbs));
    }
};

namespace hfset::detail {

inline big_natural big_number(word n) { return from_word<big_natural>(n); }
inline big_natural big_power(word exponent) { return shift_left(big_number(1), exponent); }
inline big_natural big_ones(word count) { return big_power(count) - big_number(1); }

/// Calls `compute.operator()<W>()` with the type W to compute in, for an argument `z` and a result
/// N. A bitmap has no arithmetic of its own, and may be longer than a fixed N.
template <natural N, natural_source Z, class Compute>
HFSET_DETAIL_ALWAYS_INLINE constexpr auto with_work_type([[maybe_unused]] const Z& z,
                                                         Compute compute) {
    using W = work_t<std::conditional_t<is_bitmap<Z>, N, natural_t<Z>>>;
    if constexpr (is_bitmap<Z> && fixed_width<N>) {
        if (bit_length(z) > natural_traits<N>::max_bits) {
            return compute.template operator()<big_natural>();
        }
    }
    return compute.template operator()<W>();
}

} // namespace hfset::detail
