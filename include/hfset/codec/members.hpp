#pragma once

#include <hfset/natural/read.hpp>

#include <cstddef>
#include <iterator>
#include <ranges>
#include <span>
#include <type_traits>
#include <utility>

namespace hfset {
namespace detail {

template <class Limb>
class member_iterator {
public:
    using words_type = word_sequence<std::span<const Limb>>;
    using value_type = std::size_t;
    using difference_type = std::ptrdiff_t;
    using iterator_concept = std::forward_iterator_tag;

    constexpr member_iterator() = default;
    constexpr member_iterator(words_type words, std::size_t index)
        : words_(words), index_(index), rest_(words[index]) {
        skip_zeros();
    }

    constexpr std::size_t operator*() const { return index_ * word_bits + lowest_bit(rest_); }

    constexpr member_iterator& operator++() {
        rest_ &= rest_ - 1;
        skip_zeros();
        return *this;
    }

    constexpr member_iterator operator++(int) {
        return std::exchange(*this, std::ranges::next(*this));
    }

    constexpr bool operator==(const member_iterator& other) const {
        return rest_ == other.rest_ && index_ == other.index_;
    }

private:
    constexpr void skip_zeros() {
        while (rest_ == 0 && index_ < words_.size()) {
            rest_ = words_[++index_];
        }
    }

    words_type words_;
    std::size_t index_ = 0;
    word rest_ = 0;
};

/// Throws unless every position in a number of `bits` bits fits an Out.
template <std::unsigned_integral Out>
constexpr void require_positions(word bits) {
    if (bits > 0 && bits - 1 > std::numeric_limits<Out>::max()) {
        throw overflow_error("a member does not fit its type");
    }
}

} // namespace detail

/// The members of a number, ascending. T is a reference if the view borrows the number.
template <natural_like T>
class members_view : public std::ranges::view_interface<members_view<T>> {
    using number = natural_t<T>;
    using limbs = detail::limbs_t<number>;

    /// Limbs that point into a temporary would dangle, so then the number itself is kept.
    static constexpr bool keeps_number =
        std::ranges::borrowed_range<limbs> &&
        !(std::is_lvalue_reference_v<T> && natural<std::remove_cvref_t<T>>);

public:
    using iterator = detail::member_iterator<detail::limb_t<number>>;

    constexpr explicit members_view(T&& n) : storage_(store(std::forward<T>(n))) {
        detail::require_positions<std::size_t>(words().bit_length());
    }

    [[nodiscard]] constexpr iterator begin() const { return iterator(words(), 0); }
    [[nodiscard]] constexpr iterator end() const { return iterator(words(), words().size()); }

private:
    using storage = std::conditional_t<keeps_number, number, limbs>;

    static constexpr storage store(T&& n) {
        if constexpr (keeps_number) {
            return number(std::forward<T>(n));
        } else {
            const auto& value = detail::evaluate(n);
            detail::require_natural(value);
            return natural_traits<number>::limbs(value);
        }
    }

    [[nodiscard]] constexpr typename iterator::words_type words() const {
        if constexpr (keeps_number) {
            detail::require_natural(storage_);
            return typename iterator::words_type(natural_traits<number>::limbs(storage_));
        } else {
            return typename iterator::words_type(storage_);
        }
    }

    storage storage_;
};

/// `nat2set(n)` as a lazy view that allocates nothing. A named bignum must outlive the view;
/// a temporary is moved into it.
template <natural_like T>
[[nodiscard]] constexpr members_view<T> members(T&& n) {
    return members_view<T>(std::forward<T>(n));
}

} // namespace hfset
