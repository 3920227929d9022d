#pragma once

#include <hfset/sizes/detail/counts/layers.hpp>

namespace hfset::detail {

/// Fills the layer of one size from those below it. For the sizes up to n, a product or a list
/// takes n^2 multiplications.
template <on_use Use = void>
class layer_counter {
    using Big = deferred<big_natural, Use>;

public:
    layer_counter(const rule_list<Use>& shape, const layer_view& layers, word size,
                  count_budget& budget)
        : shape_(shape), layers_(layers), n_(size), budget_(budget) {}

    /// `cells` is the view's layer of this size.
    void fill(size_cell* cells, rule_id root) {
        for (rule_id id = 0; id < shape_.rules.size(); ++id) {
            size_cell& cell = cells[id];
            cell.top_size = n_ > 0 ? layers_.cell(id, n_ - 1).top_size : 0;
            cell.count =
                budget_.kept(n_ <= shape_.rules[id].last_size ? count_rule(id, cell) : Big());
            if (cell.count.in_word != 0) {
                cell.top_size = n_;
            }
        }
        cells[shape_.rules.size()].count =
            budget_.kept(count(root, n_) + (n_ > 0 ? layers_.up_to<Big>(n_ - 1) : Big()));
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
        case rule_kind::custom:
            return r.order->count(n_);
        case rule_kind::array:
            return count(r.first, n_);
        case rule_kind::list:
            return n_ == 0 ? big_number(1) : count_pairs(r.first, id, 1);
        default:
            return layers_.sets().count(layers_, id, n_, budget_, cell);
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
            budget_.accumulate(sum, count(first, size), count(second, n_ - size));
        }
        if (n_ == 0 && !is_zero(sum)) {
            budget_.require_length_of_count(saturating_multiply(bit_length(sum) - 1, copies));
        }
        return sum;
    }

    const rule_list<Use>& shape_;
    const layer_view& layers_;
    word n_;
    count_budget& budget_;
};

} // namespace hfset::detail
