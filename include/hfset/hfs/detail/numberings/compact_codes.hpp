#pragma once

#include <hfset/hfs/ackermann.hpp>
#include <hfset/hfs/detail/numberings/top_choice.hpp>
#include <hfset/hfs/detail/store/ranking.hpp>

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

// The compact numbering of well-founded sets, which docs/numberings.md defines. The urelement limit
// u is a word here, as no code can be written for a set with a ground value from 2^64 - 1 up.

namespace hfset::detail {

/// How many bases up to one of `length` bits stand for ground values.
inline big_natural ground_bases(word length, word u) {
    return big_number(1 + length - min_of(length, u));
}

inline big_natural base_at(const big_natural& place, word u) {
    for (word length = bit_length(successor(place));; ++length) {
        if (big_natural base = place + ground_bases(length, u); bit_length(base) <= length) {
            return base;
        }
    }
}

/// Sets from their rows and bases, with a vertex for each ground value that is used.
template <on_use = void>
class compact_builder {
public:
    /// `require_urelement(bits)` throws if an urelement of that length does not fit.
    compact_builder(word u, void (*require_urelement)(word))
        : u_(u), require_urelement_(require_urelement) {}

    /// `row` holds the places of sets that were added before.
    void add_set(std::span<const vertex> row, const big_natural& base) {
        require_elements(lists_.targets.size() + row.size() + count_bits(words_of(base)));
        std::vector<vertex> elements;
        for_each_bit(words_of(base), [&](word index) { elements.push_back(ground(index)); });
        for (const vertex place : row) {
            elements.push_back(sets_[place]);
        }
        sets_.push_back(add_vertex(elements, handle::empty_set()));
    }

    /// The last set, which reaches all others.
    [[nodiscard]] owned_handle finish() const {
        spend_elements(lists_.targets.size());
        std::vector<vertex> order(lists_.size());
        std::iota(order.begin(), order.end(), vertex{0});
        return make_greatest(rank_values(lists_, order, labels_));
    }

private:
    vertex add_vertex(std::span<const vertex> elements, handle label) {
        labels_.push_back(label);
        return lists_.append_list(elements);
    }

    vertex ground(word index) {
        if (index < u_) {
            require_urelement_(width_of(index));
            return add_vertex({}, handle::urelement(index));
        }
        require_elements(index - u_);
        while (singletons_.size() <= index - u_) {
            singletons_.push_back(add_vertex(
                std::span(singletons_).last(singletons_.empty() ? 0 : 1), handle::empty_set()));
        }
        return singletons_[to_size(index - u_)];
    }

    word u_;
    void (*require_urelement_)(word);
    adjacency lists_;
    std::vector<handle> labels_;
    std::vector<vertex> sets_;
    /// {}, {{}} and so on.
    std::vector<vertex> singletons_;
};

template <on_use = void>
inline owned_handle decode_compact(choice_reader<> in, word u, void (*require_urelement)(word)) {
    compact_builder<> sets(u, require_urelement);
    adjacency rows;
    big_natural row;
    big_natural next_place;
    while (in.more()) {
        const big_natural step = in.digit(big_power(rows.size()) - row);
        row = row + step;
        const big_natural place = is_zero(step) ? next_place + in.number() : in.number();
        next_place = successor(place);
        for_each_bit(words_of(row),
                     [&](word i) { rows.targets.push_back(static_cast<vertex>(i)); });
        sets.add_set(rows[rows.close_list()], is_zero(row) ? base_at(place, u) : place);
    }
    const std::vector<vertex> top = top_choice<>(rows).read(in);
    sets.add_set(top, in.rest());
    return sets.finish();
}

/// Lists a set's vertices by row and base, and writes each as it is listed.
template <on_use = void>
class compact_encoder {
public:
    compact_encoder(handle set, word u, choice_writer<>& out)
        : graph_(parts_of(set)), u_(u), out_(out), number_(graph_.parts.size()) {
        find_ground_values();
        const adjacency holders = transposed(graph_.elements);
        std::vector<vertex> unlisted(graph_.parts.size());
        for (vertex v = 0; v < graph_.root(); ++v) {
            const std::span<const vertex> elements = graph_.elements[v];
            unlisted[v] = static_cast<vertex>(std::count_if(
                elements.begin(), elements.end(), [this](vertex e) { return !is_ground_[e]; }));
            if (!is_ground_[v] && unlisted[v] == 0) {
                make_ready(v);
            }
        }
        while (!ready_.empty()) {
            std::pop_heap(ready_.begin(), ready_.end(), comes_later);
            const vertex v = list(ready_.back());
            ready_.pop_back();
            for (const vertex holder : holders[v]) {
                if (holder != graph_.root() && --unlisted[holder] == 0) {
                    make_ready(holder);
                }
            }
        }
        out_.more(false);
    }

