#pragma once

#include <hfset/natural/detail/read.hpp>

#include <concepts>
#include <cstddef>
#include <iterator>
#include <memory>
#include <ranges>
#include <span>
#include <type_traits>
#include <utility>

namespace hfset::detail {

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
    if (bits > 0 && bits - 1 > highest<Out>) {
        HFSET_DETAIL_THROW(overflow_error("a member does not fit its type"));
    }
}

/// What a view of members reads: a copy of the limbs if the type gives one, or else the number,
/// by its address if it has a name. Limbs that point into a number move when it is assigned.
template <natural_source T>
class member_source {
    using number = natural_t<T>;
    using words_type = word_sequence<std::span<const limb_t<number>>>;

    static constexpr bool copies = !std::ranges::borrowed_range<limbs_t<number>>;
    static constexpr bool borrows =
        !copies && std::is_lvalue_reference_v<T> && natural<std::remove_cvref_t<T>>;

    using storage = std::conditional_t<copies, limbs_t<number>,
                                       std::conditional_t<borrows, const number*, number>>;

public:
    constexpr explicit member_source(T&& n) : storage_(store(std::forward<T>(n))) {}

    [[nodiscard]] constexpr words_type words() const {
        const words_type result(limbs());
        require_positions<std::size_t>(result.bit_length());
        return result;
    }

private:
    static constexpr limbs_t<number> limbs_of(const number& n) {
        require_natural(n);
        return natural_traits<number>::limbs(n);
    }

    static constexpr storage store(T&& n) {
        if constexpr (copies) {
            return limbs_of(evaluate(n));
        } else if constexpr (borrows) {
            return std::addressof(n);
        } else {
            return number(std::forward<T>(n));
        }
    }

    [[nodiscard]] constexpr std::span<const limb_t<number>> limbs() const {
        if constexpr (copies) {
            return storage_;
        } else if constexpr (borrows) {
            return limbs_of(*storage_);
        } else {
            return limbs_of(storage_);
        }
    }

    storage storage_;
};

} // namespace hfset::detail
