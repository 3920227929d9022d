#pragma once

#include <hfset/codec/combinators.hpp>
#include <hfset/data/detail/integer_codecs.hpp>
#include <hfset/data/detail/sequence_codec.hpp>
#include <hfset/data/detail/string_codec.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

// A stepper turns a codec's value into the next one where it lies. It is made from the codec and
// the value's code. `step` returns false if it went from the last value back to the first.

namespace hfset::detail {

/// Moves a code on, and returns false if it went back to 0.
template <natural W>
bool step_code(W& code, const tally<W>& count) {
    code = successor(code);
    if (is_below(code, count)) {
        return true;
    }
    code = from_word<W>(0);
    return false;
}

/// Decodes each value afresh.
template <codec C>
class decoding_stepper {
    using W = work_code_t<C>;

public:
    decoding_stepper(const C& numbering, const W& code)
        : code_(code), count_(count_to_decode(numbering, code)) {}

    bool step(const C& numbering, value_t<C>& value) {
        const bool went_on = step_code(code_, count_);
        value = numbering.decode(viewed_as<code_t<C>>(code_));
        return went_on;
    }

private:
    W code_;
    tally<W> count_;
};

template <codec C>
struct stepper : decoding_stepper<C> {
    using decoding_stepper<C>::decoding_stepper;
};

template <natural N>
struct stepper<string_codec<N>> {
    stepper(const string_codec<N>& /*numbering*/, const work_t<N>& /*code*/) {}

    static bool step(const string_codec<N>& numbering, std::string& text) {
        numbering.step(text);
        return true;
    }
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

/// An odometer of the finite parts. The unbounded ones are decoded each time it turns over.
template <natural N, class Shape, class Join, codec... Parts>
class stepper<product_codec<N, Shape, Join, Parts...>> {
    using C = product_codec<N, Shape, Join, Parts...>;
    using W = work_t<N>;

public:
    stepper(const C& numbering, const W& code)
        : stepper(numbering, code, numbering.split(viewed_as<N>(code)),
                  std::index_sequence_for<Parts...>{}) {}

    bool step(const C& numbering, value_t<C>& value) {
        if constexpr (finite_codec<C>) {
            return turn(numbering, value, std::index_sequence_for<Parts...>{});
        } else {
            code_ = successor(code_);
            if (!turn(numbering, value, std::index_sequence_for<Parts...>{})) {
                value = numbering.decode(viewed_as<N>(code_));
            }
            return true;
        }
    }

private:
    template <std::size_t... Index>
    stepper([[maybe_unused]] const C& numbering, const W& code,
            [[maybe_unused]] const typename C::codes& codes, std::index_sequence<Index...> /*all*/)
        : code_(code), parts_(stepper<Parts>(std::get<Index>(numbering.parts), codes[Index])...) {}

    template <std::size_t... Index>
    bool turn([[maybe_unused]] const C& numbering, [[maybe_unused]] value_t<C>& value,
              std::index_sequence<Index...> /*all*/) {
        return (turn_part<sizeof...(Index) - 1 - Index>(numbering, value) || ...);
    }

    template <std::size_t Index>
    bool turn_part([[maybe_unused]] const C& numbering, [[maybe_unused]] value_t<C>& value) {
        if constexpr (finite_codec<std::tuple_element_t<Index, std::tuple<Parts...>>>) {
            return std::get<Index>(parts_).step(std::get<Index>(numbering.parts),
                                                numbering.shape.template part<Index>(value));
        } else {
            return false;
        }
    }

    W code_;
    std::tuple<stepper<Parts>...> parts_;
};

/// Steps the items' codes, and decodes the items that changed. Where the order cannot step, it
/// refills the same vector.
template <codec Item, class Order>
class stepper<sequence_codec<Item, Order>> {
    using C = sequence_codec<Item, Order>;
    using N = code_t<Item>;
    using W = work_t<N>;

public:
    stepper(const C& numbering, const W& code)
        : code_(code), count_(count_to_decode(numbering, code)),
          item_count_(count_to_decode(numbering.item, code)) {
        unrank(numbering);
    }

    bool step(const C& numbering, value_t<C>& items) {
        if constexpr (!requires { Order::next(std::span(codes_), item_count_); }) {
            const bool went_on = step_code(code_, count_);
            refill(numbering, items);
            return went_on;
        } else {
            // A finite order needs its code only to start again, and a list to grow longer.
            if constexpr (!Order::is_finite) {
                code_ = successor(code_);
            }
            if (step_items(numbering, items)) [[likely]] {
                return true;
            }
            if constexpr (Order::is_finite) {
                code_ = from_word<W>(0);
            }
            refill(numbering, items);
            return !Order::is_finite;
        }
    }

private:
    bool step_items([[maybe_unused]] const C& numbering, value_t<C>& items) {
        if constexpr (std::same_as<Item, below_codec<W>>) {
            return Order::next(std::span(items), item_count_) !=
                   no_place; // Items are their own codes.
        } else {
            const std::size_t first = Order::next(std::span(codes_), item_count_);
            for (std::size_t i = first, size = codes_.size(); i < size; ++i) {
                items[i] = numbering.item.decode(viewed_as<N>(codes_[i]));
            }
            return first != no_place;
        }
    }

    void unrank(const C& numbering) {
        code_list<W> codes;
        numbering.unrank(viewed_as<N>(code_), codes);
        codes_.assign(codes.begin(), codes.end());
    }

    void refill(const C& numbering, value_t<C>& items) {
        unrank(numbering);
        items.clear();
        for (const W& code : codes_) {
            items.push_back(numbering.item.decode(viewed_as<N>(code)));
        }
    }

    W code_;
    tally<W> count_;
    tally<W> item_count_;
    std::vector<W> codes_;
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
struct stepper<set_of_codec<Element>> {
    stepper(const set_of_codec<Element>& numbering, const work_code_t<Element>& code)
        : bits(code, saturated(count_within(numbering.element, word_bits))) {}

    bool step(const set_of_codec<Element>& numbering, std::vector<value_t<Element>>& items) {
        return bits.step(items, [&](word code) {
            return numbering.element.decode(from_word<code_t<Element>>(code));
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
