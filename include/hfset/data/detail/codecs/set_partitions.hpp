#pragma once

#include <hfset/data/detail/codecs/conversions.hpp>
#include <hfset/data/detail/orders/code_list.hpp>
#include <hfset/data/detail/orders/set_partitions.hpp>

#include <cstddef>
#include <ranges>
#include <string>
#include <utility>
#include <vector>

namespace hfset::detail {

template <finite_codec Item>
class set_partition_codec : public counted_codec<set_partition_codec<Item>, code_t<Item>,
                                                 std::vector<std::vector<value_t<Item>>>> {
    using N = code_t<Item>;
    using value = std::vector<std::vector<value_t<Item>>>;
    using places = small_vector<word, 32>;

public:
    set_partition_codec(Item each_item, word least, word most)
        : item(std::move(each_item)), order(saturated(count_within(item, word_bits)), least, most) {
        this->remember_count();
    }

    [[nodiscard]] value decode(const N& n) const {
        work_t<N> code = this->checked_code(n);
        const element_scope scope;
        spend_elements(order.items, saturating_multiply(order.items, fewest_elements_in(item)));
        places block_of;
        block_of.resize(to_size(order.items), 0);
        places sizes;
        sizes.resize(to_size(order.unrank(std::move(code), block_of)), 0);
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

    [[nodiscard]] N encode(const value& blocks) const { return encode_range(blocks); }

    template <std::ranges::input_range Blocks>
        requires items_for<std::ranges::range_reference_t<Blocks>, value_t<Item>>
    [[nodiscard]] N encode(Blocks&& blocks) const {
        return encode_range(blocks);
    }

    [[nodiscard]] tally<work_t<N>> measure(word /*bits*/) const { return order.count(); }

    [[nodiscard]] word fewest_elements() const { return fewest_elements_in(item, order.items); }

    Item item;
    set_partition_order<work_t<N>> order;

private:
    struct member {
        word code;
        word block;
    };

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
            block = number = number == huge ? open++ : number;
        }
    }
};

} // namespace hfset::detail
