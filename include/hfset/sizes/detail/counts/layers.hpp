#pragma once

#include <hfset/sizes/detail/counts/arithmetic.hpp>
#include <hfset/sizes/detail/grammar/rule_list.hpp>

#include <cstddef>
#include <memory>

// A *layer* holds a grammar's counts for one size.

namespace hfset::detail {

struct set_rows;
class layer_view;

struct size_cell {
    size_count count;
    /// The greatest size so far that has values.
    word top_size = 0;
    /// More counts, if the rule is a set, a multiset or a map.
    std::shared_ptr<const set_rows> rows;
};

/// What a grammar's counts may take, and have taken.
struct count_budget {
    static constexpr word words_around_count = sizeof(size_count) / sizeof(word) + 2;

    /// Throws unless a count may be this long.
    void require_length_of_count(word bits) const {
        if (is_bignum && bits > thread_limits().max_bits) {
            throw_too_long(bits, thread_limits().max_bits, capacity_bits<big_natural>());
        }
    }

    /// Adds a * b, or stops at the ceiling.
    void accumulate(big_natural& sum, const big_natural& a, const big_natural& b) const {
        if (!a.limbs().empty() && !b.limbs().empty()) {
            const word least_bits = word{a.limbs().size() + b.limbs().size() - 2} * limb_bits;
            require_length_of_count(least_bits);
            if (least_bits > ceiling) {
                sum = big_power(ceiling);
            } else {
                sum.add_product(a, b);
            }
        }
    }

    /// Charges for a count, and returns a copy of it that takes no spare memory.
    size_count kept(const big_natural& exact) {
        const word bits = min_of(bit_length(exact), ceiling);
        require_length_of_count(bits);
        words += words_around_count + words_for(bits);
        require_elements(words);
        return {saturated(exact), bits < bit_length(exact) ? big_power(bits) : exact};
    }

    /// Counts stop at 2 to this. No code that is two bits shorter can tell them from larger ones.
    word ceiling;
    /// Whether `limits::max_bits` holds for them.
    bool is_bignum;
    /// The memory so far, which counts as elements.
    word words = 0;
};

/// A value of a rule that is still to be spelt.
template <count_type Count>
struct waiting_part {
    rule_id id;
    size_rank<Count> value;
};

template <count_type Count>
using waiting_parts = small_vector<waiting_part<Count>, 32>;

/// Counts and splits sets, multisets and maps. They take a third of the time to compile this floor,
/// which a check of a type that holds none is spared.
class set_engine {
public:
    /// Fills the rows of a rule's cell in the newest layer, and returns its count.
    virtual big_natural count(const layer_view& layers, rule_id id, word size, count_budget& budget,
                              size_cell& cell) const = 0;

    /// Pushes the keys and the values, the last first, and returns how many keys there are.
    virtual word split(const layer_view& layers, rule_id id, size_rank<word> set,
                       waiting_parts<word>& parts) const = 0;
    virtual word split(const layer_view& layers, rule_id id, size_rank<big_natural> set,
                       waiting_parts<big_natural>& parts) const = 0;

protected:
    ~set_engine() = default;
};

/// The layers so far. Each has a cell for each rule, and then one for all values up to its size.
class layer_view {
public:
    layer_view(const rule* all_rules, std::size_t rule_count, const size_cell* const* layers,
               const set_engine* engine) noexcept
        : rules(all_rules), rule_count_(rule_count), layers_(layers), sets_(engine) {}

    [[nodiscard]] const size_cell& cell(rule_id id, word size) const noexcept {
        return layers_[size][id];
    }

    template <count_type Count>
    [[nodiscard]] const Count& count(rule_id id, word size) const noexcept {
        return cell(id, size).count.as<Count>();
    }

    template <count_type Count>
    [[nodiscard]] const Count& up_to(word size) const noexcept {
        return count<Count>(rule_count_, size);
    }

    [[nodiscard]] const set_engine& sets() const noexcept {
        HFSET_DETAIL_ASSERT(sets_ != nullptr);
        return *sets_;
    }

    const rule* rules;

private:
    std::size_t rule_count_;
    const size_cell* const* layers_;
    const set_engine* sets_;
};

} // namespace hfset::detail
