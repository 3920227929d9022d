#pragma once

#include <hfset/container/detail/sharing.hpp>
#include <hfset/data/detail/partitions/compositions.hpp>
#include <hfset/data/detail/selections/bounded_sums.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

// A given number of parts within bounds, in lexicographic order. parts.hpp has the interface. Each
// part takes `least` first, and the parts share the *spare* units that this leaves.

namespace hfset::detail {

/// A call takes a step for each part and each spare unit. But if no part could pass `most`, these
/// are the plain compositions with other names for their parts, and need no table.
template <natural W>
class bounded_composition_order {
public:
    bounded_composition_order(std::size_t total, word parts, word low, word high)
        : sum(total), length(parts), least(low), most(high), plain_(0, 1) {
        if (parts > 0 && least > min_of<word>(most, sum / parts)) {
            return;
        }
        spare_ = sum - to_size(parts * least);
        range_ = to_size(min_of<word>(most - min_of(least, most), spare_));
        if (range_ == spare_ && parts <= highest<std::size_t> - spare_) {
            plain_ = {spare_ + to_size(parts), parts};
        } else {
            require_elements(parts);
            sums_.emplace(
                bounded_sums<W>(std::vector<std::size_t>(to_size(parts), range_), spare_));
        }
    }

    [[nodiscard]] tally<W> measure(word bits) const {
        return sums_ ? (*sums_)->count() : plain_.measure(bits);
    }

    [[nodiscard]] std::vector<std::size_t> unrank(W code) const {
        if (!sums_) {
            std::vector<std::size_t> parts = plain_.unrank(code);
            for (std::size_t& part : parts) {
                part = part - 1 + to_size(least);
            }
            return parts;
        }
        spend_elements(*length);
        std::vector<std::size_t> parts(to_size(*length));
        word rest = spare_;
        for (std::size_t place = 0; place < parts.size(); ++place) {
            const auto ways = (*sums_)->from(place + 1);
            word later = min_of(rest, ways.capacity);
            for (; !is_below(code, ways[later]); --later) {
                code = minus(code, *ways[later]);
            }
            parts[place] = to_size(least + rest - later);
            rest = later;
        }
        return parts;
    }

    [[nodiscard]] W rank(std::span<word> parts) const {
        if (!sums_) {
            for (word& part : parts) {
                part = part - least + 1;
            }
            return plain_.rank(parts);
        }
        W code = from_word<W>(0);
        word rest = spare_;
        for (std::size_t place = 0; place < parts.size(); ++place) {
            const auto ways = (*sums_)->from(place + 1);
            word later = min_of(rest, ways.capacity);
            for (rest -= parts[place] - least; later > rest; --later) {
                add_counted(code, ways[later]);
            }
        }
        return code;
    }

    /// The last part that can take a unit from the later ones does, and those move theirs to the
    /// end.
    bool next(std::vector<std::size_t>& parts) const {
        std::size_t units = 0;
        for (std::size_t place = parts.size(); place-- > 0;) {
            if (units > 0 && parts[place] < most) {
                ++parts[place];
                --units;
                for (std::size_t later = parts.size(); --later > place;) {
                    const std::size_t taken = min_of(units, range_);
                    parts[later] = to_size(least) + taken;
                    units -= taken;
                }
                return true;
            }
            units += parts[place] - to_size(least);
        }
        return false;
    }

    template <natural Other>
    [[nodiscard]] bounded_composition_order<Other> on() const {
        return {sum, *length, least, most};
    }

    std::size_t sum;
    std::optional<word> length;
    word least;
    word most;

private:
    std::size_t spare_ = 0;
    /// The most spare units that one part can have.
    std::size_t range_ = 0;
    /// It has no values if the table serves, or if the sum is too small.
    fixed_composition_order<W> plain_;
    std::optional<shared_value<bounded_sums<W>>> sums_;
};

} // namespace hfset::detail
