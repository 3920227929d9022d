#pragma once

#include <hfset/container/detail/index_iterator.hpp>
#include <hfset/container/detail/ranges.hpp>
#include <hfset/graph/decoration.hpp>
#include <hfset/graph/detail/hyperset/state.hpp>
#include <hfset/graph/detail/hyperset/text.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <algorithm>
#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <ranges>
#include <span>
#include <typeindex>
#include <vector>

namespace hfset {

/// An immutable set that may contain itself: a pointed graph up to bisimulation, whose leaves may
/// be urelements. Equal hypersets are stored once, and may be shared between threads.
///
/// What depends on the canonical order costs O(m log n) for the n parts and m edges below a value,
/// once for an object and its copies. `elements` and `parts` need no order.
/// `| & - ^` and `|= &= -= ^=` each cost one sort of the elements.
class hyperset : public detail::set_operators<hyperset>, public detail::hyperset_lookup<hyperset> {
public:
    using value_type = hyperset;
    /// Valid while this object is, and is not assigned.
    using iterator = detail::index_iterator<hyperset, hyperset>;
    using const_iterator = iterator;

    /// The empty set.
    hyperset() : state_(detail::owned_ref()) {}

    /// The value that `root` pictures, where an edge (a, b) says that b is an element of a, and the
    /// labels of a `dag` are urelements. O(m log n).
    template <nested_natural_range G = graph, natural_like V>
    hyperset(G&& g, const V& root) : state_(pictured(g, detail::saturated(root))) {}

    /// The same value. Linear in its parts and their elements.
    template <natural N>
    explicit hyperset(const hfs<N>& h)
        : state_(converted(detail::parts_of(detail::handle_of(h)))) {}

    /// The set of these elements, in any order and with any repeats. One sort of them.
    template <std::ranges::input_range Elements>
        requires std::same_as<std::ranges::range_value_t<Elements>, hyperset>
    [[nodiscard]] static hyperset set(Elements&& elements) {
        std::vector<detail::owned_ref> owners;
        for (const hyperset& element : elements) {
            detail::require_elements(owners.size() + 1);
            owners.push_back(detail::localised(element.ref()));
        }
        std::vector<detail::hyperset_ref> values(owners.begin(), owners.end());
        return detail::hyperset_access::wrap(detail::make_hyperset(values));
    }

    template <detail::on_use = void>
    [[nodiscard]] static hyperset set(std::initializer_list<hyperset> elements) {
        return set(std::span(elements));
    }

    /// The set of these urelements: `set({1, 2, 3})`.
    template <natural T>
    [[nodiscard]] static hyperset set(std::initializer_list<T> numbers) {
        return set(std::views::transform(numbers, urelement<T>));
    }

    /// An atom that holds a number of any size.
    template <natural_like T>
    [[nodiscard]] static hyperset urelement(const T& n) {
        const auto& number = detail::evaluate(n);
        return detail::hyperset_access::wrap(
            detail::owned_ref(detail::make_urelement(detail::words_of(number))));
    }

    /// The hyperset of every vertex, in O(m log n) for them all.
    template <nested_natural_range G = graph>
    [[nodiscard]] static std::vector<hyperset> decorate(G&& g) {
        const auto& lists = detail::lists_of(g);
        const detail::interned_graph<> values(lists, detail::urelement_labels(g, lists));
        return detail::map_to_vector(
            std::views::iota(vertex{0}, lists.size()), [&values](vertex v) {
                return detail::hyperset_access::wrap(detail::owned_ref(values[v]));
            });
    }

    // These five are O(1). An urelement has no elements.
    [[nodiscard]] std::size_t size() const noexcept { return ref().size(); }
    [[nodiscard]] bool empty() const noexcept { return size() == 0; }
    [[nodiscard]] bool is_urelement() const noexcept { return ref().is_urelement(); }
    /// Whether no urelement occurs at any depth.
    [[nodiscard]] bool is_pure() const noexcept { return ref().is_pure(); }
    /// Whether no cycle is reached.
    [[nodiscard]] bool is_well_founded() const noexcept { return ref().is_well_founded(); }

    /// An urelement's number. Throws domain_error for a set.
    template <natural N = std::uint64_t>
    [[nodiscard]] N value() const {
        return detail::wrap<N>(is_urelement() ? ref().holder : detail::handle::empty_set()).value();
    }

    /// `contains(element)` is a binary search.
    using hyperset_lookup::contains;

    /// The elements in canonical order, which is that of `minimal_graph()[0]`.
    [[nodiscard]] iterator begin() const noexcept { return {*this, 0}; }
    [[nodiscard]] iterator end() const noexcept { return {*this, size()}; }
    using hyperset_lookup::operator[];

    /// The canonical form: equal hypersets, and no others, have equal graphs. The root is 0.
    /// Throws domain_error if the hyperset is not pure.
    template <detail::on_use = void>
    [[nodiscard]] const graph& minimal_graph() const& {
        detail::require_pure(ref().holder);
        return state_.form().picture;
    }
    template <detail::on_use = void>
    [[nodiscard]] graph minimal_graph() const&& {
        return minimal_graph();
    }

