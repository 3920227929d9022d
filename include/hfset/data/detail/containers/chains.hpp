#pragma once

#include <hfset/codec/detail/pairs/pair_chain.hpp>
#include <hfset/data/detail/containers/orders.hpp>

#include <cstddef>
#include <span>

// Lists of unbounded items, as chains of length pairs. All are linear.

namespace hfset::detail {

/// Lists of one length: (x, (y, z)).
template <natural W>
struct chained_array_order {
    static constexpr bool is_finite = false;
    static constexpr rule_kind shape = rule_kind::array;

    using in_words = no_word_order;

    static constexpr void unrank(const W& code, const tally<W>& /*n*/, std::span<W> codes) {
        split_by_length<W>(code, codes);
    }

    static constexpr W rank(std::span<W> codes, const tally<W>& /*n*/) {
        return join_by_length<W>(codes);
    }
};

/// Lists of up to `longest` items: 0 is empty, and 1 + (x, rest) starts with x. Where no rest can
/// follow, that is 1 + x.
template <natural W>
struct chained_list_order {
    static constexpr bool is_finite = false;
    static constexpr rule_kind shape = rule_kind::list;

    void unrank(const W& code, const tally<W>& /*n*/, code_list<W>& codes) const {
        for (pair_chain<W> chain(code); !chain.is_zero();) {
            require_elements(codes.size() + 1);
            chain.decrement();
            if (codes.size() + 1 == longest) {
                codes.push_back(chain.code());
                return;
            }
            codes.push_back(chain.pop());
        }
    }

    W rank(std::span<W> codes, const tally<W>& /*n*/) const {
        const bool is_full = codes.size() == longest;
        pair_chain<W> chain(is_full ? successor(codes.back()) : from_word<W>(0));
        for (std::size_t i = codes.size() - (is_full ? 1 : 0); i-- > 0;) {
            chain.push(codes[i]);
            chain.increment();
        }
        return chain.code();
    }

    word longest = huge;
};

/// Replaces ascending codes by the first and their differences, less 1 if none may repeat.
template <bool Repeats, natural W>
void to_gaps(std::span<W> codes) {
    for (std::size_t i = codes.size(); i-- > 1;) {
        codes[i] = minus(codes[i], Repeats ? codes[i - 1] : successor(codes[i - 1]));
    }
}

template <bool Repeats, natural W>
void from_gaps(std::span<W> codes) {
    for (std::size_t i = 1; i < codes.size(); ++i) {
        codes[i] = checked_add(codes[i], Repeats ? codes[i - 1] : successor(codes[i - 1]));
    }
}

/// Sets or multisets, as the lists of their gaps.
template <natural W, bool Repeats>
struct gap_order {
    static constexpr bool is_finite = false;
    static constexpr rule_kind shape = Repeats ? rule_kind::multiset : rule_kind::set;

    static void unrank(const W& code, const tally<W>& n, code_list<W>& codes) {
        chained_list_order<W>{}.unrank(code, n, codes);
        from_gaps<Repeats, W>(codes);
    }

    static W rank(code_list<W>& codes, const tally<W>& n) {
        if constexpr (Repeats) {
            sort_codes<W>(codes);
        } else {
            sort_distinct<W>(codes);
        }
        to_gaps<Repeats, W>(codes);
        return chained_list_order<W>{}.rank(codes, n);
    }
};

} // namespace hfset::detail
