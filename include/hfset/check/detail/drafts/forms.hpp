#pragma once

#include <hfset/check/detail/drafts/number_line.hpp>
#include <hfset/sizes/detail/grammar/rule_list.hpp>

#include <cstddef>

// A grammar's rules serve counting, so they split an array or a bounded list into halves, and wrap
// its items. A *form* is a rule as one who edits a value sees it, with those steps left out.

namespace hfset::detail {

enum class form_kind : unsigned char {
    /// A step that is left out.
    scaffold,
    /// A number or a choice.
    number,
    /// A word of a number that has several.
    digit,
    /// Holds `first` and `second`, as far as it has those.
    record,
    /// One of a chain of alternatives.
    sum,
    /// Holds from `least_length` to `most_length` of `first`. In a map, a `second` follows each.
    items
};

template <on_use Use = void>
struct form {
    /// How many parts make one item.
    [[nodiscard]] std::size_t stride() const noexcept { return second != nullptr ? 2 : 1; }

    form_kind kind = form_kind::scaffold;
    /// That of its rule, which tells how it is spelt and sized. A bounded list is a product.
    rule_kind spelling = rule_kind::unit;
    const form* first = nullptr;
    const form* second = nullptr;
    word shift = 0;
    word least_length = 0;
    word most_length = 0;
    number_line<Use> line;

    /// Whether it is a level of a recursion.
    bool is_node = false;
    /// Whether its items count against `check_options::max_size`. Nodes count by themselves.
    bool counts_items = false;
    /// No value is smaller. It is `huge` if there is none.
    word least_size = huge;
    /// The first form that is *like* this one, so that a value of either is one of both.
    const form* kin = this;
};

template <on_use Use = void>
class form_table {
    using form = detail::form<Use>;

public:
    form_table(const rule_list<Use>& described, rule_id root_rule)
        : shape(described), root_id(root_rule), count_(shape.rules.size()),
          all_(new form[count_ + 1]) {
        all_[count_].kind = form_kind::digit;
        for (rule_id id = 0; id < count_; ++id) {
            describe(id);
        }
        while (lower_least_sizes()) {
        }
        for (rule_id id = 0; id < count_; ++id) {
            if (all_[id].kind != form_kind::scaffold) {
                find_kin(all_[id]);
                in_use.push_back(all_ + id);
            }
        }
    }

    form_table(const form_table&) = delete;
    form_table& operator=(const form_table&) = delete;
    ~form_table() { delete[] all_; }

    const form& operator[](rule_id id) const noexcept { return all_[id]; }
    [[nodiscard]] const form& root() const noexcept { return *unwrapped(root_id); }
    [[nodiscard]] const form& digit() const noexcept { return all_[count_]; }
    [[nodiscard]] const rule& rule_of(const form& which) const noexcept {
        return shape.rules[static_cast<rule_id>(&which - all_)];
    }

    const rule_list<Use>& shape;
    rule_id root_id;
    /// All but the scaffolds.
    small_vector<const form*, 32> in_use;
    /// Whether forms alone cannot tell a value, since keys may repeat or sizes are bounded.
    bool needs_parsing = false;

private:
    [[nodiscard]] const form* unwrapped(rule_id id) const noexcept {
        while (id != no_rule && (shape.rules[id].kind == rule_kind::weighted ||
                                 shape.rules[id].kind == rule_kind::window)) {
            id = shape.rules[id].first;
        }
        return id != no_rule ? all_ + id : nullptr;
    }

    void describe(rule_id id) {
        const rule& r = shape.rules[id];
        form& made = all_[id];
        made.spelling = r.kind;
        made.first = unwrapped(r.item != no_rule ? r.item : r.first);
        made.second = r.item != no_rule ? nullptr : unwrapped(r.second);
        made.shift = r.shift;
        made.is_node = r.kind == rule_kind::shifted && r.first > id;
        needs_parsing = needs_parsing || r.is_unordered() || r.kind == rule_kind::window;
        if (r.has_length() || r.item != no_rule) {
            describe_items(id);
        } else if (r.kind == rule_kind::sum) {
            made.kind = form_kind::sum;
        } else if (r.kind == rule_kind::choice || r.kind == rule_kind::number ||
                   r.kind == rule_kind::any_number) {
            made.kind = form_kind::number;
            if (r.kind == rule_kind::any_number || !is_zero(r.count)) {
                made.line = number_line<Use>(r);
                made.least_size = 0;
            }
        } else if (unwrapped(id) == &made && r.copies == 0) {
            made.kind = form_kind::record;
        }
    }

    void describe_items(rule_id id) {
        const rule& r = shape.rules[id];
        form& made = all_[id];
        made.kind = form_kind::items;
        made.least_length = r.length;
        made.most_length = r.kind == rule_kind::array      ? r.length
                           : r.kind == rule_kind::product  ? r.most_length
                           : r.kind == rule_kind::optional ? 1
                                                           : huge;
        made.counts_items =
            r.kind != rule_kind::array && r.kind != rule_kind::optional && !made.first->is_node;
        if (r.kind == rule_kind::product) {
            for (rule_id piece = r.item; piece < id; ++piece) {
                all_[piece].kind = form_kind::scaffold;
            }
        } else if (r.kind == rule_kind::array && r.length == 0) {
            all_[r.first].kind = form_kind::scaffold;
        }
    }

    /// Returns whether any was lowered.
    bool lower_least_sizes() {
        bool has_changed = false;
        for (form* next = all_; next != all_ + count_; ++next) {
            const word none = next->kind == form_kind::sum ? huge : 0;
            const word first = next->first != nullptr ? next->first->least_size : none;
            const word second = next->second != nullptr ? next->second->least_size : none;
            const word size =
                next->kind == form_kind::record
                    ? saturating_add(saturating_add(first, second), next->shift)
                : next->kind == form_kind::sum ? min_of(first, second)
                : next->kind == form_kind::items
                    ? saturating_multiply(
                          next->least_length,
                          max_of<word>(first, next->spelling == rule_kind::array ? 0 : 1))
                    : huge;
            has_changed = has_changed || size < next->least_size;
            next->least_size = min_of(next->least_size, size);
        }
        return has_changed;
    }

    /// A node is like no other, since its parts come after it.
    void find_kin(form& next) const {
        const auto kin_of = [](const form* part) { return part != nullptr ? part->kin : nullptr; };
        for (const form* const other : in_use) {
            if (other == other->kin && !next.is_node && !other->is_node &&
                other->kind == next.kind && other->spelling == next.spelling &&
                kin_of(other->first) == kin_of(next.first) &&
                kin_of(other->second) == kin_of(next.second) && other->shift == next.shift &&
                other->least_length == next.least_length &&
                other->most_length == next.most_length && other->line == next.line &&
                rule_of(*other).count == rule_of(next).count) {
                next.kin = other;
                return;
            }
        }
    }

    std::size_t count_;
    /// One for each rule, and then that of digits.
    form* all_;
};

} // namespace hfset::detail
