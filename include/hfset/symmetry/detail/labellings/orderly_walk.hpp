#pragma once

#include <hfset/symmetry/detail/labellings/candidate_test.hpp>
#include <hfset/symmetry/detail/labellings/graph_writer.hpp>
#include <hfset/symmetry/hereditary.hpp>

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
// in that one's place: not above the column that was taken there, not refused by a hereditary
// filter, and in no relabelling with a greater start of the word.

namespace hfset::detail {

/// Goes through the canonical graphs that a filter keeps. It recurses once for each vertex.
template <std::size_t Bits>
class orderly_walk {
public:
    /// Looks at the graph at hand, and returns whether to go on.
    using visitor = std::function<bool(orderly_walk&)>;

    orderly_walk(const graph_filter& filter, visitor visit)
        : filter_(filter), prunes_(filter.is_hereditary()),
          tests_last_(!prunes_ && !filter.keeps_all()), visit_(std::move(visit)) {}

    /// Visits the graphs of so many vertices.
    void run(word vertices) {
        size_ = vertices;
        if (size_ > 0) {
            candidates_[0] = {{}, {.has_loop = true}};
            candidates_[0].resize(Bits == directed ? 2 : 1);
            grow();
        } else if (filter_.keeps(written_)) {
            visit_(*this);
        }
    }

    /// The memory that counts against `max_elements`.
    [[nodiscard]] word elements() const noexcept {
        return elements_beside + (list_elements_ - min_of(list_elements_, exempt_elements));
    }

    /// The visitor's own memory.
    word elements_beside = 0;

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

    /// So much of the lists of candidates is exempt from `max_elements`.
    static constexpr word exempt_elements = word{1} << 14;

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
                if (prunes_ && !filter_.keeps(current())) {
                    continue;
                }
                all[viable++] = last_;
                if (has_bit(test.canonical, lowest_bit(lanes)) &&
                    !(is_last ? visit_if_kept() : descend(all.first(viable)))) {
                    return false;
                }
            }
        }
        return true;
    }

    bool visit_if_kept() { return (tests_last_ && !filter_.keeps(current())) || visit_(*this); }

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
    void list_candidates(std::span<const word_column<Bits>> viable, columns& all) {
        const std::size_t size = parent_.size();
        const std::size_t most = viable.size() * links<Bits>::kinds;
        if (most > all.capacity()) {
            list_elements_ += (most - all.capacity()) * (sizeof(word_column<Bits>) / sizeof(word));
            require_elements(elements());
            all = columns(); // This frees the old list before the new one is made.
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

    const graph_filter& filter_;
    /// A hereditary filter is asked about each graph that is built on, and any other only about
    /// those that are finished.
    bool prunes_;
    bool tests_last_;
    visitor visit_;
    word size_ = 0;
    word list_elements_ = 0;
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
