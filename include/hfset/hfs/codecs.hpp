#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/codec/detail/codecs/adaptors.hpp>
#include <hfset/codec/detail/codecs/own_default.hpp>
#include <hfset/hfs/detail/numberings/hfs_codec_base.hpp>
#include <hfset/hfs/detail/numberings/hfs_of_codec.hpp>
#include <hfset/hfs/fold.hpp>

#include <cstdint>
#include <utility>

namespace hfset {

/// Ackermann's bijection as a codec, with an urelement limit.
template <natural N = std::uint64_t>
class hfs_codec : public detail::hfs_codec_base<hfs_codec<N>, N> {
    using detail::hfs_codec_base<hfs_codec, N>::ulimit_;

public:
    hfs_codec() = default;

    template <natural_like Limit>
    explicit hfs_codec(const Limit& ulimit)
        : detail::hfs_codec_base<hfs_codec, N>(natural_cast<N>(ulimit)) {}

    [[nodiscard]] hfs<N> decode(exact_argument<N> n) const { return nat2hfs(*n, ulimit_); }
    [[nodiscard]] N encode(const hfs<N>& h) const { return hfs2nat(h, ulimit_); }
};

/// The pure sets, whose type need not be that of their codes.
template <natural M>
struct detail::own_default<hfs<M>> {
    static constexpr bool holds_sets = true;

    template <natural N>
    static codec auto make() {
        return converted(
            hfs_codec<N>{}, [](const hfs<N>& h) { return wrap<M>(handle_of(h)); },
            [](const hfs<M>& h) {
                require_urelements_below(handle_of(h), word{0});
                return wrap<N>(handle_of(h));
            });
    }
};

/// A numbering of `hfs<N>` from any bijection between numbers and finite sets of numbers:
/// `hfs_of(set_codec<N>{})` is Ackermann's. The recursion ends if every member of a code is
/// smaller than the code. Decoding throws domain_error where it would go round in a cycle, and
/// limit_error where it would climb without end. A code whose set would not encode back to it, as
/// with a codec of lists, is a domain_error too.
template <detail::set_bijection Sets, natural_like Limit = int>
[[nodiscard]] detail::hfs_of_codec<Sets> hfs_of(Sets sets, const Limit& ulimit = 0) {
    return {{}, std::move(sets), natural_cast<typename Sets::natural_type>(ulimit)};
}

} // namespace hfset
