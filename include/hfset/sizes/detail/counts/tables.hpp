#pragma once

#include <hfset/container/detail/sharing.hpp>
#include <hfset/sizes/detail/counts/layer_counter.hpp>

#include <atomic>
#include <concepts>
#include <cstddef>
#include <memory>
#include <utility>

namespace hfset::detail {

/// A grammar, and its counts as far as they were asked for. A layer never changes once it is
/// counted, so only a thread that adds one takes the lock.
///
/// Counts stop at a ceiling, so that a short code never waits for a long count. On a bignum, longer
/// codes get further tables, with higher ceilings.
template <natural W>
class size_tables {
    using cell = deferred<size_cell, W>;
    // Each of these has more than one item, so its items stay in place when it moves.
    using layer = small_vector<cell, 1>;
    using layer_index = small_vector<const cell*, 1>;

public:
    /// `shape.describe_shape(rules)` adds the rules, and returns the root. The engine may be null
    /// if none of them is a set, a multiset or a map.
    template <has_shape Shape>
    HFSET_DETAIL_COLD size_tables(const Shape& shape, const set_engine* sets)
        : root_(shape.describe_shape(described_)), sets_(sets) {}

    HFSET_DETAIL_COLD size_tables(const size_tables& lower, word ceiling)
        : shape_(lower.shape_), root_(lower.root_), sets_(lower.sets_), ceiling_(ceiling) {}

    /// Whether a count or a rank from these tables is its true value.
    [[nodiscard]] bool is_exact(const big_natural& n) const {
        return bit_length(n) <= ceiling_ - 2;
    }

    /// The tables for counts and ranks of up to this many bits.
    size_tables& for_bits([[maybe_unused]] word bits) {
        size_tables* tables = this;
        while (!fixed_width<W> && tables->ceiling_ != huge && bits > tables->ceiling_ - 2) {
            const waiting_lock lock(tables->is_locked_);
            if (!tables->higher_) {
                tables->higher_ =
                    std::make_unique<size_tables>(*this, saturating_multiply(tables->ceiling_, 16));
            }
            tables = tables->higher_.get();
        }
        return *tables;
    }

    [[nodiscard]] const deferred<rule_list<>, W>& shape() const noexcept { return shape_; }
    [[nodiscard]] rule_id root() const noexcept { return root_; }

    /// Adds layers until `is_enough(layers, size)` holds for the last, and returns its size. If it
    /// holds for one size, it must for all greater ones.
    template <std::predicate<const layer_view&, word> Enough>
    word grow_until(Enough is_enough) {
        for (;;) {
            const word counted = counted_.load(std::memory_order_acquire);
            if (counted > 0 && is_enough(layers(), counted - 1)) [[likely]] {
                return counted - 1;
            }
            add_layer(counted);
        }
    }

    word grow_to(word size) {
        return grow_until([size](const layer_view& /*layers*/, word last) { return last >= size; });
    }

    /// Valid for the sizes that `grow_until` has returned.
    [[nodiscard]] layer_view layers() const noexcept {
        return {shape_.rules.begin(), shape_.rules.size(), index_.load(std::memory_order_acquire),
                sets_};
    }

private:
    HFSET_DETAIL_NEVER_INLINE void add_layer(word size) {
        require_size(size);
        if (size > shape_.known_size) {
            throw_too_large_size(size, shape_.known_size);
        }
        const waiting_lock lock(is_locked_);
        if (size < cells_.size()) {
            return;
        }
        if (indices_.empty() || size == indices_.back().size()) {
            layer_index longer;
            longer.resize(to_size(2 * size + 32), nullptr);
            for (std::size_t i = 0; i < size; ++i) {
                longer[i] = cells_[i].begin();
            }
            indices_.push_back(std::move(longer));
            index_.store(indices_.back().begin(), std::memory_order_release);
        }
        layer cells;
        cells.resize(shape_.rules.size() + 1, {});
        indices_.back()[to_size(size)] = cells.begin();
        const layer_view view = layers();
        count_budget budget{ceiling_, !fixed_width<W>, words_};
        layer_counter<deferred<void, W>>(shape_, view, size, budget).fill(cells.begin(), root_);
        cells_.push_back(std::move(cells));
        words_ = budget.words;
        counted_.store(size + 1, std::memory_order_release);
    }

    deferred<rule_list<>, W> described_;
    /// Tables with a higher ceiling share the grammar of the lowest, which own them.
    const deferred<rule_list<>, W>& shape_ = described_;
    rule_id root_;
    const set_engine* sets_;
    /// A tally tells counts apart that are one bit longer than W.
    word ceiling_ = fixed_width<W> ? natural_traits<W>::max_bits + 2 : word{1} << 16;
    std::unique_ptr<size_tables> higher_;
    word words_ = 0;
    std::atomic<int> is_locked_ = 0;
    small_vector<layer, 1> cells_;
    /// Each is a longer copy of the one before, which another thread may still read.
    small_vector<layer_index, 1> indices_;
    std::atomic<const cell* const*> index_ = nullptr;
    std::atomic<word> counted_ = 0;
};

} // namespace hfset::detail
