#pragma once

#include <hfset/hfs/ackermann.hpp>

#include <concepts>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace hfset {
namespace detail {

/// R if it is given, and otherwise what G makes of an urelement.
template <class R, class G, class N>
using folded_t = std::conditional_t<
    std::is_void_v<R>,
    typename evaluated<std::remove_cvref_t<std::invoke_result_t<G&, const N&>>>::type, R>;

template <class F, class Result>
concept folds_to =
    std::invocable<F&, const std::vector<Result>&> &&
    std::convertible_to<std::invoke_result_t<F&, const std::vector<Result>&>, Result>;

} // namespace detail

/// Folds from the leaves up: `g(n)` for an urelement, and `f(results)` for a set, with the
/// results of its elements in a std::vector. Each distinct part is visited once.
template <class R = void, natural N, std::invocable<const N&> G,
          detail::folds_to<detail::folded_t<R, G, N>> F>
[[nodiscard]] detail::folded_t<R, G, N> hfold(F f, G g, const hfs<N>& h) {
    using result = detail::folded_t<R, G, N>;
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
            results[v].emplace(g(value));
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
        results[v].emplace(f(std::as_const(arguments)));
    }
    return std::move(*results.back());
}

/// `hfold` over `nat2hfs(n, ulimit)`.
template <class R = void, natural_like T, natural_like Limit = int,
          std::invocable<const detail::with_limit_t<void, T, Limit>&> G,
          detail::folds_to<detail::folded_t<R, G, detail::with_limit_t<void, T, Limit>>> F>
[[nodiscard]] detail::folded_t<R, G, detail::with_limit_t<void, T, Limit>>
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
