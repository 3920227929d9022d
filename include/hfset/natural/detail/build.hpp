#pragma once

#include <hfset/natural/detail/read.hpp>
#include <hfset/natural/limits.hpp>

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

// Making a number from 64-bit words. Every width and bit limit is checked here.

namespace hfset::detail {

/// A caller who left the number type out may not know that there is a choice.
template <natural N>
[[noreturn]] HFSET_DETAIL_HOST_DEVICE void throw_overflow([[maybe_unused]] word needed) {
    HFSET_DETAIL_THROW(overflow_error(
        "the result needs " + describe_size(needed) + " bits, more than its type holds" +
        (std::same_as<N, std::uint64_t> ? "; name a wider number type than std::uint64_t" : "")));
}

[[noreturn]] inline void throw_too_long(word needed, word limit, word capacity) {
    throw_limit(needed, limit, "bits", raising(error_hint::max_bits, needed, capacity));
}

/// Bit positions are std::size_t and shift counts unsigned long, with room to add two of them.
template <natural N>
consteval word capacity_bits() {
    const word countable = min_of<word>(highest<std::size_t>, highest<unsigned long>) / 2;
    if constexpr (requires { natural_traits<N>::capacity_bits; }) {
        return min_of<word>(countable, natural_traits<N>::capacity_bits);
    } else {
        return countable;
    }
}

/// Whether the bit limit leaves N alone: it is no user's result, or is bounded by its width.
template <class N>
inline constexpr bool is_unlimited = builtin_integer<N>;

/// Throws unless a result of type N may have this many bits.
template <natural N>
constexpr void require_bits(word bits) {
    require_host_for<N>();
    if constexpr (fixed_width<N>) {
        if (bits > natural_traits<N>::max_bits) {
            throw_overflow<N>(bits);
        }
    }
    if constexpr (!is_unlimited<N>) {
        const word limit = min_of(thread_limits().max_bits, capacity_bits<N>());
        if (bits > limit) {
            throw_too_long(bits, limit, capacity_bits<N>());
        }
    }
}

/// The number whose `count` words `fill(std::span<W>)` writes, in place where N allows it.
/// The caller knows that the value fits N.
template <natural N, class Fill>
constexpr N build_unchecked(std::size_t count, Fill fill) {
    require_host_for<N>();
    if constexpr (word_type<limb_t<N>>) {
        return natural_traits<N>::from_limbs(count, fill);
    } else {
        std::vector<word> words(count);
        fill(std::span<word>(words));
        const std::size_t halves = to_size((word_span(words).bit_length() + 31) / 32);
        return natural_traits<N>::from_limbs(halves, [&](std::span<limb_t<N>> limbs) {
            for (std::size_t i = 0; i < limbs.size(); ++i) {
                limbs[i] = static_cast<limb_t<N>>(words[i / 2] >> (i % 2 * 32));
            }
        });
    }
}

/// The same for a result of exactly `bits` bits, which is checked before it is allocated.
template <natural N, class Fill>
constexpr N build(word bits, Fill fill) {
    require_bits<N>(bits);
    return build_unchecked<N>(words_for(bits), fill);
}

/// The number with the words `word_at(0)` to `word_at(count - 1)`; high zeros are allowed.
template <natural N, std::invocable<std::size_t> WordAt>
constexpr N generate(std::size_t count, WordAt word_at) {
    while (count > 0 && word_at(count - 1) == 0) {
        --count;
    }
    const word bits = count == 0 ? 0 : word{count - 1} * word_bits + width_of(word_at(count - 1));
    return build<N>(bits, [&](auto out) {
        for (std::size_t i = 0; i < out.size(); ++i) {
            out[i] = word_at(i);
        }
    });
}

template <natural N, class Limbs>
constexpr N from_words(const word_sequence<Limbs>& words) {
    if constexpr (word_type<std::ranges::range_value_t<Limbs>> && !builtin_integer<N>) {
        return build<N>(words.bit_length(),
                        [&](auto out) { std::copy_n(words.data(), out.size(), out.data()); });
    } else {
        return generate<N>(words.size(), [&](std::size_t i) { return words[i]; });
    }
}

template <natural N>
constexpr N from_word(word value) {
    if constexpr (builtin_integer<N>) {
        if constexpr (natural_traits<N>::max_bits < word_bits) {
            if (value >> natural_traits<N>::max_bits != 0) {
                throw_overflow<N>(width_of(value));
            }
        }
        return static_cast<N>(value);
    } else {
        return generate<N>(1, [value](std::size_t) { return value; });
    }
}

/// Collects the bits of a number in one pass and any order.
template <natural N>
class bit_collector {
public:
    constexpr void set(word position) { word_with(position) |= word{1} << position % word_bits; }

    /// Adds 2^position, with carries.
    constexpr void add(word position) {
        while (((word_with(position) ^= word{1} << position % word_bits) >> position % word_bits &
                1) == 0) {
            ++position;
        }
    }

    [[nodiscard]] constexpr N finish() const { return from_words<N>(word_span(words_)); }

    /// The same, with more bits in the lowest word.
    [[nodiscard]] constexpr N finish_with(word lowest) {
        if (accepted_bits_ == 0) {
            return from_word<N>(lowest);
        }
        words_[0] |= lowest;
        return finish();
    }

private:
    static constexpr bool on_stack = natural_traits<N>::max_bits <= 1024;

    constexpr word& word_with(word position) {
        if (position >= accepted_bits_) {
            require_bits<N>(saturating_add(position, 1));
            accepted_bits_ = position + 1;
            if constexpr (!on_stack) {
                words_.resize(words_for(accepted_bits_));
            }
        }
        return words_[to_size(position / word_bits)];
    }

    std::conditional_t<on_stack,
                       std::array<word, on_stack ? words_for(natural_traits<N>::max_bits) : 1>,
                       std::vector<word>>
        words_{};
    word accepted_bits_ = 0;
};

} // namespace hfset::detail
