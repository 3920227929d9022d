#pragma once

#include <hfset/codec/detail/pairs/interleave.hpp>
#include <hfset/natural/detail/bit_fields.hpp>
#include <hfset/natural/detail/kernels/tuples.hpp>

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <ranges>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

// Interleaving k numbers: bit j of number `lane` is bit j * k + lane of the code.

namespace hfset::detail {

/// Word `index` of the code of these numbers, which are at most `widest_stride`.
template <class Limbs>
constexpr word merged_word(std::span<const word_sequence<Limbs>> lanes, std::size_t index) {
    const word k = lanes.size();
    word code = 0;
    for (word lane = 0; lane < k; ++lane) {
        const word done = bits_before(word{index} * word_bits, k, lane);
        const word bits =
            window(lanes[to_size(lane)], done) & low_mask(bits_before(word_bits, k, 0));
        code |= with_stride(k, [bits]<std::size_t K>() { return spread_word<K>(bits); })
                << (done * k + lane) % word_bits;
    }
    return code;
}

/// Word `index` of number `lane` in a code of k numbers.
template <class Limbs>
constexpr word lane_word(const word_sequence<Limbs>& code, word k, word lane, std::size_t index) {
    const word length = code.bit_length();
    const word at_once = k <= widest_stride ? bits_before(word_bits, k, 0) : 1;
    word result = 0;
    for (word bit = 0, at = word{index} * word_bits * k + lane; bit < word_bits && at < length;
         bit += at_once, at += at_once * k) {
        const word bits = window(code, at);
        result |= (at_once == 1
                       ? bits & 1
                       : with_stride(k, [bits]<std::size_t K>() { return gather_word<K>(bits); }))
                  << bit;
    }
    return result;
}

template <natural N, class Limbs>
constexpr N lane_of(const word_sequence<Limbs>& code, word k, word lane) {
    return generate<N>(words_for(bits_before(code.bit_length(), k, lane)),
                       [&](std::size_t i) { return lane_word(code, k, lane, i); });
}

template <natural N, class Limbs>
constexpr N merge_lanes(std::span<const word_sequence<Limbs>> lanes) {
    word bits = 0;
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
        const word length = lanes[lane].bit_length();
        bits = max_of(bits, length == 0 ? 0 : (length - 1) * lanes.size() + lane + 1);
    }
    return build<N>(bits, [&](auto out) {
        std::size_t done = 0;
        if (lanes.size() == 2) {
            return merge_bits(lanes[0], lanes[1], out);
        }
        if constexpr (kernel_limbs<Limbs>) {
            run_tuple_kernel(lanes.size(), lanes.empty() ? 0 : out.size() / lanes.size(),
                             [&](auto kernels) {
                                 std::array<word_row, widest_stride> rows{};
                                 std::transform(lanes.begin(), lanes.end(), rows.begin(),
                                                [](const word_sequence<Limbs>& words) {
                                                    return word_row{words.data(), words.size()};
                                                });
                                 kernels.merge(rows.data(), out.size() / lanes.size(), out.data());
                                 done = out.size() - out.size() % lanes.size();
                             });
        }
        for (std::size_t i = done; i < out.size(); ++i) {
            out[i] = merged_word(lanes, i);
        }
    });
}

/// The code of any numbers. Out of line, so that the callers' path for one word stays short.
template <natural N, natural_range Values>
HFSET_DETAIL_NEVER_INLINE constexpr N merge_any(Values& values) {
    using T = natural_t<std::ranges::range_value_t<Values>>;
    using reference = std::ranges::range_reference_t<Values>;
    // The words of a class type point into it, so it has to stay where it is.
    if constexpr (std::ranges::forward_range<Values> &&
                  (builtin_integer<T> ||
                   (std::convertible_to<std::add_pointer_t<reference>, const T*> &&
                    std::is_lvalue_reference_v<reference>))) {
        const auto k = static_cast<word>(std::ranges::distance(values));
        if (k <= widest_stride) {
            std::array<word_sequence<limbs_t<T>>, widest_stride> lanes{};
            std::ranges::transform(values, lanes.begin(), [](const T& n) { return words_of(n); });
            return merge_lanes<N, limbs_t<T>>(std::span(lanes).first(to_size(k)));
        }
        bit_collector<N> bits;
        word lane = 0;
        for (const T& n : values) {
            for_each_bit(words_of(n), [&](word position) {
                bits.set(saturating_add(saturating_multiply(position, k), lane));
            });
            ++lane;
        }
        return bits.finish();
    } else {
        require_host();
        std::vector<T> copy;
        for (auto&& item : values) {
            copy.emplace_back(item);
        }
        return merge_any<N>(copy);
    }
}

