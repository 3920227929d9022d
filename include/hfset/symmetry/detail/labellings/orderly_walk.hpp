#pragma once

#include <hfset/symmetry/detail/labellings/candidate_test.hpp>
#include <hfset/symmetry/detail/labellings/graph_writer.hpp>

#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <utility>
#include <vector>

// Read's orderly generation: a canonical graph without its last vertex is canonical, so trying each
// column for one more vertex, ascending, finds all canonical graphs in the order of their words.
//
// Few columns need a try. Without its link to the vertex before, a column must have been *viable*
// in that one's place: not above the column that was taken there, not refused by `keep`, and in no
// relabelling with a greater start of the word.

namespace hfset::detail {

/// Says which graphs a family has. An empty one keeps all.
using graph_test = std::function<bool(const graph&)>;

/// Goes through the canonical graphs that `keep` allows. It recurses once for each vertex.
template <std::size_t Bits>
class orderly_walk {
public:
    /// Looks at the graph at hand, and returns whether to go on.
    using visitor = std::function<bool(orderly_walk&)>;

    orderly_walk(const graph_test& keep, visitor visit) : keep_(keep), visit_(std::move(visit)) {}

    /// The graphs of `least` to `most` vertices. If a count has none, nor has any above it.
    void run(word least, word most) {
        if (keep_ && !keep_(graph())) {
            return;
        }
        for (size_ = least; size_ <= most; ++size_) {
            has_found_ = size_ == 0;
            candidates_[0] = {{}, {.has_loop = true}};
            candidates_[0].resize(Bits == directed ? 2 : 1);
            if (!(size_ == 0 ? visit_(*this) : grow()) || !has_found_) {
                return;
            }
        }
    }

    [[nodiscard]] std::size_t size() const noexcept { return to_size(size_); }

    [[nodiscard]] word_column<Bits> column(std::size_t v) const noexcept {
        return v < parent_.size() ? parent_.column(v) : last_;
    }

    /// One object serves for all graphs.
    [[nodiscard]] const graph& current() {
        if (!std::exchange(is_written_, true)) {
            write_to_graph(parent_, last_, written_);
        }
        return written_;
    }

private:
    using columns = std::vector<word_column<Bits>>;

    /// Lists of candidates up to this length are exempt from `max_elements`.
    static constexpr std::size_t few_columns = std::size_t{1} << 20;

    /// Tries the candidates for the next vertex. The viable ones gather at the front of their list.
    bool grow() {
        const bool is_last = parent_.size() + 1 == size_;
        const std::span<word_column<Bits>> all = candidates_[parent_.size()];
        const twin_order twins(parent_);
        std::size_t viable = 0;
        for (std::size_t first = 0; first < all.size(); first += word_bits) {
            const candidate_test<Bits> test(
                parent_, twins, starts_, all.subspan(first, min_of(all.size() - first, word_bits)),
                !is_last);
            for (word lanes = test.viable; lanes != 0; lanes &= lanes - 1) {
                last_ = all[first + lowest_bit(lanes)];
                is_written_ = false;
                if (keep_ && !keep_(current())) {
                    continue;
                }
                all[viable++] = last_;
                has_found_ |= is_last;
                if (has_bit(test.canonical, lowest_bit(lanes)) &&
                    !(is_last ? visit_(*this) : descend(all.first(viable)))) {
                    return false;
                }
            }
        }
        return true;
    }

    /// Takes the last of the viable columns, and goes on with the vertex after it.
    bool descend(std::span<const word_column<Bits>> viable) {
        const std::size_t place = parent_.size();
        require_small_graph(place + 2);
        parent_.push(viable.back());
        starts_.note_last_of(parent_);
        list_candidates(viable, candidates_[place + 1]);
        const bool goes_on = grow();
        parent_.shrink_to(place);
        return goes_on;
    }

    /// Gives the viable columns each link with the parent's last vertex, in ascending order.
    void list_candidates(std::span<const word_column<Bits>> viable, columns& all) const {
        const std::size_t size = parent_.size();
        const std::size_t most = viable.size() * links<Bits>::kinds;
        if (most > few_columns) {
            require_elements(most * (sizeof(word_column<Bits>) / sizeof(word)));
        }
        all.resize(most);
        // A column that rises within a cell is not canonical, and at the end serves nothing later.
        const word must_not_rise = size + 1 == size_ ? ~starts_[size] & low_mask(size) : 0;
        std::size_t count = 0;
        while (!viable.empty()) {
            // The loop comes after the new link in the word.
            const bool differ_in_loop = Bits == directed && viable.size() > 1 &&
                                        viable[0].earlier.unlike(viable[1].earlier) == 0;
            const std::span<const word_column<Bits>> alike = viable.first(differ_in_loop ? 2 : 1);
            for (unsigned link = 0; link < links<Bits>::kinds; ++link) {
                for (word_column<Bits> next : alike) {
                    next.earlier =
                        next.earlier.with(links<Bits>::of_kind(link), only_bit(size - 1));
                    all[count] = next;
                    const word rises = next.earlier.above(next.earlier.shifted());
                    count += (rises & must_not_rise) == 0 ? 1U : 0U;
                }
            }
            viable = viable.subspan(alike.size());
        }
        all.resize(count);
    }

    const graph_test& keep_;
    visitor visit_;
    word size_ = 0;
    bool has_found_ = false;
    /// The graph at hand is the parent and one last vertex.
    small_graph<Bits> parent_;
    word_column<Bits> last_;
    cell_starts starts_;
    /// The columns to try in each place.
    std::array<columns, most_small_vertices> candidates_;
    graph written_;
    bool is_written_ = true;
};

} // namespace hfset::detail
