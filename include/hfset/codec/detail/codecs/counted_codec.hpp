#pragma once

#include <hfset/codec/codec.hpp>
#include <hfset/codec/detail/codecs/gap_search.hpp>
#include <hfset/natural/detail/counting/tally.hpp>
#include <hfset/natural/detail/exact_call.hpp>
#include <hfset/natural/exact_argument.hpp>

#include <concepts>
#include <optional>
#include <type_traits>
#include <utility>

// What hfset's own codecs share.

namespace hfset::detail {

// For each direct base of a codec. As the base cannot be moved, a move of the codec makes a copy,
// and the source still works. So a codec shares what is large, and does not own it.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define HFSET_DETAIL_NEVER_MOVED(base)                                                             \
    base(const base&) = default;                                                                   \
    base& operator=(const base&) = default;                                                        \
    base(base&&) = delete;                                                                         \
    base& operator=(base&&) = delete
// NOLINTEND(bugprone-macro-parentheses)

/// How a codec's values are sized, which is a stored format. sizing.hpp explains both ways.
enum class sized_by { code, shape };

/// The base of each of hfset's codecs. One that is sized by its shape also names itself, so that a
/// class which a user derives from it is still sized by its own code.
template <natural N, class Value, sized_by How, class Self = void>
struct codec_types {
    static_assert(How == sized_by::code || !std::is_void_v<Self>);

    using natural_type = N;
    using value_type = Value;
    using shaped_codec = std::conditional_t<How == sized_by::shape, Self, void>;

    constexpr codec_types() noexcept { require_host(); }
    HFSET_DETAIL_NEVER_MOVED(codec_types);
};

template <codec C>
using code_t = typename C::natural_type;

template <codec C>
using value_t = typename C::value_type;

template <codec C>
using work_code_t = work_t<code_t<C>>;

[[noreturn]] inline void throw_past_count() {
    throw domain_error("the code is not below the codec's count");
}

[[noreturn]] inline void throw_not_held() {
    throw domain_error("the value is not one of the codec's");
}

constexpr void require_endless(bool is_endless) {
    if (!is_endless) {
        throw domain_error(
            "an unbounded codec needs endless values, and this one would have finitely many");
    }
}

/// A codec's count, if it has at most `bits` bits; it may give a longer one too. An unbounded
/// codec has none.
template <codec C>
constexpr tally<work_code_t<C>> count_within(const C& c, [[maybe_unused]] word bits) {
    require_host();
    if constexpr (!finite_codec<C>) {
        return std::nullopt;
    } else if constexpr (requires { c.tally_within(bits); }) {
        return c.tally_within(bits);
    } else {
        try {
            return natural_cast<work_code_t<C>>(c.count());
        } catch (const overflow_error&) {
            return std::nullopt;
        } catch (const limit_error&) {
            return std::nullopt;
        }
    }
}

/// The count as far as decoding `code` depends on it, with a word to spare.
template <codec C>
constexpr tally<work_code_t<C>> count_to_decode(const C& c, const work_code_t<C>& code) {
    return count_within(c,
                        word_sized<code_t<C>> ? 2 * word_bits : bit_length(code) + word_bits + 1);
}

template <codec C>
constexpr tally<work_code_t<C>> count_to_encode(const C& c) {
    return count_within(c, room<work_code_t<C>>());
}

template <codec C>
constexpr bool is_empty(const C& c) {
    return saturated(count_within(c, word_bits)) == 0;
}

/// The fewest elements that a value holds, at all depths. It lets a container refuse in advance.
template <codec C>
constexpr word fewest_elements_in(const C& c) {
    if constexpr (requires { c.fewest_elements(); }) {
        return c.fewest_elements();
    } else {
        return 0;
    }
}

/// The same for `length` such values, each of which is an element too.
template <codec C>
constexpr word fewest_elements_in(const C& item, word length) {
    return saturating_multiply(length, saturating_add(fewest_elements_in(item), 1));
}

/// A codec of this type has at least 2^least_bits values. A default set or map of such keys may
/// pass for unbounded, so this is a stored format.
template <class C>
inline constexpr word least_bits = 0;

/// `std::index_sequence_for`, which nvcc miscounts in a function's return type.
template <class... Parts>
struct indices_of {
    using type = std::index_sequence_for<Parts...>;
};

struct no_scope {};

/// An `element_scope` for making a T, unless T cannot hold more than its own bytes.
template <class T>
using scope_to_make =
    std::conditional_t<std::is_trivially_destructible_v<T>, no_scope, element_scope>;

/// One more than the last code of a finite codec. A user's class has only `count()`.
template <finite_codec C>
constexpr code_t<C> code_bound_of(const C& numbering) {
    if constexpr (requires { numbering.code_bound(); }) {
        return numbering.code_bound();
    } else {
        return numbering.count();
    }
}

/// The base of a codec that may be finite. `Derived::tally_within(bits)` counts its codes.
template <class Derived, natural N, class Value, sized_by How, bool IsFinite = true>
struct countable_codec : codec_types<N, Value, How, Derived> {
    static constexpr bool is_finite_codec = IsFinite;