template <natural N, natural Work, std::same_as<Work>... Rest>
HFSET_DETAIL_NEVER_INLINE constexpr N merge_copies(Work first, Rest... rest) {
    const std::array<Work, 1 + sizeof...(Rest)> values{std::move(first), std::move(rest)...};
    return merge_any<N>(values);
}

template <natural N, std::size_t... Lane, natural_like... Ts>
HFSET_DETAIL_ALWAYS_INLINE constexpr N merge_fixed(std::index_sequence<Lane...> /*all*/,
                                                   const Ts&... numbers) {
    constexpr std::size_t k = sizeof...(Ts);
    if constexpr ((word_sized<Ts> && ...)) {
        const std::array<word, k> words{saturated(numbers)...};
        if (((words[Lane] | ...) & ~low_mask(word_bits / k)) == 0) [[likely]] {
            return from_word<N>(((spread_word<k>(words[Lane]) << Lane % word_bits) | ...));
        }
        return merge_copies<N>(words[Lane]...);
    } else {
        (require_natural(evaluate(numbers)), ...);
        return merge_copies<N>(natural_cast<work_t<N>>(numbers)...);
    }
}

template <natural N, natural_range Values>
HFSET_DETAIL_ALWAYS_INLINE constexpr N merge_range(Values& values) {
    if constexpr (std::ranges::random_access_range<Values> && std::ranges::sized_range<Values> &&
                  word_sized<std::ranges::range_value_t<Values>>) {
        using T = std::ranges::range_value_t<Values>;
        const auto at = std::ranges::begin(values);
        switch (std::ranges::size(values)) {
        case 2:
            return merge_fixed<N>(std::make_index_sequence<2>{}, T(at[0]), T(at[1]));
        case 3:
            return merge_fixed<N>(std::make_index_sequence<3>{}, T(at[0]), T(at[1]), T(at[2]));
        case 4:
            return merge_fixed<N>(std::make_index_sequence<4>{}, T(at[0]), T(at[1]), T(at[2]),
                                  T(at[3]));
        default:
            break;
        }
    }
    return merge_any<N>(values);
}

/// The k numbers in a code, for k > 0.
template <natural N, class Limbs>
constexpr std::vector<N> split_lanes(const word_sequence<Limbs>& code, word k) {
    std::vector<N> result;
    result.reserve(to_size(k));
    if (k == 2) {
        auto [x, y] = unmerge_number<N>(code);
        result.push_back(std::move(x));
        result.push_back(std::move(y));
        return result;
    }
    std::vector<word> rows;
    const std::size_t blocks = to_size(code.size() / k);
    // Rows start an odd number of cache lines apart, or they would evict each other.
    const std::size_t stride = (blocks / 8 + 1) * 8 | 8;
    if constexpr (kernel_limbs<Limbs>) {
        run_tuple_kernel(k, blocks, [&](auto kernels) {
            rows.resize(to_size(k) * stride);
            kernels.split(code.data(), blocks, rows.data(), stride);
        });
    }
    for (std::size_t lane = 0; lane < k; ++lane) {
        if (rows.empty()) {
            result.push_back(lane_of<N>(code, k, lane));
        } else {
            const std::span<word> row = std::span(rows).subspan(lane * stride, blocks + 1);
            row.back() = lane_word(code, k, lane, blocks);
            result.push_back(from_words<N>(word_span(row)));
        }
    }
    return result;
}

template <natural N, natural_source Z, std::size_t... Lane>
HFSET_DETAIL_ALWAYS_INLINE constexpr std::array<N, sizeof...(Lane)>
split_fixed(const Z& z, std::index_sequence<Lane...> /*all*/) {
    constexpr std::size_t k = sizeof...(Lane);
    if constexpr (word_sized<Z>) {
        const word code = saturated(z);
        return {from_word<N>(Lane < word_bits ? gather_word<k>(code >> Lane % word_bits) : 0)...};
    } else {
        const auto& value = evaluate(z);
        const auto code = words_of(value);
        if constexpr (!builtin_integer<N>) {
            require_host();
            if (code.size() > 4 * k) {
                std::vector<N> lanes = split_lanes<N>(code, k);
                return {std::move(lanes[Lane])...};
            }
        }
        return {lane_of<N>(code, k, Lane)...};
    }
}

} // namespace hfset::detail
