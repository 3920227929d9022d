#pragma once

#include <hfset/codec/detail/codecs/counted_codec.hpp>
#include <hfset/container/detail/sharing.hpp>
#include <hfset/graph/detail/graph_argument.hpp>
#include <hfset/natural/detail/short_forms.hpp>
#include <hfset/symmetry/detail/codecs/word_table.hpp>
#include <hfset/symmetry/detail/labellings/greatest_word.hpp>
#include <hfset/symmetry/detail/labellings/orderly_walk.hpp>
#include <hfset/symmetry/detail/labellings/simple_graphs.hpp>

#include <atomic>
#include <cstddef>
#include <memory>
#include <string>
#include <utility>

namespace hfset::detail {

/// Unlike a `graph_test`, it does not take the number 0 for a null pointer.
using keep_argument = converted_to<graph_test>;

/// What the copies of a codec of unlabelled graphs share. Its table is made on first use.
template <std::size_t Bits>
class graph_family {
public:
    graph_family(word least, word most, graph_test keep)
        : least_(least), most_(most), keep_(std::move(keep)),
          least_elements_(keep_ || least > most ? 0 : fewest_graphs(most)) {}

    [[nodiscard]] const word_table<Bits>& table() {
        if (!has_table_) {
            make_table();
        }
        return table_;
    }

    [[nodiscard]] word index_of(const sorted_graph& g) {
        if (g.get().size() < least_ || g.get().size() > most_) {
            throw domain_error("the codec has no graph of " + std::to_string(g.get().size()) +
                               " vertices");
        }
        if constexpr (Bits == undirected) {
            require_simple(g.lists(), "unlabelled_digraphs");
        }
        // The search needs no budget, since the table's maker has done as much for this shape.
        if (const word_table<Bits>& all = table();
            g.get().size() <= most_small_vertices && (!keep_ || keep_(g.get()))) {
            const small_graph<Bits> given(g.lists());
            if (const auto index = all.index_of(greatest_word<Bits>(given, huge).best)) {
                return *index;
            }
        }
        throw_not_held();
    }

    /// Calls `visit(g)` from this index on, until it returns false. It makes no table.
    template <class Visit>
    void walk_from(word first, Visit& visit) const {
        if (has_table_) {
            graph g;
            for (word index = first; index < table_.count(); ++index) {
                write_to_graph(table_[index], g);
                if (!visit(std::as_const(g))) {
                    return;
                }
            }
            return;
        }
        word index = 0;
        orderly_walk<Bits>(keep_, [&](orderly_walk<Bits>& at) {
            return index++ < first || visit(at.current());
        }).run(least_, most_);
    }

private:
    /// No shape has more than n! labellings. Stops where that shows enough.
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

    void make_table() {
        const waiting_lock lock(is_locked_);
        if (has_table_) {
            return;
        }
        require_elements(least_elements_);
        word_table<Bits> made;
        orderly_walk<Bits>(keep_, [&](const orderly_walk<Bits>& at) {
            made.append(at);
            least_elements_ = max_of(least_elements_, made.elements());
            require_elements(least_elements_);
            return true;
        }).run(least_, most_);
        table_ = std::move(made);
        has_table_ = true;
    }

    word least_;
    word most_;
    graph_test keep_;
    /// The table is known to need this many, so a second try under the same limit fails at once.
    word least_elements_;
    word_table<Bits> table_;
    std::atomic<bool> has_table_ = false;
    std::atomic<int> is_locked_ = 0;
};

template <natural N, std::size_t Bits>
class unlabelled_codec : public codec_types<N, graph, sized_by::code> {
public:
    static constexpr bool is_finite_codec = true;
    using walking_codec = unlabelled_codec;

    unlabelled_codec(word least, word most, graph_test keep)
        : family_(std::make_shared<graph_family<Bits>>(least, most, std::move(keep))) {}

    [[nodiscard]] N count() const { return natural_cast<N>(family_->table().count()); }

    /// Unlike `count_within` on `count`, it does not take a refused table for a long count.
    [[nodiscard]] tally<work_t<N>> tally_within(word /*bits*/) const {
        return from_word<work_t<N>>(family_->table().count());
    }

    [[nodiscard]] graph decode(const N& n) const {
        const word index = saturated(n);
        const word_table<Bits>& all = family_->table();
        if (index >= all.count()) {
            throw_past_count();
        }
        graph g;
        write_to_graph(all[index], g);
        spend_elements(g.size() + g.edge_count());
        return g;
    }

    [[nodiscard]] N encode(const sorted_graph& g) const {
        return natural_cast<N>(family_->index_of(g));
    }

    template <class Visit>
    void walk_from(word first, Visit visit) const {
        family_->walk_from(first, visit);
    }

private:
    std::shared_ptr<graph_family<Bits>> family_;
};

} // namespace hfset::detail
