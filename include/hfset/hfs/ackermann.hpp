#pragma once

#include <hfset/codec/set.hpp>
#include <hfset/hfs/detail/numberings/ackermann_codes.hpp>
#include <hfset/hfs/hfs.hpp>

// Ackermann's bijection. A number below the urelement limit u is an urelement, and any other is
// the set of the members of n - u.

namespace hfset {

/// The set or urelement with the code n: 42 with the limit 3 gives {0,1,2,{1}}.
/// Linear in the words of n plus the distinct parts of the result.
template <natural_or_void R = void, natural_like T, natural_like Limit = int>
[[nodiscard]] hfs<detail::with_limit_t<R, T, Limit>> nat2hfs(const T& n, const Limit& ulimit = 0) {
    using N = detail::with_limit_t<R, T, Limit>;
    const auto& code = detail::evaluate(n);
    const auto& limit = detail::evaluate(ulimit);
    const detail::word small_code = detail::saturated(code);
    const detail::word small_limit = detail::saturated(limit);
    if (small_limit == 0 && small_code < detail::handle::pure_code_bound) {
        return detail::wrap<N>(detail::handle::pure(small_code));
    }
    if (small_code != detail::huge) {
        return detail::wrap_decoded<N>(detail::decode_word(small_code, small_limit), small_limit);
    }
    if (detail::less(code, limit)) {
        return hfs<N>::urelement(code);
    }
    const auto members = detail::members_of_code(code, limit);
    return detail::wrap_decoded<N>(detail::decode_members(detail::words_of(members), small_limit),
                                   small_limit);
}

/// The inverse of `nat2hfs`. Throws domain_error for an urelement that is not below the limit,
/// and refuses a code that is too large without computing it.
template <natural_or_void R = void, natural N, natural_like Limit = int>
[[nodiscard]] detail::with_limit_t<R, N, Limit> hfs2nat(const hfs<N>& h, const Limit& ulimit = 0) {
    const detail::handle value = detail::handle_of(h);
    const auto& limit = detail::evaluate(ulimit);
    // With a stray urelement there is no code at all, large or not.
    try {
        return detail::encode_value<detail::with_limit_t<R, N, Limit>>(value, limit);
    } catch (const overflow_error&) {
        detail::require_urelements_below(value, limit);
        throw;
    } catch (const limit_error&) {
        detail::require_urelements_below(value, limit);
        throw;
    }
}

} // namespace hfset
