#pragma once

#include <hfset/data/detail/codecs/arrangements.hpp>
#include <hfset/data/detail/codecs/parts.hpp>
#include <hfset/data/detail/codecs/set_partitions.hpp>
#include <hfset/data/detail/walks/stepper.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

// Steppers for arrangements, partitions and compositions.

namespace hfset::detail {

template <natural N, class Container>
struct stepper<arrangement_codec<N, Container>> {
    using C = arrangement_codec<N, Container>;
    using T = typename Container::value_type;

    stepper(const C& /*numbering*/, const work_t<N>& /*code*/) {}

    static bool step(const C& /*numbering*/, Container& items) {
        return std::next_permutation(items.begin(), items.end(), item_less<T>{});
    }
};

template <natural N, class Order>
struct stepper<parts_codec<N, Order>> {
    using C = parts_codec<N, Order>;

    stepper(const C& /*numbering*/, const work_t<N>& /*code*/) {}

    static bool step(const C& numbering, std::vector<std::size_t>& parts) {
        if (numbering.order.next(parts)) [[likely]] {
            return true;
        }
        parts = numbering.order.unrank(from_word<work_t<N>>(0));
        return false;
    }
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
    /// The last item first.
    block loose_;
    /// Empty blocks, kept for their memory.
    std::vector<block> spare_;
};

} // namespace hfset::detail
