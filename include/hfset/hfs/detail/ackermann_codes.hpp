#pragma once

#include <hfset/codec/set.hpp>
#include <hfset/hfs/hfs.hpp>
#include <hfset/natural/detail/arithmetic.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

// Codes grow as towers, so the recursion here is at most eight deep.

namespace hfset::detail {

/// The type of n, unless only the limit has a class type.
template <natural_or_void R, natural_like T, natural_like Limit>
using with_limit_t = result_t<R, T, std::conditional_t<builtin_integer<Limit>, T, Limit>>;

/// Decodes codes that fit a word, and keeps the nodes for those below 64, which all larger ones
/// are made of.
template <natural N>
class word_decoder {
public:
    explicit word_decoder(word limit) : limit_(limit) {}

    owned_handle decode(word code) {
        if (is_plainly_small(code)) {
            return owned_handle(small_value(code));
        }
        if (code < limit_) {
            require_bits<N>(width_of(code));
            return make_urelement(words_of(code));
        }
        // Not cleared, which would cost more than filling it.
        std::array<handle, word_bits> elements;
        std::size_t count = 0;
        for (word rest = code - limit_; rest != 0; rest &= rest - 1) {
            const unsigned member = lowest_bit(rest);
            elements[count++] = is_plainly_small(member) ? small_value(member) : kept(member);
        }
        return make_set(std::span(elements).first(count));
    }

private:
    /// A small urelement, a pure set in a word, or a set of small urelements and the empty set.
    [[nodiscard]] bool is_plainly_small(word code) const noexcept {
        return limit_ == 0
                   ? code < handle::pure_code_bound
                   : natural_traits<N>::max_bits >= 4 && limit_ <= handle::small_urelements &&
                         code < limit_ + (word{2} << limit_);
    }

    [[nodiscard]] handle small_value(word code) const noexcept {
        const word set = code - limit_;
        const word urelements = set & ((word{1} << limit_) - 1);
        return code < limit_ ? handle::urelement(code)
                             : handle{handle::pure(set >> limit_).bits | urelements << 1};
    }

    handle kept(unsigned code) {
        kept_.resize(word_bits);
        if ((known_ >> code & 1) == 0) {
            kept_[code] = decode(code);
            known_ |= word{1} << code;
        }
        return kept_[code];
    }

    word limit_;
    word known_ = 0;
    std::vector<owned_handle> kept_;
};

/// Counts the elements of a set, and those of its elements that no small set holds.
template <class Limbs>
void spend_on_members(const word_sequence<Limbs>& members, word limit) {
    word made = count_bits(members);
    if (limit != 0) {
        for_each_bit(members, [&](word code) { made += code < limit ? 0 : ones_in(code - limit); });
    }
    spend_elements(made);
}

/// The number whose members are the codes of a set's elements.
template <natural T, natural Limit>
work_t<T> members_of_code(const T& code, const Limit& limit) {
    return work_t<T>(natural_cast<work_t<T>>(code) - natural_cast<work_t<T>>(limit));
}

template <natural N, class Limbs>
owned_handle decode_members(const word_sequence<Limbs>& members, word limit) {
    spend_on_members(members, limit);
    word_decoder<N> decoder(limit);
    std::vector<owned_handle> elements;
    elements.reserve(to_size(count_bits(members)));
    for_each_bit(members, [&](word code) { elements.push_back(decoder.decode(code)); });
    return make_set(elements);
}

[[noreturn]] inline void throw_stray_urelement() {
    throw domain_error("an urelement is not below the urelement limit",
                       {error_hint::urelement_limit});
}

/// An urelement's number, or `huge`.
inline word urelement_word(handle urelement) noexcept {
    return with_urelement_words(urelement,
                                [](const word_span& w) { return w.size() > 1 ? huge : w[0]; });
}

inline word word_code(handle value, word limit);

inline word general_word_code(handle value, word limit) {
    // Level 7 starts at 2^65536.
    constexpr std::uint32_t last_level = 6;
    if (value.is_urelement()) {
        const word code = urelement_word(value);
        if (code != huge && code >= limit) {
            throw_stray_urelement();
        }
        return code;
    }
    if (value.level() > last_level || value.size() > word_bits) {
        return huge;
    }
    word set = 0;
    for_each_element(value, [&](handle element) {
        if (set != huge) {
            set |= saturating_exp2(word_code(element, limit));
        }
    });
    return saturating_add(set, limit);
}

/// The code of a value, or `huge`. It checks every urelement unless the answer is `huge`.
inline word word_code(handle value, word limit) {
    if (value.is_small_set() && limit <= handle::small_urelements) {
        const word urelements = (value.bits & handle::urelement_slots) >> 1;
        if (urelements >> limit == 0 && (limit == 0 || value.pure_code() <= 1)) {
            return (value.pure_code() << limit | urelements) + limit;
        }
    }
    return value.is_small_urelement() && value.small_value() < limit
               ? value.small_value()
               : general_word_code(value, limit);
}

template <natural Limit>
void require_urelement_below(handle urelement, const Limit& limit) {
    if (!with_urelement_words(urelement,
                              [&](const word_span& w) { return less_words(w, words_of(limit)); })) {
        throw_stray_urelement();
    }
}

/// The code of a set whose members make the number `members`.
template <natural N, natural Limit>
N add_limit(N members, const Limit& limit) {
    return bit_length(limit) == 0 ? std::move(members)
                                  : checked_add(members, natural_cast<N>(limit));
}

template <natural N, natural Limit>
N encode_value(handle value, const Limit& limit) {
    const word small_limit = saturated(limit);
    if (const word code = word_code(value, small_limit); code != huge) {
        return from_word<N>(code);
    }
    if (value.is_urelement()) {
        require_urelement_below(value, limit);
        return urelement_value<N>(value);
    }
    bit_collector<N> members;
    // From the greatest down, so that a code that is too large is refused at once.
    for (element_cursor at = element_cursor::past_last(value); !at.at_start();) {
        at.retreat();
        members.set(word_code(at.get(), small_limit));
    }
    return add_limit<N>(members.finish(), limit);
}

template <natural Limit>
void require_urelements_below(handle value, const Limit& limit) {
    if (!value.is_pure()) {
        for (const handle part : parts_of(value).parts) {
            if (part.is_urelement()) {
                require_urelement_below(part, limit);
            }
        }
    }
}

} // namespace hfset::detail
