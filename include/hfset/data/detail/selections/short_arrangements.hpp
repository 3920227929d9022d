#pragma once

#include <hfset/container/detail/vectors.hpp>
#include <hfset/data/detail/selections/count_table.hpp>
#include <hfset/natural/detail/big_natural.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

// Some of the letters in each of their orders, lexicographically. letters.hpp has the interface.
//
// A *spelling* is a list of letters that keeps to their repeats. One of length n that has a certain
// letter i times is a choice of i places, and a spelling of length n - i without that letter. This
// sum adds a letter to the counts of spellings, and, solved for its first term, takes one out.

namespace hfset::detail {

/// The counts of spellings of each length up to `length`, which is not above the count of letters.
/// They do not fall as the length grows. So if Exact holds the last, it holds every term that
/// counts.
template <natural Exact>
struct spelling_counts {
    spelling_counts(std::span<const std::size_t> repeats, std::size_t length) {
        std::size_t most = 0;
        for (const std::size_t times : repeats) {
            most = max_of(most, min_of(times, length));
        }
        count_table<Exact>::expect(saturating_multiply(length + 1, most / 2 + 1));
        for (std::size_t n = 0; n <= length; ++n) {
            const std::span<tally<Exact>> row = binomials.add_row(min_of(n, most) + 1);
            for (std::size_t i = 0; i < row.size(); ++i) {
                row[i] = i == 0 || i == n
                             ? binomials.one
                             : tally_sum(binomials.at(n - 1, i - 1), binomials.at(n - 1, i));
            }
        }
        by_length.resize(length + 1, binomials.zero);
        by_length[0] = binomials.one;
        for (const std::size_t times : repeats) {
            add_letter(times);
            if (!by_length[length]) {
                break;
            }
        }
    }

    count_table<Exact> binomials;
    std::vector<tally<Exact>> by_length;

private:
    void add_letter(std::size_t times) {
        for (std::size_t n = by_length.size(); n-- > 1;) {
            for (std::size_t i = 1; i <= min_of(times, n); ++i) {
                by_length[n] = tally_sum(by_length[n],
                                         tally_product(binomials.at(n, i), by_length[n - i], huge));
            }
        }
    }
};

/// Goes through the places of one spelling, and counts the ways to go on from each.
template <natural Exact>
class speller {
public:
    speller(const spelling_counts<Exact>& counts, std::span<const std::size_t> repeats)
        : binomials_(counts.binomials), places_(counts.by_length.size() - 1) {
        for (const std::size_t times : repeats) {
            left_.push_back(times);
        }
        for (const tally<Exact>& count : counts.by_length) {
            by_length_.push_back(*count);
        }
        without_.resize(places_, by_length_[0]);
        after_.resize(places_ + 1, by_length_[0]);
        known_at_.resize(places_ + 1, 0);
    }

    [[nodiscard]] bool has(std::size_t letter) const noexcept { return left_[letter] > 0; }

    /// The spellings that go on with a letter that is left. Letters that are left equally often
    /// have equally many.
    const Exact& count_with(std::size_t letter) {
        const std::size_t times = left_[letter];
        const std::size_t later = places_ - 1;
        if (times > later) {
            return by_length_[later];
        }
        if (known_at_[times] != places_) {
            known_at_[times] = places_;
            leave_out(times, later - times);
            after_[times] = minus(by_length_[later], using_all(times, later));
        }
        return after_[times];
    }

    void take(std::size_t letter) {
        const std::size_t times = left_[letter]--;
        if (times <= --places_) {
            leave_out(times, places_ - times);
            for (std::size_t n = times; n <= places_; ++n) {
                by_length_[n] = minus(by_length_[n], using_all(times, n));
            }
        }
    }

private:
    using numbers =
        std::conditional_t<builtin_integer<Exact>, small_vector<Exact, 64>, std::vector<Exact>>;

    /// Counts the spellings up to this length without a letter that is left this often.
    void leave_out(std::size_t times, std::size_t length) {
        for (std::size_t n = 0; n <= length; ++n) {
            Exact count = by_length_[n];
            for (std::size_t i = 1; i <= min_of(times, n); ++i) {
                count = minus(count, using_all(i, n));
            }
            without_[n] = std::move(count);
        }
    }

    /// The spellings of this length that have the letter which was left out just this often.
    [[nodiscard]] Exact using_all(std::size_t times, std::size_t length) const {
        return Exact(*binomials_.at(length, times) * without_[length - times]);
    }

    const count_table<Exact>& binomials_;
    std::size_t places_;
    small_vector<std::size_t, 64> left_;
    numbers by_length_;
    numbers without_;
    /// What `count_with` gave for each number of times, and how many places were open then.
    numbers after_;
    small_vector<std::size_t, 64> known_at_;
};

/// Counts in a word where it can. Otherwise it needs exact counts, however long they are.
template <natural W>
class short_arrangement_order {
    using wide = std::conditional_t<fixed_width<W>, big_natural, W>;

public:
    short_arrangement_order(std::vector<std::size_t> each, word chosen)
        : repeats(std::move(each)), length(chosen) {
        word letters = 0;
        for (const std::size_t times : repeats) {
            letters += times;
        }
        if (length <= letters && !short_.emplace(repeats, to_size(length)).by_length.back()) {
            short_.reset();
            long_.emplace(repeats, to_size(length));
        }
    }

    [[nodiscard]] tally<W> measure(word /*bits*/) const {
        return long_ ? tally_of<W>(*long_->by_length.back())
                     : from_word<W>(short_ ? *short_->by_length.back() : 0);
    }

    template <std::invocable<std::size_t> Put>
    void unrank(const W& code, Put put) const {
        if (short_) {
            unrank_in(*short_, saturated(code), put);
        } else if (long_) {
            unrank_in(*long_, natural_cast<wide>(code), put);
        }
    }

    [[nodiscard]] W rank(std::span<const word> letters,
                         std::span<const std::size_t> /*used*/) const {
        return long_ ? natural_cast<W>(rank_in(*long_, letters))
                     : from_word<W>(short_ ? rank_in(*short_, letters) : 0);
    }

    static std::size_t least_after(std::size_t /*letter*/) noexcept { return 0; }
    static bool can_fill(std::size_t /*letter*/, std::size_t /*places*/) noexcept { return true; }

    std::vector<std::size_t> repeats;
    word length;

private:
    template <natural Exact, class Put>
    void unrank_in(const spelling_counts<Exact>& counts, Exact code, Put& put) const {
        speller<Exact> spelling(counts, repeats);
        for (word place = 0; place < length; ++place) {
            std::size_t letter = 0;
            for (;; ++letter) {
                if (spelling.has(letter)) {
                    const Exact& count = spelling.count_with(letter);
                    if (code < count) {
                        break;
                    }
                    code = minus(code, count);
                }
            }
            spelling.take(letter);
            put(letter);
        }
    }

    template <natural Exact>
    [[nodiscard]] Exact rank_in(const spelling_counts<Exact>& counts,
                                std::span<const word> letters) const {
        speller<Exact> spelling(counts, repeats);
        Exact code = from_word<Exact>(0);
        for (const word letter : letters) {
            for (std::size_t smaller = 0; smaller < letter; ++smaller) {
                if (spelling.has(smaller)) {
                    code = Exact(code + spelling.count_with(smaller));
                }
            }
            spelling.take(to_size(letter));
        }
        return code;
    }

    /// There is neither if too many letters are asked for.
    std::optional<spelling_counts<word>> short_;
    std::optional<spelling_counts<wide>> long_;
};

} // namespace hfset::detail
