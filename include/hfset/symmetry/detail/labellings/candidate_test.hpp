#pragma once

#include <hfset/symmetry/detail/labellings/cells.hpp>

#include <array>
#include <cstddef>
#include <span>

namespace hfset::detail {

/// Tests which of up to 64 new vertices leave a canonical graph canonical. Each *candidate* has a
/// lane, and one search serves them all: it follows every placing whose word is as great as theirs,
/// and drops the lanes that one beats. It recurses once for each vertex.
template <std::size_t Bits>
class candidate_test {
public:
    candidate_test(const small_graph<Bits>& parent, const twin_order& twins,
                   const cell_starts& starts, std::span<const word_column<Bits>> candidates,
                   bool wants_viable)
        : viable(low_mask(candidates.size())), canonical(viable), parent_(parent), twins_(twins),
          starts_(starts), added_(parent.size()), candidates_(candidates),
          wants_viable_(wants_viable) {
        for (std::size_t v = 0; v < added_; ++v) {
            links<Bits> all{};
            for (std::size_t lane = candidates.size(); lane-- > 0;) {
                for (std::size_t plane = 0; plane < Bits; ++plane) {
                    all.planes[plane] =
                        2 * all.planes[plane] + (candidates[lane].earlier.planes[plane] >> v & 1);
                }
            }
            to_added_[v] = all;
        }
        for (std::size_t lane = 0; Bits == directed && lane < candidates.size(); ++lane) {
            loops_ |= candidates[lane].has_loop ? only_bit(lane) : 0;
        }
        search({.unplaced = low_mask(added_ + 1)}, viable, path::own);
    }

    /// The lanes in which no placing beats the parent's part of the word. Only these can be later
    /// vertices of a canonical graph. Unless they are wanted, they are just the canonical ones.
    word viable;
    word canonical;

private:
    /// A search starts on the path of the graph's own labels. Once it has forked and reached a firm
    /// place, it is `apart`. If it then ends with the same word, it has found an automorphism, and
    /// the rest of it would repeat the search on the own path.
    enum class path { own, forked, apart };

    struct branch {
        const placing& placed;
        word lanes;
        path on;
        word found = 0;
    };

    /// The lanes in which a column is greater than the graph's own, and those in which it is equal.
    struct verdict {
        word greater = 0;
        word equal;
    };

    /// Returns the lanes in which it found a whole word that is as great.
    word search(const placing& placed, word lanes, path on) {
        if (placed.size == added_) {
            return compare_last(placed, lanes);
        }
        on = on == path::forked && starts_.is_firm(placed.size) ? path::apart : on;
        branch here{placed, lanes, on};
        if (has_bit(placed.unplaced, added_)) {
            const verdict added = compare_added(placed, lanes, parent_column(placed.size));
            drop(added.greater);
            follow_old(here, compare_old(placed, 0).equal, 0);
            follow_added(here, added.equal);
            return here.found;
        }
        std::array<word, links<Bits>::kinds> tied{};
        for (unsigned link = 0; link < tied.size(); ++link) {
            const verdict old = compare_old(placed, link);
            tied[link] = old.equal;
            for (word vertices = old.greater; vertices != 0; vertices &= vertices - 1) {
                drop(lanes & linked_by(link, lowest_bit(vertices)));
            }
        }
        for (unsigned link = 0; link < tied.size() && (lanes & viable) != 0; ++link) {
            follow_old(here, tied[link], link);
        }
        return here.found;
    }

    void drop(word lanes) noexcept {
        viable &= ~lanes;
        canonical &= ~lanes;
    }

    /// Places each of these old vertices. If the new one is placed, they have this link with it.
    HFSET_DETAIL_ALWAYS_INLINE void follow_old(branch& here, word vertices, unsigned link) {
        const placing& placed = here.placed;
        vertices &= placed.hopeful(starts_[placed.size + 1]);
        for (; vertices != 0; vertices &= vertices - 1) {
            const std::size_t v = lowest_bit(vertices);
            word lanes =
                here.lanes & (has_bit(placed.unplaced, added_) ? huge : linked_by(link, v));
            if (twins_.must_wait(v, placed.unplaced)) {
                lanes &= to_added_[v].unlike(to_added_[twins_.before(v)]);
            }
            const links<Bits> to_v = parent_.row(v).reversed();
            follow(here, v, to_v.with(links<Bits>::of_kind(link), only_bit(added_)), lanes);
        }
    }

