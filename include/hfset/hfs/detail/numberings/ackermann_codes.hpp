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

/// Whether a code stands for a small set of urelements and the empty set. The limit is not 0.
constexpr bool is_flat_code(word code, word limit) noexcept {
    const word flat_members =
        limit <= handle::small_urelements ? limit + 1 : handle::small_urelements;
    return code >= limit && (code - limit) >> flat_members == 0;
}

/// The value of a code that needs no node: a small pure set, a small urelement or a flat set.
constexpr handle nodeless_value(word code, word limit) noexcept {
    if (limit == 0) {
        return handle::pure(code);
    }
    if (code < limit) {
        return handle::urelement(code);
    }
    const word members = code - limit;
    const word empty_set = limit <= handle::small_urelements ? members >> limit << limit : 0;
    return {handle::pure(empty_set != 0 ? 1 : 0).bits | (members ^ empty_set) << 1};
}

/// Null unless a set with a code below 64 needs a node under this limit.
inline const low_codes* low_codes_under(word limit) {
    return limit != 0 && limit <= low_codes::last_limit ? &local_table().under(limit) : nullptr;
}

/// The value with a code of one word.
template <on_use = void>
inline owned_handle decode_word(word code, word limit) {
    if (code < limit) {
        return make_urelement(words_of(code));
    }
    if (limit == 0 ? code < handle::pure_code_bound : is_flat_code(code, limit)) {
        return owned_handle(nodeless_value(code, limit));
    }
    const low_codes* const known = low_codes_under(limit);
    std::array<handle, word_bits> elements; // Not cleared, which would cost more than filling it.
    std::size_t count = 0;
    for_each_bit(code - limit, [&](word member) {
        elements[count++] = known != nullptr ? known->value(member) : nodeless_value(member, limit);
    });
    return make_set(std::span(elements).first(count));
}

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

template <class Limbs>
owned_handle decode_members(const word_sequence<Limbs>& members, word limit) {
    spend_on_members(members, limit);
    std::vector<owned_handle> elements;
    elements.reserve(to_size(count_bits(members)));
    for_each_bit(members, [&](word code) { elements.push_back(decode_word(code, limit)); });
    return make_set(elements);
}

/// A decoded value as an `hfs<N>`. It looks at the urelements only if one below the limit could be
/// too wide.
template <natural N>
hfs<N> wrap_decoded(owned_handle value, word limit) {
    const word room = min_of<word>(natural_traits<N>::max_bits,
                                   is_unlimited<N> ? huge : thread_limits().max_bits);
    if (limit != 0 && width_of(limit - 1) > room) [[unlikely]] {
        for (const handle part : parts_of(value).parts) {
            require_urelement_fits<N>(part);
        }
    }
    return wrap<N>(std::move(value));
}

[[noreturn]] inline void throw_stray_urelement() {
    throw domain_error("an urelement is not below the urelement limit",
                       {error_hint::urelement_limit});
}

/// An urelement's number, or `huge`.
template <on_use = void>
inline word urelement_word(handle urelement) noexcept {
    return with_urelement_words(urelement,
                                [](const word_span& w) { return w.size() > 1 ? huge : w[0]; });
}

inline word word_code(handle value, word limit);

template <on_use = void>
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
    const low_codes* const known = value.is_node() ? low_codes_under(limit) : nullptr;
    word set = 0;
    for_each_element(value, [&](handle element) {
        if (const word code = known != nullptr ? known->find(element) : huge; code != huge) {
            set |= word{1} << code;
        } else if (set != huge) {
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
