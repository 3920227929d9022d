#pragma once

#include <hfset/container/detail/sharing.hpp>
#include <hfset/data/detail/containers/orders.hpp>
#include <hfset/data/detail/selections/count_table.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

// Ascending parts with a given sum, in lexicographic order. parts.hpp has the interface.

namespace hfset::detail {

/// A call passes the partitions that start with each smaller part, so it takes at most `sum` steps.
template <natural W>
class partition_order {
public:
    partition_order(std::size_t total, std::optional<word> parts)
        : sum(total), length(parts), table_(parts ? count_by_length() : count_by_least_part()) {}

    [[nodiscard]] tally<W> measure(word /*bits*/) const {
        if (!length) {
            return with_parts_from(*table_, 1, sum);
        }
        if (*length > sum || *length <= 2) {
            const bool has_one = *length <= sum && (*length > 0 || sum == 0);
            return from_word<W>(*length == 2 ? sum / 2 : has_one ? 1 : 0);
        }
        return with_at_most(*length, sum - *length);
    }

    [[nodiscard]] std::vector<std::size_t> unrank(W code) const {
        // Past the table's rows, each code that fits starts with ones.
        require_elements(length ? *length : sum - min_of(sum, table_->rows()));
        small_vector<std::size_t, 64> parts;
        word left = length.value_or(huge);
        for (std::size_t rest = sum, part = 1; rest > 0; rest -= part, --left) {
            if (left <= 2) {
                part = left == 1 ? rest : part + to_size(saturated(code));
            } else {
                part = to_size(pass_parts(part, rest, left, [&](word, const tally<W>& count) {
                    if (is_below(code, count)) {
                        return false;
                    }
                    code = minus(code, *count);
                    return true;
                }));
            }
            parts.push_back(part);
        }
        spend_elements(parts.size());
        return {parts.begin(), parts.end()};
    }

    [[nodiscard]] W rank(std::span<word> parts) const {
        sort_codes<word>(parts);
        W code = from_word<W>(0);
        word left = length.value_or(huge);
        word rest = sum;
        word passed = 1;
        for (const word part : parts) {
            if (left == 2) {
                return checked_add(code, from_word<W>(part - passed));
            }
            if (left > 2 && passed < part) {
                passed = pass_parts(passed, rest, left, [&](word next, const tally<W>& count) {
                    if (next < part) {
                        add_counted(code, count);
                    }
                    return next < part;
                });
            }
            rest -= part;
            --left;
        }
        return code;
    }

    /// Raises the last part that can rise, and makes the later ones as small as they can be.
    bool next(std::vector<std::size_t>& parts) const {
        std::size_t rest = parts.empty() ? 0 : parts.back();
        for (std::size_t later = 1; later < parts.size(); ++later) {
            const std::size_t place = parts.size() - 1 - later;
            const std::size_t part = parts[place] + 1;
            rest += parts[place];
            if (!length || rest / (later + 1) >= part) {
                parts.resize(place);
                for (; length ? parts.size() + 1 < *length : rest / 2 >= part; rest -= part) {
                    parts.push_back(part);
                }
                parts.push_back(rest);
                return true;
            }
        }
        return false;
    }

    template <natural Other>
    [[nodiscard]] partition_order<Other> on() const {
        return {sum, length};
    }

    std::size_t sum;
    std::optional<word> length;

private:
    /// The first part, from this one up, for which `passes(part, count)` fails. The count is of the
    /// partitions of `rest` that start with it, and have `left` parts if the length is given.
    template <std::predicate<word, const tally<W>&> Passes>
    [[nodiscard]] HFSET_DETAIL_HOT word pass_parts(word part, word rest, word left,
                                                   Passes passes) const {
        if (!length) {
            for (; passes(part, with_parts_from(*table_, part, rest - part)); ++part) {
            }
        } else if (left - 3 < table_->rows()) {
            for (const tally<W>* count = &table_->at(left - 3, rest - left * part);
                 passes(part, *count); ++part) {
                count -= to_size(left);
            }
        } else {
            for (; passes(part, with_at_most(left - 1, rest - left * part)); ++part) {
            }
        }
        return part;
    }

    /// Row s holds the partitions of s whose parts are at least 1, 2, ..., s / 2.
    static const tally<W>& with_parts_from(const count_table<W>& table, word least, word total) {
        return least <= total / 2             ? table.at(total, least - 1)
               : total == 0 || least <= total ? table.one
                                              : table.zero;
    }

    [[nodiscard]] count_table<W> count_by_least_part() const {
        count_table<W> table;
        table.expect(fixed_width<W> ? 0 : saturating_multiply(sum / 2, sum / 2));
        for (word total = 0; total <= sum; ++total) {
            const std::span<tally<W>> row = table.add_row(total / 2);
            for (std::size_t least = row.size(); least > 0; --least) {
                row[least - 1] = tally_sum(with_parts_from(table, least + 1, total),
                                           with_parts_from(table, least, total - least));
            }
            if (!row.empty() && table.is_past_tally(row.front())) {
                break;
            }
        }
        return table;
    }

    /// Less 1 in each part, a partition into k parts is one of sum - k into at most k. The rows
    /// hold those into at most 2, 3, ... parts. More parts than their sum add none.
    [[nodiscard]] const tally<W>& with_at_most(word parts, word total) const {
        return table_->at(max_of<word>(min_of(parts, total), 2) - 2, total);
    }

    [[nodiscard]] count_table<W> count_by_length() const {
        count_table<W> table;
        if (*length <= 2 || *length > sum) {
            return table;
        }
        const word spare = sum - *length;
        const word most = max_of<word>(min_of(*length, spare), 2);
        table.expect(
            saturating_multiply(fixed_width<W> ? min_of<word>(most - 1, 2) : most - 1, spare + 1));
        for (word parts = 2; parts <= most; ++parts) {
            const std::span<tally<W>> row = table.add_row(spare + 1);
            for (std::size_t total = 0; total < row.size(); ++total) {
                row[total] = tally_sum(parts == 2 ? table.one : table.at(parts - 3, total),
                                       total < parts ? table.zero : row[total - to_size(parts)]);
            }
            if (table.is_past_tally(row.back())) {
                break;
            }
        }
        return table;
    }

    shared_value<count_table<W>> table_;
};

} // namespace hfset::detail
