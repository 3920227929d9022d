#pragma once

#include <hfset/data/detail/containers/orders.hpp>
#include <hfset/data/detail/selections/height_terms.hpp>

#include <cstddef>
#include <memory>
#include <span>

namespace hfset::detail {

/// The word order of combinations. Copies share the table. It has no moves, so that it never lacks
/// one.
template <bool Repeats>
class word_combinations {
    /// What an item adds to its height for each place before it.
    static constexpr word step = Repeats ? 0 : 1;

public:
    /// Ascending items need only one comparison with their count.
    static constexpr bool checks_items = true;

    word_combinations(word n, word length, word all) : top_(n - (Repeats ? 1 : length)) {
        if (all == 0 || all == huge || length == 0) {
            return;
        }
        if (height_table<>::is_small(top_, length)) {
            table_ = std::make_shared<const height_table<>>(to_size(top_), to_size(length));
            terms_ = table_->terms.data();
            deck_size_ = max_of(n, length) <= height_table<>::deck_width ? n : 0;
        }
        count_ = table_ || all <= highest<limb> ? all : 0;
    }

    word_combinations(const word_combinations&) = default;
    word_combinations& operator=(const word_combinations&) = default;
    ~word_combinations() = default;

    [[nodiscard]] word count() const noexcept { return count_; }

    template <std::size_t Extent>
    HFSET_DETAIL_HOT void unrank(word code, std::span<word, Extent> codes) const {
        word later = count_ - 1 - code;
        const height_table<>* const table = table_.get();
        if (table == nullptr) [[unlikely]] {
            unrank_by_formula(later, codes);
            return;
        }
        for_each_place<Extent>(codes.size(), [&](std::size_t i) HFSET_DETAIL_HOT {
            codes[i] =
                i * step + (i + 1 < codes.size() ? table->take_height(i, later) : top_ - later);
        });
    }

    [[nodiscard]] bool can_rank() const noexcept { return deck_size_ > 0; }

    template <std::size_t Extent>
    [[nodiscard]] HFSET_DETAIL_HOT word rank(std::span<word, Extent> codes) const {
        if (!ascend(codes)) [[unlikely]] {
            if constexpr (Repeats) {
                sort_by_pairs(codes);
            } else {
                sort_by_mask(codes);
            }
        }
        if (codes.back() >= deck_size_) {
            throw_not_held();
        }
        return rank_by_table(height_table<>::deck_width, codes);
    }

    template <std::size_t Extent>
    [[nodiscard]] word rank_any(std::span<word, Extent> codes) const {
        if (!ascend(codes)) {
            if (codes.size() > 24) {
                sort_codes<word>(codes);
            } else {
                sort_by_pairs(codes);
            }
            if (!ascend(codes)) {
                throw_repeat();
            }
        }
        if (table_) {
            return rank_by_table(table_->width, codes);
        }
        word code = count_ - 1;
        for_each_place<Extent>(codes.size(), [&](std::size_t i) HFSET_DETAIL_HOT {
            code -= height_formula::term(top_ + i * step - codes[i], codes.size() - i);
        });
        return code;
    }

private:
    template <std::size_t Extent>
    HFSET_DETAIL_NEVER_INLINE void unrank_by_formula(word later,
                                                     std::span<word, Extent> codes) const {
        word higher = top_;
        for_each_place<Extent>(codes.size(), [&](std::size_t i) HFSET_DETAIL_HOT {
            if (i + 1 < codes.size()) {
                height_formula::take_height(higher, codes.size() - i, later);
            }
            codes[i] = i * step + top_ - (i + 1 < codes.size() ? higher : later);
        });
    }

    template <std::size_t Extent>
    [[nodiscard]] HFSET_DETAIL_HOT word rank_by_table(std::size_t width,
                                                      std::span<word, Extent> codes) const {
        word code = count_ - 1;
        for_each_place<Extent>(codes.size(), [&](std::size_t i) HFSET_DETAIL_HOT {
            code -= terms_[i * (width - step) + to_size(codes[i])];
        });
        return code;
    }

    // The next three functions do not branch on the order of the items, which would be
    // mispredicted.

    template <std::size_t Extent>
    HFSET_DETAIL_HOT static bool ascend(std::span<word, Extent> codes) noexcept {
        std::size_t steps = 0;
        for_each_place<Extent>(codes.size() - 1, [&](std::size_t i) HFSET_DETAIL_HOT {
            steps += (Repeats ? codes[i + 1] < codes[i] : codes[i] < codes[i + 1]) ? 1U : 0U;
            HFSET_DETAIL_OPAQUE(steps);
        });
        return steps == (Repeats ? 0 : codes.size() - 1);
    }

    template <std::size_t Extent>
    HFSET_DETAIL_HOT static void sort_by_mask(std::span<word, Extent> codes) {
        word mask = 0;
        word all = 0;
        for_each_place<Extent>(codes.size(), [&](std::size_t i) HFSET_DETAIL_HOT {
            mask |= word{1} << codes[i] % word_bits;
            all |= codes[i];
        });
        if (all >= word_bits) {
            throw_not_held();
        }
        for_each_place<Extent>(codes.size(), [&](std::size_t i) HFSET_DETAIL_HOT {
            if (mask == 0) {
                throw_repeat();
            }
            codes[i] = lowest_bit(mask);
            mask &= mask - 1;
        });
    }

    template <std::size_t Extent>
    HFSET_DETAIL_HOT static void sort_by_pairs(std::span<word, Extent> codes) noexcept {
        for_each_place<Extent>(codes.size(), [&](std::size_t last) HFSET_DETAIL_HOT {
            word greatest = codes[last];
            for_each_place<Extent>(last, [&](std::size_t i) HFSET_DETAIL_HOT {
                const word next = codes[i];
                codes[i] = min_of(next, greatest);
                greatest = max_of(next, greatest);
            });
            codes[last] = greatest;
        });
    }

    word count_ = 0;
    word top_;
    std::shared_ptr<const height_table<>> table_;
    /// A copy of the table's pointer to its terms, which spares a load.
    const word* terms_ = nullptr;
    /// The count of the items if the table has the width of a deck, and otherwise 0.
    word deck_size_ = 0;
};

} // namespace hfset::detail
