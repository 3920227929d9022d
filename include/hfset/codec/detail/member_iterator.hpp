#pragma once

#include <hfset/natural/detail/read.hpp>

#include <concepts>
#include <cstddef>
#include <iterator>
#include <ranges>
#include <span>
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
        throw overflow_error("a member does not fit its type");
    }
}

} // namespace hfset::detail
