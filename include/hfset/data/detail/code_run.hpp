#pragma once

#include <hfset/codec/detail/codecs/codes_view.hpp>
#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/data/detail/gaps.hpp>

#include <concepts>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace hfset::detail {

/// The codes of a codec from `start` on, within some bounds and within N.
template <natural N>
struct code_run {
    using W = work_t<N>;

    explicit code_run(code_cursor<N> first) : start(std::move(first)) {
        if (start.at_end()) {
            size = 0;
        } else if (start.is_bounded) {
            size = saturated(minus(start.to, start.code));
        } else if constexpr (fixed_width<N>) {
            size = saturating_add(saturated(minus(largest<N>(), start.code)), 1);
        }
    }

    template <class C, class... Bounds>
        requires(!std::same_as<C, code_run>) && codec_over<C, N>
    explicit code_run(const C& numbering, const Bounds&... bounds)
        : code_run(codes_view<N>(bounds...).within(numbering).start()) {
        if constexpr (fixed_width<N> && finite_codec<C> && sizeof...(Bounds) < 2) {
            is_cut_short = size > 0 && !start.is_bounded && has_code_past_type(numbering);
        }
    }

    /// The code that lies `offset` after the first.
    [[nodiscard]] N code_at(word offset) const {
        return narrow<N>(checked_add(natural_cast<W>(start.code), from_word<W>(offset)));
    }

    code_cursor<N> start;
    /// `huge` if single steps cannot reach its end.
    word size = huge;
    /// Whether all of a finite codec's values are asked for, and N ends before them.
    bool is_cut_short = false;

private:
    template <codec C>
    static bool has_code_past_type(const C& numbering) {
        const tally<W> count = count_within(numbering, natural_traits<N>::max_bits + 1);
        return !count || bit_length(predecessor(*count)) > natural_traits<N>::max_bits;
    }
};

[[noreturn]] inline void throw_cut_short() {
    throw overflow_error(
        "the codec has more values than its number type has codes; name a wider one");
}

/// Steps one value through a run that is not empty.
template <codec C, class Visit>
void visit_in_place(const C& numbering, const code_run<code_t<C>>& run, Visit& visit) {
    value_t<C> value = numbering.decode(run.start.code);
    stepper<C> steps(numbering, natural_cast<work_code_t<C>>(run.start.code));
    for (word left = run.size;; steps.step(numbering, value)) {
        visit(std::as_const(value));
        if (--left == 0) {
            break;
        }
    }
}

/// Decodes each value from `at` on.
template <codec C, class Visit>
void visit_afresh(const C& numbering, code_cursor<code_t<C>> at, Visit& visit) {
    for (; !at.at_end(); at.advance()) {
        if constexpr (!may_have_gaps<C> || !std::move_constructible<value_t<C>>) {
            const value_t<C> value = numbering.decode(at.code);
            visit(value);
        } else if (!detail::pass_gaps(
                       numbering, at,
                       known_gaps<C>::length(numbering, viewed_as<work_code_t<C>>(at.code)))) {
            if (const std::optional<value_t<C>> value =
                    detail::decode_unless_gap(numbering, at.code)) {
                visit(*value);
            }
        }
    }
}

/// Steps in place until the first gap, and decodes each value after that.
template <codec C, class Visit>
void visit_around_gaps(const C& numbering, const code_run<code_t<C>>& run, Visit& visit) {
    word begun = 0;
    word done = 0;
    auto visit_and_count = [&](const value_t<C>& value) {
        ++begun;
        visit(value);
        ++done;
    };
    try {
        detail::visit_in_place(numbering, run, visit_and_count);
        return;
    } catch (const filtered_out&) {
        if (done < begun) {
            throw; // The visitor's own error is no gap.
        }
    }
    code_cursor<code_t<C>> at = run.start;
    at.code = run.code_at(done);
    detail::visit_afresh(numbering, std::move(at), visit);
}

template <codec C, class Visit>
void visit_run(const C& numbering, const code_run<code_t<C>>& run, Visit& visit) {
    if (run.size == 0) {
        return;
    }
    if constexpr (!std::is_move_assignable_v<value_t<C>>) {
        detail::visit_afresh(numbering, run.start, visit);
    } else if constexpr (may_have_gaps<C>) {
        detail::visit_around_gaps(numbering, run, visit);
    } else {
        detail::visit_in_place(numbering, run, visit);
    }
    if (run.is_cut_short) {
        throw_cut_short();
    }
}

/// A codec that finds its values one after another, and would have to do so to count them. Its
/// `walk_from(code, visit)` goes on while `visit(value)` is true.
template <class C>
concept self_walking = std::same_as<typename C::walking_codec, C>;

template <codec C, class Visit, class... Bounds>
void visit_values(const C& numbering, Visit& visit, const Bounds&... bounds) {
    if constexpr (filtering<C>) {
        auto visit_kept = [&](const value_t<C>& value) {
            if (numbering.keeps(value)) {
                visit(value);
            }
        };
        detail::visit_values(numbering.base, visit_kept, bounds...);
    } else if constexpr (!self_walking<C>) {
        detail::visit_run(numbering, code_run<code_t<C>>(numbering, bounds...), visit);
    } else if (code_run<code_t<C>> run(codes_view<code_t<C>>(bounds...).start()); run.size > 0) {
        numbering.walk_from(saturated(run.start.code), [&](const value_t<C>& value) {
            if (run.size == 0) {
                throw_cut_short();
            }
            visit(value);
            return --run.size > 0 || sizeof...(Bounds) == 0;
        });
    }
}

template <finite_codec C>
word count_by_walking(const C& numbering) {
    require_elements(saturated(count_within(numbering, word_bits)));
    word values = 0;
    auto count_one = [&](const value_t<C>& /*value*/) { ++values; };
    detail::visit_values(numbering, count_one);
    return values;
}

/// The number of values, or `huge`.
template <finite_codec C>
word saturated_value_count(const C& numbering) {
    if constexpr (!std::same_as<gaps_t<C>, std::false_type>) {
        if (detail::has_gaps(numbering)) {
            return detail::count_by_walking(numbering);
        }
    }
    return saturated(count_within(numbering, word_bits));
}

/// What a `values_view` and its iterators share.
template <codec C>
struct value_table {
    value_t<C> operator[](std::size_t index) const {
        if (index >= run.size) {
            throw domain_error("the index is not below the number of values");
        }
        return numbering.decode(run.code_at(index));
    }

    C numbering;
    code_run<code_t<C>> run;
};

} // namespace hfset::detail
