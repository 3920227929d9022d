#pragma once

#include <hfset/hfs/detail/numberings/compact_codes.hpp>
#include <hfset/hfs/detail/numberings/hfs_codec_base.hpp>

#include <cstdint>
#include <utility>

namespace hfset {

/// Numbers every `hfs<N>` once, like `hfs_codec`, but with O(n^2 + nu) bits for n distinct parts:
/// the ordinal 6 is 1954197053. A number below the urelement limit u is that urelement. Decoding
/// is at most quadratic in the code's words.
template <natural N = std::uint64_t>
class compact_hfs_codec : public detail::hfs_codec_base<compact_hfs_codec<N>, N> {
    using detail::hfs_codec_base<compact_hfs_codec, N>::ulimit_;

public:
    compact_hfs_codec() = default;

    template <natural_like Limit>
    explicit compact_hfs_codec(const Limit& ulimit)
        : detail::hfs_codec_base<compact_hfs_codec, N>(natural_cast<N>(ulimit)) {}

    [[nodiscard]] hfs<N> decode(exact_argument<N> n) const {
        if (detail::less(*n, ulimit_)) {
            return hfs<N>::urelement(*n);
        }
        detail::choice_reader<> choices(
            natural_cast<detail::big_natural>(detail::minus(*n, ulimit_)));
        return detail::wrap<N>(detail::decode_compact(
            std::move(choices), detail::saturated(ulimit_), detail::require_bits<N>));
    }

    /// Throws domain_error for an urelement that is not below the limit.
    [[nodiscard]] N encode(const hfs<N>& h) const {
        detail::require_urelements_below(detail::handle_of(h), ulimit_);
        if (h.is_urelement()) {
            return h.value();
        }
        const detail::choice_writer<> choices(detail::require_bits<N>);
        return detail::add_limit(natural_cast<N>(detail::encode_compact(
                                     detail::handle_of(h), detail::saturated(ulimit_), choices)),
                                 ulimit_);
    }
};

} // namespace hfset
