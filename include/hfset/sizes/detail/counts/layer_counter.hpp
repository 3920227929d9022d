#pragma once

#include <hfset/natural/detail/counting/binomial.hpp>
#include <hfset/natural/detail/on_use.hpp>
#include <hfset/sizes/detail/counts/layers.hpp>

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace hfset::detail {

/// What a grammar's counts may take, and have taken.
struct count_budget {
    /// Counts stop at 2 to this. No code that is two bits shorter can tell them from larger ones.
    word ceiling;
    /// Whether `limits::max_bits` holds for them.
    bool is_bignum;
    /// The memory so far, which counts as elements.
    word words = 0;
};

/// Fills the layer of one size from those below it. For the sizes up to n, a product or a list
/// takes n^2 multiplications, a set n^2 log n, and a map n^3 if its keys and its values are
/// endless.
template <on_use Use = void>
class layer_counter {
    using Big = deferred<big_natural, Use>;

public:
    layer_counter(const rule_list<Use>& shape, const layer_view& layers, word size,
                  count_budget& budget)
        : shape_(shape), layers_(layers), n_(size), budget_(budget) {}

    /// `cells` is the view's layer of this size.
    void fill(std::span<size_cell> cells, rule_id root) {
        for (rule_id id = 0; id < shape_.rules.size(); ++id) {
            size_cell& cell = cells[id];
            cell.top_size = n_ > 0 ? layers_.cell(id, n_ - 1).top_size : 0;
            cell.count = kept(n_ <= shape_.rules[id].last_size ? count_rule(id, cell) : Big());
            if (cell.count.in_word != 0) {
                cell.top_size = n_;
            }
        }
        cells.back().count = kept(count(root, n_) + (n_ > 0 ? layers_.up_to<Big>(n_ - 1) : Big()));
    }

private:
    [[nodiscard]] const Big& count(rule_id id, word size) const {
        return layers_.count<Big>(id, size);
    }

    Big count_rule(rule_id id, size_cell& cell) {
        const rule& r = shape_.rules[id];
        switch (r.kind) {
        case rule_kind::unit:
            return big_number(n_ == 0 ? 1 : 0);
        case rule_kind::choice:
            return n_ == 0 ? r.count : Big();
        case rule_kind::number:
        case rule_kind::any_number:
            return count_numbers(r);
        case rule_kind::product:
            return count_pairs(r.first, r.second, r.copies);
        case rule_kind::sum:
            return count(r.first, n_) + (r.second != no_rule ? count(r.second, n_) : Big());
        case rule_kind::optional:
            return n_ == 0 ? big_number(1) : count(r.first, n_);
        case rule_kind::weighted:
            return n_ == 0 ? Big() : count(r.first, n_) + (n_ == 1 ? count(r.first, 0) : Big());
        case rule_kind::shifted:
            return n_ < r.shift ? Big() : count(r.first, n_ - r.shift);
        case rule_kind::window:
            return n_ < r.least_size ? Big() : count(r.first, n_);
        case rule_kind::array:
            return count(r.first, n_);
        case rule_kind::list:
            return n_ == 0 ? big_number(1) : count_pairs(r.first, id, 1);
        default:
            cell.rows = std::make_unique<set_rows>();
            return n_ == 0 ? big_number(1) : count_sets(id, *cell.rows);
        }
    }

    [[nodiscard]] Big count_numbers(const rule& r) const {
        if (r.kind == rule_kind::number && bit_length(r.count) <= n_) {
            return bit_length(r.count) < n_ || n_ == 0 ? Big() : r.count - big_power(n_ - 1);
        }
        return big_power(n_ == 0 ? 0 : min_of(n_ - 1, budget_.ceiling));
    }

    /// An array that holds such a pair `copies` times is refused before its count is computed.
    [[nodiscard]] Big count_pairs(rule_id first, rule_id second, word copies) const {
        const word most = layers_.cell(first, n_).top_size;
        Big sum;
        for (word size = n_ - layers_.cell(second, n_).top_size; size <= most; ++size) {
            accumulate(sum, count(first, size), count(second, n_ - size));
        }
        if (n_ == 0 && !is_zero(sum)) {
            require_length_of_count(saturating_multiply(bit_length(sum) - 1, copies));
        }
        return sum;
    }

    Big count_sets(rule_id id, set_rows& rows) {
        const set_counts<Big> sets(layers_, id);
        count_picks(shape_.rules[id], rows);
        if (sets.kind == rule_kind::map) {
            count_value_lists(sets, shape_.rules[id].second, rows);
            count_groups(sets, rows);
        }
        std::vector<Big> by_least_weight(
            to_size(layers_.cell(shape_.rules[id].first, n_).top_size + 1));
        for (word size = 1; size <= n_; ++size) {
            for (const auto& [weight, group] : sets.groups(size)) {
                if (size < n_ && weight >= n_ - size) {
                    break;
                }
                accumulate(by_least_weight[to_size(weight)], group.exact,
                           sets.heavier(weight, n_ - size));
            }
        }
        Big sum;
        for (std::size_t weight = by_least_weight.size(); weight-- > 1;) {
            if (!is_zero(by_least_weight[weight])) {
                sum = sum + by_least_weight[weight];
                rows.tails.push_back({weight, kept(sum)});
            }
        }
        return sum;
    }

    void count_picks(const rule& r, set_rows& rows) {
        for (word weight = 1; weight <= layers_.cell(r.first, n_).top_size; ++weight) {
            const word length = n_ / weight;
            const word fewest = r.kind == rule_kind::multiset ? 1 : length;
            const Big& keys = count(r.first, weight);
            if (n_ % weight == 0 && saturated(keys) >= fewest) {
                const word bits =
                    min_of(budget_.ceiling, budget_.is_bignum ? thread_limits().max_bits : huge);
                const tally<Big> picks = ways(keys - big_number(fewest), length, bits);
                if (!picks) {
                    require_length_of_count(saturating_add(bits, 1));
                }
                rows.picks.push_back({weight, kept(picks ? *picks : big_power(bits))});
            }
        }
    }

    void count_value_lists(const set_counts<Big>& sets, rule_id values, set_rows& rows) {
        const std::vector<keyed_count>& before = sets.rows(n_ - 1).value_lists;
        const word longest = rows.picks.empty() ? 0 : n_ / rows.picks.front().key;
        for (word length = 1; length <= max_of<word>(longest, before.size()); ++length) {
            const word size = length <= before.size() ? before[to_size(length - 1)].key + 1 : 0;
            Big sum = length == 1 ? count(values, size) : Big();
            for (word first = 0; length > 1 && first <= layers_.cell(values, size).top_size;
                 ++first) {
                accumulate(sum, count(values, first),
                           sets.value_lists(length - 1, size - first, n_));
            }
            rows.value_lists.push_back({size, kept(sum)});
        }
    }

    void count_groups(const set_counts<Big>& sets, set_rows& rows) {
        for (word weight = 1; weight <= n_; ++weight) {
            Big sum;
            for (word length = 1; length <= n_ / weight && !is_zero(sets.picks(weight, length));
                 ++length) {
                accumulate(sum, sets.picks(weight, length),
                           sets.value_lists(length, n_ - length * weight, n_));
            }
            if (!is_zero(sum)) {
                rows.groups.push_back({weight, kept(sum)});
            }
        }
    }

    void require_length_of_count(word bits) const {
        if (budget_.is_bignum && bits > thread_limits().max_bits) {
            throw_too_long(bits, thread_limits().max_bits, capacity_bits<Big>());
        }
    }

    void accumulate(Big& sum, const Big& a, const Big& b) const {
        if (!a.limbs().empty() && !b.limbs().empty()) {
            const word least_bits = word{a.limbs().size() + b.limbs().size() - 2} * limb_bits;
            require_length_of_count(least_bits);
            if (least_bits > budget_.ceiling) {
                sum = big_power(budget_.ceiling);
            } else {
                sum.add_product(a, b);
            }
        }
    }

    /// A copy that takes no spare memory.
    size_count kept(const Big& exact) {
        const word bits = min_of(bit_length(exact), budget_.ceiling);
        require_length_of_count(bits);
        budget_.words += sizeof(size_cell) / sizeof(word) + words_for(bits);
        require_elements(budget_.words);
        return {saturated(exact), bits < bit_length(exact) ? big_power(bits) : exact};
    }

    const rule_list<Use>& shape_;
    const layer_view& layers_;
    word n_;
    count_budget& budget_;
};

} // namespace hfset::detail
