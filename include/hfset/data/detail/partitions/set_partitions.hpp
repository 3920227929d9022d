#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/container/detail/sharing.hpp>
#include <hfset/data/detail/code_run.hpp>
#include <hfset/data/detail/containers/orders.hpp>
#include <hfset/data/detail/scalars/conversions.hpp>
#include <hfset/data/detail/selections/count_table.hpp>

#include <cstddef>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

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
            if (block == open) {
                ++open;
            } else {
                --reach;
            }
        }
        return open;
    }

    [[nodiscard]] W rank(std::span<const word> blocks) const {
        W code = from_word<W>(0);
        word reach = items;
        word open = 0;
        for (const word block : blocks) {
            add_counted(code,
                        tally_product<W>(from_word<W>(block), after_joining(reach, open), huge));
            if (block == open) {
                ++open;
            } else {
                --reach;
            }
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
            if (table.is_past_tally(row.front())) {
                break;
            }
        }
        return table;
    }

    shared_value<count_table<W>> table_;
};

template <finite_codec Item>
class set_partition_codec
    : public counted_codec<set_partition_codec<Item>, code_t<Item>,
                           std::vector<std::vector<value_t<Item>>>, sized_by::code> {
    using N = code_t<Item>;
    using value = std::vector<std::vector<value_t<Item>>>;
    using places = small_vector<word, 32>;

public:
    using wide_codec = set_partition_codec;

    set_partition_codec(Item each_item, word least, word most)
        : item(std::move(each_item)), order(saturated(count_within(item, word_bits)), least, most) {
        if (detail::saturated_value_count(item) != order.items) {
            throw domain_error("a set partition needs a codec without gaps; list the values with "
                               "choice_of<N>(enumerate(c))");
        }
        this->remember_count();
    }

    [[nodiscard]] value decode(exact_argument<N> n) const {
        return unrank(order, this->checked_code(*n));
    }

    [[nodiscard]] N encode(exact_argument<value> given) const {
        const value& blocks = given;
        return encode_range(blocks);
    }

    template <std::ranges::input_range Blocks>
        requires items_for<std::ranges::range_reference_t<Blocks>, value_t<Item>>
    [[nodiscard]] N encode(Blocks&& blocks) const {
        return encode_range(blocks);
    }

    [[nodiscard]] tally<work_t<N>> measure(word /*bits*/) const { return order.count(); }

    [[nodiscard]] word fewest_elements() const { return fewest_elements_in(item, order.items); }

    [[nodiscard]] tally<big_natural> wide_count() const { return wide_order().count(); }
    [[nodiscard]] value wide_decode(const big_natural& code) const {
        return unrank(wide_order(), code);
    }

    void describe_parts(grammar& rules) const { describe_hidden_part(rules, item); }

    Item item;
    set_partition_order<work_t<N>> order;

private:
    struct member {
        word code;
        word block;
    };

    [[nodiscard]] const auto& wide_order() const {
        return wide_order_.get([this] {
            return set_partition_order<deferred<big_natural, N>>(order.items, order.fewest_blocks,
                                                                 order.most_blocks);
        });
    }

    template <natural W>
    [[nodiscard]] value unrank(const set_partition_order<W>& ranking, W code) const {
        const element_scope scope;
        spend_elements(order.items, saturating_multiply(order.items, fewest_elements_in(item)));
        places block_of;
        block_of.resize(to_size(order.items), 0);
        places sizes;
        sizes.resize(to_size(ranking.unrank(std::move(code), block_of)), 0);
        spend_elements(sizes.size());
        for (const word block : block_of) {
            ++sizes[to_size(block)];
        }
        value blocks(sizes.size());
        for (std::size_t block = 0; block < blocks.size(); ++block) {
            blocks[block].reserve(to_size(sizes[block]));
        }
        for (std::size_t i = 0; i < block_of.size(); ++i) {
            blocks[to_size(block_of[i])].push_back(item.decode(from_word<N>(i)));
        }
        return blocks;
    }

    template <class Blocks>
    N encode_range(Blocks& blocks) const {
        small_vector<member, 32> members;
        word count = 0;
        for (auto&& block : blocks) {
            const std::size_t before = members.size();
            for (auto&& next : block) {
                if (members.size() == order.items) {
                    throw_repeat();
                }
                require_elements(members.size() + 1);
                members.push_back(
                    {saturated(item.encode(as_item<value_t<Item>, decltype(block)>(next))), count});
            }
            if (members.size() == before) {
                throw domain_error("a block is empty");
            }
            ++count;
        }
        require_length(members.size(), order.items);
        if (count < order.fewest_blocks || count > order.most_blocks) {
            throw_length(count, order.most_blocks, "blocks");
        }
        places block_of;
        list_blocks(members, count, block_of);
        return narrow<N>(order.rank(block_of));
    }

    /// Numbers the blocks anew, by their least members.
    static void list_blocks(std::span<const member> members, word count, places& block_of) {
        block_of.resize(members.size(), huge);
        for (const member& next : members) {
            if (std::exchange(block_of[to_size(next.code)], next.block) != huge) {
                throw_repeat();
            }
        }
        places numbers;
        numbers.resize(to_size(count), huge);
        word open = 0;
        for (word& block : block_of) {
            word& number = numbers[to_size(block)];
            if (number == huge) {
                number = open++;
            }
            block = number;
        }
    }

    shared_on_demand wide_order_;
};

/// Takes the last items out of their blocks until one can go into the next block. The others then
/// go into the first, or open the blocks that are still needed.
template <finite_codec Item>
class stepper<set_partition_codec<Item>> {
    using C = set_partition_codec<Item>;
    using block = std::vector<value_t<Item>>;

public:
    stepper(const C& numbering, const work_code_t<Item>& code)
        : block_of_(to_size(numbering.order.items)) {
        numbering.order.unrank(code, block_of_);
    }

    bool step(const C& numbering, std::vector<block>& blocks) {
        bool went_on = false;
        while (!went_on && loose_.size() < block_of_.size()) {
            const std::size_t index = to_size(block_of_[block_of_.size() - 1 - loose_.size()]);
            loose_.push_back(std::move(blocks[index].back()));
            blocks[index].pop_back();
            if (blocks[index].empty()) {
                spare_.push_back(std::move(blocks.back()));
                blocks.pop_back();
            } else if (index + 1 < numbering.order.most_blocks) {
                put_next(blocks, index + 1);
                went_on = true;
            }
        }
        while (!loose_.empty()) {
            const bool must_open = blocks.size() + loose_.size() <= numbering.order.fewest_blocks;
            put_next(blocks, must_open ? blocks.size() : 0);
        }
        return went_on;
    }

private:
    void put_next(std::vector<block>& blocks, std::size_t index) {
        if (index == blocks.size() && spare_.empty()) {
            blocks.emplace_back();
        } else if (index == blocks.size()) {
            blocks.push_back(std::move(spare_.back()));
            spare_.pop_back();
        }
        block_of_[block_of_.size() - loose_.size()] = index;
        blocks[index].push_back(std::move(loose_.back()));
        loose_.pop_back();
    }

    std::vector<word> block_of_;
    /// The items that are out of their blocks, the last one first.
    block loose_;
    /// Empty blocks, kept for their memory.
    std::vector<block> spare_;
};

} // namespace hfset::detail
