#pragma once

#include <hfset/natural/detail/bit_fields.hpp>

#include <array>
#include <cstddef>

// The *link* of an earlier vertex i and a later one k is their part of a graph's word, read as a
// number: the bit for the edge from i to k, and then the bit for the edge from k to i. Where those
// are always equal, one of them is enough.

namespace hfset::detail {

/// The bits of a link.
inline constexpr std::size_t undirected = 1;
inline constexpr std::size_t directed = 2;

constexpr word only_bit(std::size_t index) noexcept { return word{1} << index; }
constexpr bool has_bit(word bits, std::size_t index) noexcept { return (bits >> index & 1) != 0; }

/// All ones or all zeros.
constexpr word spread_bit(word bits, std::size_t index) noexcept { return 0 - (bits >> index & 1); }

/// 64 links side by side, each in its own *lane*. A comparison gives the lanes where it holds.
template <std::size_t Bits>
struct links {
    static constexpr unsigned kinds = 1U << Bits;

    /// One link in all lanes.
    HFSET_DETAIL_ALWAYS_INLINE static links of_kind(unsigned link) noexcept {
        return made([&](std::size_t plane) { return spread_bit(link, Bits - 1 - plane); });
    }

    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE unsigned at(std::size_t lane) const noexcept {
        const word first = planes.front() >> lane & 1;
        return static_cast<unsigned>(first << (Bits - 1) | (planes.back() >> lane & 1));
    }

    /// The link of this lane in all lanes.
    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE links spread(std::size_t lane) const noexcept {
        return made([&](std::size_t plane) { return spread_bit(planes[plane], lane); });
    }

    /// These links, but those of `other` in some lanes.
    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE links with(const links& other,
                                                        word lanes) const noexcept {
        return made([&](std::size_t plane) {
            return (planes[plane] & ~lanes) | (other.planes[plane] & lanes);
        });
    }

    /// Each lane has the link of the lane before it.
    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE links shifted() const noexcept {
        return made([&](std::size_t plane) { return planes[plane] << 1; });
    }

    /// The links if each later vertex came first.
    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE links reversed() const noexcept {
        return made([&](std::size_t plane) { return planes[Bits - 1 - plane]; });
    }

    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE word unlike(const links& other) const noexcept {
        return (planes.front() ^ other.planes.front()) | (planes.back() ^ other.planes.back());
    }

    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE word above(const links& other) const noexcept {
        const word by_first = planes.front() & ~other.planes.front();
        const word by_second = planes.back() & ~other.planes.back();
        return Bits == undirected
                   ? by_first
                   : by_first | (by_second & (planes.front() | ~other.planes.front()));
    }

    /// In each lane, keeps the greater link and gives `other` the lesser.
    HFSET_DETAIL_ALWAYS_INLINE void keep_greater(links& other) noexcept {
        const links mine = *this;
        if constexpr (Bits == undirected) {
            planes[0] |= other.planes[0];
            other.planes[0] &= mine.planes[0];
        } else {
            const word swapped = other.above(mine);
            *this = with(other, swapped);
            other = other.with(mine, swapped);
        }
    }

    /// The first bit of each link, and then the second.
    std::array<word, Bits> planes;

private:
    template <class Plane>
    HFSET_DETAIL_ALWAYS_INLINE static links made(Plane plane) noexcept {
        if constexpr (Bits == undirected) {
            return {{plane(0)}};
        } else {
            return {{plane(0), plane(1)}};
        }
    }
};

} // namespace hfset::detail
