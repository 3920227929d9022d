#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/natural/detail/arithmetic.hpp>

#include <concepts>
#include <cstddef>
#include <iterator>
#include <ranges>
#include <type_traits>
#include <utility>

// Intervals of codes, which an enumeration decodes.

namespace hfset::detail {

/// A place in an interval of codes.
template <natural N>
struct code_cursor {
    [[nodiscard]] constexpr bool at_end() const { return is_done || (is_bounded && !(code < to)); }

    constexpr void advance() {
        is_done = is_largest(code);
        if (!is_done) {
            code = successor(code);
        }
    }

    /// Ends the interval with the codes of `numbering`. A count that is longer than the interval's
    /// end is not needed. Nor is one that is two words longer than the code, as no walk takes 2^64
    /// steps of under 2^64 codes. Call it again after a longer step.
    template <codec_over<N> Codec>
    constexpr void end_with(const Codec& numbering) {
        const auto count =
            count_within(numbering, is_bounded ? bit_length(to) : bit_length(code) + 2 * word_bits);
        if (count && bit_length(*count) <= natural_traits<N>::max_bits &&
            (!is_bounded || less(*count, to))) {
            to = natural_cast<N>(*count);
            is_bounded = true;
        }
    }

    N code = from_word<N>(0);
    N to = from_word<N>(0);
    bool is_bounded = false;
    bool is_done = false;
};

/// Stands for a numbering without gaps, in which no code is skipped.
struct every_code {
    template <natural N>
    static constexpr void skip_gap(code_cursor<N>& /*at*/) {}
};

/// The floor `data/` defines it for the codecs that may have gaps.
template <codec C>
class gap_skipper;

/// The codes in an interval. A Filter's `skip_gap(cursor)` passes over those that name nothing.
template <natural N, class Filter = every_code>
class codes_view : public std::ranges::view_interface<codes_view<N, Filter>> {
public:
    class iterator {
    public:
        using value_type = N;
        using difference_type = std::ptrdiff_t;
        using iterator_concept = std::forward_iterator_tag;

        constexpr iterator() = default;
        constexpr explicit iterator(code_cursor<N> at, Filter filter)
            : at_(std::move(at)), filter_(std::move(filter)) {
            filter_.skip_gap(at_);
        }

        constexpr N operator*() const { return at_.code; }

        constexpr iterator& operator++() {
            at_.advance();
            filter_.skip_gap(at_);
            return *this;
        }

        constexpr iterator operator++(int) {
            iterator before = *this;
            ++*this;
            return before;
        }

        constexpr bool operator==(const iterator& other) const {
            return at_.is_done == other.at_.is_done && at_.code == other.at_.code;
        }
        constexpr bool operator==(std::default_sentinel_t /*end*/) const { return at_.at_end(); }

    private:
        code_cursor<N> at_;
        Filter filter_;
    };

    constexpr codes_view() = default;

    template <natural_like From>
    constexpr explicit codes_view(const From& from) : start_{natural_cast<N>(from)} {}

    /// `to` may lie past the end of N.
    template <natural_like From, natural_like To>
    constexpr codes_view(const From& from, const To& to) {
        start_.is_done = !less(evaluate(from), evaluate(to));
        start_.is_bounded = bit_length(evaluate(to)) <= natural_traits<N>::max_bits;
        if (!start_.is_done) {
            start_.code = natural_cast<N>(from);
            start_.to = start_.is_bounded ? natural_cast<N>(to) : start_.code;
        }
    }

    /// Ends the interval with the codes of `numbering`.
    template <codec_over<N> Codec>
    constexpr codes_view& within(const Codec& numbering) {
        start_.end_with(numbering);
        if constexpr (std::same_as<Filter, gap_skipper<Codec>>) {
            filter_ = Filter(numbering);
        }
        return *this;
    }

    [[nodiscard]] constexpr const code_cursor<N>& start() const noexcept { return start_; }
    [[nodiscard]] constexpr iterator begin() const { return iterator(start_, filter_); }
    [[nodiscard]] constexpr std::default_sentinel_t end() const { return {}; }

private:
    code_cursor<N> start_;
    Filter filter_;
};

/// The codes that have values.
template <codec C>
using codes_of = codes_view<typename C::natural_type,
                            std::conditional_t<may_have_gaps<C>, gap_skipper<C>, every_code>>;

template <codec Codec>
struct decoder {
    constexpr typename Codec::value_type operator()(const typename Codec::natural_type& n) const {
        return numbering.decode(n);
    }

    Codec numbering;
};

/// Nothing, `from`, or `from` and `to`.
template <class... Bounds>
concept interval = sizeof...(Bounds) <= 2 && (natural_like<Bounds> && ...);

/// The `to` of a short form. One past std::uint64_t is no bound.
struct optional_end {
    optional_end() = default;

    template <natural_like T>
    constexpr optional_end(const T& to)
        : code(saturated(to)), is_bound(bit_length(evaluate(to)) <= word_bits) {}

    word code = 0;
    bool is_bound = false;
};

} // namespace hfset::detail
