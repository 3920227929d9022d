#pragma once

#include <hfset/check/detail/drafts/dice.hpp>
#include <hfset/check/detail/drafts/gaps.hpp>

#include <cstddef>

namespace hfset::detail {

/// The changes of a variation that keep its structure, and move its numbers.
template <on_use Use = void>
class number_changes {
    using piece = detail::piece<Use>;
    using form = detail::form<Use>;
    using Big = deferred<big_natural, Use>;

public:
    static constexpr word most_bits = 1000;

    number_changes(const form_table<Use>& forms, draft<Use>& value, dice& random) noexcept
        : forms_(forms), value_(value), random_(random) {}

    void change_one(std::size_t at) {
        piece& number = value_[at];
        const word way = random_.up_to(7);
        if (way < 4 && number.parts == 0 && number.is->line.last > 1) {
            move_near_another(at);
        } else if (way == 4 && number.parts == 0) {
            const word step = 1 + random_.rather_small(3);
            number.move_to(random_.one_in(2) ? number.place() + step : number.place() - step);
        } else if (way == 5) {
            move_to_edge(at);
        } else if (way == 6) {
            move_anywhere(at);
        } else {
            flip_bit(at);
        }
    }

    /// Changes the numbers in the part `whole` that are like that at `model`, or half of them.
    /// They get sorted or close, one value, one step further, each an edge, or each any value.
    void change_several(std::size_t whole, std::size_t model) {
        const form& kind = *value_[model].is;
        const word way = random_.up_to(7);
        if (way == 0) {
            return random_.one_in(2) ? close_gaps(value_, kind) : sort(value_[whole], kind);
        }
        const bool takes_half = random_.one_in(4);
        const word step = random_.one_in(2) ? 1 : random_.rather_small(kind.line.last);
        const word shared = way == 1   ? value_[model].value
                            : way == 2 ? edge_of(kind.line)
                                       : anywhere_on(kind.line);
        // Backward, since a long number takes more pieces.
        for (std::size_t at = whole + value_[whole].span; at-- > whole;) {
            piece& next = value_.begin()[at];
            if (!next.is_short_like(kind) || (takes_half && random_.one_in(2))) {
                continue;
            }
            if (way <= 3) {
                next.value = shared;
            } else if (way <= 5) {
                const word place = next.place();
                const word room = kind.line.last - place;
                next.move_to(step <= room ? place + step : step - room - 1);
            } else if (way == 6) {
                move_to_edge(at);
            } else {
                next.value = random_.up_to(kind.line.last);
            }
        }
    }

private:
    /// The other is mostly a like number, and else any integer or the length of a list.
    void move_near_another(std::size_t at) {
        piece& number = value_[at];
        const bool takes_any = random_.one_in(4);
        const piece* const all = value_.begin();
        for (std::size_t tries = min_of<std::size_t>(8 * value_.size(), 100); tries > 0; --tries) {
            const piece& other = all[random_.below(value_.size())];
            const bool is_like = other.is_short_like(*number.is);
            const bool is_list = other.is->kind == form_kind::items;
            if (&other != &number && (takes_any ? is_list || other.is_short_number() : is_like)) {
                const word integer = is_list ? other.parts / other.is->stride()
                                             : other.place() + other.is->line.lowest;
                number.move_to(integer - number.is->line.lowest + random_.nudge());
                return;
            }
        }
        move_anywhere(at);
    }

    /// The distance of a bound or of a power of two with either sign, or of a neighbour.
    word edge_of(const number_line<Use>& line) {
        for (;;) {
            word place = random_.one_in(2) ? 0 : line.last;
            if (!random_.one_in(4)) {
                const word power = power_of_two(line);
                // A negative float mirrors a positive one, as there are two zeros.
                const word opposite = line.kind == number_kind::floating ? ~power : 0 - power;
                place = (random_.one_in(2) ? power : opposite) - line.lowest;
            }
            place += random_.one_in(2) ? 0 : random_.one_in(2) ? 1 : huge;
            if (place <= line.last) {
                return line.distance_at(place);
            }
        }
    }

