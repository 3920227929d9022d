#pragma once

#include <hfset/hfs/ackermann.hpp>
#include <hfset/natural/detail/exact_call.hpp>

#include <concepts>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace hfset {
namespace detail {

/// What `f(argument)` gives, with an expression template evaluated.
template <class F, class Argument>
using step_t = natural_t<std::invoke_result_t<F&, const Argument&>>;

template <class F, class Result>
concept folds_to =
    std::invocable<F&, const std::vector<Result>&> &&
    std::convertible_to<std::invoke_result_t<F&, const std::vector<Result>&>, Result>;

/// The type of a fold's results: `Leaf`, or a wider number type if F returns and takes that.
template <class F, class Leaf>
struct widened : std::type_identity<Leaf> {};

template <class F, any_number Leaf>
    requires any_number<step_t<F, std::vector<Leaf>>> &&
             (!std::same_as<Leaf, step_t<F, std::vector<Leaf>>>) &&
             folds_to<F, std::common_type_t<Leaf, step_t<F, std::vector<Leaf>>>>
struct widened<F, Leaf> : std::common_type<Leaf, step_t<F, std::vector<Leaf>>> {};

/// R if it is given, and otherwise the wider of what F and G return.
template <class R, class F, class G, class N>
using folded_t = typename std::conditional_t<std::is_void_v<R>, widened<F, step_t<G, N>>,
                                             std::type_identity<R>>::type;

/// Keeps what a fold's function returned. No number in it is narrowed.
template <class Result, class From>
void keep_result(std::optional<Result>& kept, From&& from) {
    kept.emplace(detail::fitted<Result>(std::forward<From>(from), [] {
        return overflow_error("a result does not fit the fold's type; name one that holds all "
                              "results, as in hfold<R>");
    }));
}

} // namespace detail

/// Folds from the leaves up: `g(n)` for an urelement, and `f(results)` for a set, with the
/// results of its elements in a std::vector. Each distinct part is visited once.
///
/// The results have the type R, or else g's, or f's if that is a wider number type. Throws
/// overflow_error for a result that this type does not hold.
template <class R = void, natural N, std::invocable<const N&> G, class F>
    requires detail::folds_to<F, detail::folded_t<R, F, G, N>>
[[nodiscard]] detail::folded_t<R, F, G, N> hfold(F f, G g, const hfs<N>& h) {
    using result = detail::folded_t<R, F, G, N>;
    const detail::part_graph graph = detail::parts_of(detail::handle_of(h));
    std::vector<vertex> uses_left(graph.parts.size());
    for (const vertex element : graph.elements.targets) {
        ++uses_left[element];
    }
    std::vector<std::optional<result>> results(graph.parts.size());
    std::vector<result> arguments;
    for (vertex v = 0; v <= graph.root(); ++v) {
        if (graph.parts[v].is_urelement()) {
            const N value = detail::urelement_value<N>(graph.parts[v]);
            detail::keep_result(results[v], detail::call_exactly(g, value));
            continue;
        }
        arguments.clear();
        for (const vertex element : graph.elements[v]) {
            if (--uses_left[element] == 0) {
                arguments.push_back(*std::exchange(results[element], std::nullopt));
            } else {
                arguments.push_back(*results[element]);
            }
        }
        detail::keep_result(results[v], f(std::as_const(arguments)));
    }
    return std::move(*results.back());
}

/// `hfold` over `nat2hfs(n, ulimit)`.
template <class R = void, natural_like T, natural_like Limit = int,
          std::invocable<const detail::with_limit_t<void, T, Limit>&> G, class F>
    requires detail::folds_to<F, detail::folded_t<R, F, G, detail::with_limit_t<void, T, Limit>>>
[[nodiscard]] detail::folded_t<R, F, G, detail::with_limit_t<void, T, Limit>>
nfold(F f, G g, const T& n, const Limit& ulimit = 0) {
    return hfold<R>(std::move(f), std::move(g), nat2hfs(n, ulimit));
}

/// The number of nodes in the unfolded tree, at one addition for each edge of the shared one.
template <natural_or_void R = void, natural N>
[[nodiscard]] result_t<R, N> hsize(const hfs<N>& h) {
    using work = detail::work_t<result_t<R, N>>;
    const auto sum = [](const std::vector<work>& sizes) {
        work total = detail::from_word<work>(1);
        for (const work& size : sizes) {
            total = detail::checked_add(total, size);
        }
        return total;
    };
    return detail::narrow<result_t<R, N>>(hfold(sum, [&](const N&) { return sum({}); }, h));
}

/// `hsize(nat2hfs(n, ulimit))`.
template <natural_or_void R = void, natural_like T, natural_like Limit = int>
[[nodiscard]] detail::with_limit_t<R, T, Limit> nsize(const T& n, const Limit& ulimit = 0) {
    return hsize<R>(nat2hfs(n, ulimit));
}

} // namespace hfset
