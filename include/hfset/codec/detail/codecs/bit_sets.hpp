#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/codec/detail/codecs/items.hpp>
#include <hfset/codec/detail/codecs/stepper.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

// The codecs whose values mirror their codes' bits: `set_of`, and the steppers of the built-in
// ones. Those stand here so that a program which needs only the paper's part does not compile them.

namespace hfset::detail {

/// Steps a vector with an item for each set bit of the code. Adding 1 clears the lowest run of bits
/// and sets the next, so the first items give way to one.
class bit_stepper {
public:
    /// There are `width` bits in all.
    template <natural W>
    bit_stepper(const W& code, word width) : low_(words_of(code)[0]), width_(width) {
        for_each_bit(words_of(code), [this](word position) {
            if (position >= word_bits) {
                high_.push_back(position);
            }
        });
        std::reverse(high_.begin(), high_.end());
    }

    template <class Items, std::invocable<word> ItemAt>
    bool step(Items& items, ItemAt item_at) {
        word run = lowest_bit(++low_);
        if (run == word_bits) [[unlikely]] {
            for (; !high_.empty() && high_.back() == run; ++run) {
                high_.pop_back();
            }
            if (run < width_) {
                high_.push_back(run);
            }
        }
        if (run == width_) {
            low_ = 0;
            items.clear();
            return false;
        }
        if (run == 0) {
            require_elements(items.size() + 1);
            items.insert(items.begin(), item_at(0));
        } else {
            items.erase(items.begin() + 1, items.begin() + static_cast<std::ptrdiff_t>(run));
            items.front() = item_at(run);
        }
        return true;
    }

private:
    word low_;
    /// The positions from 64 up, descending.
    std::vector<word> high_;
    word width_;
};

template <codec Item>
struct set_of_codec : counted_codec<set_of_codec<Item>, code_t<Item>, std::vector<value_t<Item>>,
                                    sized_by::shape, finite_codec<Item>> {
    using N = code_t<Item>;
    using value = std::vector<value_t<Item>>;

    constexpr explicit set_of_codec(Item each_item) : item(std::move(each_item)) {
        this->remember_count();
    }

    [[nodiscard]] constexpr value decode(exact_argument<N> n) const {
        if (bit_length(*n) > saturated(count_within(item, word_bits))) {
            throw_past_count();
        }
        const word size = count_bits(words_of(*n));
        const element_scope scope;
        spend_elements(size, saturating_multiply(size, fewest_elements_in(item)));
        value result;
        result.reserve(to_size(size));
        for (const std::size_t code : members(*n)) {
            result.push_back(item.decode(from_word<N>(code)));
        }
        return result;
    }

    [[nodiscard]] constexpr N encode(exact_argument<value> given) const {
        const value& set = given;
        return collect_bits<N>(set, [this](const auto& v) { return saturated(item.encode(v)); });
    }

    [[nodiscard]] constexpr tally<work_t<N>> measure(word bits) const {
        return tally_power<work_t<N>>(from_word<work_t<N>>(2),
                                      saturated(count_within(item, word_bits)), bits);
    }

    auto find_gaps(gap_search& search) const { return gaps_among(search, item); }

    rule_id describe_shape(grammar& rules) const {
        return rules.container(rule_kind::set, sizing_of(item).describe_shape(rules));
    }
    value read_recipe(recipe_reader& in) const { return read_items<value>(item, in); }
    void write_recipe(const value& set, recipe_writer& out) const {
        write_items<rule_kind::set>(item, set, out);
    }

    Item item;
};

template <codec Element>
    requires std::is_move_assignable_v<value_t<Element>>
struct stepper<set_of_codec<Element>> {
    stepper(const set_of_codec<Element>& numbering, const work_code_t<Element>& code)
        : bits(code, saturated(count_within(numbering.item, word_bits))) {}

    bool step(const set_of_codec<Element>& numbering, std::vector<value_t<Element>>& items) {
        return bits.step(items, [&](word code) {
            return numbering.item.decode(from_word<code_t<Element>>(code));
        });
    }

    bit_stepper bits;
};

template <natural N>
std::size_t item_at_bit(const set_codec<N>& /*numbering*/, word position) {
    return to_size(position);
}

template <natural N>
edge item_at_bit(const digraph_codec<N>& /*numbering*/, word position) {
    return decode_edge{}(position);
}

template <natural N>
std::vector<std::size_t> item_at_bit(const hypergraph_codec<N>& /*numbering*/,
                                     deferred<word, N> position) {
    return nat2set(position);
}

template <natural N>
std::vector<std::size_t> item_at_bit(const nonempty_hypergraph_codec<N>& /*numbering*/,
                                     deferred<word, N> position) {
    return nat2set(position + 1);
}

template <codec C>
    requires one_of<C, set_codec<code_t<C>>, digraph_codec<code_t<C>>, hypergraph_codec<code_t<C>>,
                    nonempty_hypergraph_codec<code_t<C>>>
struct stepper<C> {
    stepper(const C& /*numbering*/, const work_code_t<C>& code) : bits(code, huge) {}

    bool step(const C& numbering, value_t<C>& items) {
        return bits.step(items, [&](word position) { return item_at_bit(numbering, position); });
    }

    bit_stepper bits;
};

template <natural N>
struct stepper<bits_codec<N>> {
    stepper(const bits_codec<N>& /*numbering*/, const work_t<N>& /*code*/) {}

    static bool step(const bits_codec<N>& /*numbering*/, std::vector<bool>& bits) {
        for (auto&& bit : bits) {
            bit = !bit;
            if (bit) {
                return true;
            }
        }
        bits.push_back(false);
        return true;
    }
};

} // namespace hfset::detail
