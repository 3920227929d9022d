#pragma once

#include <hfset/codec/detail/bits/collect.hpp>
#include <hfset/codec/digraph.hpp>
#include <hfset/codec/set.hpp>

#include <cstddef>
#include <initializer_list>
#include <ranges>

// Set theory on the codes themselves. Each is linear in its argument and its result.

namespace hfset {

/// The code of {i}: 2^i.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] constexpr result_t<R, T> nat_singleton(const T& i) {
    return set2nat<result_t<R, T>>({i});
}

/// The code of `set` with the member i added.
template <natural_or_void R = void, natural_like Member, natural_like T>
[[nodiscard]] constexpr result_t<R, Member, T> nat_adduction(const Member& i, const T& set) {
    const auto& value = detail::evaluate(set);
    const auto words = detail::words_of(value);
    const detail::word member = detail::saturated(i);
    const detail::word bits = detail::max_of(words.bit_length(), detail::saturating_add(member, 1));
    return detail::build<result_t<R, Member, T>>(bits, [&](auto out) {
        for (std::size_t index = 0; index < out.size(); ++index) {
            out[index] = words[index];
        }
        out[detail::to_size(member / detail::word_bits)] |= detail::word{1}
                                                            << member % detail::word_bits;
    });
}

/// The code of the union of these sets.
template <natural_or_void R = void, natural_range Sets>
[[nodiscard]] constexpr result_t<R, std::ranges::range_value_t<Sets>> nats_union(Sets&& sets) {
    return detail::combine_words<result_t<R, std::ranges::range_value_t<Sets>>>(
        sets, [](detail::word a, detail::word b) { return a | b; });
}

template <natural_or_void R = void, natural T = int>
[[nodiscard]] constexpr result_t<R, T> nats_union(std::initializer_list<T> sets) {
    return nats_union<R>(std::ranges::subrange(sets));
}

/// The code of the intersection of these sets, or 0 if there are none.
template <natural_or_void R = void, natural_range Sets>
[[nodiscard]] constexpr result_t<R, std::ranges::range_value_t<Sets>> nats_intersect(Sets&& sets) {
    return detail::combine_words<result_t<R, std::ranges::range_value_t<Sets>>>(
        sets, [](detail::word a, detail::word b) { return a & b; });
}

template <natural_or_void R = void, natural T = int>
[[nodiscard]] constexpr result_t<R, T> nats_intersect(std::initializer_list<T> sets) {
    return nats_intersect<R>(std::ranges::subrange(sets));
}

/// The code of the union of n's members.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] constexpr result_t<R, T> nat_union(const T& n) {
    detail::word result = 0;
    for (const std::size_t member : members(n)) {
        result |= member;
    }
    return detail::from_word<result_t<R, T>>(result);
}

/// The code of the intersection of n's members, or 0 if it has none.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] constexpr result_t<R, T> nat_intersect(const T& n) {
    detail::word result = detail::huge;
    for (const std::size_t member : members(n)) {
        result &= member;
    }
    return detail::from_word<result_t<R, T>>(result == detail::huge ? 0 : result);
}

/// 1 if the numbers are equal, and 0 if not.
template <natural_or_void R = void, natural_like A, natural_like B>
[[nodiscard]] constexpr result_t<R, A, B> nat_equal(const A& i, const B& j) {
    const auto& a = detail::evaluate(i);
    const auto& b = detail::evaluate(j);
    return detail::from_word<result_t<R, A, B>>(detail::less(a, b) || detail::less(b, a) ? 0 : 1);
}

/// The code of the set of n's subsets. It has n + 1 bits.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] constexpr result_t<R, T> nat_powset(const T& n) {
    const detail::word set = detail::saturated(n);
    // The members below 6 choose a bit within a word, and the others choose the word.
    detail::word pattern = 0;
    for (detail::word subset = 0; subset < detail::word_bits; ++subset) {
        pattern |= (subset & ~set) == 0 ? detail::word{1} << subset : 0;
    }
    return detail::build<result_t<R, T>>(detail::saturating_add(set, 1), [&](auto out) {
        for (std::size_t index = 0; index < out.size(); ++index) {
            out[index] = (index & ~(set / detail::word_bits)) == 0 ? pattern : 0;
        }
    });
}

/// The code of the von Neumann ordinal n: 0, 1, 3, 11, 2059, 2^2059 + 2059. No later one fits.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] constexpr result_t<R, T> nat_ordinal(const T& n) {
    detail::bit_collector<result_t<R, T>> bits;
    detail::word code = 0;
    for (detail::word left = detail::saturated(n); left > 0; --left) {
        bits.set(code);
        code |= detail::saturating_exp2(code);
    }
    return bits.finish();
}

/// The code of the function that maps each member of n to its least member, as a digraph.
/// Throws domain_error if n is odd: the empty set has no member to choose.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] constexpr result_t<R, T> nat_choice_fun(const T& n) {
    return detail::collect_bits<result_t<R, T>>(members(n), [](detail::word member) {
        if (member == 0) {
            HFSET_DETAIL_THROW(
                domain_error("a family that holds the empty set has no choice function"));
        }
        return detail::edge_code(member, detail::lowest_bit(member));
    });
}

} // namespace hfset
