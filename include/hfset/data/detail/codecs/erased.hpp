#pragma once

#include <hfset/codec/detail/sizes/sizing.hpp>
#include <hfset/data/detail/sizes/kept_tables.hpp>

#include <concepts>
#include <memory>
#include <utility>

namespace hfset::detail {

// clang-format off
template <class C, class T, class N>
concept has_codes_for = has_codes<C> &&
    std::same_as<typename C::natural_type, N> && // All parts of a codec need the same number type N.
    std::same_as<typename C::value_type, T>; // The codec's values must have the type that is asked for.
// clang-format on

template <class C, class T, class N>
concept codec_of = codec<C> && has_codes_for<C, T, N>;

template <class T, natural N>
class codec_interface {
public:
    codec_interface() = default;
    codec_interface(const codec_interface&) = delete;
    codec_interface& operator=(const codec_interface&) = delete;
    virtual ~codec_interface() = default;

    [[nodiscard]] virtual T decode(const N& n) const = 0;
    [[nodiscard]] virtual N encode(const T& value) const = 0;
    [[nodiscard]] virtual tally<work_t<N>> measure(word bits) const = 0;
    [[nodiscard]] virtual word fewest_elements() const = 0;

    // As in `sizing`.
    virtual rule_id describe(grammar& rules) const = 0;
    virtual T read(recipe_reader& in) const = 0;
    virtual void write(const T& value, recipe_writer& out) const = 0;

    mutable kept_tables tables;
};

template <class T, natural N>
struct sizing<codec_interface<T, N>> {
    using C = codec_interface<T, N>;

    static rule_id describe(const C& c, grammar& rules) { return c.describe(rules); }
    HFSET_DETAIL_ALWAYS_INLINE static T read(const C& c, recipe_reader& in) { return c.read(in); }
    HFSET_DETAIL_ALWAYS_INLINE static void write(const C& c, const T& value, recipe_writer& out) {
        c.write(value, out);
    }
};

template <codec C>
class erased_codec final : public codec_interface<value_t<C>, code_t<C>> {
public:
    explicit erased_codec(C numbering) : numbering_(std::move(numbering)) {}

    [[nodiscard]] value_t<C> decode(const code_t<C>& n) const override {
        return numbering_.decode(n);
    }
    [[nodiscard]] code_t<C> encode(const value_t<C>& value) const override {
        return numbering_.encode(value);
    }
    [[nodiscard]] tally<work_code_t<C>> measure(word bits) const override {
        return count_within(numbering_, bits);
    }
    [[nodiscard]] word fewest_elements() const override { return fewest_elements_in(numbering_); }

    rule_id describe(grammar& rules) const override {
        return sizing<C>::describe(numbering_, rules);
    }
    value_t<C> read(recipe_reader& in) const override { return sizing<C>::read(numbering_, in); }
    void write(const value_t<C>& value, recipe_writer& out) const override {
        sizing<C>::write(numbering_, value, out);
    }

private:
    C numbering_;
};

/// Shares any codec behind an interface.
template <class T, natural N, bool IsFinite>
class shared_codec : public counted_codec<shared_codec<T, N, IsFinite>, N, T, IsFinite> {
public:
    explicit shared_codec(std::shared_ptr<const codec_interface<T, N>> numbering)
        : numbering_(std::move(numbering)) {
        this->remember_count();
    }

    [[nodiscard]] T decode(const N& n) const { return numbering_->decode(n); }
    [[nodiscard]] N encode(const T& value) const { return numbering_->encode(value); }
    [[nodiscard]] tally<work_t<N>> measure(word bits) const { return numbering_->measure(bits); }
    [[nodiscard]] word fewest_elements() const { return numbering_->fewest_elements(); }

private:
    friend sizing<shared_codec>;

    std::shared_ptr<const codec_interface<T, N>> numbering_;
};

template <class T, natural N, bool IsFinite>
struct sizing<shared_codec<T, N, IsFinite>> {
    using C = shared_codec<T, N, IsFinite>;

    /// Once, however many codecs share it.
    static rule_id describe(const C& c, grammar& rules) {
        const rule_id known = rules.owned_by(c.numbering_.get());
        return known != no_rule ? known
                                : rules.own(c.numbering_->describe(rules), c.numbering_.get());
    }

    static T read(const C& c, recipe_reader& in) { return c.numbering_->read(in); }
    static void write(const C& c, const T& value, recipe_writer& out) {
        c.numbering_->write(value, out);
    }
    static kept_tables& tables_of(const C& c) { return c.numbering_->tables; }
};

/// A codec of T other than Erased itself, which is ruled out first as it is not complete yet. It
/// does not ask whether C can be copied: where C can be made from an Erased, that would ask this.
template <class C, class Erased, class T, class N>
concept erasable_as = !std::derived_from<C, Erased> && has_codes_for<C, T, N>;

} // namespace hfset::detail
