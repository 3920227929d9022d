#pragma once

#include <hfset/check/detail/drafts/gaps.hpp>
#include <hfset/check/detail/shrinking/best.hpp>

#include <cstddef>

namespace hfset::detail {

/// The steps of shrinking that lower a value's numbers.
template <on_use Use = void>
class number_shrinker {
    using piece = detail::piece<Use>;

public:
    number_shrinker(const form_table<Use>& forms, best_failure<Use>& best) noexcept
        : forms_(forms), best_(best), value_(best.value) {}

    HFSET_DETAIL_COLD void run() {
        clear_runs();
        for (const form<Use>* const kind : forms_.in_use) {
            if (kind->kind == form_kind::number && kind->kin == kind &&
                kind->line.kind == number_kind::integer) {
                close_gaps(best_.edit(), *kind);
                best_.offer();
            }
        }
        for (std::size_t at = 0; at < value_.size() && best_.goes_on(); ++at) {
            lower_long(at);
            lower(at, company::equal);
            lower(at, company::none);
        }
    }

    /// These take many calls, so they come last.
    HFSET_DETAIL_COLD void try_pairs_of_numbers() {
        for (std::size_t at = 0; at < value_.size() && best_.goes_on(); ++at) {
            lower(at, company::all);
            lower_past_passes(at);
        }
        for (std::size_t at = 0; at < value_.size() && best_.goes_on(); ++at) {
            for (partner_ = 0; partner_ < value_.size() && can_lower(at) && best_.goes_on();
                 ++partner_) {
                if (partner_ != at && value_[partner_].is_short_like(*value_[at].is)) {
                    lower(at, company::opposite_partner);
                    lower(at, company::partner);
                }
            }
        }
    }

private:
    /// The like numbers that move as far as the one that is lowered. An opposite partner moves the
    /// other way, so that their sum stays.
    enum class company : unsigned char { none, equal, all, partner, opposite_partner };

    /// A set's items are sorted anew after each step, so an index may then be that of another
    /// piece.
    bool can_lower(std::size_t at) {
        return at < value_.size() && value_[at].is_short_number() && value_[at].value > 0;
    }

    /// Makes many numbers 0 at once, and then ever fewer.
    void clear_runs() {
        for (std::size_t count = value_.size(); count > 1; count /= 2) {
            for (std::size_t first = 0; first < value_.size() && best_.goes_on(); first += count) {
                draft<Use>& cleared = best_.edit();
                for (std::size_t at = first; at < min_of(first + count, cleared.size()); ++at) {
                    cleared[at].value = cleared[at].is_short_number() ? 0 : cleared[at].value;
                }
                best_.offer();
            }
        }
    }

    /// Moves a number toward zero: all the way, or else as far as bisection finds.
    HFSET_DETAIL_COLD void lower(std::size_t at, company others) {
        if (!can_lower(at)) {
            return;
        }
        const piece number = value_[at];
        const word zero = number.is->line.zero;
        const word reach = is_integer(number) ? (number.place() > zero ? number.place() - zero
                                                                       : zero - number.place())
                                              : number.value;
        start_.assign(value_[0]);
        // If one or two steps do not work, more seldom do.
        if (offer_lower(at, others, reach) || reach == 1 ||
            (others != company::none && !offer_lower(at, others, 1) &&
             !offer_lower(at, others, 2) && !offer_lower(at, others, reach - 1))) {
            return;
        }
        // A number mostly fails at a short length, so the lengths are bisected first.
        word passes = 0;
        for (word fails = reach; fails - passes > 1 && best_.goes_on();) {
            const unsigned bits = (width_of(passes) + width_of(fails)) / 2;
            const word left = width_of(fails) > width_of(passes) + 1
                                  ? word{1} << bits
                                  : passes + (fails - passes) / 2;
            (offer_lower(at, others, reach - left) ? fails : passes) = left;
        }
    }

    static bool is_integer(const piece& number) noexcept {
        return number.is->line.kind == number_kind::integer;
    }

