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
    bounded_sums(std::span<const std::size_t> bounds, word sum)
        : sum_(sum), capacity_(bounds.size() + 1) {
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
            fill(table_.add_row(width(capacity_[place])), from(place + 1), bounds[place]);
        }
    }

    /// The places from one on.
    struct later_places {
        /// The ways for them to hold what the earlier ones have left, which is within their
        /// capacity.
        const tally<W>& operator[](word rest) const noexcept {
            return half[min_of(rest, capacity - rest)];
        }

        /// The most that they can hold.
        word capacity;
        const tally<W>* half;
    };

    /// Only if there is a list at all.
    [[nodiscard]] later_places from(std::size_t place) const noexcept {
        return {capacity_[place], &table_.at(capacity_.size() - 1 - place, 0)};
    }

    [[nodiscard]] const tally<W>& count() const noexcept {
        return sum_ > capacity_[0] ? table_.zero : from(0)[sum_];
    }

private:
    /// A row rises to its middle and then mirrors itself, so only that half is kept. Each count
    /// adds up a window of the row before.
    void fill(std::span<tally<W>> row, later_places later, word bound) const {
        tally<W> window = table_.zero;
        for (std::size_t rest = 0; rest < row.size(); ++rest) {
            if (rest > bound) {
                window = window ? tally<W>(minus(*window, *later[rest - bound - 1])) : tally<W>();
            }
            row[rest] = window = rest > later.capacity ? window : tally_sum(window, later[rest]);
        }
    }

    word sum_;
    std::vector<word> capacity_;
    count_table<W> table_;
};

} // namespace hfset::detail