    /// Writes the top, and returns the rest.
    big_natural finish() {
        const entry root = entry_of(graph_.root());
        std::vector<bool> is_chosen(rows_.size());
        for (const word place : root.row) {
            is_chosen[to_size(place)] = true;
        }
        top_choice<>(rows_).write(out_, is_chosen);
        return mask_of(root.base);
    }

private:
    struct entry {
        bit_list row;
        bit_list base;
        vertex part;
    };

    static bool comes_later(const entry& a, const entry& b) {
        const bit_list& x = a.row != b.row ? a.row : a.base;
        const bit_list& y = a.row != b.row ? b.row : b.base;
        return std::lexicographical_compare(y.rbegin(), y.rend(), x.rbegin(), x.rend());
    }

    void find_ground_values() {
        for (vertex v = 0; v < graph_.root(); ++v) {
            const std::span<const vertex> elements = graph_.elements[v];
            const bool is_urelement = graph_.parts[v].is_urelement();
            is_ground_.push_back(
                elements.empty() ||
                (elements.size() == 1 && is_ground_[elements[0]] && graph_.parts[v].is_pure()));
            if (is_ground_[v]) {
                number_[v] = is_urelement ? urelement_word(graph_.parts[v])
                                          : saturating_add(u_, graph_.parts[v].rank());
                // Some place then has about that many bits, as fewer than 2^64 gaps sum to it.
                out_.expect(number_[v] == huge ? huge
                                               : number_[v] - min_of<word>(number_[v], word_bits));
            }
        }
    }

    [[nodiscard]] entry entry_of(vertex v) const {
        entry result{{}, {}, v};
        for (const vertex element : graph_.elements[v]) {
            (is_ground_[element] ? result.base : result.row).push_back(number_[element]);
        }
        std::sort(result.row.begin(), result.row.end());
        return result;
    }

    void make_ready(vertex v) {
        ready_.push_back(entry_of(v));
        std::push_heap(ready_.begin(), ready_.end(), comes_later);
    }

    vertex list(const entry& next) {
        big_natural row = mask_of(next.row);
        big_natural place = mask_of(next.base);
        if (next.row.empty()) {
            place = place - ground_bases(bit_length(place), u_);
        }
        out_.more(true);
        out_.digit(big_power(rows_.size()) - row_, row - row_);
        out_.number(row == row_ ? place - next_place_ : place);
        row_ = std::move(row);
        next_place_ = successor(place);
        for (const word earlier : next.row) {
            rows_.targets.push_back(static_cast<vertex>(earlier));
        }
        number_[next.part] = rows_.close_list();
        return next.part;
    }

    part_graph graph_;
    word u_;
    choice_writer<>& out_;
    std::vector<bool> is_ground_;
    /// For each part, its place among the ground values or among the listed vertices.
    std::vector<word> number_;
    /// A heap of the vertices whose elements are all listed.
    std::vector<entry> ready_;
    adjacency rows_;
    big_natural row_;
    big_natural next_place_;
};

template <on_use = void>
inline big_natural encode_compact(handle set, word u, choice_writer<> out) {
    big_natural rest = compact_encoder<>(set, u, out).finish();
    return std::move(out).finish(std::move(rest));
}

} // namespace hfset::detail
