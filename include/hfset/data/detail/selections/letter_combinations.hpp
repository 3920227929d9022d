#pragma once

#include <hfset/data/detail/selections/bounded_sums.hpp>

#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

// Some of the letters, ascending, in lexicographic order. letters.hpp has the interface. Of two
// combinations, the one that first takes more of a letter comes first.

namespace hfset::detail {

/// A call takes a step for each letter up to the greatest that is chosen.
template <natural W>
class letter_combination_order {
public:
    letter_combination_order(std::vector<std::size_t> each, word chosen)
        : repeats(std::move(each)), length(chosen), sums_(repeats, length) {}

    [[nodiscard]] tally<W> measure(word /*bits*/) const { return sums_.count(); }

    template <std::invocable<std::size_t> Put>
    void unrank(W code, Put put) const {
        word rest = length;
        for (std::size_t letter = 0; rest > 0; ++letter) {
            const auto later = sums_.from(letter + 1);
            word times = min_of<word>(repeats[letter], rest);
            for (; !is_below(code, later[rest - times]); --times) {
                code = minus(code, *later[rest - times]);
            }
            for (rest -= times; times > 0; --times) {
                put(letter);
            }
        }
    }

    [[nodiscard]] W rank(std::span<const word> /*letters*/,
                         std::span<const std::size_t> used) const {
        W code = from_word<W>(0);
        word rest = length;
        for (std::size_t letter = 0; rest > 0; rest -= used[letter++]) {
            for (word times = min_of<word>(repeats[letter], rest); times > used[letter]; --times) {
                add_counted(code, sums_.from(letter + 1)[rest - times]);
            }
        }
        return code;
    }

    /// The least letter that may follow this one.
    static std::size_t least_after(std::size_t letter) noexcept { return letter; }

    /// Whether this many places can be filled from this letter up, none of which is used.
    [[nodiscard]] bool can_fill(std::size_t letter, std::size_t places) const noexcept {
        return places <= sums_.from(letter).capacity;
    }

    std::vector<std::size_t> repeats;
    word length;

private:
    bounded_sums<W> sums_;
};

} // namespace hfset::detail
