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
template <natural N, natural_like Most>
[[nodiscard]] detail::pattern_codec<N> strings_matching(std::string_view pattern,
                                                        const Most& most) {
    const auto steps = detail::program_builder<detail::deferred<void, N>>(pattern).build();
    return {detail::automaton_of(steps), detail::saturated(most), false};
}

/// The strings that match, with a `most` that cuts no written bound. It is 100, or the length of
/// the longest match in which each open-ended repeat takes its minimum and at least one turn.
///
/// `strings_matching("a{0,300}").count()` -> `301`
template <natural N>
[[nodiscard]] detail::pattern_codec<N> strings_matching(std::string_view pattern) {
    const auto steps = detail::program_builder<detail::deferred<void, N>>(pattern).build();
    return {detail::automaton_of(steps), detail::max_of<detail::word>(steps.written_length, 100),
            true};
}

template <detail::left_out Use = void>
[[nodiscard]] detail::pattern_codec<detail::short_number<Use>>
strings_matching(detail::converted_to<std::string_view> pattern,
                 detail::number_item<std::uint64_t> most) {
    return strings_matching<detail::short_number<Use>>(pattern.value, most.value);
}

template <detail::left_out Use = void>
[[nodiscard]] detail::pattern_codec<detail::short_number<Use>>
strings_matching(detail::converted_to<std::string_view> pattern) {
    return strings_matching<detail::short_number<Use>>(pattern.value);
}

} // namespace hfset
