#pragma once

#include <hfset/codec/detail/codecs/codes_view.hpp>
#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/data/detail/gaps.hpp>

#include <concepts>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace hfset::detail {

/// The codes of a codec from `first` on, within some bounds and within N.
template <natural N>
struct code_run {
    using W = work_t<N>;

    template <class C, class... Bounds>
        requires(!std::same_as<C, code_run>) && codec_over<C, N>
    explicit code_run(const C& numbering, const Bounds&... bounds) {
        codes_view<N> codes(bounds...);
        const code_cursor<N>& start = codes.within(numbering).start();
        first = natural_cast<W>(start.code);
        if (start.at_end()) {
            size = 0;
        } else if (start.is_bounded) {
            size = saturated(minus(start.to, start.code));
        } else if constexpr (fixed_width<N>) {
            size = saturating_add(saturated(minus(largest<N>(), start.code)), 1);
            is_cut_short =
                finite_codec<C> && sizeof...(Bounds) < 2 && has_code_past_type(numbering);
        }
    }

    W first = from_word<W>(0);
    /// `huge` if it has no end that a walk could reach.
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

/// Steps through a run until a gap, or to its end. Returns how many values it has visited.
template <codec C, class Visit>
word visit_until_gap(const C& numbering, const code_run<code_t<C>>& run, Visit& visit) {
    word done = 0;
    bool is_visiting = false;
    try {
        value_t<C> value = numbering.decode(viewed_as<code_t<C>>(run.first));
        for (stepper<C> steps(numbering, run.first);; steps.step(numbering, value)) {
            is_visiting = true;
            visit(std::as_const(value));
            is_visiting = false;
            if (++done == run.size) {
                break;
            }
        }
    } catch (const filtered_out&) {
        if (is_visiting) {
            throw;
        }
    }
    return done;
}

/// Decodes each value after the first `done`.
template <codec C, class Visit>
void visit_afresh(const C& numbering, const code_run<code_t<C>>& run, word done, Visit& visit) {
    using N = code_t<C>;
    for (; done < run.size; ++done) {
        const N code = narrow<N>(checked_add(run.first, from_word<work_t<N>>(done)));
        if constexpr (!may_have_gaps<C> || !std::move_constructible<value_t<C>>) {
            const value_t<C> value = numbering.decode(code);
            visit(value);
        } else if (const word gaps = known_gaps<C>::length(numbering, viewed_as<work_t<N>>(code));
                   gaps > 0) {
            done += min_of(gaps, run.size - done) - 1;
        } else if (const std::optional<value_t<C>> value =
                       detail::decode_unless_gap(numbering, code)) {
            visit(*value);
        }
    }
}

template <codec C, class Visit>
void visit_run(const C& numbering, const code_run<code_t<C>>& run, Visit& visit) {
    if (run.size == 0) {
        return;
    }
    if constexpr (filtering<C>) {
        auto visit_kept = [&](const value_t<C>& value) {
            if (numbering.keeps(value)) {
                visit(value);
            }
        };
        detail::visit_run(numbering.base, run, visit_kept);
    } else if constexpr (!std::is_move_assignable_v<value_t<C>>) {
        detail::visit_afresh(numbering, run, 0, visit);
    } else if constexpr (may_have_gaps<C>) {
        detail::visit_afresh(numbering, run, detail::visit_until_gap(numbering, run, visit), visit);
    } else {
        value_t<C> value = numbering.decode(viewed_as<code_t<C>>(run.first));
        stepper<C> steps(numbering, run.first);
        for (word left = run.size;; steps.step(numbering, value)) {
            visit(std::as_const(value));
            if (--left == 0) {
                break;
            }
        }
    }
    if (run.is_cut_short) {
        throw_cut_short();
    }
}

/// What a `values_view` and its iterators share.
template <codec C>
struct value_table {
    value_t<C> operator[](std::size_t index) const {
        using N = code_t<C>;
        if (index >= run.size) {
            throw domain_error("the index is not below the number of values");
        }
        return numbering.decode(narrow<N>(checked_add(run.first, from_word<work_t<N>>(index))));
    }

    C numbering;
    code_run<code_t<C>> run;
};

} // namespace hfset::detail
