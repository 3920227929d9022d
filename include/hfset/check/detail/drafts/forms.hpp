#pragma once

#include <hfset/check/detail/drafts/number_line.hpp>
#include <hfset/sizes/detail/grammar/rule_list.hpp>

#include <array>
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
    /// Whether it lies in a list or a recursion, so that a value may hold many.
    bool is_repeated = false;
    /// No value is smaller. It is `huge` if there is none.
    word least_size = huge;
    /// The first form that is *like* this one, so that a value of either is one of both.
    const form* kin = nullptr;
};

template <on_use Use = void>
class form_table {
    using form = detail::form<Use>;

public:
    HFSET_DETAIL_COLD form_table(const rule_list<Use>& described, rule_id root_rule)
        : shape(described), root_id(root_rule), count_(shape.rules.size()) {
        all_.resize(count_ + 1, {});
        for (form& next : all_) {
            next.kin = &next;
        }
        all_[count_].kind = form_kind::digit;
        for (rule_id id = 0; id < count_; ++id) {
            describe(id);
        }
        while (lower_least_sizes()) {
        }
        mark_repeated();
        for (rule_id id = 0; id < count_; ++id) {
            if (all_[id].kind != form_kind::scaffold) {
                find_kin(all_[id]);
                in_use.push_back(all_.begin() + id);
            }
        }
    }

    form_table(const form_table&) = delete;
    form_table& operator=(const form_table&) = delete;

    const form& operator[](rule_id id) const noexcept { return all_[id]; }
    [[nodiscard]] const form& root() const noexcept { return *unwrapped(root_id); }
    [[nodiscard]] const form& digit() const noexcept { return all_[count_]; }
    [[nodiscard]] const rule& rule_of(const form& which) const noexcept {
        return shape.rules[id_of(which)];
    }

    const rule_list<Use>& shape;
    rule_id root_id;
    /// All but the scaffolds.
    small_vector<const form*, 32> in_use;
    /// Whether forms alone cannot tell a value, since keys may repeat, sizes are bounded, or an
    /// order is custom.
    bool needs_parsing = false;
    bool has_custom = false;

private:
    [[nodiscard]] rule_id id_of(const form& which) const noexcept {
        return static_cast<rule_id>(&which - all_.begin());
    }

    [[nodiscard]] const form* unwrapped(rule_id id) const noexcept {
        while (id != no_rule && (shape.rules[id].kind == rule_kind::weighted ||
                                 shape.rules[id].kind == rule_kind::window)) {
            id = shape.rules[id].first;
        }
        return id != no_rule ? all_.begin() + id : nullptr;
    }

    HFSET_DETAIL_COLD void describe(rule_id id) {
        const rule& r = shape.rules[id];
        form& made = all_[id];
        made.spelling = r.kind;
        made.first = unwrapped(r.item != no_rule ? r.item : r.first);
        made.second = r.item != no_rule ? nullptr : unwrapped(r.second);
        made.shift = r.shift;
        made.is_node = r.kind == rule_kind::shifted && r.first > id;
        has_custom = has_custom || r.kind == rule_kind::custom;
        needs_parsing =
            needs_parsing || r.is_unordered() || r.kind == rule_kind::window || has_custom;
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
        for (form* next = all_.begin(); next != all_.begin() + count_; ++next) {
            const word none = next->kind == form_kind::sum ? huge : 0;
            const word first = next->first != nullptr ? next->first->least_size : none;
            const word second = next->second != nullptr ? next->second->least_size : none;
            word size = huge;
            if (next->kind == form_kind::record) {
                size = saturating_add(saturating_add(first, second), next->shift);
            } else if (next->kind == form_kind::sum) {
                size = min_of(first, second);
            } else if (next->kind == form_kind::items) {
                const word least_weight = next->spelling == rule_kind::array ? 0 : 1;
                size = saturating_multiply(next->least_length, max_of(first, least_weight));
            }
            has_changed = has_changed || size < next->least_size;
            next->least_size = min_of(next->least_size, size);
        }
        return has_changed;
    }

    /// A part comes before its holder, unless that is a node. So the nodes go first.
    void mark_repeated() noexcept {
        for (const bool is_for_nodes : {true, false}) {
            for (rule_id id = count_; id-- > 0;) {
                const form& holder = all_[id];
                for (const form* const part : std::array{holder.first, holder.second}) {
                    if (part != nullptr &&
                        (is_for_nodes ? holder.is_node
                                      : holder.is_repeated || holder.most_length > 1)) {
                        all_[id_of(*part)].is_repeated = true;
                    }
                }
            }
        }
    }

    /// A node is like no other, since its parts come after it.
    [[nodiscard]] bool are_like(const form& a, const form& b) const {
        const auto kin_of = [](const form* part) { return part != nullptr ? part->kin : nullptr; };
        return !a.is_node && !b.is_node && a.kind == b.kind && a.spelling == b.spelling &&
               kin_of(a.first) == kin_of(b.first) && kin_of(a.second) == kin_of(b.second) &&
               a.shift == b.shift && a.least_length == b.least_length &&
               a.most_length == b.most_length && a.line == b.line &&
               rule_of(a).count == rule_of(b).count;
    }

    void find_kin(form& next) const {
        for (const form* const other : in_use) {
            if (other == other->kin && are_like(*other, next)) {
                next.kin = other;
                return;
            }
        }
    }

    std::size_t count_;
    /// One for each rule, and then that of digits.
    small_vector<form, 1> all_;
};

} // namespace hfset::detail
