#pragma once

#include <hfset/container/detail/vectors.hpp>
#include <hfset/natural/detail/big_natural.hpp>
#include <hfset/natural/detail/counting/binomial.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <numeric>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

// The distinct orders of all the letters, lexicographically. letters.hpp has the interface. Of all
// orders of some letters, the share that starts with one letter is that letter's share of them.

namespace hfset::detail {

/// A call takes a few products and quotients for each letter. They exceed the count, so they are
/// computed in a wider type.
template <natural W>
class arrangement_order {
    using wide = std::conditional_t<fixed_width<W>, big_natural, W>;

public:
    explicit arrangement_order(std::vector<std::size_t> each)
        : repeats(std::move(each)),
          length(std::accumulate(repeats.begin(), repeats.end(), std::size_t{0})),
          short_count_(saturated(measure(word_bits))) {}

    [[nodiscard]] tally<W> measure(word bits) const {
        tally<W> count = from_word<W>(1);
        word before = 0;
        for (const std::size_t times : repeats) {
            count = tally_product(count, ways(from_word<W>(before), times, bits), bits);
            before += times;
        }
        return count;
    }

    template <std::invocable<std::size_t> Put>
    void unrank(const W& code, Put put) const {
        letter_counts left;
        left.resize(repeats.size(), 0);
        if (is_short()) {
            std::copy(repeats.begin(), repeats.end(), left.begin());
            unrank_end<double_limb>(saturated(code), short_count_, left, 0, length, put);
            return;
        }
        // Only the last letters move: the fewest that have more orders than the code.
        wide exact = natural_cast<wide>(code);
        wide orders = from_word<wide>(1);
        std::size_t moved = 0;
        std::size_t least = repeats.size() - 1;
        while (!(exact < orders)) {
            if (left[least] == repeats[least]) {
                --least;
            }
            orders = share(orders, ++moved, ++left[least]);
        }
        for (std::size_t letter = 0; letter <= least; ++letter) {
            for (std::size_t i = left[letter]; i < repeats[letter]; ++i) {
                put(letter);
            }
        }
        unrank_end<wide>(std::move(exact), std::move(orders), left, least, moved, put);
    }

    [[nodiscard]] W rank(std::span<const word> letters,
                         std::span<const std::size_t> /*used*/) const {
        std::size_t least = 0;
        for (std::size_t times = 0; !letters.empty() && letters.front() == least;) {
            letters = letters.subspan(1);
            if (++times == repeats[least]) {
                times = 0;
                ++least;
            }
        }
        return is_short() ? natural_cast<W>(rank_end<double_limb>(letters, least))
                          : natural_cast<W>(rank_end<wide>(letters, least));
    }

    std::vector<std::size_t> repeats;
    std::size_t length;

private:
    using letter_counts = small_vector<std::size_t, 64>;

    [[nodiscard]] bool is_short() const noexcept { return short_count_ < highest<limb>; }

    /// whole * times / over, which is known to be whole.
    template <natural Exact>
    static Exact share(const Exact& whole, std::size_t times, std::size_t over) {
        return quotient(Exact(whole * from_word<Exact>(times)), from_word<Exact>(over));
    }

    template <natural Exact>
    static Exact quotient(const Exact& a, const Exact& b) {
        if constexpr (builtin_integer<Exact>) {
            if (a <= huge) {
                return detail::divide(static_cast<word>(a), static_cast<word>(b)).first;
            }
        }
        return Exact(a / b);
    }

    /// `left` has `size` letters, from `least` up, and they have this many orders.
    template <natural Exact, class Put>
    static void unrank_end(Exact code, Exact orders, letter_counts& left, std::size_t least,
                           std::size_t size, Put& put) {
        for (; size > 0; --size) {
            const word place = saturated(quotient(Exact(code * from_word<Exact>(size)), orders));
            std::size_t letter = least;
            std::size_t smaller = 0;
            for (; smaller + left[letter] <= place; ++letter) {
                smaller += left[letter];
            }
            code = minus(code, share(orders, smaller, size));
            orders = share(orders, left[letter]--, size);
            put(letter);
        }
    }

    /// The first of these letters is not their least, so the code is at least orders / size.
    template <natural Exact>
    [[nodiscard]] Exact rank_end(std::span<const word> letters, std::size_t least) const {
        letter_counts seen;
        seen.resize(repeats.size(), 0);
        Exact code = from_word<Exact>(0);
        Exact orders = from_word<Exact>(1);
        for (std::size_t size = 1; size <= letters.size(); ++size) {
            const std::size_t letter = to_size(letters[letters.size() - size]);
            const std::size_t smaller =
                std::accumulate(seen.begin() + least, seen.begin() + letter, std::size_t{0});
            code = Exact(code + share(orders, smaller, ++seen[letter]));
            orders = share(orders, size, seen[letter]);
            if (!builtin_integer<Exact> && bit_length(orders) > room<W>() + word_bits) {
                throw_too_large<W>();
            }
        }
        if constexpr (!builtin_integer<Exact>) {
            require_bits<W>(bit_length(code));
        }
        return code;
    }

    word short_count_;
};

} // namespace hfset::detail