    /// The same for any hyperset. Its urelements are the last vertices, ascending.
    template <natural N = std::uint64_t>
    [[nodiscard]] dag<N> labelled_graph() const {
        const detail::canonical_form<>& form = state_.form();
        std::vector<std::optional<N>> labels(
            is_pure() ? 0 : form.picture.size() - form.urelements.size());
        for (const detail::handle label : form.urelements) {
            labels.emplace_back(detail::urelement_value<N>(label));
        }
        return dag<N>(form.picture, labels);
    }

    /// Bisimilarity. O(1), except between equal sets from two shared libraries.
    template <detail::on_use = void>
    friend bool operator==(const hyperset& a, const hyperset& b) {
        return detail::equal(a.ref(), b.ref());
    }

    /// By the canonical forms: fewer vertices first, then by the lists, and then by the urelements.
    template <detail::on_use = void>
    friend std::strong_ordering operator<=>(const hyperset& a, const hyperset& b) {
        return a.ref() == b.ref() ? std::strong_ordering::equal
                                  : detail::compare_forms(a.state_.form(), b.state_.form());
    }

private:
    friend detail::hyperset_access;
    friend detail::set_operators<hyperset>;

    template <detail::on_use = void>
    static hyperset merged(const hyperset& a, const hyperset& b, detail::merge_rule keep) {
        return detail::hyperset_access::wrap(detail::merge_hypersets(a.ref(), b.ref(), keep));
    }

    explicit hyperset(const detail::hyperset_state& state) noexcept : state_(state) {}

    [[nodiscard]] detail::hyperset_ref ref() const noexcept { return state_.value(); }

    template <nested_natural_range G>
    static detail::owned_ref pictured(G& g, detail::word root) {
        const auto& lists = detail::lists_of(g);
        return detail::intern_rooted(lists, detail::require_vertex(root, lists.size()),
                                     detail::urelement_labels(g, lists));
    }

    template <detail::on_use = void>
    static detail::owned_ref converted(detail::part_graph parts) {
        std::replace_if(
            parts.parts.begin(), parts.parts.end(),
            [](detail::handle part) { return !part.is_urelement(); }, detail::handle::empty_set());
        return detail::owned_ref(
            detail::interned_graph<>(parts.elements, parts.parts)[parts.root()]);
    }

    detail::hyperset_state state_;
};

} // namespace hfset

/// O(1), and depends on the value alone.
template <>
struct std::hash<hfset::hyperset> {
    std::size_t operator()(const hfset::hyperset& h) const noexcept {
        return hfset::detail::to_size(hfset::detail::ref_of(h).digest());
    }
};

namespace hfset {

/// The elements of a hyperset, as a random-access view that keeps it alive.
class hyperset_elements_view : public std::ranges::view_interface<hyperset_elements_view> {
public:
    /// Valid while this view is.
    using iterator = detail::index_iterator<hyperset_elements_view, hyperset>;

    explicit hyperset_elements_view(const hyperset& set) noexcept : set_(detail::ref_of(set)) {}

    [[nodiscard]] std::size_t size() const noexcept { return detail::hyperset_ref(set_).size(); }
    [[nodiscard]] iterator begin() const noexcept { return {*this, 0}; }
    [[nodiscard]] iterator end() const noexcept { return {*this, size()}; }

    [[nodiscard]] hyperset operator[](std::size_t index) const {
        detail::require_element(index, size());
        return detail::hyperset_access::wrap(detail::owned_ref(detail::hyperset_ref(set_)[index]));
    }

private:
    detail::owned_ref set_;
};

/// The elements, each in O(1). Their order may differ from run to run.
[[nodiscard]] inline hyperset_elements_view elements(const hyperset& h) noexcept {
    return hyperset_elements_view(h);
}

/// Each distinct part once: h, its elements, theirs and so on. h is last, and the order of the
/// others may differ from run to run. Linear in the parts and their elements.
template <detail::on_use = void>
[[nodiscard]] std::vector<hyperset> parts(const hyperset& h) {
    const detail::hyperset_graph<> all(detail::ref_of(h));
    std::vector<hyperset> found;
    found.reserve(all.parts.size());
    for (const detail::hyperset_ref part : detail::backwards(all.parts)) {
        found.push_back(detail::hyperset_access::wrap(detail::owned_ref(part)));
    }
    return found;
}

/// The same value, in O(m log m). Throws domain_error if it is not well-founded.
template <natural N>
[[nodiscard]] hfs<N> to_hfs(const hyperset& h) {
    const detail::ranking ranked = detail::rank_parts(detail::ref_of(h));
    std::for_each(ranked.urelements.begin(), ranked.urelements.end(),
                  detail::require_urelement_fits<N>);
    return detail::wrap<N>(detail::make_greatest(ranked));
}

/// The same on std::uint64_t.
template <detail::left_out Use = void>
[[nodiscard]] hfs<> to_hfs(const detail::converted_to<hyperset>& h) {
    return to_hfs<detail::short_number<Use>>(h.value);
}

} // namespace hfset
