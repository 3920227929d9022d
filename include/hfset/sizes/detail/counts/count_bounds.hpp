#pragma once

#include <hfset/natural/detail/counting/binomial.hpp>
#include <hfset/sizes/detail/grammar/rule_list.hpp>

#include <cmath>
#include <vector>

// Counting up to `limits::max_size` may take a minute. A code that is far too long for that size is
// refused sooner, by upper bounds on the counts. They are logarithms, and take a set for a list.

namespace hfset::detail {

/// log2 of a rule's counts, for the sizes so far.
template <on_use Use = void>
class log_counts {
public:
    /// Stands for the count 0.
    static constexpr double none = -1;

    static double sum(double a, double b) {
        const double high = a < b ? b : a;
        const double low = a < b ? a : b;
        return low < 0 ? high : high + std::log2(1 + std::exp2(low - high));
    }

    /// The count of the pairs of this size.
    static double pairs(const log_counts& first, const log_counts& second, word size) {
        double all = none;
        for (word at = size - min_of(size, second.last_size());
             at <= min_of(size, first.last_size()); ++at) {
            if (first[at] >= 0 && second[size - at] >= 0) {
                all = sum(all, first[at] + second[size - at]);
            }
        }
        return all;
    }

    double operator[](word size) const { return size < logs_.size() ? logs_[to_size(size)] : none; }

    /// The sizes must be set in ascending order.
    void set(word size, double log) {
        if (log >= 0) {
            logs_.resize(to_size(size), none);
            logs_.push_back(log);
        }
    }

private:
    [[nodiscard]] word last_size() const { return logs_.empty() ? 0 : logs_.size() - 1; }

    std::vector<deferred<double, Use>> logs_;
};

template <on_use Use = void>
class count_bounds {
    using logs = log_counts<Use>;

public:
    explicit count_bounds(const rule_list<Use>& shape)
        : shape_(shape), counts_(shape.rules.size()), entries_(shape.rules.size()) {}

    /// No value of a smaller size has a code of `bits` bits. It gives up one past `size_limit()`.
    word least_size(rule_id root, word bits) && {
        double so_far = logs::none;
        word size = 0;
        for (; size <= size_limit(); ++size) {
            require_elements(saturating_multiply(size, shape_.rules.size()));
            for (rule_id id = 0; id < shape_.rules.size(); ++id) {
                if (size <= shape_.rules[id].last_size) {
                    counts_[id].set(size, bound(id, size));
                }
            }
            so_far = logs::sum(so_far, counts_[root][size]);
            if (so_far * rounding + 2 >= static_cast<double>(bits)) {
                break;
            }
        }
        return size;
    }

private:
    static constexpr double rounding = 1.001;

    double bound(rule_id id, word n) {
        constexpr double none = logs::none;
        const rule& r = shape_.rules[id];
        switch (r.kind) {
        case rule_kind::unit:
            return n == 0 ? 0 : none;
        case rule_kind::choice:
            return n == 0 && !is_zero(r.count) ? log2_of(r.count) : none;
        case rule_kind::number:
        case rule_kind::any_number:
            if (r.kind == rule_kind::number && n > bit_length(r.count)) {
                return none;
            }
            return n == 0 ? 0 : static_cast<double>(n - 1);
        case rule_kind::product:
            return logs::pairs(counts_[r.first], counts_[r.second], n);
        case rule_kind::sum:
            return logs::sum(counts_[r.first][n],
                             r.second != no_rule ? counts_[r.second][n] : none);
        case rule_kind::optional:
            return n == 0 ? 0 : counts_[r.first][n];
        case rule_kind::weighted:
            return n == 0 ? none
                          : logs::sum(counts_[r.first][n], n == 1 ? counts_[r.first][0] : none);
        case rule_kind::shifted:
            return n < r.shift ? none : counts_[r.first][n - r.shift];
        case rule_kind::window:
        case rule_kind::array:
            return counts_[r.first][n];
        case rule_kind::custom: {
            const big_natural count = r.order->count(n);
            return is_zero(count) ? none : log2_of(count);
        }
        case rule_kind::map:
            entries_[id].set(n, logs::pairs(counts_[r.first], counts_[r.second], n));
            return n == 0 ? 0 : logs::pairs(entries_[id], counts_[id], n);
        default:
            return n == 0 ? 0 : logs::pairs(counts_[r.first], counts_[id], n);
        }
    }

    const rule_list<Use>& shape_;
    std::vector<logs> counts_;
    /// For each rule that is a map, the counts of its pairs of a key and a value.
    std::vector<logs> entries_;
};

} // namespace hfset::detail
