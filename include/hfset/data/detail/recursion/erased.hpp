#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>

#include <atomic>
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

/// Where a codec keeps its counts of each size, for the next call that asks for them. Their type is
/// left out, so that a program which sizes nothing need not compile it.
struct kept_tables {
    std::atomic<int> is_locked = 0;
    std::shared_ptr<void> tables;
    /// Under other limits they are made anew, so that no error depends on an earlier call.
    limits made_under;
};

template <class T, natural N>
class codec_interface {
public:
    using shaped_codec = codec_interface;

    codec_interface() = default;
    codec_interface(const codec_interface&) = delete;
    codec_interface& operator=(const codec_interface&) = delete;
    virtual ~codec_interface() = default;

    [[nodiscard]] virtual T decode(const N& n) const = 0;
    [[nodiscard]] virtual N encode(const T& value) const = 0;
    [[nodiscard]] virtual tally<work_t<N>> measure(word bits) const = 0;
    [[nodiscard]] virtual word fewest_elements() const = 0;
    virtual bool find_gaps(gap_search& search) const = 0;

    virtual rule_id describe_shape(grammar& rules) const = 0;
    virtual T read_recipe(recipe_reader& in) const = 0;
    virtual void write_recipe(const T& value, recipe_writer& out) const = 0;

    mutable kept_tables tables;
};

template <codec C>
class erased_codec : public codec_interface<value_t<C>, code_t<C>> {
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
    bool find_gaps(gap_search& search) const override { return gaps_of(search, numbering_); }

    rule_id describe_shape(grammar& rules) const override {
        return sizing_of(numbering_).describe_shape(rules);
    }
    value_t<C> read_recipe(recipe_reader& in) const override {
        return sizing_of(numbering_).read_recipe(in);
    }
    void write_recipe(const value_t<C>& value, recipe_writer& out) const override {
        sizing_of(numbering_).write_recipe(value, out);
    }

private:
    C numbering_;
};

/// Takes over a codec from `new`. Unlike std::make_shared, it compiles nothing for each type.
template <class T, natural N>
std::shared_ptr<const codec_interface<T, N>> take_over(const codec_interface<T, N>* made) {
    return std::shared_ptr<const codec_interface<T, N>>(made);
}

/// Shares any codec behind an interface.
template <class T, natural N, bool IsFinite>
class shared_codec
    : public counted_codec<shared_codec<T, N, IsFinite>, N, T, sized_by::shape, IsFinite> {
public:
    explicit shared_codec(std::shared_ptr<const codec_interface<T, N>> numbering)
        : numbering_(std::move(numbering)) {
        this->remember_count();
    }

    [[nodiscard]] T decode(exact_argument<N> n) const { return numbering_->decode(*n); }
    [[nodiscard]] N encode(exact_argument<T> given) const {
        const T& value = given;
        return numbering_->encode(value);
    }
    [[nodiscard]] tally<work_t<N>> measure(word bits) const { return numbering_->measure(bits); }
    [[nodiscard]] word fewest_elements() const { return numbering_->fewest_elements(); }
    bool find_gaps(gap_search& search) const {
        return search.enter(numbering_.get()) && numbering_->find_gaps(search);
    }

    /// It describes the codec once, however many share it.
    rule_id describe_shape(grammar& rules) const {
        const rule_id known = rules.owned_by(numbering_.get());
        return known != no_rule ? known
                                : rules.own(numbering_->describe_shape(rules), numbering_.get());
    }
    T read_recipe(recipe_reader& in) const { return numbering_->read_recipe(in); }
    void write_recipe(const T& value, recipe_writer& out) const {
        numbering_->write_recipe(value, out);
    }
    [[nodiscard]] kept_tables& shared_size_tables() const noexcept { return numbering_->tables; }

private:
    std::shared_ptr<const codec_interface<T, N>> numbering_;
};

/// A codec of T other than Erased itself, which is ruled out first as it is not complete yet. It
/// does not ask whether C can be copied: where C can be made from an Erased, that would ask this.
template <class C, class Erased, class T, class N>
concept erasable_as = !std::derived_from<C, Erased> && has_codes_for<C, T, N>;

} // namespace hfset::detail
