#pragma once

#include <hfset/natural/write.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <type_traits>

// Arithmetic that is exact or throws.

namespace hfset::detail {

template <natural N>
struct work_type_of : std::conditional<word_sized<N>, word, N> {};

template <natural N>
    requires requires { typename natural_traits<N>::work_type; }
struct work_type_of<N> : std::type_identity<typename natural_traits<N>::work_type> {};

/// The type to compute in, and the only one that is ever multiplied. Narrow types use a word,
/// which also spares them integer promotion.
template <natural N>
using work_t = typename work_type_of<N>::type;

template <natural N>
constexpr N shift_left(const N& n, word count) {
    return N(n << static_cast<unsigned long>(count));
}

template <natural N>
constexpr N shift_right(const N& n, word count) {
    return N(n >> static_cast<unsigned long>(count));
}

/// n mod 2^count.
template <natural N>
constexpr N low_bits(const N& n, word count) {
    const auto words = words_of(n);
    return build_unchecked<N>(min_of(words_for(count), words.size()), [&](auto out) {
        for (std::size_t i = 0; i < out.size(); ++i) {
            const word kept = count - word{i} * word_bits;
            out[i] = kept < word_bits ? words[i] & ((word{1} << kept) - 1) : words[i];
        }
    });
}

template <fixed_width N>
constexpr N largest() {
    constexpr std::size_t bits = natural_traits<N>::max_bits;
    return build_unchecked<N>(words_for(bits), [](auto out) {
        std::fill(out.begin(), out.end(), word{huge}); // Device code cannot refer to the constant.
        out.back() >>= (word_bits - bits % word_bits) % word_bits;
    });
}

template <natural N>
constexpr bool is_largest(const N& n) {
    if constexpr (fixed_width<N>) {
        return n == largest<N>();
    } else {
        return false;
    }
}

template <natural N>
constexpr N checked_add(const N& a, const N& b) {
    if constexpr (fixed_width<N>) {
        if (static_cast<N>(largest<N>() - b) < a) {
            throw_overflow<N>(natural_traits<N>::max_bits + 1);
        }
    }
    auto sum = static_cast<N>(a + b);
    require_bits<N>(bit_length(sum));
    return sum;
}

constexpr word checked_add(word a, word b) {
    if (a + b < a) {
        throw_overflow<word>(word_bits + 1);
    }
    return a + b;
}

template <natural N>
constexpr N successor(const N& n) {
    return checked_add(n, from_word<N>(1));
}

/// For b <= a.
template <natural N>
constexpr N minus(const N& a, const N& b) {
    return static_cast<N>(a - b);
}

template <natural N>
constexpr N predecessor(const N& n) {
    return minus(n, from_word<N>(1));
}

template <natural N>
constexpr bool is_zero(const N& n) {
    return saturated(n) == 0;
}

template <natural N>
constexpr N checked_multiply(const N& a, const N& b) {
    const word a_bits = bit_length(a);
    const word b_bits = bit_length(b);
    if (a_bits == 0 || b_bits == 0) {
        return from_word<N>(0);
    }
    // The product has a_bits + b_bits bits, or one fewer.
    if constexpr (fixed_width<N>) {
        if (a_bits + b_bits > natural_traits<N>::max_bits && static_cast<N>(largest<N>() / b) < a) {
            throw_overflow<N>(max_of<word>(a_bits + b_bits - 1, natural_traits<N>::max_bits + 1));
        }
    }
    require_bits<N>(a_bits + b_bits - 1);
    auto product = static_cast<N>(a * b);
    require_bits<N>(bit_length(product));
    return product;
}

constexpr word checked_multiply(word a, word b) {
    word product = 0;
    if (!multiply_words(a, b, product)) {
        throw_overflow<word>(max_of<word>(width_of(a) + width_of(b) - 1, word_bits + 1));
    }
    return product;
}

/// `n` as an argument of type N, not copied if it is one already.
template <natural N, natural From>
constexpr std::conditional_t<std::same_as<N, From>, const N&, N> viewed_as(const From& n) {
    if constexpr (std::same_as<N, From>) {
        return n; // NOLINT(bugprone-return-const-ref-from-parameter): used within one expression.
    } else {
        return natural_cast<N>(n);
    }
}

/// `n` as a result of type N, moved if it is one already.
template <natural N, natural From>
constexpr N narrow(From n) {
    if constexpr (std::same_as<N, From>) {
        return n;
    } else {
        return natural_cast<N>(n);
    }
}

} // namespace hfset::detail
