#pragma once

#include <hfset/natural/detail/compiler.hpp>
#include <hfset/natural/detail/word.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

// Long arithmetic on arrays of limbs, lowest first.

namespace hfset::detail {

#if HFSET_DETAIL_INT128
using limb = word;
using double_limb = uint128;
#else
using limb = std::uint32_t;
using double_limb = word;
#endif

inline constexpr unsigned limb_bits = 8 * sizeof(limb);

using limb_span = std::span<const limb>;

/// Adds b to a, which holds the sum.
inline void add_limbs(std::span<limb> a, limb_span b) noexcept {
    limb carry = 0;
    for (std::size_t i = 0; i < a.size() && (i < b.size() || carry != 0); ++i) {
        const double_limb sum = double_limb{a[i]} + (i < b.size() ? b[i] : 0) + carry;
        a[i] = static_cast<limb>(sum);
        carry = static_cast<limb>(sum >> limb_bits);
    }
}

/// Subtracts b * factor from a, and returns whether that went below zero.
inline bool subtract_limbs(std::span<limb> a, limb_span b, limb factor = 1) noexcept {
    limb owed = 0;
    for (std::size_t i = 0; i < a.size() && (i < b.size() || owed != 0); ++i) {
        const double_limb product = double_limb{i < b.size() ? b[i] : 0} * factor + owed;
        const auto low = static_cast<limb>(product);
        owed = static_cast<limb>(product >> limb_bits) + (a[i] < low ? 1 : 0);
        a[i] -= low;
    }
    return owed != 0;
}

/// Adds a * b to `sum`, which holds the result. It is quadratic, and fastest if a is the longer.
inline void add_limb_product(std::span<limb> sum, limb_span a, limb_span b) noexcept {
    for (std::size_t j = 0; j < b.size(); ++j) {
        const limb factor = b[j];
        limb carry = 0;
        for (std::size_t i = 0; i < a.size() && factor != 0; ++i) {
            const double_limb column = double_limb{a[i]} * factor + sum[i + j] + carry;
            sum[i + j] = static_cast<limb>(column);
            carry = static_cast<limb>(column >> limb_bits);
        }
        for (std::size_t i = a.size() + j; carry != 0; ++i) {
            sum[i] += carry;
            carry = sum[i] < carry ? 1 : 0;
        }
    }
}

/// From this length of the shorter factor up, Karatsuba's method is the faster.
inline constexpr std::size_t karatsuba_limbs = 48;

/// Karatsuba's method, which recurses on halves.
inline std::vector<limb> multiply_limbs(limb_span a, limb_span b) {
    if (a.size() < b.size()) {
        std::swap(a, b);
    }
    std::vector<limb> product(a.size() + b.size());
    const std::size_t half = a.size() / 2;
    if (b.size() < karatsuba_limbs) {
        add_limb_product(product, a, b);
    } else if (b.size() <= half) {
        add_limbs(product, multiply_limbs(a.first(half), b));
        add_limbs(std::span(product).subspan(half), multiply_limbs(a.subspan(half), b));
    } else {
        const auto folded = [half](limb_span n) {
            std::vector<limb> sum(max_of(half, n.size() - half) + 1);
            add_limbs(sum, n.first(half));
            add_limbs(sum, n.subspan(half));
            return sum;
        };
        const std::vector<limb> low = multiply_limbs(a.first(half), b.first(half));
        const std::vector<limb> high = multiply_limbs(a.subspan(half), b.subspan(half));
        std::vector<limb> middle = multiply_limbs(folded(a), folded(b));
        subtract_limbs(middle, low);
        subtract_limbs(middle, high);
        add_limbs(product, low);
        add_limbs(std::span(product).subspan(half), middle);
        add_limbs(std::span(product).subspan(2 * half), high);
    }
    return product;
}

/// Divides two limbs by one whose top bit is set, by multiplying (Moeller and Granlund).
class limb_divisor {
public:
    explicit limb_divisor(limb divisor) noexcept
        : divisor_(divisor), reciprocal_(static_cast<limb>(~double_limb{0} / divisor)) {}

    /// The quotient, or the largest limb if that is less.
    [[nodiscard]] limb quotient(limb high, limb low) const noexcept {
        if (high >= divisor_) {
            return highest<limb>;
        }
        const double_limb guess =
            double_limb{reciprocal_} * high + (double_limb{high} << limb_bits | low);
        limb result = static_cast<limb>(guess >> limb_bits) + 1;
        limb rest = low - result * divisor_;
        const limb too_large = rest > static_cast<limb>(guess) ? 1 : 0;
        result -= too_large;
        rest += too_large * divisor_;
        return result + (rest >= divisor_ ? 1 : 0);
    }

private:
    limb divisor_;
    limb reciprocal_;
};

/// Long division in place. The divisor's top bit is set, and the top limbs of `n` are below the
/// divisor. Afterwards `n` holds the remainder in as many limbs as the divisor has, and then the
/// quotient.
inline void divide_limbs(std::span<limb> n, limb_span divisor) noexcept {
    const limb_divisor top(divisor.back());
    for (std::size_t at = n.size() - divisor.size(); at-- > 0;) {
        const std::span<limb> part = n.subspan(at, divisor.size() + 1);
        limb digit = top.quotient(part.back(), part[divisor.size() - 1]);
        // The guess is at most 2 too large, which leaves the top limb negative.
        for (subtract_limbs(part, divisor, digit); part.back() != 0; --digit) {
            add_limbs(part, divisor);
        }
        part.back() = digit;
    }
}

} // namespace hfset::detail
