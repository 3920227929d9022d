#pragma once

#include <hfset/codec/detail/bits/random_words.hpp>

#include <cstddef>

namespace hfset::detail {

/// Random choices that are the same on every platform. So no expression may make two of them,
/// unless the language fixes their order.
class dice {
public:
    explicit dice(word seed) noexcept : generator_{scramble(seed)} {}

    word any() noexcept { return generator_(); }
    word up_to(word most) noexcept { return most == huge ? any() : any() % (most + 1); }
    std::size_t below(std::size_t count) noexcept {
        return static_cast<std::size_t>(any() % count);
    }
    bool one_in(word count) noexcept { return any() % count == 0; }

    /// At most `most`, with each bit length about as likely as any other.
    word rather_small(word most) noexcept {
        const word longest = low_mask(up_to(width_of(most)));
        return up_to(longest < most ? longest : most);
    }

    /// Mostly 0, and else 1 or -1 modulo 2^64.
    word nudge() noexcept { return one_in(3) ? up_to(2) - 1 : 0; }

private:
    split_mix generator_;
};

} // namespace hfset::detail
