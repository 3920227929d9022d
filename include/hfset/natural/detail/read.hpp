#pragma once

#include <hfset/natural/arguments.hpp>
#include <hfset/natural/detail/word.hpp>
#include <hfset/natural/errors.hpp>

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <ranges>
#include <span>
#include <utility>

// Reading a number as 64-bit words.

namespace hfset::detail {

/// The words of a number, lowest first and without high zeros, over limbs of 32 or 64 bits.
template <std::ranges::contiguous_range Limbs>
class word_sequence {
public:
    using limb_type = std::ranges::range_value_t<Limbs>;

    constexpr word_sequence() = default;

    constexpr explicit word_sequence(Limbs limbs)
        : limbs_(std::move(limbs)), limb_count_(std::ranges::size(limbs_)) {
        while (limb_count_ > 0 && data()[limb_count_ - 1] == 0) {
            --limb_count_;
        }
    }

    [[nodiscard]] constexpr const limb_type* data() const { return std::ranges::data(limbs_); }

    [[nodiscard]] constexpr std::size_t size() const {
        return word_type<limb_type> ? limb_count_ : (limb_count_ + 1) / 2;
    }

    /// Zero past the end.
    constexpr word operator[](std::size_t index) const {
        if constexpr (word_type<limb_type>) {
            return limb(index);
        } else {
            return limb(2 * index) | limb(2 * index + 1) << 32;
        }
    }

    [[nodiscard]] constexpr word bit_length() const {
        return size() == 0 ? 0 : word{size() - 1} * word_bits + width_of((*this)[size() - 1]);
    }

private:
    [[nodiscard]] constexpr word limb(std::size_t index) const {
        return index < limb_count_ ? data()[index] : 0;
    }

    Limbs limbs_{};
    std::size_t limb_count_ = 0;
};

using word_span = word_sequence<std::span<const word>>;

template <readable N>
using limbs_t = decltype(natural_traits<N>::limbs(std::declval<const N&>()));

[[noreturn]] HFSET_DETAIL_HOST_DEVICE inline void throw_negative() {
    HFSET_DETAIL_THROW(domain_error("a negative number is not a natural number"));
}

template <readable N>
constexpr void require_natural(const N& n) {
    require_host_for<N>();
    if (natural_traits<N>::is_negative(n)) {
        throw_negative();
    }
}

/// May point into `n`, which must outlive the result.
template <readable N>
constexpr word_sequence<limbs_t<N>> words_of(const N& n) {
    require_natural(n);
    return word_sequence<limbs_t<N>>(natural_traits<N>::limbs(n));
}

template <readable N>
constexpr word bit_length(const N& n) {
    return words_of(n).bit_length();
}

/// The value of `n`, or `huge` if it does not fit a word.
template <natural_source T>
constexpr word saturated(const T& n) {
    if constexpr (builtin_integer<T> && word_sized<T>) {
        require_natural(n);
        return static_cast<word>(n);
    } else {
        const auto& value = evaluate(n);
        const auto words = words_of(value);
        return words.size() > 1 ? huge : words[0];
    }
}

template <class A, class B>
constexpr bool less_words(const word_sequence<A>& a, const word_sequence<B>& b) {
    if (a.size() != b.size()) {
        return a.size() < b.size();
    }
    std::size_t count = a.size();
    while (count > 0 && a[count - 1] == b[count - 1]) {
        --count;
    }
    return count > 0 && a[count - 1] < b[count - 1];
}

/// a < b, for numbers of any two types.
template <readable A, readable B>
constexpr bool less(const A& a, const B& b) {
    return less_words(words_of(a), words_of(b));
}

/// Calls `visit(position)` for each set bit, ascending.
template <std::invocable<word> Visit>
HFSET_DETAIL_HOT constexpr void for_each_bit(word bits, Visit visit) {
    for (; bits != 0; bits &= bits - 1) {
        visit(word{lowest_bit(bits)});
    }
}

template <class Limbs, std::invocable<word> Visit>
constexpr void for_each_bit(const word_sequence<Limbs>& words, Visit visit) {
    for (std::size_t index = 0; index < words.size(); ++index) {
        for (word rest = words[index]; rest != 0; rest &= rest - 1) {
            visit(word{index} * word_bits + lowest_bit(rest));
        }
    }
}

/// An item of a braced list of bit positions or vertices, so that one list may mix number types.
struct list_item {
    template <natural_like T>
    constexpr list_item(const T& n) : value(saturated(n)) {}

    word value;
};

constexpr word saturated(list_item item) { return item.value; }

using item_list = std::initializer_list<list_item>;

} // namespace hfset::detail
