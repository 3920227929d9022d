#pragma once

#include <hfset/check/detail/variations/unicode.hpp>
#include <hfset/check/detail/variations/workbench.hpp>

#include <array>
#include <cstddef>

namespace hfset::detail {

/// The changes that insert, repeat, move or drop items.
template <on_use Use = void>
class list_changes {
    using form = detail::form<Use>;

public:
    list_changes(workbench<Use>& bench, word most_items) noexcept
        : bench_(bench), value_(bench.value), random_(bench.random), most_items_(most_items) {}

    /// Changes the list that this piece is or is in, and returns whether it could.
    bool change(std::size_t list, draft<Use>& donor) {
        while (value_[list].is->kind != form_kind::items) {
            if (list == 0) {
                return false;
            }
            list = value_[list].holder;
        }
        const form& kind = *value_[list].is;
        const std::size_t length = value_[list].parts / kind.stride();
        const word more = most_items_ - min_of(value_.items, most_items_);
        const word room = min_of<word>(kind.most_length - length, kind.counts_items ? more : huge);
        const std::size_t place = random_.one_in(4) ? length : random_.below(length + 1);
        if (room > 1 && (kind.spelling == rule_kind::set || kind.spelling == rule_kind::map) &&
            random_.one_in(4)) {
            return insert_many(list, place, 2 + random_.rather_small(min_of<word>(room, 32) - 2));
        }
        if (room > 0 && (length == 0 || random_.one_in(2))) {
            return insert_new(list, place, room, donor);
        }
        if (length == 0) {
            return false;
        }
        const std::size_t count =
            1 + (random_.one_in(2) ? 0 : to_size(random_.rather_small(length - 1)));
        const std::size_t from = random_.below(length - count + 1);
        const std::size_t first = value_.part_of(list, from * kind.stride());
        const std::size_t pieces = value_.part_of(list, (from + count) * kind.stride()) - first;
        spare_.assign(&value_[first], pieces);
        word items = kind.counts_items ? count : 0;
        for (const piece<Use>& next : spare_) {
            items += next.own_items();
        }
        if (const word most = min_of<word>(room / count, items > 0 ? more / items : huge);
            most > 0 && random_.one_in(2)) {
            const word times = random_.one_in(16)  ? most
                               : random_.one_in(4) ? 1 + random_.rather_small(most - 1)
                                                   : 1;
            return insert_spare(list, random_.one_in(2) ? from : place, count, times);
        }
        value_.drop_items(list, from, count);
        if (length - count < kind.least_length || (length > count && random_.one_in(3))) {
            insert_spare(list, random_.below(length - count + 1), count, 1); // The items move.
        }
        return true;
    }

    /// Cuts the text of a pattern short, mostly where a word starts, and gives it a new end.
    /// Another such text may get the same start, since most comparisons look only at the first
    /// difference.
    bool branch(std::size_t at) {
        while (at > 0 && value_[at].is->spelling != rule_kind::custom) {
            at = value_[at].holder;
        }
        const form& text = *value_[at].is;
        if (text.spelling != rule_kind::custom || text.first->kind != form_kind::items ||
            text.first->first->line.kind != number_kind::character) {
            return false;
        }
        std::size_t other = bench_.pick(value_, text);
        other = other != at ? other : bench_.pick(value_, text);
        const piece<Use>* const list = &value_[at + 1];
        std::size_t kept = random_.below(list->parts + 1);
        for (int tries = 0; tries < 8 && kept > 0 && is_in_word(list[kept]); ++tries) {
            kept = random_.below(list->parts + 1);
        }
        spare_.assign(list, kept + 1);
        end_anew(max_of(at, other) + 1, kept);
        if (other != at) {
            end_anew(min_of(at, other) + 1, kept);
        }
        return true;
    }

private:
    static bool is_in_word(const piece<Use>& letter) {
        return letter.place() - '0' < 10 || (letter.place() | 32) - 'a' < 26;
    }

    /// Puts the spare letters that are kept, and a few new ones, in place of a list. Most numbers
    /// are no letter, and for each of those the pattern picks one of its ways on.
    void end_anew(std::size_t list, std::size_t kept) {
        const form& letter = *spare_[0].is->first;
        spare_.replace(kept + 1, spare_.size() - kept - 1, nullptr, 0);
        for (word more = 1 + (random_.one_in(4) ? random_.up_to(7) : random_.up_to(1)); more > 0;
             --more) {
            spare_.push_back(letter, random_.up_to(letter.line.last), 0);
        }
        spare_[0].parts = spare_.size() - 1;
        value_.replace(list, value_[list].span, spare_.begin(), spare_.size());
    }

    bool insert_new(std::size_t list, std::size_t place, word room, draft<Use>& donor) {
        const form& kind = *value_[list].is;
        const form& item = *kind.first;
        spare_.clear();
        if (item.line.kind == number_kind::character && kind.second == nullptr &&
            random_.one_in(2)) {
            spell_random_character(item.line.bits, random_, [&](word unit) {
                spare_.push_back(item, distance_of_character(unit, item.line.lowest), 0);
            });
            return spare_.size() <= room && insert_spare(list, place, spare_.size(), 1);
        }
        for (const form* const part : std::array{kind.first, kind.second}) {
            if (part == nullptr) {
                break;
            }
            if (const std::size_t like = random_.one_in(2) ? bench_.pick(donor, *part) : no_piece;
                like != no_piece) {
                spare_.replace(spare_.size(), 0, &donor[like], donor[like].span);
            } else if (bench_.maker.can_make(*part)) {
                bench_.maker.append(*part, random_.rather_small(3) + (part->is_node ? 0 : 1),
                                    spare_);
            } else {
                return false;
            }
        }
        return insert_spare(list, place, 1, 1);
    }

    /// Repeats add nothing to a set or a map, so those grow by many new items at once.
    HFSET_DETAIL_COLD bool insert_many(std::size_t list, std::size_t place, word count) {
        const form& kind = *value_[list].is;
        spare_.clear();
        for (word done = 0; done < count; ++done) {
            for (const form* const part : std::array{kind.first, kind.second}) {
                if (part == nullptr) {
                    continue;
                }
                if (!bench_.maker.can_make(*part)) {
                    return false;
                }
                bench_.maker.append(*part, 1 + random_.up_to(done), spare_);
            }
        }
        return insert_spare(list, place, to_size(count), 1);
    }

    /// Inserts the spare pieces, which make `count` items, so many times.
    bool insert_spare(std::size_t list, std::size_t place, std::size_t count, word times) {
        const std::size_t stride = value_[list].is->stride();
        const std::size_t first = value_.part_of(list, place * stride);
        for (word done = 0; done < times; ++done) {
            value_.replace(first + to_size(done) * spare_.size(), 0, spare_.begin(), spare_.size());
            value_[list].parts += count * stride;
        }
        if (count * times == 1) {
            bench_.neighbours.perhaps_fit_in(first, spare_.size());
        }
        return true;
    }

    workbench<Use>& bench_;
    draft<Use>& value_;
    dice& random_;
    word most_items_;
    /// Items on their way into the draft.
    draft<Use> spare_;
};

} // namespace hfset::detail
