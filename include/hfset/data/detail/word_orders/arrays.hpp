#pragma once

#include <hfset/codec/detail/digit_scale.hpp>
#include <hfset/data/detail/word_orders/places.hpp>

#include <cstddef>
#include <span>

namespace hfset::detail {

class word_arrays : public digit_scale {
public:
    constexpr word_arrays(word n, word /*length*/, word all) noexcept : digit_scale(all), n_(n) {}

    template <std::size_t Extent>
    HFSET_DETAIL_HOT constexpr void unrank(word code,
                                           std::span<word, Extent> codes) const noexcept {
        digit_reader digits = digits_of(code);
        const word n = n_;
        for_each_place<Extent>(codes.size(),
                               [&](std::size_t i) HFSET_DETAIL_HOT { codes[i] = digits.next(n); });
    }

    [[nodiscard]] constexpr bool can_rank() const noexcept { return count() > 0; }

    template <std::size_t Extent>
    [[nodiscard]] HFSET_DETAIL_HOT constexpr word
    rank(std::span<word, Extent> codes) const noexcept {
        word code = 0;
        for_each_place<Extent>(codes.size(), [&](std::size_t i)
                                                 HFSET_DETAIL_HOT { code = code * n_ + codes[i]; });
        return code;
    }

private:
    word n_;
};

} // namespace hfset::detail
