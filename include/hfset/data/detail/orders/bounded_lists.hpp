#pragma once

#include <hfset/data/detail/orders/chains.hpp>
#include <hfset/data/detail/orders/digits.hpp>
#include <hfset/data/detail/orders/length_bounds.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

// Lists of a bounded length, as an array of the least length and a list of the other items.

namespace hfset::detail {

/// Of finite items, shorter first. The array comes last, as the lowest digit.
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

/// Of unbounded items: (x, (y, list)), where the list is left out if it must be empty.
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