    /// For a float it is the bits of one. The powers of `between` may be longer than its distances.
    word power_of_two(const number_line<Use>& line) {
        if (line.kind == number_kind::floating) {
            return random_.up_to(line.last - line.zero) / line.binade() * line.binade();
        }
        const word longest = random_.one_in(2) ? line.bits : huge;
        return word{1} << random_.up_to(min_of<word>(longest, word_bits - 1));
    }

    /// Half of all characters are ASCII.
    word anywhere_on(const number_line<Use>& line) {
        if (line.kind == number_kind::character && random_.one_in(2)) {
            return line.distance_at(random_.up_to(127 - line.lowest));
        }
        return random_.one_in(4) ? random_.up_to(line.last) : random_.rather_small(line.last);
    }

    /// How long to make a number past its line, or 0 for one on it.
    word pick_long_bits(const form& kind) {
        const word bits = kind.line.bits;
        if (bits <= word_bits || !random_.one_in(2)) {
            return 0;
        }
        // Only a code of full length moves the first items of a permutation. Long ones are slow.
        return kind.spelling != rule_kind::any_number && random_.one_in(2 + bits / most_bits)
                   ? bits
                   : word_bits + random_.up_to(min_of(bits, most_bits) - word_bits);
    }

    HFSET_DETAIL_COLD void move_to_edge(std::size_t at) {
        const form& kind = *value_[at].is;
        const word bits = pick_long_bits(kind);
        if (bits == 0) {
            return set_short(at, edge_of(kind.line));
        }
        // The distances around a power of two are those of the edges of both signs.
        const Big& count = forms_.rule_of(kind).count;
        const Big centre = !is_zero(count) && random_.one_in(4) ? count : big_power(bits);
        set_long(at, centre + big_number(random_.up_to(5)) - big_number(3));
    }

    void move_anywhere(std::size_t at) {
        const number_line<Use>& line = value_[at].is->line;
        const word bits = pick_long_bits(*value_[at].is);
        if (bits == 0) {
            return set_short(at, anywhere_on(line));
        }
        small_vector<word, 16> digits;
        while (digits.size() < words_for(bits)) {
            digits.push_back(random_.any() & low_mask(bits - word_bits * digits.size()));
        }
        set_long(at, from_words<Big>(word_span({digits.begin(), digits.size()})));
    }

    /// A number that is a code often has a bit for each member.
    HFSET_DETAIL_COLD void flip_bit(std::size_t at) {
        const piece* const number = &value_[at];
        const word bits = min_of(number->is->line.bits, most_bits);
        const word bit = random_.up_to(min_of(bits, random_.one_in(2) ? number->size + 1 : huge));
        small_vector<word, 16> digits;
        for (std::size_t i = min_of<std::size_t>(number->parts, 1); i <= number->parts; ++i) {
            digits.push_back(number[i].value);
        }
        digits.resize(max_of(digits.size(), words_for(bit + 1)), 0);
        digits[to_size(bit / word_bits)] ^= word{1} << bit % word_bits;
        if (digits.size() > 1) {
            set_long(at, from_words<Big>(word_span({digits.begin(), digits.size()})));
        } else if (digits[0] <= number->is->line.last) {
            set_short(at, digits[0]);
        }
    }

    void set_short(std::size_t at, word distance) {
        value_.set_number(at, &distance, 1, forms_.digit());
    }

    /// Does nothing if the number has no such distance, or if that is too long.
    HFSET_DETAIL_COLD void set_long(std::size_t at, const Big& distance) {
        const form& kind = *value_[at].is;
        if (kind.spelling == rule_kind::any_number
                ? bit_length(distance) <= min_of(kind.line.bits, most_bits)
                : distance < forms_.rule_of(kind).count) {
            const auto all = words_of(distance);
            small_vector<word, 16> digits;
            while (digits.size() < all.size()) {
                digits.push_back(all[digits.size()]);
            }
            value_.set_number(at, digits.begin(), digits.size(), forms_.digit());
        }
    }

    static void sort(piece& whole, const form& kind) {
        const small_vector<word, 128> places = sorted_places(whole, kind);
        const word* place = places.begin();
        for (piece* next = &whole; next != &whole + whole.span; ++next) {
            if (next->is_short_like(kind)) {
                next->move_to(*place++);
            }
        }
    }

    const form_table<Use>& forms_;
    draft<Use>& value_;
    dice& random_;
};

} // namespace hfset::detail
