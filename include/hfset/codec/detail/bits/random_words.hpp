#pragma once

#include <hfset/natural/write.hpp>

#include <concepts>

// Words from any generator of random bits.

namespace hfset::detail {

/// std::uniform_random_bit_generator, without the weight of <random>.
template <class G>
concept bit_generator = requires(G& generator) {
    { generator() } -> std::unsigned_integral;
    { (G::min)() < (G::max)() } -> std::same_as<bool>;
} && sizeof((G::max)()) <= sizeof(word);

template <bit_generator G>
constexpr word random_word(G& generator) {
    constexpr word spread = word{(G::max)()} - (G::min)();
    if constexpr (spread == huge) {
        return generator();
    } else {
        constexpr unsigned usable = width_of(spread + 1) - 1;
        word result = 0;
        for (unsigned filled = 0; filled < word_bits;) {
            if (const word draw = word{generator()} - (G::min)(); draw >> usable == 0) {
                result |= draw << filled;
                filled += usable;
            }
        }
        return result;
    }
}

struct split_mix {
    static constexpr word(min)() { return 0; }
    static constexpr word(max)() { return huge; }
    constexpr word operator()() { return scramble(state += golden_ratio); }

    word state;
};

} // namespace hfset::detail
