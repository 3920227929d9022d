#pragma once

#include <hfset/natural/traits.hpp>

#include <cstddef>
#include <ranges>
#include <span>

namespace hfset {
namespace detail {

template <class W>
concept bitmap_word =
    builtin_integer<W> && (natural_traits<W>::max_bits == 32 || natural_traits<W>::max_bits == 64);

} // namespace detail

/// Someone's words as a number to read, lowest word first. Like a std::span, it copies nothing and
/// is valid while the words stay where they are.
template <detail::bitmap_word Word>
struct bitmap_view {
    std::span<const Word> words;
};

template <detail::bitmap_word Word>
struct natural_traits<bitmap_view<Word>> {
    using limb_type = Word;

    static constexpr bool is_negative(bitmap_view<Word> /*bitmap*/) noexcept { return false; }
    static constexpr std::span<const Word> limbs(bitmap_view<Word> bitmap) noexcept {
        return bitmap.words;
    }
};

namespace detail {

template <class T>
inline constexpr bool is_bitmap = false;

template <bitmap_word Word>
inline constexpr bool is_bitmap<bitmap_view<Word>> = true;

} // namespace detail

/// A contiguous range of unsigned 32- or 64-bit words, for `natural_cast` and the flat decoders:
/// `nat2set(from_bitmap(words))`. A result that is a number is a std::uint64_t unless named.
template <std::ranges::contiguous_range Words>
    requires std::ranges::sized_range<Words> &&
             detail::bitmap_word<std::ranges::range_value_t<Words>> &&
             std::ranges::borrowed_range<Words>
[[nodiscard]] constexpr bitmap_view<std::ranges::range_value_t<Words>>
from_bitmap(Words&& words) noexcept {
    return {{std::ranges::data(words), static_cast<std::size_t>(std::ranges::size(words))}};
}

} // namespace hfset
