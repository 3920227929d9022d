#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/codec/detail/codecs/origins.hpp>
#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/codec/detail/codecs/spreading.hpp>

#include <concepts>
#include <type_traits>
#include <utility>

// The codecs that `make_codec` and `compose` return.

namespace hfset::detail {

/// What `f(argument)` gives, with an expression template evaluated.
template <class F, class Argument>
using mapped_t =
    typename evaluated<std::remove_cvref_t<std::invoke_result_t<const F&, Argument>>>::type;

template <natural N, class Decode, class Encode, bool IsFinite = false>
class function_codec : public counted_codec<function_codec<N, Decode, Encode, IsFinite>, N,
                                            mapped_t<Decode, const N&>, sized_by::code, IsFinite> {
    using value = mapped_t<Decode, const N&>;

public:
    constexpr function_codec(Decode to_value, Encode to_code, tally<work_t<N>> size = {})
        : to_value_(std::move(to_value)), to_code_(std::move(to_code)), size_(std::move(size)) {
        this->remember_count();
    }

    [[nodiscard]] constexpr value decode(exact_argument<N> n) const {
        require_natural(*n);
        if (size_ && !less(*n, *size_)) {
            throw_past_count();
        }
        return detail::call_exactly(to_value_, *n);
    }

    [[nodiscard]] constexpr N encode(exact_argument<value> given) const {
        const value& v = given;
        const mapped_t<Encode, const value&> code(detail::call_exactly(to_code_, v));
        if (size_ && !less(code, *size_)) {
            throw_not_held();
        }
        return natural_cast<N>(code);
    }

    [[nodiscard]] constexpr tally<work_t<N>> measure(word /*bits*/) const { return size_; }

private:
    Decode to_value_;
    Encode to_code_;
    tally<work_t<N>> size_;
};

/// The base of a codec that has the count of `base`.
template <codec Base, class Value, sized_by How, class Self>
struct codec_adaptor : countable_codec<Self, code_t<Base>, Value, How, finite_codec<Base>> {
    constexpr codec_adaptor(Base numbering) : base(std::move(numbering)) {}
    HFSET_DETAIL_NEVER_MOVED(codec_adaptor);

    [[nodiscard]] constexpr tally<work_code_t<Base>> tally_within(word bits) const {
        return count_within(base, bits);
    }

    [[nodiscard]] constexpr word fewest_elements() const { return fewest_elements_in(base); }
    auto find_gaps(gap_search& search) const { return gaps_among(search, base); }

    Base base;
};

/// The way back of a codec that has none.
template <class Source>
struct no_inverse {
    template <class Value>
    [[noreturn]] Source operator()(const Value& /*value*/) const {
        throw domain_error("a codec from compose(c, forward) cannot encode; give it a function "
                           "that undoes `forward`");
    }
};

/// `IsUsers` says whether the functions are a user's, so that a check tells what they were given.
template <codec Base, class Forward, class Backward, class IsUsers = std::false_type>
struct mapped_codec : codec_adaptor<Base, mapped_t<Forward, value_t<Base>>, sized_by::shape,
                                    mapped_codec<Base, Forward, Backward, IsUsers>> {
    using value = mapped_t<Forward, value_t<Base>>;

    [[nodiscard]] HFSET_DETAIL_HOT constexpr value decode(exact_argument<code_t<Base>> n) const {
        return detail::call_exactly(forward, this->base.decode(*n));
    }
    [[nodiscard]] HFSET_DETAIL_HOT constexpr code_t<Base>
    encode(exact_argument<value> given) const {
        const value& v = given;
        return this->base.encode(
            detail::without_narrowing<value_t<Base>>(detail::call_exactly(backward, v)));
    }

    rule_id describe_shape(grammar& rules) const {
        return sizing_of(this->base).describe_shape(rules);
    }
    value read_recipe(recipe_reader& in) const {
        if constexpr (IsUsers::value && std::move_constructible<value> &&
                      std::move_constructible<value_t<Base>>) {
            if (origin_log* const log = origin_log::current()) [[unlikely]] {
                return log->trace<value>([&] { return sizing_of(this->base).read_recipe(in); },
                                         forward, is_a<Backward, no_inverse>);
            }
        }
        return detail::call_exactly(forward, sizing_of(this->base).read_recipe(in));
    }
    void write_recipe(const value& v, recipe_writer& out) const {
        sizing_of(this->base)
            .write_recipe(
                detail::without_narrowing<value_t<Base>>(detail::call_exactly(backward, v)), out);
    }

    Forward forward;
    Backward backward;
};

template <codec Base, class Forward, class Backward, class IsUsers>
inline constexpr word least_bits<mapped_codec<Base, Forward, Backward, IsUsers>> = least_bits<Base>;

/// `compose` for hfset's own conversions.
template <codec Base, class Forward, class Backward>
constexpr mapped_codec<Base, Forward, Backward> converted(Base base, Forward forward,
                                                          Backward backward) {
    return {{std::move(base)}, std::move(forward), std::move(backward)};
}

template <codec Base, class Forward>
using one_way_codec =
    mapped_codec<Base, spreading<Forward>, no_inverse<value_t<Base>>, std::true_type>;

template <codec First, codec Second>
struct chained_codec
    : codec_adaptor<First, value_t<Second>, sized_by::code, chained_codec<First, Second>> {
    [[nodiscard]] constexpr value_t<Second> decode(exact_argument<code_t<First>> n) const {
        return second.decode(this->base.decode(*n));
    }

    [[nodiscard]] constexpr code_t<First> encode(exact_argument<value_t<Second>> given) const {
        const value_t<Second>& v = given;
        return this->base.encode(second.encode(v));
    }

    [[nodiscard]] constexpr word fewest_elements() const { return fewest_elements_in(second); }
    auto find_gaps(gap_search& search) const { return gaps_among(search, this->base, second); }
    void describe_parts(grammar& rules) const { describe_hidden_part(rules, second); }

    Second second;
};

} // namespace hfset::detail
