#pragma once

#include <hfset/codec/detail/codecs/counted_codec.hpp>
#include <hfset/container/detail/sharing.hpp>
#include <hfset/graph/detail/graph_argument.hpp>
#include <hfset/symmetry/detail/codecs/heredity_check.hpp>
#include <hfset/symmetry/detail/codecs/word_table.hpp>
#include <hfset/symmetry/detail/labellings/greatest_word.hpp>
#include <hfset/symmetry/detail/labellings/simple_graphs.hpp>

#include <array>
#include <atomic>
#include <cstddef>
#include <string>
#include <utility>

namespace hfset::detail {

/// The canonical graphs of `least` to `most` vertices that a filter keeps, which all copies of a
/// codec share. It has a table for each vertex count, and makes those in order, as far as calls
/// need them. A finished table never changes, so only a thread that adds one takes the lock.
template <std::size_t Bits>
class graph_family {
public:
    graph_family(word least, word most, graph_filter filter)
        : least_(least), most_(most), filter_(std::move(filter)), is_complete_(least > most) {}

    /// The count of all graphs, or `enough` if that is less.
    [[nodiscard]] word count_up_to(word enough) {
        if (enough > min_of(thread_limits().max_elements, addressable_elements) && !is_complete_) {
            require_listable(most_); // Only the end of the family could give the answer.
        }
        for (;;) {
            const bool was_complete = is_complete_;
            const std::size_t tables = finished_;
            if (was_complete || starts_[tables] >= enough) {
                return min_of(starts_[tables], enough);
            }
            add_table(tables);
        }
    }

    /// Throws domain_error if there is no such graph.
    [[nodiscard]] graph at(word index) {
        if (count_up_to(saturating_add(index, 1)) <= index) {
            throw_past_count();
        }
        std::size_t table = finished_ - 1;
        while (starts_[table] > index) {
            --table;
        }
        graph g;
        write_to_graph(tables_[table][index - starts_[table]], g);
        return g;
    }

    /// Throws domain_error if the family has no graph that is isomorphic to this one.
    [[nodiscard]] word index_of(const sorted_graph& g) {
        const word n = g.get().size();
        if (n < least_ || n > most_) {
            throw domain_error("the codec has no graph of " + std::to_string(n) + " vertices");
        }
        if constexpr (Bits == undirected) {
            require_simple(g.lists(), "unlabelled_digraphs");
        }
        const std::size_t table = to_size(n - least_);
        if (finished_ <= table) {
            require_listable(n);
        }
        for (std::size_t next = finished_; next <= table && !is_complete_; next = finished_) {
            add_table(next);
        }
        // The search needs no budget, since the table's maker has done as much for this graph.
        if (table < finished_ && (!filter_.is_hereditary() || filter_.keeps(g.get()))) {
            const small_graph<Bits> given(g.lists());
            if (const auto index = tables_[table].index_of(greatest_word<Bits>(given, huge).best)) {
                return starts_[table] + *index;
            }
        }
        throw_not_held();
    }

    /// Calls `visit(g)` from this index on, until it returns false. It reads the tables that are
    /// finished, and makes none.
    template <class Visit>
    void walk_from(word first, Visit& visit) {
        const bool was_complete = is_complete_;
        const std::size_t tables = finished_;
        graph g;
        for (std::size_t table = 0; table < tables; ++table) {
            for (word index = max_of(first, starts_[table]); index < starts_[table + 1]; ++index) {
                write_to_graph(tables_[table][index - starts_[table]], g);
                if (!visit(std::as_const(g))) {
                    return;
                }
            }
        }
        word index = starts_[tables];
        bool goes_on = !was_complete;
        orderly_walk<Bits> walk(filter_, [&](orderly_walk<Bits>& at) {
            return goes_on = index++ < first || visit(at.current());
        });
        for (word n = least_ + tables; goes_on; ++n) {
            if (!filter_.keeps_all()) {
                require_listable(n);
            }
            const word before = index;
            walk.run(n);
            goes_on = goes_on && !is_last(n, index - before);
        }
    }

private:
    /// A lower bound on the graphs of n vertices: none has more than n! labellings.
    static word fewest_graphs(word n) noexcept {
        double count = 1;
        for (word v = 0; v < n; ++v) {
            count *= static_cast<double>(only_bit(to_size(Bits * v + Bits - 1))) /
                     static_cast<double>(v + 1);
            if (count > 1e18) {
                return huge;
            }
        }
        return static_cast<word>(count);
    }

    /// Throws unless the graphs of n vertices can be found: by pruning, or by listing them all.
    void require_listable(word n) {
        if (filter_.is_hereditary()) {
            if (!is_heredity_checked_) {
                require_heredity<Bits>(filter_, most_);
                is_heredity_checked_ = true;
            }
        } else if (filter_.keeps_all()) {
            require_elements(fewest_graphs(n));
        } else if (const word all = fewest_graphs(n); all > thread_limits().max_elements) {
            throw limit_error("`keep` would have to test " + describe_size(all) + " graphs of " +
                                  std::to_string(n) + " vertices, and the limit is " +
                                  std::to_string(thread_limits().max_elements) +
                                  "; if it stays true when a vertex is removed, pass "
                                  "hereditary(keep)",
                              raising(error_hint::max_elements, all, addressable_elements));
        }
    }

    /// Whether no graph has more than n vertices, given how many have exactly n.
    [[nodiscard]] bool is_last(word n, word count) const noexcept {
        return n == most_ || (filter_.is_hereditary() && n > 0 && count == 0);
    }

    /// Does nothing if another thread has added it.
    void add_table(std::size_t table) {
        const waiting_lock lock(is_locked_);
        if (finished_ != table || is_complete_) {
            return;
        }
        const word n = least_ + table;
        require_listable(n);
        require_elements(needed_elements_);
        word_table<Bits> made(n);
        orderly_walk<Bits> walk(filter_, [&](orderly_walk<Bits>& at) {
            at.elements_beside += made.stride();
            needed_elements_ = max_of(needed_elements_, at.elements());
            require_elements(needed_elements_);
            made.append(at);
            return true;
        });
        walk.elements_beside = elements_;
        walk.run(n);
        const bool is_last_table = is_last(n, made.count());
        if (n <= most_small_vertices) { // A walk over more has thrown, or has found no graph.
            elements_ = walk.elements_beside;
            starts_[table + 1] = starts_[table] + made.count();
            tables_[table] = std::move(made);
            finished_ = table + 1;
        }
        is_complete_ = is_last_table;
    }

    word least_;
    word most_;
    graph_filter filter_;
    std::array<word_table<Bits>, most_small_vertices + 1> tables_;
    /// The index of each table's first graph.
    std::array<word, most_small_vertices + 2> starts_{};
    /// The memory of the finished tables.
    word elements_ = 0;
    /// The next table is known to need this many, so a second try under one limit fails at once.
    word needed_elements_ = 0;
    std::atomic<std::size_t> finished_ = 0;
    std::atomic<bool> is_complete_;
    std::atomic<bool> is_heredity_checked_ = false;
    std::atomic<int> is_locked_ = 0;
};

} // namespace hfset::detail
