#pragma once

#include <hfset/natural/detail/limb_arithmetic.hpp>

// The digits of a short code, without dividing. The code becomes a binary fraction a little above
// code / count. Multiplying that by the first radix moves the first digit in front of the point.

namespace hfset::detail {

class digit_reader {
public:
    constexpr explicit digit_reader(limb fraction) noexcept : fraction_(fraction) {}

    /// Highest first. The product of all radices is the count.
    constexpr word next(word radix) noexcept {
        const auto factor = static_cast<limb>(radix);
        const auto digit = static_cast<limb>(double_limb{fraction_} * factor >> limb_bits);
        fraction_ *= factor;
        return digit;
    }

private:
    limb fraction_;
};

class digit_scale {
public:
    constexpr digit_scale() = default;

    /// The fraction is less than two of its last places too high. That is exact up to a count of
    /// half a limb's range.
    constexpr explicit digit_scale(word count) noexcept {
        if (count > 0 && count <= word{1} << (limb_bits - 1)) {
            const double_limb reciprocal = ~double_limb{0} / count + 1;
            count_ = count;
            high_ = static_cast<limb>(reciprocal >> limb_bits);
            low_ = static_cast<limb>(reciprocal);
        }
    }

    /// 0 if it was too large.
    [[nodiscard]] constexpr word count() const noexcept { return count_; }

    /// For a code below the count.
    [[nodiscard]] constexpr digit_reader digits_of(word code) const noexcept {
        const auto n = static_cast<limb>(code);
        return digit_reader(n * high_ + static_cast<limb>(double_limb{n} * low_ >> limb_bits) + 1);
    }

private:
    word count_ = 0;
    limb high_ = 0;
    limb low_ = 0;
};

} // namespace hfset::detail
