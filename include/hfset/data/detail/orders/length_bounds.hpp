#pragma once

#include <hfset/codec/detail/sizes/sizing.hpp>

#include <bit>
#include <concepts>
#include <string>

namespace hfset::detail {

/// The lengths that a list may have, and the shape of such lists by size. After its least items,
/// a list that may have d more either has fewer than h, or has h and may have d - h more. Here h is
/// the greatest power of two within d, so the rules grow only with the bits of d.
struct length_bounds {
    void require_length(word length) const {
        if (length < least || most < length) {
            throw domain_error("the value has " + std::to_string(length) +
                               " items, and the codec's have " + std::to_string(least) + " to " +
                               std::to_string(most));
        }
    }

    rule_id describe(rule_id item, grammar& rules) const {
        if (most < least) {
            return rules.leaf(rule_kind::choice, word{0});
        }
        rule_id block = rules.add(rule_kind::weighted, item);
        const rule_id first = rules.array(block, least);
        rule_id shorter = rules.add(rule_kind::unit);
        rule_id rest = shorter;
        for (word more = most - least; more > 0; more /= 2) {
            if (more % 2 == 1) {
                rest = rules.sum({shorter, rules.product({block, rest})});
            }
            if (more > 1) {
                shorter = rules.sum({shorter, rules.product({block, shorter})});
                block = rules.product({block, block});
            }
        }
        return rules.product({first, rest});
    }

    /// Calls `read_item()` for each item.
    template <std::invocable ReadItem>
    void read(recipe_reader& in, ReadItem read_item) const {
        for_each_item([&](word /*block*/) { return in.index() == 1; },
                      [&] {
                          spend_elements(1);
                          read_item();
                      });
    }

    /// Calls `write_item()` for each of `length` items.
    template <std::invocable WriteItem>
    void write(word length, recipe_writer& out, WriteItem write_item) const {
        require_length(length);
        const auto has_block = [&](word block) {
            out.index(length >= block ? 1 : 0);
            return length >= block;
        };
        for_each_item(has_block, [&] {
            const word size_before = out.size;
            write_item();
            out.weigh(size_before);
            --length;
        });
    }

    word least;
    word most;

private:
    template <std::predicate<word> HasBlock, std::invocable Visit>
    void for_each_item(HasBlock has_block, Visit visit) const {
        for (word block = least, more = most - least;;) {
            for (; block > 0; --block) {
                visit();
            }
            if (more == 0) {
                return;
            }
            const word half = std::bit_floor(more);
            block = has_block(half) ? half : 0;
            more = block > 0 ? more - half : half - 1;
        }
    }
};

} // namespace hfset::detail
