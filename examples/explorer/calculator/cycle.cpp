#include "calculator/cycle.hpp"

#include "calculator/fault.hpp"

#include <algorithm>

namespace explorer {
namespace {

using hfset::vertex;

/// The names are the first vertices of one graph, and their sets follow.
class cycle_graph {
public:
    explicit cycle_graph(evaluator& compute) : compute_(compute) {}

    void solve(std::span<const equation> equations, std::span<const vertex> group) {
        for (const vertex e : group) {
            place_.emplace(equations[e].name, add_vertex({}));
        }
        std::vector<std::size_t> same(group.size());
        std::ranges::transform(group, same.begin(),
                               [&](vertex e) { return add(equations[e].body); });
        if (lists_.size() == group.size()) {
            const equation& first = equations[group[0]];
            compute_.fail_at(first.position,
                             "the name " + in_quotes(first.name) + " is defined only as itself");
        }
        // A name gives way to its set, perhaps by way of other names.
        for (std::size_t name = 0; name < same.size(); ++name) {
            std::vector<std::size_t> chain{name};
            while (chain.back() < same.size()) {
                chain.push_back(same[chain.back()]);
            }
            for (const std::size_t link : std::span(chain).first(chain.size() - 1)) {
                same[link] = chain.back();
            }
        }
        for (std::vector<std::size_t>& elements : lists_) {
            for (std::size_t& element : elements) {
                element = element < same.size() ? same[element] : element;
            }
        }
        const std::vector<hfset::hyperset> sets =
            hfset::hyperset::decorate(hfset::dag<integer>(hfset::graph(lists_), labels_));
        for (const auto& [name, v] : place_) {
            compute_.fresh.emplace(name, set_value{sets[same[v]]});
        }
    }

private:
    std::size_t add_vertex(std::vector<std::size_t> elements, std::optional<integer> label = {}) {
        require_elements(lists_.size() + 1);
        lists_.push_back(std::move(elements));
        labels_.push_back(std::move(label));
        return lists_.size() - 1;
    }

    /// Each of these returns the vertex of what it adds.
    std::size_t add(const value& v) {
        const hfset::dag<integer> picture = as_element(v).labelled_graph<integer>();
        const std::size_t first = lists_.size();
        for (std::size_t part = 0; part < picture.size(); ++part) {
            add_vertex({picture[part].begin(), picture[part].end()}, picture.label(part));
            std::ranges::for_each(lists_.back(),
                                  [first](std::size_t& element) { element += first; });
        }
        return first;
    }

    std::size_t add(const term& holder, std::span<const value> values,
                    std::span<const std::optional<std::size_t>> vertices) {
        std::vector<std::size_t> elements;
        for (std::size_t i = 0; i < values.size(); ++i) {
            elements.push_back(vertices[i] ? *vertices[i] : compute_.at(holder.position, [&] {
                return add(values[i]);
            }));
        }
        return holder.is == term::kind::set
                   ? add_vertex(elements)
                   : add_vertex({add_vertex({elements[0]}), add_vertex(elements)});
    }

    std::size_t add(const expression& terms) {
        // What holds a name of the cycle has a vertex, and anything else a value.
        std::vector<value> values;
        std::vector<std::optional<std::size_t>> vertices;
        for (const term& t : terms) {
            const auto taken = std::span(vertices).last(t.arity);
            std::optional<std::size_t> made;
            if (t.is == term::kind::name && place_.contains(t.text)) {
                made = place_[t.text];
            } else if (std::ranges::any_of(taken, [](auto v) { return v.has_value(); })) {
                made = add(t, std::span(values).last(t.arity), taken);
            }
            value result = made ? value() : compute_(t, std::span(values).last(t.arity));
            values.resize(values.size() - t.arity);
            vertices.resize(values.size());
            values.push_back(std::move(result));
            vertices.push_back(made);
        }
        return *vertices.back();
    }

    evaluator& compute_;
    std::map<std::string_view, std::size_t> place_;
    std::vector<std::vector<std::size_t>> lists_;
    std::vector<std::optional<integer>> labels_;
};

} // namespace

void solve_cycle(std::span<const equation> equations, std::span<const vertex> group,
                 evaluator& compute) {
    cycle_graph(compute).solve(equations, group);
}

} // namespace explorer
