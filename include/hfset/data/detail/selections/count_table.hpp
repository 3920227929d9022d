#pragma once

#include <hfset/natural/detail/counting/tally.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace hfset::detail {

/// Counts in rows, whose memory is held to the limit on elements. On a fixed-width W an order stops
/// after the first row that W cannot count: later rows are not counted either, and no code that
/// fits can tell them apart.
template <natural W>
class count_table {
public:
    /// Refuses in advance a table that will have this many counts.
    static void expect(word counts) { require_elements(saturating_multiply(counts, cell_words)); }

    /// A row of zeros. Earlier rows stay where they are.
    std::span<tally<W>> add_row(word width) {
        words_ = saturating_add(words_, saturating_multiply(width, cell_words + heap_words()));
        require_elements(words_);
        return rows_.emplace_back(to_size(width), zero);
    }

    [[nodiscard]] std::size_t rows() const noexcept { return rows_.size(); }

    [[nodiscard]] const tally<W>& at(word row, word column) const noexcept {
        return row < rows_.size() ? rows_[to_size(row)][to_size(column)] : uncounted_;
    }

    /// Whether a count is past what a tally can tell.
    static bool is_past_tally(const tally<W>& count) noexcept { return count.carries() > 1; }

    tally<W> zero = from_word<W>(0);
    tally<W> one = from_word<W>(1);

private:
    static constexpr word cell_words = (sizeof(tally<W>) + sizeof(word) - 1) / sizeof(word);

    /// About the words that the longest count so far allocates. It lies at an end of the last row.
    [[nodiscard]] word heap_words() const {
        if (fixed_width<W> || rows_.empty() || rows_.back().empty()) {
            return 0;
        }
        return words_for(
            max_of(bit_length(*rows_.back().front()), bit_length(*rows_.back().back())));
    }

    std::vector<std::vector<tally<W>>> rows_;
    word words_ = 0;
    tally<W> uncounted_;
};

/// Adds a count to a code, without the copy of a bignum that `counted` would make.
template <natural W>
void add_counted(W& code, const tally<W>& count) {
    if (!count) {
        throw_too_large<W>();
    }
    code = checked_add(code, *count);
}

} // namespace hfset::detail
