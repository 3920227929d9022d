#pragma once

#include <hfset/codec/detail/digits/digit_scale.hpp>
#include <hfset/codec/digits.hpp>
#include <hfset/data/detail/containers/orders.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>

// Lists of finite items as the digits of their code, first item highest.

namespace hfset::detail {

/// Puts the digits lowest first, and none for 0.
template <natural Digit, natural W, std::invocable<Digit> Put>
constexpr void write_digits(W code, const tally<W>& base, Put put) {
    if constexpr (!builtin_integer<W>) {
        if (bit_length(code) > word_bits && !is_below(code, base)) {
            for (Digit& next : to_base<Digit>(*base, code)) {
                put(std::move(next));
            }
            return;
        }
    }
    while (!is_zero(code)) {
        put(narrow<Digit>(take_digit(code, base)));
    }
}

/// The number with these digits, lowest first.
template <natural W, natural Digit>
constexpr W read_digits(std::span<Digit> digits, const tally<W>& base) {
    if constexpr (!builtin_integer<W>) {
        if (digits.size() > 8 && saturated(base) > 1 && base) {
            return from_base<W>(*base, digits);
        }
    }
    W code = from_word<W>(0);
    for (std::size_t i = digits.size(); i-- > 0;) {
        code = with_digit(code, [&] { return base; }, natural_cast<W>(digits[i]));
    }
    return code;
}

template <natural W, natural Digit>
std::size_t next_digits(std::span<Digit> digits, const tally<W>& base) {
    for (std::size_t i = digits.size(); i-- > 0;) {
        digits[i] = successor(digits[i]);
        if (is_below<W>(viewed_as<W>(digits[i]), base)) {
            return i;
        }
        digits[i] = from_word<Digit>(0);
    }
    return no_place;
}

class word_arrays : public digit_scale {
public:
    constexpr word_arrays(word n, word /*length*/, word all) noexcept : digit_scale(all), n_(n) {}

    template <std::size_t Extent>
    HFSET_DETAIL_HOT constexpr void unrank(word code,
                                           std::span<word, Extent> codes) const noexcept {
        digit_reader digits = digits_of(code);
        const word n = n_;
        for_each_place<Extent>(codes.size(),
                               [&](std::size_t i) HFSET_DETAIL_HOT { codes[i] = digits.next(n); });
    }

    [[nodiscard]] constexpr bool can_rank() const noexcept { return count() > 0; }

    template <std::size_t Extent>
    [[nodiscard]] HFSET_DETAIL_HOT constexpr word
    rank(std::span<word, Extent> codes) const noexcept {
        word code = 0;
        for_each_place<Extent>(codes.size(), [&](std::size_t i)
                                                 HFSET_DETAIL_HOT { code = code * n_ + codes[i]; });
        return code;
    }

private:
    word n_;
};

/// Lists of one length, as in itertools.product.
template <natural W>
struct array_order {
    static constexpr bool is_finite = true;
    static constexpr rule_kind shape = rule_kind::array;

    using in_words = word_arrays;

    static constexpr tally<W> measure(const tally<W>& n, word length, word bits) {
        return tally_power(n, length, bits);
    }

    static constexpr void unrank(W code, const tally<W>& n, std::span<W> codes) {
        std::size_t place = codes.size();
        write_digits<W>(std::move(code), n, [&](W digit) { codes[--place] = std::move(digit); });
    }

    static constexpr W rank(std::span<W> codes, const tally<W>& n) {
        std::reverse(codes.begin(), codes.end());
        return read_digits<W, W>(codes, n);
    }

    static std::size_t next(std::span<W> codes, const tally<W>& n) { return next_digits(codes, n); }
};

/// Lists of any length, shorter first: each item counts as its code + 1.
template <natural W, natural Digit = W>
struct list_order {
    static constexpr bool is_finite = false;
    static constexpr rule_kind shape = rule_kind::list;

    static void unrank(W code, const tally<W>& n, code_list<Digit>& codes) {
        if (saturated(n) == 1) {
            resize_codes<Digit>(codes, saturated(code));
            return;
        }
        write_digits<Digit>(std::move(code), n,
                            [&](Digit digit) { codes.push_back(std::move(digit)); });
        // Subtracts 1 in every place. A borrow from the top place means that it is no item.
        bool borrows = false;
        for (Digit& digit : codes) {
            const bool had_borrow = std::exchange(borrows, false);
            for (int owed = had_borrow ? 2 : 1; owed > 0; --owed) {
                borrows = borrows || is_zero(digit);
                digit = is_zero(digit) ? narrow<Digit>(predecessor(*n)) : predecessor(digit);
            }
        }
        if (borrows) {
            codes.pop_back();
        }
        require_elements(codes.size());
        std::reverse(codes.begin(), codes.end());
    }

    static W rank(code_list<Digit>& codes, const tally<W>& n) {
        if (saturated(n) == 1) {
            return from_word<W>(codes.size());
        }
        std::reverse(codes.begin(), codes.end());
        // Adds 1 in every place.
        bool carries = false;
        for (Digit& digit : codes) {
            const bool had_carry = std::exchange(carries, false);
            for (int owed = had_carry ? 2 : 1; owed > 0; --owed) {
                if (next_digits(std::span(&digit, 1), n) == no_place) {
                    carries = true;
                }
            }
        }
        if (carries) {
            codes.push_back(from_word<Digit>(1));
        }
        return read_digits<W, Digit>(codes, n);
    }

    static std::size_t next(std::span<Digit> codes, const tally<W>& n) {
        return next_digits(codes, n);
    }
};

} // namespace hfset::detail
