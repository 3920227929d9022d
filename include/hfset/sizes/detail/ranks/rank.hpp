#pragma once

#include <hfset/sizes/detail/ranks/set_order.hpp>
#include <hfset/sizes/detail/recipes/streams.hpp>

#include <concepts>
#include <utility>

namespace hfset::detail {

/// From a recipe to its size and rank. The rules that wait for their parts lie on one stack, and
/// the parts that are ranked on another. In words, a rank that is not short may be wrong.
template <count_type Count>
class ranker {
public:
    ranker(const layer_view& layers, recipe_reader in) noexcept : layers_(layers), in_(in) {}

    size_rank<Count> run(rule_id id) {
        for (;;) {
            size_rank<Count> value = descend(id);
            for (;; open_.pop_back()) {
                if (open_.empty()) {
                    HFSET_DETAIL_ASSERT(in_.words_left() == 0);
                    return value;
                }
                if (id = ascend(open_.back(), value); id != no_rule) {
                    break;
                }
            }
        }
    }

private:
    struct open_rule {
        const rule* shape;
        /// The alternatives of a sum that come before the one at hand.
        word passed;
        /// The parts of a container. Each entry of a map is two.
        word part_count;
        word parts_done;
    };

    [[nodiscard]] rule_counts<Count> counts(rule_id id) const noexcept { return {layers_, id}; }

    /// Opens rules along first parts, down to one that has no parts.
    HFSET_DETAIL_ALWAYS_INLINE size_rank<Count> descend(rule_id id) {
        for (;;) {
            const rule* r = &layers_.rules[id];
            switch (r->kind) {
            case rule_kind::unit:
                return {};
            case rule_kind::choice:
                return {0, read_number()};
            case rule_kind::number:
            case rule_kind::any_number:
                return read_distance();
            case rule_kind::custom:
                return read_custom(*r->order);
            case rule_kind::optional:
                if (in_.length() == 0) {
                    return {};
                }
                break;
            case rule_kind::window:
            case rule_kind::array:
                break;
            case rule_kind::product:
            case rule_kind::weighted:
            case rule_kind::shifted:
                open_.push_back({r, 0, 0, 0});
                break;
            case rule_kind::sum:
                open_.push_back({r, in_.alternative(), 0, 0});
                for (word left = open_.back().passed; left > 0; --left) {
                    r = &layers_.rules[r->second];
                }
                break;
            default:
                const word length = in_.length();
                if (length == 0) {
                    return {};
                }
                open_.push_back({r, 0, r->kind == rule_kind::map ? 2 * length : length, 0});
            }
            id = r->first;
        }
    }

    /// Takes the next part of an open rule. Returns the rule of the part after that, or else
    /// `no_rule`, and makes `value` the whole.
    HFSET_DETAIL_ALWAYS_INLINE rule_id ascend(open_rule& top, size_rank<Count>& value) {
        const rule* r = top.shape;
        switch (r->kind) {
        case rule_kind::product:
            if (top.parts_done++ == 0) {
                parts_.push_back(std::move(value));
                return r->second;
            }
            join_pair(parts_.back(), value, counts(r->first), counts(r->second));
            parts_.pop_back();
            break;
        case rule_kind::sum:
            for (word left = top.passed; left > 0; --left, r = &layers_.rules[r->second]) {
                add_count(value.rank, counts(r->first)(value.size));
            }
            break;
        case rule_kind::weighted:
            if (value.size == 1) {
                add_count(value.rank, counts(r->first)(0));
            }
            value.size = max_of<word>(value.size, 1);
            break;
        case rule_kind::shifted:
            value.size += r->shift;
            break;
        default:
            parts_.push_back(std::move(value));
            if (++top.parts_done < top.part_count) {
                return r->kind == rule_kind::map && top.parts_done % 2 == 1 ? r->second : r->first;
            }
            const auto id = static_cast<rule_id>(r - layers_.rules);
            value = r->kind == rule_kind::list ? join_list(id, top.part_count)
                                               : join_set(id, top.part_count);
        }
        return no_rule;
    }

    size_rank<Count> join_list(rule_id id, word length) {
        size_rank<Count> list{};
        for (; length > 0; --length, parts_.pop_back()) {
            join_pair(parts_.back(), list, counts(layers_.rules[id].first), counts(id));
        }
        return list;
    }

    HFSET_DETAIL_NEVER_INLINE size_rank<Count> join_set(rule_id id, word parts) {
        const auto take = [&] {
            size_rank<Count> part = std::move(parts_.back());
            parts_.pop_back();
            --parts;
            return part;
        };
        typename set_order<Count>::entry_list entries;
        while (parts > 0) {
            size_rank<Count> value =
                layers_.rules[id].kind == rule_kind::map ? take() : size_rank<Count>{};
            entries.push_back({take(), std::move(value)});
        }
        return set_order<Count>(layers_, id).rank(entries);
    }

    Count read_number() {
        const word_span words = in_.number_words();
        if constexpr (std::same_as<Count, word>) {
            return words.size() > 1 ? huge : words[0];
        } else {
            return from_words<Count>(words);
        }
    }

    size_rank<Count> read_distance() {
        const word_span words = in_.number_words();
        const word size = words.bit_length();
        if (size <= word_bits) {
            return {size, from_word<Count>(size == 0 ? 0 : words[0] - (word{1} << (size - 1)))};
        }
        return ranked(size, low_bits(from_words<big_natural>(words), size - 1));
    }

    HFSET_DETAIL_NEVER_INLINE size_rank<Count> read_custom(const custom_order& order) {
        word size = 0;
        big_natural rank = order.rank(in_, size);
        return ranked(size, std::move(rank));
    }

    static size_rank<Count> ranked(word size, big_natural rank) {
        if constexpr (std::same_as<Count, word>) {
            return {size, saturated(rank)};
        } else {
            return {size, std::move(rank)};
        }
    }

    layer_view layers_;
    recipe_reader in_;
    small_vector<open_rule, 128> open_;
    small_vector<size_rank<Count>, 32> parts_;
};

} // namespace hfset::detail
