#pragma once

#include <hfset/codec/detail/codecs/codes_view.hpp>
#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/sizes/detail/grammar/rule_list.hpp>

#include <concepts>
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

/// Decodes ahead for `enumerate`, but only if a filter is really there.
template <codec C>
class gap_skipper {
public:
    gap_skipper() = default;

    explicit gap_skipper(const C& numbering)
        : numbering_(has_filter(numbering) ? std::make_shared<const C>(numbering) : nullptr) {}

    void skip_gap(code_cursor<code_t<C>>& at) const {
        while (numbering_ && !at.at_end() && is_gap(at.code)) {
            at.advance();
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
    [[nodiscard]] bool is_gap(const code_t<C>& code) const {
        try {
            return !detail::decode_unless_gap(*numbering_, code);
        } catch (const std::exception&) {
            return false;
        }
    }

    std::shared_ptr<const C> numbering_;
};

} // namespace hfset::detail
