#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/codec/detail/sizes/container_sizing.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

// The codecs that `make_codec`, `compose` and `set_of` return.

namespace hfset::detail {

/// What `f(argument)` gives, with an expression template evaluated.
template <class F, class Argument>
using mapped_t =
    typename evaluated<std::remove_cvref_t<std::invoke_result_t<const F&, Argument>>>::type;

template <natural N, class Decode, class Encode, bool IsFinite = false>
class function_codec : public counted_codec<function_codec<N, Decode, Encode, IsFinite>, N,
                                            mapped_t<Decode, const N&>, IsFinite> {
    using value = mapped_t<Decode, const N&>;

public:
    constexpr function_codec(Decode to_value, Encode to_code, tally<work_t<N>> size = {})
        : to_value_(std::move(to_value)), to_code_(std::move(to_code)), size_(std::move(size)) {
        this->remember_count();
    }

    [[nodiscard]] constexpr value decode(const N& n) const {
        require_natural(n);
        if (size_ && !less(n, *size_)) {
            throw_past_count();
        }
        return to_value_(n);
    }

    [[nodiscard]] constexpr N encode(const value& v) const {
        const mapped_t<Encode, const value&> code(to_code_(v));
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

/// The base of a codec that has the codes of `base`.
template <codec Base, class Value>
struct codec_adaptor : codec_types<code_t<Base>, Value> {
    static constexpr bool is_finite_codec = finite_codec<Base>;

    constexpr codec_adaptor(Base numbering) : base(std::move(numbering)) {}
    HFSET_DETAIL_NEVER_MOVED(codec_adaptor);

    [[nodiscard]] constexpr code_t<Base> count() const
        requires finite_codec<Base>
    {
        return base.count();
    }

    [[nodiscard]] constexpr tally<work_code_t<Base>> tally_within(word bits) const {
        return count_within(base, bits);
    }

    [[nodiscard]] constexpr word fewest_elements() const { return fewest_elements_in(base); }

    Base base;
};

template <codec Base, class Forward, class Backward>
struct mapped_codec : codec_adaptor<Base, mapped_t<Forward, value_t<Base>>> {
    using value = mapped_t<Forward, value_t<Base>>;

    [[nodiscard]] HFSET_DETAIL_HOT constexpr value decode(const code_t<Base>& n) const {
        return forward(this->base.decode(n));
    }
    [[nodiscard]] HFSET_DETAIL_HOT constexpr code_t<Base> encode(const value& v) const {
        return this->base.encode(backward(v));
    }

    Forward forward;
    Backward backward;
};

template <codec Base, class Forward, class Backward>
struct sizing<mapped_codec<Base, Forward, Backward>> {
    using C = mapped_codec<Base, Forward, Backward>;

    static rule_id describe(const C& c, grammar& rules) {
        return sizing<Base>::describe(c.base, rules);
    }
    static value_t<C> read(const C& c, recipe_reader& in) {
        return c.forward(sizing<Base>::read(c.base, in));
    }
    static void write(const C& c, const value_t<C>& v, recipe_writer& out) {
        sizing<Base>::write(c.base, c.backward(v), out);
    }
};

template <codec First, codec Second>
struct chained_codec : codec_adaptor<First, value_t<Second>> {
    [[nodiscard]] constexpr value_t<Second> decode(const code_t<First>& n) const {
        return second.decode(this->base.decode(n));
    }

    [[nodiscard]] constexpr code_t<First> encode(const value_t<Second>& v) const {
        return this->base.encode(second.encode(v));
    }

    [[nodiscard]] constexpr word fewest_elements() const { return fewest_elements_in(second); }

    Second second;
};

template <codec Item>
struct set_of_codec : counted_codec<set_of_codec<Item>, code_t<Item>, std::vector<value_t<Item>>,
                                    finite_codec<Item>> {
    using N = code_t<Item>;
    using value = std::vector<value_t<Item>>;

    constexpr explicit set_of_codec(Item each_item) : item(std::move(each_item)) {
        this->remember_count();
    }

    [[nodiscard]] constexpr value decode(const N& n) const {
        if (bit_length(n) > saturated(count_within(item, word_bits))) {
            throw_past_count();
        }
        const word size = count_bits(words_of(n));
        const element_scope scope;
        spend_elements(size, saturating_multiply(size, fewest_elements_in(item)));
        value result;
        result.reserve(to_size(size));
        for (const std::size_t code : members(n)) {
            result.push_back(item.decode(from_word<N>(code)));
        }
        return result;
    }

    [[nodiscard]] constexpr N encode(const value& set) const {
        return collect_bits<N>(set, [this](const auto& v) { return saturated(item.encode(v)); });
    }

    [[nodiscard]] constexpr tally<work_t<N>> measure(word bits) const {
        return tally_power<work_t<N>>(from_word<work_t<N>>(2),
                                      saturated(count_within(item, word_bits)), bits);
    }

    Item item;
};

template <codec Item>
struct sizing<set_of_codec<Item>>
    : container_sizing<rule_kind::set, Item, std::vector<value_t<Item>>> {};

} // namespace hfset::detail
