#pragma once

#include <hfset/codec/detail/codecs/adaptors.hpp>
#include <hfset/codec/detail/codecs/codes_view.hpp>
#include <hfset/codec/detail/codecs/product.hpp>
#include <hfset/sizes/detail/grammar/rule_list.hpp>

#include <concepts>
#include <cstddef>
#include <exception>
#include <memory>
#include <optional>
#include <utility>

// A *gap* is a code whose value `filter_of` leaves out, or holds such a value. No holder knows of
// that, so an exception tells it to whoever walks.

namespace hfset::detail {

class HFSET_DETAIL_VISIBLE filtered_out : public domain_error {
public:
    filtered_out() : domain_error("the value does not pass the codec's filter") {}
};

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
    static word length(const C& /*numbering*/, const work_code_t<C>& /*code*/) { return 0; }
};

template <codec C>
    requires filtering<C>
struct known_gaps<C> {
    static word length(const C& numbering, const work_code_t<C>& code) {
        const word below = known_gaps<decltype(numbering.base)>::length(numbering.base, code);
        return below > 0 || detail::decode_unless_gap(numbering, viewed_as<code_t<C>>(code)) ? below
                                                                                             : 1;
    }
};

template <codec Base, class Forward, class Backward, class IsUsers>
struct known_gaps<mapped_codec<Base, Forward, Backward, IsUsers>> {
    static word length(const mapped_codec<Base, Forward, Backward, IsUsers>& numbering,
                       const work_code_t<Base>& code) {
        return known_gaps<Base>::length(numbering.base, code);
    }
};

/// A gap in one part lasts while the parts after it go through all their values.
template <natural N, class Layout, class Join, std::size_t... Index, codec... Parts>
    requires(may_have_gaps<Parts> || ...)
struct known_gaps<indexed_product<N, Layout, Join, std::index_sequence<Index...>, Parts...>> {
    static word length(const product_codec<N, Layout, Join, Parts...>& numbering,
                       const work_t<N>& code) {
        const auto codes = numbering.split(viewed_as<N>(code));
        word gaps = 0;
        const auto add_part = [&]<class Part>(const Part& part, const work_t<N>& digit) {
            if (gaps == 0) {
                gaps = min_of(known_gaps<Part>::length(part, digit), finite_codec<Part> ? huge : 1);
            } else if constexpr (finite_codec<Part>) {
                const word all =
                    saturating_multiply(gaps, saturated(count_within(part, word_bits)));
                gaps = all != huge ? all - saturated(digit) : gaps;
            }
        };
        (add_part(std::get<Index>(numbering.parts), codes[Index]), ...);
        return gaps;
    }
};

/// Decodes ahead for `enumerate`, but only if a filter is really there.
template <codec C>
class gap_skipper {
public:
    gap_skipper() = default;

    explicit gap_skipper(const C& numbering)
        : numbering_(has_filter(numbering) ? std::make_shared<const C>(numbering) : nullptr) {}

    void skip_gap(code_cursor<code_t<C>>& at) const {
        for (word gaps = 0; numbering_ && !at.at_end() && (gaps = gaps_from(at.code)) > 0;
             at.advance()) {
            // The last step may pass the end of the type, which `advance` allows for.
            if constexpr (fixed_width<code_t<C>>) {
                gaps = min_of(gaps - 1, saturated(minus(largest<code_t<C>>(), at.code))) + 1;
            }
            at.code = checked_add(at.code, from_word<code_t<C>>(gaps - 1));
        }
    }

private:
    /// The shape tells what the type of an `any_codec` hides.
    static bool has_filter(const C& numbering) {
        deferred<rule_list<>, C> rules;
        try {
            sizing_of(numbering).describe_shape(rules);
        } catch (const std::exception&) {
            return true;
        }
        return rules.has_gaps;
    }

    /// Any other error is for the caller who asks for the value.
    [[nodiscard]] word gaps_from(const code_t<C>& code) const {
        try {
            const word known =
                known_gaps<C>::length(*numbering_, natural_cast<work_code_t<C>>(code));
            return known > 0 || filtering<C> || detail::decode_unless_gap(*numbering_, code) ? known
                                                                                             : 1;
        } catch (const std::exception&) {
            return 0;
        }
    }

    std::shared_ptr<const C> numbering_;
};

} // namespace hfset::detail
