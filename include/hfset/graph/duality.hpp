#pragma once

#include <hfset/graph/decoration.hpp>

#include <array>
#include <vector>

// The intensional dual turns round every membership among a set's parts, and decorates the
// vertex of the empty set.

namespace hfset {
namespace detail {

/// Calls `visit(d)` with the dual decoration of each part that holds the empty set, `huge` if it
/// is too large. Only n holds the parts from 64 up, so 64 words are all the state there is.
template <class Limbs, std::invocable<word> Visit>
void for_each_dual_element(const word_sequence<Limbs>& n, repeats mode, Visit visit) {
    std::array<word, word_bits> duals{};
    const auto pass_down = [&](word part, word dual) {
        if (part % 2 == 1) {
            visit(dual);
        }
        const word power = saturating_exp2(dual);
        for (word rest = part & ~word{1}; rest != 0; rest &= rest - 1) {
            word& sum = duals[lowest_bit(rest)];
            sum = mode == repeats::carry ? saturating_add(sum, power) : sum | power;
        }
    };
    pass_down(n[0], 0);
    for_each_bit(n, [&](word member) {
        if (member >= word_bits) {
            pass_down(member, 1);
        }
    });
    for (std::size_t part = word_bits - 1; part > 0; --part) {
        if (duals[part] != 0) {
            pass_down(part, duals[part]);
        }
    }
}

} // namespace detail

/// `from_ddag(to_ddag(n), mode)`, in time linear in n and without the graph.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] result_t<R, T> intensional_dual_of(const T& n, repeats mode = repeats::collapse) {
    const auto& value = detail::evaluate(n);
    detail::bit_collector<result_t<R, T>> dual;
    detail::for_each_dual_element(detail::words_of(value), mode, [&](detail::word element) {
        mode == repeats::carry ? dual.add(element) : dual.set(element);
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
