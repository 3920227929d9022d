#pragma once

#include <hfset/codec/detail/bits/random_words.hpp>
#include <hfset/natural/write.hpp>

#include <cstdint>
#include <vector>

// Uniform samples. The standard's distributions differ between libraries; these do not.

namespace hfset {

/// A uniform number below `bound`, drawn from a generator such as std::mt19937_64. It takes
/// two tries or fewer on average. Throws domain_error if the bound is 0.
template <natural_or_void R = void, natural_like T, detail::bit_generator Generator>
[[nodiscard]] constexpr result_t<R, T> sample_below(const T& bound, Generator& generator) {
    detail::require_host();
    const auto& value = detail::evaluate(bound);
    const auto words = detail::words_of(value);
    if (words.size() == 0) {
        throw domain_error("there is nothing to draw from: the count is 0");
    }
    std::vector<detail::word> draw(words.size());
    do {
        for (detail::word& next : draw) {
            next = detail::random_word(generator);
        }
        draw.back() >>= draw.size() * detail::word_bits - words.bit_length();
    } while (!detail::less_words(detail::word_span(draw), words));
    return detail::from_words<result_t<R, T>>(detail::word_span(draw));
}

/// The same from a seed. Equal seeds give equal numbers on every platform and type.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] constexpr result_t<R, T> sample_below(const T& bound, std::uint64_t seed) {
    detail::split_mix generator{seed};
    return sample_below<R>(bound, generator);
}

} // namespace hfset
