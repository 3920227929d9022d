#pragma once

#include <hfset/container/detail/vectors.hpp>
#include <hfset/natural/detail/arithmetic.hpp>
#include <hfset/natural/detail/bit_fields.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

// The length pairing, which docs/numberings.md defines. A number n stands for the bits of n + 1
// below its highest. With c in x and t in all, the code is 1 + (t - 1 + c) 2^t + their bits.

namespace hfset::detail {

/// The t of the code `1 + rest`, where `bits_from(t)` is `rest >> t` and rest has `length` bits.
template <std::invocable<word> BitsFrom>
constexpr word total_length(word length, BitsFrom bits_from) {
    word total = length - min_of<word>(length, width_of(length) + 1);
    while (bits_from(total) >= 2 * total) {
        ++total;
    }
    return total;
}

/// The pair of x and y, if it fits a word.
constexpr std::optional<word> length_pair_words(word x, word y) noexcept {
    if ((x | y) >> 60 != 0) {
        return std::nullopt;
    }
    const word x_bits = width_of(x + 1) - 1;
    const word y_bits = width_of(y + 1) - 1;
    const word total = x_bits + y_bits;
    if (total == 0) {
        return 0;
    }
    if (total + width_of(total - 1 + x_bits) > word_bits) {
        return std::nullopt;
    }
    const word rest = (total - 1 + x_bits) << total | ((x + 1) & low_mask(x_bits)) << y_bits |
                      ((y + 1) & low_mask(y_bits));
    return rest == huge ? std::nullopt : std::optional(rest + 1);
}

constexpr std::pair<word, word> length_unpair_word(word code) noexcept {
    if (code == 0) {
        return {0, 0};
    }
    const word rest = code - 1;
    const word total = total_length(width_of(rest), [rest](word t) { return rest >> t; });
    const word x_bits = (rest >> total) - (total - 1);
    const word y_bits = total - x_bits;
    return {(rest >> y_bits & low_mask(x_bits)) + low_mask(x_bits),
            (rest & low_mask(y_bits)) + low_mask(y_bits)};
}

/// A code (x, (y, (z, ...))) that is built or taken apart at its first end. That end is the top
/// of the number, so a step costs the length of one part. A code in one word, or of a built-in
/// type, allocates nothing.
template <natural W>
class pair_chain {
public:
    constexpr explicit pair_chain(const W& code) : short_code_(saturated(code)) {
        if (may_be_long && short_code_ == huge) {
            const auto words = words_of(code);
            words_.resize(words.size());
            deposit(words_, 0, words);
        }
    }

    [[nodiscard]] constexpr bool is_zero() const { return !is_long() && short_code_ == 0; }

    [[nodiscard]] constexpr W code() const {
        return is_long() ? from_words<W>(word_span(words_)) : from_word<W>(short_code_);
    }

    constexpr void increment() {
        if (!is_long() && short_code_ < huge) {
            ++short_code_;
        } else {
            lengthen();
            add(1, 0);
        }
    }

    constexpr void decrement() {
        if (is_long()) {
            subtract_power(0);
            shorten();
        } else {
            --short_code_;
        }
    }

    /// The code becomes the pair of x and the code.
    constexpr void push(const W& x) {
        if (const auto pair =
                is_long() ? std::nullopt : length_pair_words(saturated(x), short_code_)) {
            short_code_ = *pair;
            return;
        }
        lengthen();
        add(1, 0);
        const word y_bits = drop_highest_bit();
        words_.resize(words_for(y_bits + bit_length(x)));
        deposit(words_, y_bits, words_of(x));
        add(1, y_bits);
        const word total = drop_highest_bit();
        add(2 * total - 1 - y_bits, total);
        add(1, 0);
        require_bits<W>(word_span(words_).bit_length());
    }

    /// Undoes `push`, and returns x.
    constexpr W pop() {
        if (!is_long()) {
            const auto [x, y] = length_unpair_word(short_code_);
            short_code_ = y;
            return from_word<W>(x);
        }
        subtract_power(0);
        const word_span rest(words_);
        const word total = total_length(rest.bit_length(), [&](word t) { return window(rest, t); });
        const word y_bits = 2 * total - 1 - window(rest, total);
        make_highest_bit(total);
        subtract_power(y_bits);
        W x = bit_field<W>(word_span(words_), y_bits, huge);
        make_highest_bit(y_bits);
        subtract_power(0);
        shorten();
        return x;
    }

private:
    static constexpr bool may_be_long = !word_sized<W>;

    [[nodiscard]] constexpr bool is_long() const { return may_be_long && !words_.empty(); }

    constexpr void lengthen() {
        if constexpr (!may_be_long) {
            throw_overflow<word>(word_bits + 1);
        } else if (words_.empty()) {
            words_.push_back(short_code_);
        }
    }

    constexpr void shorten() {
        words_.resize(word_span(words_).size());
        if (words_.size() <= 1) {
            short_code_ = words_.empty() ? 0 : words_[0];
            words_.clear();
        }
    }

    /// Adds value * 2^offset.
    constexpr void add(word value, word offset) {
        word low = value << offset % word_bits;
        word high = value >> 1 >> (63 - offset % word_bits);
        for (std::size_t i = to_size(offset / word_bits); (low | high) != 0; ++i) {
            words_.resize(max_of(words_.size(), i + 1));
            words_[i] += low;
            low = std::exchange(high, 0) + (words_[i] < low ? 1 : 0);
        }
    }

    constexpr void subtract_power(word exponent) {
        word owed = word{1} << exponent % word_bits;
        for (std::size_t i = to_size(exponent / word_bits); owed != 0; ++i) {
            owed = std::exchange(words_[i], words_[i] - owed) < owed ? 1 : 0;
        }
    }

    constexpr word drop_highest_bit() {
        const word position = word_span(words_).bit_length() - 1;
        words_[to_size(position / word_bits)] ^= word{1} << position % word_bits;
        return position;
    }

    constexpr void make_highest_bit(word position) {
        words_.resize(to_size(position / word_bits) + 1);
        words_.back() =
            (words_.back() & low_mask(position % word_bits)) | word{1} << position % word_bits;
    }

    /// The code, while `words_` is empty.
    word short_code_;
    /// A step joins two numbers of W and their lengths, before it checks the result.
    std::conditional_t<builtin_integer<W>, bounded_vector<word, may_be_long ? 5 : 1>,
                       std::vector<word>>
        words_;
};

/// Joins one or more codes as (x, (y, (z, ...))).
template <natural W>
constexpr W join_by_length(std::span<const W> codes) {
    pair_chain<W> chain(codes.back());
    for (std::size_t i = codes.size() - 1; i-- > 0;) {
        chain.push(codes[i]);
    }
    return chain.code();
}

template <natural W>
constexpr void split_by_length(const W& code, std::span<W> codes) {
    pair_chain<W> chain(code);
    for (W& next : codes.first(codes.size() - 1)) {
        next = chain.pop();
    }
    codes.back() = chain.code();
}

} // namespace hfset::detail
