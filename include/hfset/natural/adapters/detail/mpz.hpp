#pragma once

#include <hfset/natural/traits.hpp>

#include <gmp.h>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

namespace hfset::detail {

/// Traits for any class around an `mpz_t`, which `Access::get(n)` points to.
template <class Number, class Access>
struct mpz_traits {
    static_assert(GMP_NAIL_BITS == 0, "hfset needs a GMP whose limbs use all their bits");

    using limb_type = mp_limb_t;

    static constexpr std::size_t max_bits = unbounded;

    /// GMP counts limbs in an int, and ends the process past that.
    static constexpr std::uint64_t capacity_bits = std::uint64_t{highest<int>} / 2 * GMP_NUMB_BITS;

    static bool is_negative(const Number& n) { return mpz_sgn(Access::get(n)) < 0; }

    static std::span<const limb_type> limbs(const Number& n) {
        return {mpz_limbs_read(Access::get(n)), mpz_size(Access::get(n))};
    }

    template <std::invocable<std::span<limb_type>> Fill>
    static Number from_limbs(std::size_t count, Fill fill) {
        Number n;
        if (count > 0) {
            const auto size = static_cast<mp_size_t>(count);
            fill(std::span<limb_type>(mpz_limbs_write(Access::get(n), size), count));
            mpz_limbs_finish(Access::get(n), size);
        }
        return n;
    }

    static std::pair<Number, Number> divide(const Number& a, const Number& b) {
        std::pair<Number, Number> result;
        mpz_tdiv_qr(Access::get(result.first), Access::get(result.second), Access::get(a),
                    Access::get(b));
        return result;
    }

    static std::pair<Number, Number> sqrt_rem(const Number& n) {
        std::pair<Number, Number> result;
        mpz_sqrtrem(Access::get(result.first), Access::get(result.second), Access::get(n));
        return result;
    }
};

} // namespace hfset::detail
