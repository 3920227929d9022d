#pragma once

#include <hfset/sizes/detail/grammar/grammar.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

// The order in which characters count their distances. It is a stored format.

namespace hfset::detail {

template <class T>
concept character = one_of<T, char, wchar_t, char8_t, char16_t, char32_t>;

struct character_order {
    /// The characters that often find faults come first, then the other small letters, and then the
    /// other bytes.
    consteval character_order() {
        using namespace std::string_view_literals;
        std::array<bool, 256> is_listed{};
        std::size_t next = 0;
        const auto list = [&](std::size_t byte) {
            if (!is_listed[byte]) {
                is_listed[byte] = true;
                distances[byte] = static_cast<std::uint8_t>(next);
                bytes[next++] = static_cast<std::uint8_t>(byte);
            }
        };
        for (const char letter : "ab 0A\n\"\0\xff\\,-./1cdefghijklmnopqrstuvwxyz"sv) {
            list(static_cast<unsigned char>(letter));
        }
        for (std::size_t byte = 0; byte < bytes.size(); ++byte) {
            list(byte);
        }
    }

    std::array<std::uint8_t, 256> bytes{};
    std::array<std::uint8_t, 256> distances{};
};

inline constexpr character_order characters;

/// Characters count as unsigned numbers, and those from 256 up are their own distances.
constexpr word character_at(word distance) noexcept {
    return distance < 256 ? characters.bytes[to_size(distance)] : distance;
}

constexpr word distance_of_character(word character) noexcept {
    return character < 256 ? characters.distances[to_size(character)] : character;
}

// The same among the characters from `least` up, which is 1 to leave out NUL.

constexpr word character_at(word distance, word least) noexcept {
    return character_at(distance + (distance >= characters.distances[0] ? least : 0));
}

constexpr word distance_of_character(word character, word least) noexcept {
    const word distance = distance_of_character(character);
    return distance - (distance > characters.distances[0] ? least : 0);
}

/// Marks the extremes of a character with a sign and of one without, as platforms differ in that.
inline rule_id with_extreme_characters(rule_id number, word least, word greatest, grammar& rules) {
    const auto distance = [least](word character) {
        return big_number(distance_of_character(character, least));
    };
    rules.with_extremes(number, distance(least), distance(greatest));
    return rules.with_extremes(number, distance(greatest / 2 + 1), distance(greatest / 2));
}

} // namespace hfset::detail
