#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/data/detail/containers/chains.hpp>
#include <hfset/data/detail/containers/digits.hpp>

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <utility>

// Lists of a bounded length, as an array of the least length and a list of the other items.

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
            return rules.choice({});
        }
        const rule_id weighted = rules.add({rule_kind::weighted, item});
        rule_id block = weighted;
        const rule_id first = rules.array(block, least);
        rule_id shorter = rules.add({rule_kind::unit});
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
        return rules.add({.kind = rule_kind::product,
                          .first = first,
                          .second = rest,
                          .length = least,
                          .item = weighted,
                          .most_length = most});
    }

    /// Calls `read_item()` for each item.
    template <std::invocable ReadItem>
    void read(recipe_reader& in, ReadItem read_item) const {
        for_each_item([&](word /*block*/) { return in.alternative() == 1; },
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
            out.alternative(length >= block ? 1 : 0);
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

/// Lists of finite items go shorter first. The array comes last, as the lowest digit.
template <natural W, natural Digit = W>
struct bounded_list_order {
    static constexpr bool is_finite = true;

    [[nodiscard]] tally<W> measure(const tally<W>& n, word bits) const {
        if (lengths.most < lengths.least) {
            return from_word<W>(0);
        }
        if (is_power_too_long(n, lengths.most, bits)) {
            return std::nullopt;
        }
        // The lists that are shorter than some length, and those of that length, as it doubles.
        const word more = lengths.most - lengths.least;
        tally<W> shorter = from_word<W>(0);
        tally<W> longest = from_word<W>(1);
        for (unsigned bit = width_of(more); bit-- > 0;) {
            shorter = tally_sum(shorter, tally_product(shorter, longest, bits));
            longest = tally_product(longest, longest, bits);
            if ((more >> bit & 1) != 0) {
                shorter = tally_sum(shorter, longest);
                longest = tally_product(longest, n, bits);
            }
        }
        return tally_product(tally_sum(shorter, longest), tally_power(n, lengths.least, bits),
                             bits);
    }

    void unrank(W code, const tally<W>& n, code_list<Digit>& codes) const {
        require_elements(lengths.least);
        W array = take_digit(code, tally_power(n, lengths.least, bit_length(code)));
        list_order<W, Digit>::unrank(std::move(code), n, codes);
        resize_codes<Digit>(codes, codes.size() + lengths.least);
        std::size_t place = codes.size();
        write_digits<Digit>(std::move(array), n,
                            [&](Digit digit) { codes[--place] = std::move(digit); });
    }

    W rank(code_list<Digit>& codes, const tally<W>& n) const {
        lengths.require_length(codes.size());
        const std::span<Digit> last = std::span<Digit>(codes).last(to_size(lengths.least));
        std::reverse(last.begin(), last.end());
        W array = read_digits<W, Digit>(last, n);
        codes.resize(codes.size() - last.size(), from_word<Digit>(0));
        return with_digit(
            list_order<W, Digit>::rank(codes, n),
            [&] { return tally_power(n, lengths.least, room<W>()); }, std::move(array));
    }

    static std::size_t next(std::span<Digit> codes, const tally<W>& n) {
        return next_digits(codes, n);
    }

    length_bounds lengths;
};

/// Lists of unbounded items are (x, (y, list)), where the list is left out if it must be empty.
template <natural W>
struct bounded_chain_order {
    static constexpr bool is_finite = false;

    void unrank(const W& code, const tally<W>& n, code_list<W>& codes) const {
        resize_codes<W>(codes, saturating_add(lengths.least, has_list() ? 1 : 0));
        split_by_length<W>(code, codes);
        if (has_list()) {
            const W list = std::move(codes.back());
            codes.pop_back();
            chained_list_order<W>{lengths.most}.unrank(list, n, codes);
        }
    }

    W rank(code_list<W>& codes, const tally<W>& /*n*/) const {
        lengths.require_length(codes.size());
        if (has_list()) {
            W list = chained_list_order<W>{lengths.most - lengths.least}.rank(
                std::span<W>(codes).subspan(to_size(lengths.least)), {});
            codes.resize(to_size(lengths.least), from_word<W>(0));
            codes.push_back(std::move(list));
        }
        return join_by_length<W>(codes);
    }

    [[nodiscard]] bool has_list() const noexcept { return lengths.least < lengths.most; }

    length_bounds lengths;
};

} // namespace hfset::detail
