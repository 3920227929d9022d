#pragma once

#include <hfset/check/check_result.hpp>
#include <hfset/check/detail/search/run.hpp>
#include <hfset/check/detail/trials/codec_trial.hpp>
#include <hfset/sizes/detail/ranks/set_order.hpp>

#include <utility>

// `check_all` tries values by size, so the first that fails is a smallest one. Where they are too
// many, it goes on with samples of each larger size, with small values that hold an extreme number,
// and with variations of the values that passed. It shrinks any of those that fails.
//
// A property returns `bool`, nothing, or a std::optional<bool> that is empty to skip a value. Any
// exception is a failure. It gets fresh values, which it may change.

namespace hfset {
namespace detail {

/// search/ picks the values, trials/ tries them, and text/ says what happened.
template <bool Spreads, bool MayHoldSets, class File, codec C, class Holds>
check_result<value_t<C>> run_check(const C& numbering, Holds& holds, const check_options& options) {
    using use = deferred<void, C>;
    const set_engine* sets = nullptr;
    if constexpr (MayHoldSets) {
        sets = &with_sets<use>;
    }
    size_tables<deferred<big_natural, use>> tables(sizing_of(numbering), sets);
    codec_trial<C, Holds, Spreads, File> property(numbering, holds);
    outcome run =
        run_trials<use>(tables, saturated(count_within(numbering, word_bits)), options, property);
    return {std::move(run), std::move(property.counterexample)};
}

} // namespace detail

/// Tries `codec_for` the property's parameters. For a generic lambda, name their types:
/// `check_all<int, std::string>(holds)`. With several, the counterexample is a std::tuple.
template <class... T, class Holds, class File = detail::this_file>
    requires detail::default_property<Holds, T...>
check_result<detail::subject_t<Holds, T...>> check_all(Holds&& holds,
                                                       const check_options& options = {}) {
    using subject = detail::subject_t<Holds, T...>;
    return detail::run_check<(sizeof...(T) > 1), detail::may_hold_sets<subject>, File>(
        hfset::codec_for<subject, detail::check_number>(), holds, options);
}

/// The same without null pointers.
template <class... T, class Holds, class File = detail::this_file>
    requires detail::default_property<Holds, T...>
check_result<detail::subject_t<Holds, T...>> check_all(never_null_t tag, Holds&& holds,
                                                       const check_options& options = {}) {
    using subject = detail::subject_t<Holds, T...>;
    return detail::run_check<(sizeof...(T) > 1), detail::may_hold_sets<subject>, File>(
        hfset::codec_for<subject, detail::check_number>(tag), holds, options);
}

/// Tries the values of a codec, even those whose codes do not fit its N. The property may take the
/// parts of a pair or a tuple one by one.
template <codec C, detail::property_of<typename C::value_type, false> Holds,
          class File = detail::this_file>
check_result<typename C::value_type> check_all(const C& numbering, Holds&& holds,
                                               const check_options& options = {}) {
    return detail::run_check<false, true, File>(numbering, holds, options);
}

// clang-format off
template <class... T, class Holds, detail::is_problem Problem = detail::subject_problem_t<Holds, T...>>
void check_all(Holds&&, const check_options& = {}) = delete; // The type in Problem has no codec. Change it as Problem says, or specialise hfset::codec_traits for it.

template <class... T, class Holds, detail::is_problem Problem = detail::subject_problem_t<Holds, T...>>
void check_all(never_null_t, Holds&&, const check_options& = {}) = delete; // The type in Problem has no codec. Change it as Problem says, or specialise hfset::codec_traits for it.
// clang-format on

} // namespace hfset