    countable_codec() = default;
    HFSET_DETAIL_NEVER_MOVED(countable_codec);

    /// One more than the last code. It is the count, unless the codes have gaps.
    /// Throws overflow_error if N is too narrow.
    [[nodiscard]] constexpr N code_bound() const
        requires IsFinite
    {
        require_host();
        tally<work_t<N>> codes = static_cast<const Derived&>(*this).tally_within(room<N>());
        if (!codes) {
            throw_too_large<N>();
        }
        return narrow<N>(std::move(*codes));
    }

    /// The number of values. Throws overflow_error if N is too narrow, and domain_error if a filter
    /// hides behind an `any_finite_codec`.
    [[nodiscard]] constexpr N count() const
        requires IsFinite && (!std::same_as<gaps_t<Derived>, std::true_type>)
    {
        require_host();
        if (detail::has_gaps(static_cast<const Derived&>(*this))) {
            throw domain_error("the codes have gaps, so use count_values(c) for the number of "
                               "values, or c.code_bound() for that of the codes");
        }
        return code_bound();
    }

    // clang-format off
    N count() const requires IsFinite && std::same_as<gaps_t<Derived>, std::true_type> = delete; // The codes have gaps: use count_values(c) or c.code_bound().
    // clang-format on
};

/// The base of a codec that is finite if its parts are. `Derived::measure(bits)` counts the
/// codes, and Derived's constructor ends with `remember_count()`. A long count is not kept, but
/// measured when a call needs it, since it may be longer than any code that is used.
template <class Derived, natural N, class Value, sized_by How, bool IsFinite = true>
class counted_codec : public countable_codec<Derived, N, Value, How, IsFinite> {
public:
    counted_codec() = default;
    HFSET_DETAIL_NEVER_MOVED(counted_codec);

    [[nodiscard]] constexpr tally<work_t<N>> tally_within([[maybe_unused]] word bits) const
        requires IsFinite
    {
        if constexpr (natural_traits<work_t<N>>::max_bits > kept_bits) {
            if (!kept_ && bits > kept_bits) {
                return static_cast<const Derived&>(*this).measure(bits);
            }
        }
        return kept_;
    }

    /// `n` in the type to compute in. Throws domain_error unless it is a code.
    [[nodiscard]] constexpr work_t<N> checked_code(const N& n) const {
        work_t<N> code = natural_cast<work_t<N>>(n);
        if constexpr (IsFinite) {
            if (kept_ ? !(code < *kept_) : !is_below(code, tally_within(bit_length(code)))) {
                throw_past_count();
            }
        }
        return code;
    }

protected:
    constexpr void remember_count() {
        if constexpr (IsFinite) {
            kept_ = static_cast<const Derived&>(*this).measure(kept_bits);
        }
    }

private:
    static constexpr word kept_bits = 4096;

    tally<work_t<N>> kept_;
};

} // namespace hfset::detail
