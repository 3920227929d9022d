#pragma once

#include <hfset/codec/detail/counted_codec.hpp>
#include <hfset/codec/detail/sizes/grammar.hpp>

#include <concepts>
#include <cstddef>
#include <span>

// A *recipe* is a value as a list of words, each whole before its parts. A sum gives its
// alternative, an optional or a container its length, and a choice or a number itself. A number
// from `huge` up is `huge`, the count of its words, and those words. Other rules give nothing of
// their own.

namespace hfset::detail {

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

class recipe_reader {
public:
    explicit recipe_reader(const word* words) noexcept : next_(words) {}

    /// An alternative, a length, or a number that is known to be short.
    word index() noexcept { return *next_++; }

    word_span number_words() noexcept {
        const bool is_long = *next_ == huge;
        const std::span<const word> words(next_ + (is_long ? 2 : 0),
                                          is_long ? to_size(next_[1]) : 1);
        next_ = words.data() + words.size();
        return word_span(words);
    }

    template <natural T>
    T number() {
        return *next_ != huge ? from_word<T>(index()) : from_words<T>(number_words());
    }

private:
    const word* next_;
};

/// What a codec writes a value to. It adds up the size as it goes, and stops at once when that is
/// too large. Its functions are virtual for the same reason as a grammar's.
class recipe_writer {
public:
    virtual ~recipe_writer() = default;

    virtual void index(word place) = 0;

    /// A number of size 0.
    template <natural T>
    void choice(const T& n) {
        spell_number(n, [this](word next) { index(next); });
    }

    template <natural T>
    HFSET_DETAIL_NEVER_INLINE void number(const T& n) {
        grow(bit_length(n));
        choice(n);
    }

    void grow(word more) {
        if (more > bound.most - size) {
            refuse(more);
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
    virtual void end_unordered(rule_kind kind) = 0;

    struct size_bound {
        word most;
        /// If not, the codec holds no larger value.
        bool is_limit;
    };

    word size = 0;
    size_bound bound{size_limit(), true};

private:
    virtual void refuse(word more) const = 0;
};

} // namespace hfset::detail
