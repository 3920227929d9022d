#pragma once

#include <hfset/sizes/detail/grammar/grammar.hpp>

#include <concepts>
#include <cstddef>

// A *recipe* is a value as a list of words, each whole before its parts. A sum gives its
// alternative, an optional or a container its length, and a choice or a number itself. A number
// from `huge` up is `huge`, the count of its words, and those words. Other rules give nothing of
// their own. Codecs see a recipe only through these two classes.

namespace hfset::detail {

/// Calls `put` with each word of a number.
template <natural T, std::invocable<word> Put>
void spell_number(const T& n, Put put) {
    const word low = saturated(n);
    put(low);
    if (natural_traits<T>::max_bits >= word_bits && low == huge) {
        const auto digits = words_of(n);
        put(digits.size());
        for (std::size_t i = 0; i < digits.size(); ++i) {
            put(digits[i]);
        }
    }
}

/// Takes a recipe apart from its start. The caller knows from the grammar what comes next.
class recipe_reader {
public:
    recipe_reader(const word* begin, const word* end) noexcept : next_(begin), end_(end) {}

    [[nodiscard]] std::size_t words_left() const noexcept {
        return static_cast<std::size_t>(end_ - next_);
    }

    /// The words that are left.
    [[nodiscard]] const word* begin() const noexcept { return next_; }
    [[nodiscard]] const word* end() const noexcept { return end_; }

    word alternative() noexcept { return *take(1); }
    word length() noexcept { return *take(1); }

    /// A number whose rule has fewer than `huge` values.
    word short_number() noexcept {
        HFSET_DETAIL_ASSERT(has_number() && *next_ != huge);
        return *take(1);
    }

    word_span number_words() noexcept {
        HFSET_DETAIL_ASSERT(has_number());
        const std::size_t size = *next_ == huge ? to_size(take(2)[1]) : 1;
        return word_span({take(size), size});
    }

    template <natural T>
    T number() {
        return *next_ != huge ? from_word<T>(short_number()) : from_words<T>(number_words());
    }

    /// Whether untrusted words go on with a number, spelt in the one way that it has.
    [[nodiscard]] bool has_number() const noexcept {
        if (next_ == end_ || *next_ != huge) {
            return next_ != end_;
        }
        if (words_left() < 3 || next_[1] == 0 || next_[1] > words_left() - 2) {
            return false;
        }
        return next_[1] == 1 ? next_[2] == huge : next_[1 + next_[1]] != 0;
    }

    /// Whether the recipe follows a grammar that `is_for_check`, so that a code may exceed its N.
    bool is_for_check = false;

private:
    HFSET_DETAIL_ALWAYS_INLINE const word* take(std::size_t count) noexcept {
        HFSET_DETAIL_ASSERT(count <= words_left());
        next_ += count;
        return next_ - count;
    }

    const word* next_;
    const word* end_;
};

/// What a codec writes a value to. It adds up the size as it goes, and stops at once when that is
/// too large. Its functions are virtual for the same reason as a grammar's.
class recipe_writer {
public:
    virtual ~recipe_writer() = default;

    void alternative(word index) { put(index); }
    void length(word items) { put(items); }

    /// A number that adds nothing to the size.
    template <natural T>
    void choice(const T& n) {
        spell_number(n, [this](word next) { put(next); });
    }

    template <natural T>
    HFSET_DETAIL_NEVER_INLINE void number(const T& n) {
        grow(bit_length(n));
        choice(n);
    }

    void grow(word more) {
        if (more > bound.most - size) {
            return bound.refuse(saturating_add(size, more), bound.most);
        }
        size += more;
    }

    /// Ends an item that began at this size: its weight is at least 1.
    void weigh(word size_before) { grow(size == size_before ? 1 : 0); }

    // The items of a set, a multiset or a map come in any order. Only those that stay add to the
    // size. `end_key` follows an item of a set or the key of an entry, and `end_entry` its value.
    virtual void begin_unordered() = 0;
    virtual void end_key() = 0;
    virtual void end_entry() = 0;
    /// Unless it is a multiset, only the first of equal keys stays. Returns whether all stayed.
    virtual bool end_unordered(rule_kind kind) = 0;

    struct size_bound {
        word most;
        /// Throws the error for a larger size.
        void (*refuse)(word size, word most);
    };

    word size = 0;
    size_bound bound{size_limit(), throw_too_large_size};

private:
    virtual void put(word next) = 0;
};

} // namespace hfset::detail
