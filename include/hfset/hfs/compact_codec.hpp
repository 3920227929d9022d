#pragma once

#include <hfset/hfs/detail/compact_codes.hpp>
#include <hfset/hfs/detail/hfs_sizing.hpp>

#include <cstdint>
#include <utility>

namespace hfset {

/// Numbers every `hfs<N>` once, like `hfs_codec`, but with O(n^2 + nu) bits for n distinct parts:
/// the ordinal 6 is 1954197053. A number below the urelement limit u is that urelement. Decoding
/// is at most quadratic in the code's words.
template <natural N = std::uint64_t>
class compact_hfs_codec : public detail::codec_types<N, hfs<N>> {
public:
    compact_hfs_codec() = default;

    template <natural_like Limit>
    explicit compact_hfs_codec(const Limit& ulimit) : ulimit_(natural_cast<N>(ulimit)) {}

    [[nodiscard]] const N& urelement_limit() const noexcept { return ulimit_; }

    [[nodiscard]] hfs<N> decode(const N& n) const {
        if (detail::less(n, ulimit_)) {
            return hfs<N>::urelement(n);
        }
        detail::choice_reader choices(
            natural_cast<detail::plain_natural>(detail::minus(n, ulimit_)));
        return detail::wrap<N>(detail::decode_compact(
            std::move(choices), detail::saturated(ulimit_), detail::require_bits<N>));
    }

    /// Throws domain_error for an urelement that is not below the limit.
    [[nodiscard]] N encode(const hfs<N>& h) const {
        detail::require_urelements_below(detail::handle_of(h), ulimit_);
        if (h.is_urelement()) {
            return h.value();
        }
        const detail::choice_writer choices(detail::require_bits<N>);
        return detail::add_limit(natural_cast<N>(detail::encode_compact(
                                     detail::handle_of(h), detail::saturated(ulimit_), choices)),
                                 ulimit_);
    }

private:
    N ulimit_ = detail::from_word<N>(0);
};

template <natural N>
struct detail::sizing<compact_hfs_codec<N>> : hfs_sizing<N> {};

} // namespace hfset
