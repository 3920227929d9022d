#pragma once

#include <hfset/data/detail/selections/count_table.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace hfset::detail {

/// Counts the lists of numbers with a given sum, in which each place has an upper bound. They are
/// the compositions within bounds, and also say how often a selection takes each item.
template <natural W>
class bounded_sums {
public:
    bounded_sums(std::span<const std::size_t> bounds, word sum) : capacity_(bounds.size() + 1) {
        for (std::size_t place = bounds.size(); place-- > 0;) {
            capacity_[place] = saturating_add(capacity_[place + 1], bounds[place]);
        }
        if (sum > capacity_[0]) {
            return;
        }
        const word widest = capacity_[0] == huge ? huge : min_of(sum, capacity_[0] - sum);
        const auto width = [&](word capacity) { return min_of(widest, capacity / 2) + 1; };
        word cells = 0;
        for (const word capacity : capacity_) {
            cells = saturating_add(cells, width(capacity));
        }
        count_table<W>::expect(cells);
        table_.add_row(1)[0] = table_.one;
        for (std::size_t place = bounds.size(); place-- > 0;) {
            fill(table_.add_row(width(capacity_[place])), place, bounds[place]);
        }
    }

    /// The most that the places from this one on can hold.
    [[nodiscard]] word capacity(std::size_t place) const noexcept { return capacity_[place]; }

    /// The ways for those places to hold what the earlier ones have left of the sum.
    [[nodiscard]] const tally<W>& ways_from(std::size_t place, word rest) const noexcept {
        const word most = capacity_[place];
        return rest > most ? table_.zero
                           : table_.at(capacity_.size() - 1 - place, min_of(rest, most - rest));
    }

private:
    /// A row rises to its middle and then mirrors itself, so only that half is kept. Each count
    /// adds up a window of the row before.
    void fill(std::span<tally<W>> row, std::size_t place, word bound) const {
        tally<W> window = table_.zero;
        for (std::size_t rest = 0; rest < row.size(); ++rest) {
            if (rest > bound) {
                const tally<W>& passed = ways_from(place + 1, rest - bound - 1);
                window = window ? tally<W>(minus(*window, *passed)) : tally<W>();
            }
            row[rest] = window = tally_sum(window, ways_from(place + 1, rest));
        }
    }

    std::vector<word> capacity_;
    count_table<W> table_;
};

} // namespace hfset::detail