    /// Places the new vertex, once for each way in which the lanes split the cells.
    HFSET_DETAIL_ALWAYS_INLINE void follow_added(branch& here, word lanes) {
        const placing& placed = here.placed;
        const std::size_t deciding = placed.is_split_by(starts_[placed.size + 1]) ? placed.size : 0;
        while ((lanes &= viable) != 0) {
            const links<Bits>& to_v = candidates_[lowest_bit(lanes)].earlier;
            word alike = lanes;
            for (const std::size_t v : std::span(placed.at).first(deciding)) {
                alike &= ~to_added_[v].unlike(to_v.spread(v));
            }
            follow(here, added_, to_v, alike);
            lanes &= ~alike;
        }
    }

    HFSET_DETAIL_ALWAYS_INLINE void follow(branch& here, std::size_t v, const links<Bits>& to_v,
                                           word lanes) {
        lanes &= viable & (here.on == path::apart ? ~here.found : huge);
        if (lanes == 0) {
            return;
        }
        const std::size_t place = here.placed.size;
        const placing next = here.placed.then(v, to_v, starts_[place + 1]);
        if (next.is_in_order()) {
            const bool forks = here.on == path::own && v != place;
            here.found |= search(next, lanes, forks ? path::forked : here.on);
        }
    }

    /// The lanes in which the new vertex, if it comes first, has this link with v.
    [[nodiscard]] word linked_by(unsigned link, std::size_t v) const noexcept {
        return ~to_added_[v].reversed().unlike(links<Bits>::of_kind(link));
    }

    /// A column to compare with, in all lanes.
    template <class LinksAt>
    struct target {
        LinksAt links_at;
        word loops;
    };

    [[nodiscard]] auto parent_column(std::size_t place) const noexcept {
        const auto links_at = [own = parent_.row(place).reversed()](std::size_t earlier) {
            return own.spread(earlier);
        };
        return target<decltype(links_at)>{links_at, spread_bit(parent_.loops(), place)};
    }

    template <class LinksOf, class LinksAt>
    HFSET_DETAIL_ALWAYS_INLINE static verdict compare(const placing& placed, word lanes,
                                                      LinksOf links_of, word loops,
                                                      const target<LinksAt>& own) {
        verdict so_far{.equal = lanes};
        placed.sorted_links<Bits>(links_of, [&](std::size_t place, const links<Bits>& sorted) {
            so_far.greater |= so_far.equal & sorted.above(own.links_at(place));
            so_far.equal &= ~sorted.unlike(own.links_at(place));
            return so_far.equal != 0;
        });
        if constexpr (Bits == directed) {
            so_far.greater |= so_far.equal & loops & ~own.loops;
            so_far.equal &= ~(loops ^ own.loops);
        }
        return so_far;
    }

    /// The new vertex in the next place.
    template <class LinksAt>
    verdict compare_added(const placing& placed, word lanes, const target<LinksAt>& own) const {
        return compare(placed, lanes, [&](std::size_t v) { return to_added_[v]; }, loops_, own);
    }

    /// The parent's vertices in the next place, where each has its own lane. If the new vertex is
    /// placed, they are all taken to have this link with it.
    [[nodiscard]] verdict compare_old(const placing& placed, unsigned link) const {
        return compare(
            placed, placed.unplaced & ~only_bit(added_),
            [&](std::size_t v) {
                return v == added_ ? links<Bits>::of_kind(link) : parent_.row(v);
            },
            parent_.loops(), parent_column(placed.size));
    }

    /// The one vertex that is left, against each candidate's own column.
    word compare_last(const placing& placed, word lanes) {
        const auto links_at = [&](std::size_t earlier) { return to_added_[earlier]; };
        const target<decltype(links_at)> own{links_at, loops_};
        const std::size_t last = lowest_bit(placed.unplaced);
        const auto links_of = [&](std::size_t v) {
            return v == added_ ? to_added_[last].reversed() : parent_.row(v).spread(last);
        };
        const verdict result = last == added_ ? compare_added(placed, lanes, own)
                                              : compare(placed, lanes, links_of,
                                                        spread_bit(parent_.loops(), last), own);
        canonical &= ~result.greater;
        viable &= wants_viable_ ? huge : canonical;
        return result.equal | result.greater;
    }

    const small_graph<Bits>& parent_;
    const twin_order& twins_;
    const cell_starts& starts_;
    /// The new vertex.
    std::size_t added_;
    std::span<const word_column<Bits>> candidates_;
    bool wants_viable_;
    /// Each old vertex's link with the new one, in every candidate.
    std::array<links<Bits>, most_small_vertices> to_added_;
    word loops_ = 0;
};

} // namespace hfset::detail
