#pragma once

#include <hfset/codec/bitmerge.hpp>
#include <hfset/natural/detail/kernels/arrays.hpp>

#include <concepts>
#include <cstddef>
#include <ranges>
#include <string>
#include <type_traits>

namespace hfset::detail {

template <class R>
concept integer_array = std::ranges::contiguous_range<R> && std::ranges::sized_range<R> &&
                        builtin_integer<std::ranges::range_value_t<R>>;

template <class R>
concept writable_integer_array =
    integer_array<R> &&
    std::same_as<std::ranges::range_reference_t<R>, std::ranges::range_value_t<R>&>;

template <integer_array First, integer_array... Rest>
constexpr std::size_t common_length(First& first, Rest&... rest) {
    const auto size = static_cast<std::size_t>(std::ranges::size(first));
    if (((static_cast<std::size_t>(std::ranges::size(rest)) != size) || ...)) {
        HFSET_DETAIL_THROW(domain_error("the arrays have different lengths"));
    }
    return size;
}

/// Calls `convert(index)` from `index` up to `size`, and adds the index to its errors.
template <std::invocable<std::size_t> Convert>
constexpr void convert_each(std::size_t index, std::size_t size, Convert convert) {
#if defined(__CUDA_ARCH__)
    for (; index < size; ++index) {
        convert(index);
    }
#else
    try {
        for (; index < size; ++index) {
            convert(index);
        }
    } catch (const overflow_error& error) {
        throw overflow_error("at index " + std::to_string(index) + ", " + error.what());
    } catch (const domain_error& error) {
        throw domain_error("at index " + std::to_string(index) + ", " + error.what());
    }
#endif
}

template <class Code, class... Coordinates>
constexpr void merge_arrays(std::size_t size, Code* codes, const Coordinates*... coordinates) {
    std::size_t done = 0;
    if constexpr (has_array_kernels<Code, Coordinates...>) {
        done = std::is_constant_evaluated()
                   ? 0
                   : array_kernels<Code, Coordinates...>::merge(size, codes, coordinates...);
    }
    convert_each(done, size,
                 [=](std::size_t i) { codes[i] = bitmerge_tuple<Code>(coordinates[i]...); });
}

template <class Code, class... Coordinates>
constexpr void split_arrays(std::size_t size, const Code* codes, Coordinates*... coordinates) {
    std::size_t done = 0;
    if constexpr (has_array_kernels<Code, Coordinates...>) {
        done = std::is_constant_evaluated()
                   ? 0
                   : array_kernels<Code, Coordinates...>::split(size, codes, coordinates...);
    }
    convert_each(done, size, [=](std::size_t i) {
        const auto lanes = bitmerge_untuple<sizeof...(Coordinates)>(codes[i]);
        std::size_t lane = 0;
        ((coordinates[i] = natural_cast<Coordinates>(lanes[lane++])), ...);
    });
}

} // namespace hfset::detail
