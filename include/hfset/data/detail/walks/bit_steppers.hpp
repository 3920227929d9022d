#pragma once

#include <hfset/codec/combinators.hpp>
#include <hfset/data/detail/walks/stepper.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <vector>

// Steppers for the codecs whose values mirror their codes' bits.

namespace hfset::detail {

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

/// For a vector with an item for each set bit of the code. Adding 1 clears the lowest run of bits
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
            high_.insert(high_.end(), run < width_ ? 1 : 0, run);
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

/// For a built-in codec whose item at a bit is `ItemAt{}(position)`.
template <codec C, class ItemAt>
struct flat_set_stepper {
    flat_set_stepper(const C& /*numbering*/, const work_code_t<C>& code) : bits(code, huge) {}

    bool step(const C& /*numbering*/, value_t<C>& items) { return bits.step(items, ItemAt{}); }

    bit_stepper bits;
};

struct member_at {
    std::size_t operator()(word position) const noexcept { return to_size(position); }
};

template <word Offset>
struct hyperedge_at {
    std::vector<std::size_t> operator()(word position) const { return nat2set(position + Offset); }
};

template <natural N>
struct stepper<set_codec<N>> : flat_set_stepper<set_codec<N>, member_at> {
    using flat_set_stepper<set_codec<N>, member_at>::flat_set_stepper;
};

template <natural N>
struct stepper<digraph_codec<N>> : flat_set_stepper<digraph_codec<N>, decode_edge> {
    using flat_set_stepper<digraph_codec<N>, decode_edge>::flat_set_stepper;
};

template <natural N>
struct stepper<hypergraph_codec<N>> : flat_set_stepper<hypergraph_codec<N>, hyperedge_at<0>> {
    using flat_set_stepper<hypergraph_codec<N>, hyperedge_at<0>>::flat_set_stepper;
};

template <natural N>
struct stepper<nonempty_hypergraph_codec<N>>
    : flat_set_stepper<nonempty_hypergraph_codec<N>, hyperedge_at<1>> {
    using flat_set_stepper<nonempty_hypergraph_codec<N>, hyperedge_at<1>>::flat_set_stepper;
};

} // namespace hfset::detail
