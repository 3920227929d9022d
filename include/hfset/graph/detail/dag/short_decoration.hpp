#pragma once

#include <hfset/graph/detail/dag/decorate.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <initializer_list>
#include <optional>
#include <type_traits>

// The arguments of decoration's short forms.

namespace hfset::detail {

/// A `graph`, or a copy of any other successor lists that keeps their repeats.
class any_graph {
public:
    template <nested_natural_range G>
    any_graph(G&& g) {
        if constexpr (is_graph<G>) {
            given_ = &g;
        } else {
            copy_ = graph_access::wrap(read_lists(g));
        }
    }

    any_graph(std::initializer_list<item_list> lists) : copy_(lists) {}

    [[nodiscard]] const graph& get() const noexcept { return given_ != nullptr ? *given_ : copy_; }

private:
    const graph* given_ = nullptr;
    graph copy_;
};

/// The first option: an urelement limit, a `repeats`, or none.
template <natural N>
struct first_option {
    first_option() = default;
    first_option(repeats given) : mode(given) {}

    template <natural_like Limit>
    first_option(const Limit& given) : limit(natural_cast<N>(given)) {}

    std::optional<N> limit;
    std::optional<repeats> mode;
};

/// The graph alone decides N.
template <natural N>
using option_for = std::type_identity_t<first_option<N>>;

template <natural N, class G, std::invocable<word> ChooseRoot>
N decorate_short(const G& g, ChooseRoot choose_root, const first_option<N>& first, repeats mode) {
    return first.limit ? decorate<N>(g, choose_root, *first.limit, mode)
                       : decorate<N>(g, choose_root, first.mode.value_or(mode));
}

} // namespace hfset::detail
