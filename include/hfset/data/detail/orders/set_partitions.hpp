#pragma once

#include <hfset/container/detail/shared_value.hpp>
#include <hfset/data/detail/orders/count_table.hpp>

#include <cstddef>
#include <span>
#include <utility>

// The list of each item's block, in lexicographic order. An item joins one of the open blocks or
// opens the next. The *reach* is how many blocks there will be if no later item joins one.

namespace hfset::detail {

template <natural W>
class set_partition_order {
public:
    /// From `least` to `most` blocks.
    set_partition_order(word n, word least, word most)
        : items(n), fewest_blocks(least), most_blocks(most), table_(count_ways()) {}

    [[nodiscard]] const tally<W>& count() const {
        return has_none() ? table_->zero : ways(*table_, items, 0);
    }

    /// Returns how many blocks there are.
    word unrank(W code, std::span<word> blocks) const {
        word reach = items;
        word open = 0;
        for (word& block : blocks) {
            block = open;
            if (const tally<W>& each = after_joining(reach, open); saturated(each) != 0) {
                W rest = take_digit(code, each);
                block = min_of(saturated(code), open);
                if (block == open) {
                    rest = W(rest + W(minus(code, from_word<W>(open)) * *each));
                }
                code = std::move(rest);
            }
            block == open ? ++open : --reach;
        }
        return open;
    }

    [[nodiscard]] W rank(std::span<const word> blocks) const {
        W code = from_word<W>(0);
        word reach = items;
        word open = 0;
        for (const word block : blocks) {
            skip(code, tally_product<W>(from_word<W>(block), after_joining(reach, open), huge));
            block == open ? ++open : --reach;
        }
        return code;
    }

    word items;
    word fewest_blocks;
    word most_blocks;

private:
    [[nodiscard]] bool has_none() const noexcept {
        return fewest_blocks > items || (most_blocks == 0 && items > 0);
    }

    /// The ways to place the other items. There is a row for each reach that is enough.
    [[nodiscard]] const tally<W>& ways(const count_table<W>& table, word reach, word open) const {
        return reach < fewest_blocks || open > min_of(reach, most_blocks)
                   ? table.zero
                   : table.at(reach - fewest_blocks, open);
    }

    [[nodiscard]] const tally<W>& after_joining(word reach, word open) const {
        return open == 0 ? table_->zero : ways(*table_, reach - 1, open);
    }

    [[nodiscard]] count_table<W> count_ways() const {
        count_table<W> table;
        if (has_none()) {
            return table;
        }
        // The counts of one block never pass a fixed width.
        if (!fixed_width<W> || most_blocks == 1) {
            table.expect(
                saturating_multiply(items - fewest_blocks, min_of(items / 2, most_blocks) + 1));
        }
        for (word reach = fewest_blocks; reach <= items; ++reach) {
            const std::span<tally<W>> row =
                table.add_row(saturating_add(min_of(reach, most_blocks), 1));
            for (std::size_t open = row.size(); open-- > 0;) {
                row[open] = open == reach
                                ? table.one
                                : tally_sum(tally_product<W>(from_word<W>(open),
                                                             ways(table, reach - 1, open), huge),
                                            ways(table, reach, open + 1));
            }
            if (table.ends_with(row.front())) {
                break;
            }
        }
        return table;
    }

    shared_value<count_table<W>> table_;
};

} // namespace hfset::detail
