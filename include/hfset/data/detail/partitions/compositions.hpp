#pragma once

#include <hfset/data/detail/scalars/ranges.hpp>
#include <hfset/data/detail/selections/combinations.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

// Parts with a given sum, in lexicographic order. parts.hpp has the interface. The parts cut
// a row of `sum` units at some of the gaps between them.

namespace hfset::detail {

/// The compositions of any length. The code has a set bit for each gap that is not cut, the first
/// gap highest.
template <natural W>
struct composition_order {
    [[nodiscard]] tally<W> measure(word bits) const {
        return tally_power<W>(from_word<W>(2), sum == 0 ? 0 : sum - 1, bits);
    }

    [[nodiscard]] std::vector<std::size_t> unrank(const W& code) const {
        const auto bits = words_of(code);
        const std::size_t size = sum - to_size(count_bits(bits));
        spend_elements(size);
        std::vector<std::size_t> parts(size, 1);
        // Of the gaps after an uncut one, all are cut but those that were seen.
        std::size_t seen = 0;
        for_each_bit(bits, [&](word gap) { ++parts[size - 1 - (to_size(gap) - seen++)]; });
        return parts;
    }

    [[nodiscard]] W rank(std::span<word> parts) const {
        bit_collector<W> bits;
        word rest = sum;
        for (const word part : parts) {
            for (word unit = 1; unit < part; ++unit) {
                bits.set(rest - 1 - unit);
            }
            rest -= part;
        }
        return bits.finish();
    }

    static bool next(std::vector<std::size_t>& parts) {
        if (parts.size() <= 1) {
            return false;
        }
        const std::size_t ones = parts.back() - 1;
        require_elements(parts.size() - 1 + ones);
        parts.pop_back();
        ++parts.back();
        parts.insert(parts.end(), ones, 1);
        return true;
    }

    template <natural Other>
    [[nodiscard]] composition_order<Other> on() const {
        return {sum};
    }

    std::size_t sum;
    std::optional<word> length = std::nullopt;
};

/// The compositions of one length, which are numbered by the combination of their cuts.
template <natural W>
class fixed_composition_order {
public:
    /// A sum of 0 has only the empty composition, and no other sum has that.
    fixed_composition_order(std::size_t total, word parts)
        : sum(total), length(parts), cuts_(below_codec<W>(from_word<W>(total == 0 ? 0 : total - 1)),
                                           total == 0 ? parts : parts - 1) {}

    [[nodiscard]] tally<W> measure(word bits) const { return count_within(cuts_, bits); }

    [[nodiscard]] std::vector<std::size_t> unrank(const W& code) const {
        std::vector<std::size_t> parts;
        const std::vector<W> cuts = cuts_.decode(code);
        spend_elements(sum == 0 ? 0 : 1);
        parts.reserve(to_size(*length));
        for (std::size_t done = 0; done < sum; done += parts.back()) {
            const bool is_last = parts.size() == cuts.size();
            parts.push_back((is_last ? sum : to_size(saturated(cuts[parts.size()])) + 1) - done);
        }
        return parts;
    }

    [[nodiscard]] W rank(std::span<word> parts) const {
        word done = 0;
        for (word& part : parts) {
            done += part;
            part = done - 1;
        }
        return cuts_.encode(parts.first(parts.empty() ? 0 : parts.size() - 1));
    }

    /// The last part above 1 gives one unit to the part before it, and all it can to the last.
    static bool next(std::vector<std::size_t>& parts) {
        for (std::size_t place = parts.size(); place-- > 1;) {
            if (parts[place] > 1) {
                ++parts[place - 1];
                parts.back() = std::exchange(parts[place], 1) - 1;
                return true;
            }
        }
        return false;
    }

    template <natural Other>
    [[nodiscard]] fixed_composition_order<Other> on() const {
        return {sum, *length};
    }

    std::size_t sum;
    std::optional<word> length;

private:
    combination_codec<below_codec<W>> cuts_;
};

} // namespace hfset::detail
