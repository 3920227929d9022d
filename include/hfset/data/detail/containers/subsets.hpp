#pragma once

#include <hfset/data/detail/containers/halving.hpp>
#include <hfset/data/detail/containers/orders.hpp>

#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>

// Sets and multisets of finite items, smaller ones first.

namespace hfset::detail {

/// Counts the subsets of n items size by size, where each item also takes one of `weight` values.
template <natural W>
class size_counter {
public:
    size_counter(tally<W> n, tally<W> weight) : n_(std::move(n)), weight_(std::move(weight)) {}

    /// Takes those of smaller sizes off `code`, and returns the size of the one that it names.
    word split(W& code) && {
        leap_to(size_surely_within(code));
        code = minus(code, *smaller_);
        while (!is_below(code, of_size_)) {
            code = minus(code, *of_size_);
            step();
        }
        return size_;
    }

    /// How many have fewer than `size` items.
    W count_below(word size) && {
        leap_to(size);
        while (size_ < size && smaller_) {
            step();
        }
        return counted(std::move(smaller_));
    }

private:
    /// A run of sizes multiplies the count by times / over, and its counts sum to sum / over.
    struct run {
        W times;
        W over;
        W sum;
    };

    [[nodiscard]] bool can_leap() const { return !fixed_width<W> && n_ && weight_; }

    void step() {
        smaller_ = tally_sum(smaller_, of_size_);
        of_size_ = n_ && of_size_
                       ? scaled(*of_size_, minus(*n_, from_word<W>(size_)), from_word<W>(size_ + 1))
                       : std::nullopt;
        of_size_ = tally_product(of_size_, weight_, huge);
        ++size_;
    }

    /// It joins the runs of two halves, so it recurses to a logarithmic depth.
    [[nodiscard]] run run_of(word from, word to) const {
        if (to - from == 1) {
            return {W(minus(*n_, from_word<W>(from)) * *weight_), from_word<W>(to),
                    from_word<W>(to)};
        }
        const run a = run_of(from, from + (to - from) / 2);
        const run b = run_of(from + (to - from) / 2, to);
        return {W(a.times * b.times), W(a.over * b.over),
                W(W(a.sum * b.over) + W(a.times * b.sum))};
    }

    void leap_to(word size) {
        if (can_leap() && size > 32) {
            require_bits<W>(size - 1);
            const run all = run_of(0, size);
            smaller_ = detail::divide(all.sum, all.over).first;
            of_size_ = detail::divide(all.times, all.over).first;
            size_ = size;
        }
    }

    /// A first guess from logarithms, with two words to spare for their rounding and their sum.
    [[nodiscard]] word size_surely_within(const W& code) const {
        const double spare = static_cast<double>(bit_length(code)) - 2 * word_bits;
        word size = 0;
        for (double bits = 0; can_leap() && bits < spare && size < saturated(n_); ++size) {
            bits += log2_of(minus(*n_, from_word<W>(size))) + log2_of(*weight_) -
                    std::log2(static_cast<double>(size + 1));
        }
        return size;
    }

    tally<W> n_;
    tally<W> weight_;
    word size_ = 0;
    tally<W> smaller_ = from_word<W>(0);
    tally<W> of_size_ = from_word<W>(1);
};

/// Fills `items` with a subset of n. If n was not counted, a code that fits holds at most one item.
template <natural W>
void unrank_items(W code, const tally<W>& n, std::span<W> items) {
    if (items.size() == 1) {
        items[0] = std::move(code);
    } else if (!items.empty()) {
        unrank_subset(std::move(code), counted(n), items);
    }
}

template <natural W>
W rank_items(const tally<W>& n, std::span<W> items) {
    return items.size() > 1 ? rank_subset(counted(n), items)
           : items.empty()  ? from_word<W>(0)
                            : items[0];
}

template <natural W>
struct subset_order {
    static constexpr bool is_finite = true;
    static constexpr rule_kind shape = rule_kind::set;

    static tally<W> measure(const tally<W>& n, word bits) {
        return tally_power<W>(from_word<W>(2), saturated(n), bits);
    }

    static void unrank(W code, const tally<W>& n, code_list<W>& codes) {
        resize_codes<W>(codes, size_counter<W>(n, from_word<W>(1)).split(code));
        unrank_items<W>(std::move(code), n, codes);
    }

    static W rank(code_list<W>& codes, const tally<W>& n) {
        sort_distinct<W>(codes);
        const W smaller = size_counter<W>(n, from_word<W>(1)).count_below(codes.size());
        return checked_add(smaller, rank_items<W>(n, codes));
    }
};

/// With its place added to each item, a multiset of k is a subset of n + k - 1. There are
/// ways(n, k) multisets of up to k items.
template <natural W>
struct multiset_order {
    static constexpr bool is_finite = false;
    static constexpr rule_kind shape = rule_kind::multiset;

    static void unrank(W code, const tally<W>& n, code_list<W>& codes) {
        if (is_zero(code)) {
            return;
        }
        const auto reaches = [&](word size) {
            return !n || is_below(code, ways(*n, size, bit_length(code)));
        };
        word bound = 1;
        for (; !reaches(bound); bound *= 2) {
            require_elements(bound + 1);
        }
        const word size = least_where(bound / 2 + 1, bound, reaches);
        resize_codes<W>(codes, size);
        unrank_items<W>(minus(code, count_below(n, size)), universe(n, size), codes);
        for (std::size_t i = 1; i < codes.size(); ++i) {
            codes[i] = minus(codes[i], from_word<W>(i));
        }
    }

    static W rank(code_list<W>& codes, const tally<W>& n) {
        if (codes.empty()) {
            return from_word<W>(0);
        }
        const W smaller = count_below(n, codes.size());
        sort_codes<W>(codes);
        for (std::size_t i = 1; i < codes.size(); ++i) {
            codes[i] = checked_add(codes[i], from_word<W>(i));
        }
        return checked_add(smaller, rank_items<W>(universe(n, codes.size()), codes));
    }

private:
    static W count_below(const tally<W>& n, word size) {
        return size == 1 ? from_word<W>(1) : counted(ways(counted(n), size - 1, room<W>()));
    }

    static tally<W> universe(const tally<W>& n, word size) {
        return tally_sum<W>(n, from_word<W>(size - 1));
    }
};

} // namespace hfset::detail
