#pragma once

#include <hfset/check/check_result.hpp>
#include <hfset/check/detail/calls/inputs.hpp>
#include <hfset/check/detail/search/run.hpp>
#include <hfset/check/detail/trials/codec_trial.hpp>
#include <hfset/sizes/detail/ranks/set_order.hpp>

#include <utility>

// `check_all` tries values by size, so the first that fails is a smallest one. Where they are too
// many, it goes on with samples of each larger size, with small values that hold an extreme number,
// and with variations of the values that passed. It shrinks any of those that fails.
//
// A property returns `bool`, nothing, a class that converts to `bool`, or a std::optional<bool>
// that is empty to skip a value. Any exception is a failure. It gets fresh values, which it may
// change, and it may take them as a std::string_view, a std::span or a `const char*`.

namespace hfset {
namespace detail {

template <codec C>
struct shape_for_check {
    rule_id describe_shape(grammar& rules) const {
        rules.is_for_check = true;
        return sizing_of(numbering).describe_shape(rules);
    }

    const C& numbering;
};

/// search/ picks the values, trials/ tries them, and text/ says what happened.
/// `Subject` is the type whose default the codec is, which may spare a compiler some work, or void.
template <bool Spreads, class Subject, class File, codec C, class Holds>
HFSET_DETAIL_COLD check_result<value_t<C>> run_check(const C& numbering,
                                                     const value_counter& counter, Holds& holds,
                                                     const check_options& options) {
    using use = deferred<void, C>;
    const set_engine* sets = nullptr;
    if constexpr (may_hold_sets<Subject>) {
        sets = &with_sets<use>;
    }
    size_tables<deferred<big_natural, use>> tables(shape_for_check<C>{numbering}, sets);
    codec_trial<C, Holds, Spreads, may_hold_traits<Subject>, File> property(numbering, holds);
    outcome run = run_trials<use>(tables, counter, options, property);
    return {std::move(run), std::move(property.counterexample)};
}

template <nulls Nulls, class File, class... T, class Holds>
check_result<subject_t<Holds, T...>> check_defaults(Holds& holds, const check_options& options) {
    called_t<Holds, T...> called{holds};
    const auto inputs = detail::default_inputs<Nulls>(declared_t<Holds, T...>{});
    return detail::run_check<(sizeof...(T) > 1), subject_t<Holds, T...>, File>(
        inputs, tuple_counter(inputs), called, options);
}

} // namespace detail

/// Tries `codec_for` the property's parameters. For a generic lambda, name their types:
/// `check_all<int, std::string>(holds)`. With several, the counterexample is a std::tuple.
template <class... T, class Holds, class File = detail::this_file>
    requires detail::default_property<Holds, T...>
check_result<detail::subject_t<Holds, T...>> check_all(Holds&& holds,
                                                       const check_options& options = {}) {
    return detail::check_defaults<detail::nulls::allowed, File, T...>(holds, options);
}

/// The same without null pointers.
template <class... T, class Holds, class File = detail::this_file>
    requires detail::default_property<Holds, T...>
check_result<detail::subject_t<Holds, T...>> check_all(never_null_t /*tag*/, Holds&& holds,
                                                       const check_options& options = {}) {
    return detail::check_defaults<detail::nulls::never, File, T...>(holds, options);
}

/// Tries the values of a codec, even those whose codes do not fit its N. The property may take the
/// parts of a pair or a tuple one by one.
template <codec C, detail::property_of<typename C::value_type, false> Holds,
          class File = detail::this_file>
check_result<typename C::value_type> check_all(const C& numbering, Holds&& holds,
                                               const check_options& options = {}) {
    return detail::run_check<false, void, File>(numbering, detail::tuple_counter(numbering), holds,
                                                options);
}

/// `check_all(c1, c2, holds)` has a codec for each parameter, up to eight, and may have the options
/// last. The codecs' number types may differ. The counterexample is a std::tuple.
template <codec C1, codec C2, class A3, class A4 = check_options, class A5 = check_options,
          class A6 = check_options, class A7 = check_options, class A8 = check_options,
          class A9 = check_options, class File = detail::this_file,
          class Call = detail::several_codecs<detail::type_list<C1, C2>, A3, A4, A5, A6, A7, A8, A9,
                                              check_options>>
    requires detail::property_of<typename Call::property, typename Call::values, true>
check_result<typename Call::values>
check_all(const C1& c1, const C2& c2, A3&& a3, A4&& a4 = {}, A5&& a5 = {}, A6&& a6 = {},
          A7&& a7 = {}, A8&& a8 = {}, A9&& a9 = {}, const check_options& last = {}) {
    const auto run = [](const auto& inputs, const detail::value_counter& counter, auto& holds,
                        const check_options& options) {
        return detail::run_check<true, void, File>(inputs, counter, holds, options);
    };
    return Call::call(run, c1, c2, a3, a4, a5, a6, a7, a8, a9, last);
}

// clang-format off
template <class... T, class Holds> requires detail::unclear_default_property<Holds, T...>
void check_all(Holds&&, const check_options& = {}) HFSET_DETAIL_REFUSED("This result could mean either verdict. A property returns bool.");

template <class... T, class Holds> requires detail::unclear_default_property<Holds, T...>
void check_all(never_null_t, Holds&&, const check_options& = {}) HFSET_DETAIL_REFUSED("This result could mean either verdict. A property returns bool.");

template <codec C, detail::has_unclear_reply<typename C::value_type, false> Holds>
void check_all(const C&, Holds&&, const check_options& = {}) HFSET_DETAIL_REFUSED("This result could mean either verdict. A property returns bool.");

template <codec C1, codec C2, class... Rest, class Call = detail::several_codecs<detail::type_list<C1, C2>, Rest..., check_options>>
    requires detail::has_unclear_reply<typename Call::property, typename Call::values, true>
void check_all(const C1&, const C2&, Rest&&...) HFSET_DETAIL_REFUSED("This result could mean either verdict. A property returns bool.");

template <codec C, detail::rounds_a_value<typename C::value_type, false> Holds>
void check_all(const C&, Holds&&, const check_options& = {}) HFSET_DETAIL_REFUSED("A floating-point number is no integer. Change the parameter's type.");

template <codec C1, codec C2, class... Rest, class Call = detail::several_codecs<detail::type_list<C1, C2>, Rest..., check_options>>
    requires detail::rounds_a_value<typename Call::property, typename Call::values, true>
void check_all(const C1&, const C2&, Rest&&...) HFSET_DETAIL_REFUSED("A floating-point number is no integer. Change the parameter's type.");

template <class... T, class Holds, detail::is_problem Problem = detail::subject_problem_t<Holds, T...>>
void check_all(Holds&&, const check_options& = {}) = delete; // The type in Problem has no codec. Change it as Problem says, or specialise hfset::codec_traits for it.

template <class... T, class Holds, detail::is_problem Problem = detail::subject_problem_t<Holds, T...>>
void check_all(never_null_t, Holds&&, const check_options& = {}) = delete; // The type in Problem has no codec. Change it as Problem says, or specialise hfset::codec_traits for it.
// clang-format on

} // namespace hfset
