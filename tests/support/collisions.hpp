#pragma once

#include "support/big.hpp"

#include <hfset/natural/detail/word.hpp>

#include <bit>
#include <cstdint>

/// The word that `scramble` turns into w.
inline std::uint64_t unscrambled(std::uint64_t w) {
    w = (w ^ w >> 31 ^ w >> 62) * 0x319642b2d24d8ec3;
    w = (w ^ w >> 27 ^ w >> 54) * 0x96de1b173f119089;
    return w ^ w >> 30 ^ w >> 60;
}

/// As urelements, all of these have one std::hash.
inline big colliding_number(std::uint64_t low) {
    using namespace hfset::detail;
    return (big(unscrambled(std::rotl(hash_step(golden_ratio, scramble(low)), 29))) << 64) + low;
}