    /// Offers the value at the start of `lower`, with a number so many steps nearer to zero.
    HFSET_DETAIL_COLD bool offer_lower(std::size_t at, company others, word steps) {
        const piece& number = start_[at];
        const word move =
            !is_integer(number) || number.place() > number.is->line.zero ? 0 - steps : steps;
        best_.candidate.assign(start_[0]);
        piece* const all = best_.candidate.begin();
        for (std::size_t i = 0; i < start_.size(); ++i) {
            if (all[i].is_short_like(*number.is) &&
                (i == at || others == company::all ||
                 (others == company::equal && all[i].value == number.value) ||
                 (others >= company::partner && i == partner_))) {
                move_around(all[i],
                            others == company::opposite_partner && i != at ? 0 - move : move);
            }
        }
        return best_.offer();
    }

    /// A number that leaves its line comes back at the other end, as a sum that wraps does.
    static void move_around(piece& number, word move) {
        const word last = number.is->line.last;
        word next = (is_integer(number) ? number.place() : number.value) + move;
        if (next > last) {
            next = move >> 63 != 0 ? next + last + 1 : next - last - 1;
        }
        if (next <= last) {
            number.value = is_integer(number) ? number.is->line.distance_at(next) : next;
        }
    }

    /// Bisection stops at the first value that passes. So this tries the smallest distances, the
    /// nearest ones, and the distance without each of its bits.
    void lower_past_passes(std::size_t at) {
        for (word distance = 1; distance < 16 && can_lower(at); ++distance) {
            offer_distance(at, distance);
        }
        for (word less = 1; less < 4 && can_lower(at); ++less) {
            offer_distance(at, value_[at].value - less);
        }
        for (unsigned bit = word_bits; bit-- > 0 && can_lower(at);) {
            offer_distance(at, value_[at].value & ~(word{1} << bit));
        }
    }

    /// Offers it for this number and its equals, and then for this one alone.
    HFSET_DETAIL_COLD void offer_distance(std::size_t at, word distance) {
        const piece number = value_[at];
        if (distance >= number.value) {
            return;
        }
        for (piece& next : best_.edit()) {
            if (next.is_short_like(*number.is) && next.value == number.value) {
                next.value = distance;
            }
        }
        if (!best_.offer()) {
            best_.edit()[at].value = distance;
            best_.offer();
        }
    }

    /// Clears runs of a long number's bits, and bisects it by setting those below a cleared one.
    HFSET_DETAIL_COLD void lower_long(std::size_t at) {
        for (word count = std::bit_ceil(long_bits(at)); count > 0; count /= 2) {
            for (word end = (long_bits(at) + count - 1) / count * count; end > 0 && best_.goes_on();
                 end -= count) {
                if (!offer_bits(at, end - count, end, false) && count == 1) {
                    static_cast<void>(offer_bits(at, end - 1, end, true));
                }
            }
        }
    }

    word long_bits(std::size_t at) {
        return at < value_.size() && value_[at].is->kind == form_kind::number
                   ? word_bits * value_[at].parts
                   : 0;
    }

    /// Offers the number without the bits from `begin` to `end`. If it `fills`, it has all below
    /// those but the lowest, which may be a sign.
    HFSET_DETAIL_COLD bool offer_bits(std::size_t at, word begin, word end, bool fills) {
        small_vector<word, 16> digits;
        bool had_any = false;
        for (word low = 0; low < long_bits(at); low += word_bits) {
            const word digit = value_[at + 1 + digits.size()].value;
            const word below = low_mask(begin - min_of(begin, low));
            const word cleared = low_mask(end - min_of(end, low)) & ~below;
            had_any = had_any || (digit & cleared) != 0;
            digits.push_back((digit & ~cleared) | (fills ? below & ~word{low == 0} : 0));
        }
        if (!had_any) {
            return false;
        }
        best_.edit().set_number(at, digits.begin(),
                                word_span({digits.begin(), digits.size()}).size(), forms_.digit());
        return best_.offer();
    }

    const form_table<Use>& forms_;
    best_failure<Use>& best_;
    draft<Use>& value_;
    draft<Use> start_;
    std::size_t partner_ = 0;
};

} // namespace hfset::detail
