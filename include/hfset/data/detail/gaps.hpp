#pragma once

#include <hfset/codec/detail/codecs/adaptors.hpp>
#include <hfset/codec/detail/codecs/codes_view.hpp>
#include <hfset/codec/detail/codecs/product.hpp>

#include <concepts>
#include <cstddef>
#include <exception>
#include <memory>
#include <optional>
#include <utility>

// Walking past the gaps among the codes of a codec.

namespace hfset::detail {

/// A codec that `filter_of` returned, whose own gaps need no exception.
template <class C>
concept filtering = std::same_as<typename C::filtering_codec, C>;

/// The value of a code, or nothing for a gap.
template <codec C>
std::optional<value_t<C>> decode_unless_gap(const C& numbering, const code_t<C>& code) {
    if constexpr (filtering<C>) {
        std::optional<value_t<C>> value = detail::decode_unless_gap(numbering.base, code);
        return value && numbering.keeps(*value) ? std::move(value) : std::nullopt;
    } else {
        try {
            return std::optional<value_t<C>>(std::in_place, numbering.decode(code));
        } catch (const filtered_out&) {
            return std::nullopt;
        }
    }
}

/// Tells some gaps without an exception. `length` is how many codes from this one on are known to
/// be gaps, and may be 0 for a gap too.
template <codec C>
struct known_gaps {
    using W = work_code_t<C>;

    static W length(const C& /*numbering*/, const W& /*code*/) { return from_word<W>(0); }
};

template <codec C>
    requires filtering<C>
struct known_gaps<C> {
    using W = work_code_t<C>;

    static W length(const C& numbering, const W& code) {
        W below = known_gaps<decltype(numbering.base)>::length(numbering.base, code);
        if (is_zero(below) && !detail::decode_unless_gap(numbering, viewed_as<code_t<C>>(code))) {
            return from_word<W>(1);
        }
        return below;
    }
};

template <codec Base, class Forward, class Backward, class IsUsers>
struct known_gaps<mapped_codec<Base, Forward, Backward, IsUsers>> {
    using W = work_code_t<Base>;

    static W length(const mapped_codec<Base, Forward, Backward, IsUsers>& numbering,
                    const W& code) {
        return known_gaps<Base>::length(numbering.base, code);
    }
};

/// A gap in one part lasts while the parts after it go through all their values.
template <natural N, class Layout, class Join, std::size_t... Index, codec... Parts>
    requires(may_have_gaps<Parts> || ...)
struct known_gaps<indexed_product<N, Layout, Join, std::index_sequence<Index...>, Parts...>> {
    using W = work_t<N>;

    static W length(const product_codec<N, Layout, Join, Parts...>& numbering, const W& code) {
        const auto codes = numbering.split(viewed_as<N>(code));
        W gaps = from_word<W>(0);
        const auto add_part = [&]<class Part>(const Part& part, const W& digit) {
            if (is_zero(gaps)) {
                gaps = known_gaps<Part>::length(part, digit);
                if (!finite_codec<Part> && !is_zero(gaps)) {
                    gaps = from_word<W>(1);
                }
            } else if constexpr (finite_codec<Part>) {
                if (const tally<W> all = tally_product<W>(gaps, count_to_encode(part), room<W>())) {
                    gaps = minus(*all, digit);
                } else if constexpr (fixed_width<W>) {
                    gaps = minus(largest<W>(), digit);
                }
            }
        };
        (add_part(std::get<Index>(numbering.parts), codes[Index]), ...);
        return gaps;
    }
};

/// Moves to the last of so many gaps, or to the last code of the type. Returns false for no gaps.
template <codec C>
bool pass_gaps(const C& numbering, code_cursor<code_t<C>>& at, const work_code_t<C>& gaps) {
    using N = code_t<C>;
    using W = work_t<N>;
    if (is_zero(gaps)) {
        return false;
    }
    W step = predecessor(gaps);
    if constexpr (fixed_width<N>) {
        if (const W left = natural_cast<W>(minus(largest<N>(), at.code)); left < step) {
            step = left;
        }
    }
    at.code = narrow<N>(checked_add(natural_cast<W>(at.code), step));
    if (bit_length(step) > word_bits) {
        at.end_with(numbering);
    }
    return true;
}

/// Decodes ahead for `enumerate`, but only if a filter is really there.
template <codec C>
class gap_skipper {
    using W = work_code_t<C>;

public:
    gap_skipper() = default;

    explicit gap_skipper(const C& numbering)
        : numbering_(detail::has_gaps(numbering, true) ? std::make_shared<const C>(numbering)
                                                       : nullptr) {}

    void skip_gap(code_cursor<code_t<C>>& at) const {
        while (numbering_ && !at.at_end() &&
               detail::pass_gaps(*numbering_, at, gaps_from(at.code))) {
            at.advance();
        }
    }

private:
    /// Any other error is for the caller who asks for the value.
    [[nodiscard]] W gaps_from(const code_t<C>& code) const {
        try {
            W known = known_gaps<C>::length(*numbering_, natural_cast<W>(code));
            if (is_zero(known) && !filtering<C> && !detail::decode_unless_gap(*numbering_, code)) {
                return from_word<W>(1);
            }
            return known;
        } catch (const std::exception&) {
            return from_word<W>(0);
        }
    }

    std::shared_ptr<const C> numbering_;
};

} // namespace hfset::detail
