#pragma once

#include <hfset/graph/decoration.hpp>
#include <hfset/graph/detail/dag/code_parts.hpp>

#include <vector>

// The intensional dual turns round every membership among a set's parts, and decorates the
// vertex of the empty set.

namespace hfset {

/// `from_ddag(to_ddag(n), mode)`, in time linear in n and without the graph.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] result_t<R, T> intensional_dual_of(const T& n, repeats mode = repeats::collapse) {
    const auto& value = detail::evaluate(n);
    detail::bit_collector<result_t<R, T>> dual;
    detail::for_each_dual_element(detail::words_of(value), mode, [&](detail::word element) {
        detail::join_power(dual, element, mode);
    });
    return dual.finish();
}

/// The same for a pure set, whose code need not exist.
template <natural N>
[[nodiscard]] hfs<N> intensional_dual_of(const hfs<N>& h, repeats mode = repeats::collapse) {
    detail::pure_handle(h);
    return from_ddag<hfs<N>>(to_ddag(h), mode);
}

/// Whether n is its own dual. A dual that is too large to write is no error here.
template <natural_like T>
[[nodiscard]] bool self_idual(const T& n, repeats mode = repeats::collapse) {
    const auto& value = detail::evaluate(n);
    const auto words = detail::words_of(value);
    bool is_short = true;
    detail::for_each_dual_element(words, mode, [&](detail::word element) {
        is_short = is_short && element < words.bit_length();
    });
    try {
        return is_short && intensional_dual_of(value, mode) == value;
    } catch (const overflow_error&) {
        return false; // A carry ran past the type, and so past n.
    }
}

/// The self-dual numbers between `from` and `to`, both included.
template <natural_or_void R = void, natural_like From, natural_like To>
[[nodiscard]] std::vector<result_t<R, From, To>> self_iduals(const From& from, const To& to,
                                                             repeats mode = repeats::collapse) {
    using N = result_t<R, From, To>;
    std::vector<N> found;
    if (detail::less(detail::evaluate(to), detail::evaluate(from))) {
        return found;
    }
    const N last = natural_cast<N>(to);
    for (N n = natural_cast<N>(from);; n = detail::successor(n)) {
        if (self_idual(n, mode)) {
            found.push_back(n);
        }
        if (n == last) {
            return found;
        }
    }
}

} // namespace hfset
