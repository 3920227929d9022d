#pragma once

#include <hfset/codec/set.hpp>
#include <hfset/natural/detail/big_natural.hpp>
#include <hfset/natural/detail/divide.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace hfset::detail {

template <natural N, natural Work>
constexpr std::pair<N, N> narrow_pair(Work x, Work y) {
    return {narrow<N>(std::move(x)), narrow<N>(std::move(y))};
}

/// Both arguments in the type to compute in. A negative one is reported before a large one.
template <natural N, natural_like X, natural_like Y>
constexpr std::pair<work_t<N>, work_t<N>> work_pair(const X& x, const Y& y) {
    const auto& second = evaluate(y);
    require_natural(second);
    return {natural_cast<work_t<N>>(x), natural_cast<work_t<N>>(second)};
}

/// The two Ns that `halves` makes of a code. A bitmap that is far too long is refused at once.
template <natural N, natural_source Z, class Halves>
HFSET_DETAIL_ALWAYS_INLINE constexpr std::pair<N, N> unpair_with(const Z& z, Halves halves) {
    if constexpr (is_bitmap<Z> && fixed_width<N>) {
        require_bits<N>(max_of<word>(bit_length(z) / 2, word_bits) - word_bits);
    }
    return with_work_type<N>(z, [&]<natural W>() {
        auto [x, y] = halves(natural_cast<W>(z));
        return narrow_pair<N>(std::move(x), std::move(y));
    });
}

template <natural W>
HFSET_DETAIL_NEVER_INLINE constexpr W cantor_code(const W& x, const W& y) {
    const W diagonal = checked_add(x, y);
    const W half = shift_right(diagonal, 1);
    return checked_add(words_of(diagonal)[0] % 2 == 0 ? checked_multiply(half, successor(diagonal))
                                                      : checked_multiply(diagonal, successor(half)),
                       y);
}

template <natural W>
HFSET_DETAIL_NEVER_INLINE constexpr W szudzik_code(const W& x, const W& y) {
    return x < y ? checked_add(checked_multiply(y, y), x)
                 : checked_add(checked_multiply(x, x), checked_add(x, y));
}

template <natural W>
constexpr std::pair<W, W> cantor_halves(const W& code) {
    // With z = 2s^2 + d, the diagonals 2s - 1, 2s and 2s + 1 start at d = -s, s and 3s + 1.
    const auto [s, rest] = sqrt_rem(shift_right(code, 1));
    const W d(shift_left(rest, 1) + low_bits(code, 1));
    if (d < s) {
        return {predecessor(minus(s, d)), W(d + s)};
    }
    W y(d - s);
    W diagonal = shift_left(s, 1);
    if (diagonal < y) {
        diagonal = W(diagonal + from_word<W>(1));
        y = minus(y, diagonal);
    }
    return {minus(diagonal, y), y};
}

template <natural W>
constexpr std::pair<W, W> szudzik_halves(const W& code) {
    const auto [shell, rest] = sqrt_rem(code);
    return rest < shell ? std::pair(rest, shell) : std::pair(shell, minus(rest, shell));
}

// The same on words, with no branch that depends on random data.

/// The last diagonal that starts in a word.
inline constexpr word last_word_diagonal = 6074000999;

/// The first code of a diagonal, modulo 2^64.
constexpr word triangle(word diagonal) noexcept { return (diagonal | 1) * ((diagonal + 1) / 2); }

constexpr word cantor_code(word x, word y) {
    if (const word diagonal = x + y; diagonal >= x && diagonal < last_word_diagonal) [[likely]] {
        return triangle(diagonal) + y;
    }
    return cantor_code<word>(word{x}, word{y});
}

constexpr word szudzik_code(word x, word y) {
    if ((x | y) >> 32 == 0) [[likely]] {
        const word shell = max_of(x, y);
        return shell * shell + x + (y & (word{x < y} - 1));
    }
    return szudzik_code<word>(word{x}, word{y});
}

constexpr std::pair<word, word> cantor_halves(word code) {
    if (!std::is_constant_evaluated()) {
        const auto diagonal = min_of<word>(
            static_cast<word>(static_cast<std::int64_t>(rough_root(code, 2, 0.25) - 0.5)),
            last_word_diagonal);
        if (const word y = code - triangle(diagonal); y <= diagonal) [[likely]] {
            return {diagonal - y, y};
        }
    }
    return cantor_halves<word>(word{code});
}

constexpr std::pair<word, word> szudzik_halves(word code) noexcept {
    const word shell = word_sqrt(code);
    const word rest = code - shell * shell;
    return {min_of(rest, shell), min_of(rest - shell, shell)};
}

} // namespace hfset::detail
