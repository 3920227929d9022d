#pragma once

#include <hfset/codec/detail/codecs/adaptors.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

// A keyed permutation of the numbers up to a last one; docs/numberings.md defines it.

namespace hfset::detail {

/// A permutation of the numbers of some width. Each round adds a hash of one half to the other.
template <natural W>
class feistel_network {
public:
    constexpr feistel_network(word bits, word seed) noexcept
        : low_bits_(bits - bits / 2), high_bits_(bits / 2), key_(scramble(seed)),
          rounds_(2 * (3 + 32 / max_of<word>(bits, 1))) {}

    template <bool Forward>
    [[nodiscard]] constexpr W apply(const W& n) const {
        half low = half_of(n, 0, low_bits_);
        half high = half_of(n, low_bits_, high_bits_);
        for (word done = 0; done < rounds_; done += 2) {
            if constexpr (Forward) {
                mix<true>(high, high_bits_, low, done + 1);
                mix<true>(low, low_bits_, high, done + 2);
            } else {
                mix<false>(low, low_bits_, high, rounds_ - done);
                mix<false>(high, high_bits_, low, rounds_ - done - 1);
            }
        }
        return W(shift_left(from_words<W>(word_span(high)), low_bits_) +
                 from_words<W>(word_span(low)));
    }

private:
    static constexpr bool is_short = natural_traits<W>::max_bits <= 2 * word_bits;

    using half = std::conditional_t<is_short, std::array<word, 1>, std::vector<word>>;

    static constexpr half half_of(const W& n, word offset, word bits) {
        half words{};
        if constexpr (!is_short) {
            words.resize(words_for(bits));
        }
        for (std::size_t i = 0; i < words.size(); ++i) {
            words[i] = window(words_of(n), offset + word{i} * word_bits) &
                       low_mask(bits - word{i} * word_bits);
        }
        return words;
    }

    /// Adding reaches odd permutations too, which exclusive or would not.
    template <bool Adds>
    constexpr void mix(half& target, word bits, const half& source, word round) const noexcept {
        word hash = key_ + round * golden_ratio;
        for (const word next : source) {
            hash = scramble(hash ^ next);
        }
        for (std::size_t i = 0; i < target.size(); ++i, hash = scramble(hash + golden_ratio)) {
            target[i] =
                (Adds ? target[i] + hash : target[i] - hash) & low_mask(bits - word{i} * word_bits);
        }
    }

    word low_bits_;
    word high_bits_;
    word key_;
    /// Narrow halves need more rounds to mix.
    word rounds_;
};

/// Applies the network until the result is at most `last`, which takes two tries or fewer on
/// average.
template <bool Forward, natural W>
constexpr W shuffled_code(W code, const W& last, word seed) {
    if constexpr (!word_sized<W>) {
        if (bit_length(last) <= word_bits) {
            return from_word<W>(shuffled_code<Forward>(saturated(code), saturated(last), seed));
        }
    }
    const feistel_network<W> network(bit_length(last), seed);
    do {
        code = network.template apply<Forward>(code);
    } while (last < code);
    return code;
}

template <finite_codec Base>
class shuffled_codec
    : public codec_adaptor<Base, value_t<Base>, sized_by::code, shuffled_codec<Base>> {
    using N = code_t<Base>;
    using W = work_t<N>;

public:
    constexpr shuffled_codec(Base numbering, word seed)
        : codec_adaptor<Base, value_t<Base>, sized_by::code, shuffled_codec<Base>>{std::move(
              numbering)},
          is_empty_(is_empty(this->base)), last_(last_code()), seed_(seed) {}

    [[nodiscard]] constexpr value_t<Base> decode(exact_argument<N> n) const {
        W code = natural_cast<W>(*n);
        if (is_empty_ || last_ < code) {
            throw_past_count();
        }
        return this->base.decode(narrow<N>(shuffled_code<true>(std::move(code), last_, seed_)));
    }

    [[nodiscard]] constexpr N encode(exact_argument<value_t<Base>> given) const {
        const value_t<Base>& value = given;
        return narrow<N>(shuffled_code<false>(narrow<W>(this->base.encode(value)), last_, seed_));
    }

    void describe_parts(grammar& rules) const { describe_hidden_part(rules, this->base); }

private:
    /// Any code may lead to any other, so all must fit N.
    [[nodiscard]] constexpr W last_code() const {
        const tally<W> count = count_within(this->base, saturating_add(room<N>(), 1));
        const tally<W> last = is_empty_ ? count : tally_minus(count, 1);
        if (!last || bit_length(*last) > room<N>()) {
            throw_too_large<N>();
        }
        return *last;
    }

    bool is_empty_;
    W last_;
    word seed_;
};

} // namespace hfset::detail
