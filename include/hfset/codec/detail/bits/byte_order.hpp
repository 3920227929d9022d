#pragma once

#include <hfset/natural/write.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <ranges>
#include <span>
#include <type_traits>
#include <vector>

namespace hfset::detail {

template <class R>
concept byte_range =
    std::ranges::input_range<R> &&
    one_of<std::ranges::range_value_t<R>, char, signed char, unsigned char, char8_t, std::byte>;

/// Whether a number's limbs hold its bytes, lowest first. A short number is not worth the call.
constexpr bool can_copy(std::size_t bytes) noexcept {
    return std::endian::native == std::endian::little && runs_on_host() && bytes > sizeof(word);
}

template <class Limbs>
constexpr std::vector<std::uint8_t> bytes_of(const word_sequence<Limbs>& words) {
    std::vector<std::uint8_t> bytes(to_size((words.bit_length() + 7) / 8));
    if (can_copy(bytes.size())) {
        std::memcpy(bytes.data(), words.data(), bytes.size());
        return bytes;
    }
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        bytes[i] = static_cast<std::uint8_t>(words[i / 8] >> i % 8 * 8);
    }
    return bytes;
}

template <natural N, class Byte>
constexpr N from_bytes(std::span<const Byte> bytes) {
    const auto at = [&](std::size_t i) -> word { return static_cast<std::uint8_t>(bytes[i]); };
    std::size_t size = bytes.size();
    while (size > 0 && at(size - 1) == 0) {
        --size;
    }
    return build<N>(size == 0 ? 0 : 8 * word{size - 1} + width_of(at(size - 1)), [&](auto out) {
        if (!word_sized<N> && can_copy(size)) {
            out.back() = 0;
            std::memcpy(out.data(), bytes.data(), size);
            return;
        }
        for (std::size_t i = size; i-- > 0;) {
            out[i / 8] = (i + 1 == size || i % 8 == 7 ? 0 : out[i / 8] << 8) | at(i);
        }
    });
}

/// It stops at the first byte that N cannot hold, and keeps no zeros on top.
template <natural N, byte_range Bytes>
constexpr std::vector<std::uint8_t> collect_bytes(Bytes& bytes) {
    std::vector<std::uint8_t> kept;
    word place = 0;
    for (const std::ranges::range_value_t<Bytes> next : bytes) {
        if (const auto byte = static_cast<std::uint8_t>(next); byte != 0) {
            require_bits<N>(8 * place + width_of(byte));
            kept.resize(to_size(place));
            kept.push_back(byte);
        }
        ++place;
    }
    return kept;
}

/// The number with these bytes, in one pass that allocates nothing.
template <builtin_integer N, byte_range Bytes>
constexpr N from_byte_sequence(Bytes& bytes) {
    bit_collector<N> bits;
    word place = 0;
    for (const std::ranges::range_value_t<Bytes> next : bytes) {
        for_each_bit(word{static_cast<std::uint8_t>(next)},
                     [&](word bit) { bits.set(8 * place + bit); });
        ++place;
    }
    return bits.finish();
}

} // namespace hfset::detail
