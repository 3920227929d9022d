#pragma once

#include <hfset/data/any_codec.hpp>
#include <hfset/graph/detail/hyperset/codes.hpp>
#include <hfset/graph/hyperset.hpp>
#include <hfset/hfs/codecs.hpp>

#include <concepts>
#include <cstdint>
#include <utility>

namespace hfset {

/// Numbers every hyperset once, with no gaps: 1 is `x = {x}`, and 37 is `x = {x, {}}`. A number
/// below the urelement limit u is that urelement, and u + 2m is the well-founded set that another
/// numbering gives u + m. Decoding is at most quadratic in the code's words.
template <natural N = std::uint64_t>
class hyperset_codec : public detail::codec_types<N, hyperset, detail::sized_by::code> {
public:
    hyperset_codec() : hyperset_codec(hfs_codec<N>()) {}

    /// With Ackermann's numbering, in which the code of a deep well-founded part is too long.
    template <natural_like Limit>
    explicit hyperset_codec(const Limit& ulimit) : hyperset_codec(hfs_codec<N>(ulimit)) {}

    /// With any other. `compact_hfs_codec` gives codes of O(n^3 + n^2u) bits for n parts.
    template <class W>
        requires(!std::same_as<W, hyperset_codec>) && detail::hfs_numbering<W, N>
    explicit hyperset_codec(W well_founded)
        : ulimit_(natural_cast<N>(well_founded.urelement_limit())),
          well_founded_(std::move(well_founded)) {}

    [[nodiscard]] const N& urelement_limit() const noexcept { return ulimit_; }

    [[nodiscard]] hyperset decode(exact_argument<N> n) const {
        if (detail::less(*n, ulimit_)) {
            return hyperset::urelement(*n);
        }
        detail::choice_reader<> choices(
            natural_cast<detail::big_natural>(detail::minus(*n, ulimit_)));
        return detail::hyperset_access::wrap(detail::decode_hyperset_choices(
            std::move(choices), [this](const detail::big_natural& label) {
                const hfs<N> set =
                    well_founded_.decode(detail::add_limit(natural_cast<N>(label), ulimit_));
                return detail::owned_handle(detail::require_set(detail::handle_of(set)));
            }));
    }

    /// Throws domain_error for an urelement that is not below the limit.
    [[nodiscard]] N encode(const hyperset& h) const {
        if (!h.is_pure()) {
            for (const detail::handle label : detail::hyperset_graph<>(detail::ref_of(h)).labels) {
                detail::require_urelements_below(label, ulimit_);
            }
        }
        if (h.is_urelement()) {
            return h.value<N>();
        }
        const auto label_of = [this](detail::handle set) {
            return natural_cast<detail::big_natural>(
                detail::minus(well_founded_.encode(detail::wrap<N>(set)), ulimit_));
        };
        const detail::choice_writer<> choices(detail::require_bits<N>);
        return detail::add_limit(
            natural_cast<N>(detail::encode_hyperset_choices(detail::ref_of(h), choices, label_of)),
            ulimit_);
    }

private:
    N ulimit_;
    any_codec<hfs<N>, N> well_founded_;
};

template <codec W>
hyperset_codec(W) -> hyperset_codec<typename W::natural_type>;

namespace detail {

/// It is sized by its code, which need not fit N for that.
template <natural N>
struct every_hyperset_codec
    : codec_adaptor<hyperset_codec<N>, hyperset, sized_by::shape, every_hyperset_codec<N>> {
    [[nodiscard]] hyperset decode(exact_argument<N> n) const { return this->base.decode(*n); }
    [[nodiscard]] N encode(const hyperset& h) const { return this->base.encode(h); }

    static rule_id describe_shape(grammar& rules) {
        return rules.add({.kind = rule_kind::any_number, .scale = {.bits = word_bits}});
    }
    hyperset read_recipe(recipe_reader& in) const {
        return unbounded.decode(in.number<big_natural>());
    }
    void write_recipe(const hyperset& h, recipe_writer& out) const {
        out.number(unbounded.encode(h));
    }

    hyperset_codec<deferred<big_natural, N>> unbounded{};
};

template <>
struct own_default<hyperset> {
    static constexpr bool holds_sets = false;

    template <natural N>
    static every_hyperset_codec<N> make() {
        return {{hyperset_codec<N>()}};
    }
};

} // namespace detail
} // namespace hfset
