#pragma once

#include <hfset/natural/detail/short_forms.hpp>
#include <hfset/patterns/detail/automata/minimal.hpp>
#include <hfset/patterns/detail/orders/pattern_codec.hpp>

#include <cstdint>
#include <string_view>

namespace hfset {

/// The strings of at most `most` characters that match the whole of an ECMAScript pattern, each
/// once. Shorter ones come first, and then they go by their code points. All text is UTF-8.
///
/// A pattern that cannot be read is a parse_error, and one that needs over 10,000 states a
/// limit_error. Making the codec takes time and memory for each state and length, so keep it.
template <natural N, natural_like Most = int>
[[nodiscard]] detail::pattern_codec<N> strings_matching(std::string_view pattern,
                                                        const Most& most = 100) {
    return {detail::automaton_of<detail::deferred<void, N>>(pattern), detail::saturated(most)};
}

template <detail::left_out Use = void>
[[nodiscard]] detail::pattern_codec<detail::short_number<Use>>
strings_matching(detail::converted_to<std::string_view> pattern,
                 detail::number_item<std::uint64_t> most = 100) {
    return strings_matching<detail::short_number<Use>>(pattern.value, most.value);
}

} // namespace hfset
