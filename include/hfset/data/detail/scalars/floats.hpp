#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>
#include <hfset/natural/detail/strides.hpp>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>

// Every bit pattern of a float or a double, round numbers first. docs/numberings.md has the order.

namespace hfset::detail {

template <class F>
concept ieee_float = one_of<F, float, double> && std::numeric_limits<F>::is_iec559;

/// A *magnitude* is a pattern without its sign, and its *key* says how far from round it is.
template <ieee_float F>
class float_order {
public:
    using pattern = std::conditional_t<sizeof(F) == sizeof(word), word, std::uint32_t>;

    static constexpr unsigned bits = 8 * sizeof(F);
    static constexpr unsigned fraction_bits = std::numeric_limits<F>::digits - 1;
    /// The magnitude of infinity. Under -ffast-math, a program may not name that as a float.
    static constexpr word infinite = low_mask(bits - 1) - low_mask(fraction_bits);

    static constexpr word pattern_at(word code) noexcept {
        return code % 2 << (bits - 1) | magnitude_at(code / 2);
    }

    static constexpr word code_of_pattern(word all) noexcept {
        return 2 * place_of(all & low_mask(bits - 1)) + (all >> (bits - 1));
    }

    static constexpr F value_at(word code) noexcept {
        return std::bit_cast<F>(static_cast<pattern>(pattern_at(code)));
    }

    static constexpr word code_of(const F& value) noexcept {
        return code_of_pattern(std::bit_cast<pattern>(value));
    }

    static constexpr word bias = std::numeric_limits<F>::max_exponent - 1;
    /// In a key, this many low bits of the exponent alternate with the fraction's. Its others come
    /// last.
    static constexpr word mixed = 6;

    /// The place of an exponent's field in 0, 1, -1, 2, -2 and so on, without its bias.
    static constexpr word turn_of(word field) noexcept {
        return field > bias ? 2 * (field - bias) - 1 : 2 * (bias - field);
    }

    static constexpr word key_of(word magnitude) noexcept {
        const word turn = turn_of(magnitude >> fraction_bits);
        const word fraction = mirrored(magnitude);
        return merge_halves(turn & low_mask(mixed), fraction & low_mask(mixed)) |
               fraction >> mixed << 2 * mixed | turn >> mixed << (mixed + fraction_bits);
    }

    static constexpr word magnitude_of(word key) noexcept {
        const word low = key & low_mask(2 * mixed);
        const word turn = even_bits(low) | key >> (mixed + fraction_bits) << mixed;
        const word fraction = (even_bits(low >> 1) | key >> 2 * mixed << mixed);
        return (turn % 2 == 1 ? bias + (turn + 1) / 2 : bias - turn / 2) << fraction_bits |
               mirrored(fraction);
    }

private:
    /// A fraction's bits in the opposite order.
    static constexpr word mirrored(word w) noexcept {
        for (const unsigned run : {1U, 2U, 4U, 8U, 16U, 32U}) {
            const word lower_runs = huge / ((word{1} << run) + 1);
            w = (w & lower_runs) << run | (w >> run & lower_runs);
        }
        return w >> (word_bits - fraction_bits);
    }

    static constexpr word key_of_number(F value) noexcept {
        return key_of(std::bit_cast<pattern>(value));
    }

    /// These go before all others: 0, 1, 2, 0.5, 1.5, 3, infinity and the quiet NaN.
    static constexpr std::array<word, 8> first_keys() noexcept {
        const word infinity = key_of(infinite);
        return {key_of_number(0),   key_of_number(1), key_of_number(2), key_of_number(0.5),
                key_of_number(1.5), key_of_number(3), infinity,         infinity + 2};
    }

    static constexpr word place_of(word magnitude) noexcept {
        constexpr std::array first = first_keys();
        const word key = key_of(magnitude);
        word place = key;
        for (std::size_t i = 0; i < first.size(); ++i) {
            if (first[i] == key) {
                return i;
            }
            if (first[i] > key) {
                ++place;
            }
        }
        return place;
    }

    static constexpr word magnitude_at(word place) noexcept {
        constexpr std::array first = first_keys();
        if (place < first.size()) {
            return magnitude_of(first[to_size(place)]);
        }
        word key = place - first.size();
        for (const unsigned by_key : {1U, 2U, 4U, 5U, 3U, 0U, 6U, 7U}) {
            if (first[by_key] <= key) {
                ++key;
            }
        }
        return magnitude_of(key);
    }
};

template <natural N, ieee_float F>
struct float_codec : counted_codec<float_codec<N, F>, N, F, sized_by::shape> {
    using order = float_order<F>;

    constexpr float_codec() { this->remember_count(); }

    [[nodiscard]] constexpr F decode(exact_argument<N> n) const {
        return order::value_at(saturated(this->checked_code(*n)));
    }
    [[nodiscard]] constexpr N encode(exact_argument<F> value) const {
        return from_word<N>(order::code_of(*value));
    }
    [[nodiscard]] constexpr tally<work_t<N>> measure(word /*bits*/) const {
        using W = work_t<N>;
        return tally_sum<W>(tally_of<W>(low_mask(order::bits)), from_word<W>(1));
    }

    static rule_id describe_shape(grammar& rules) {
        const rule_id id = rules.number(big_power(order::bits), {number_kind::floating});
        // Infinity, `max()`, `min()` and `denorm_min()`.
        for (const word end :
             {order::infinite, order::infinite - 1, word{1} << order::fraction_bits, word{1}}) {
            const word code = order::code_of_pattern(end);
            rules.with_extremes(id, big_number(code), big_number(code + 1));
        }
        return id;
    }
    static F read_recipe(recipe_reader& in) { return order::value_at(in.number<word>()); }
    static void write_recipe(const F& value, recipe_writer& out) {
        out.number(order::code_of(value));
    }
};

template <ieee_float F>
struct derived_codec<F> : leaf_type {
    template <natural N>
    static constexpr float_codec<N, F> make() {
        return {};
    }
};

} // namespace hfset::detail
