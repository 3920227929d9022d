#pragma once

#include <hfset/hfs/detail/value/access.hpp>
#include <hfset/natural/detail/append_number.hpp>

#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Writing a set in braces, or as equations.

namespace hfset::detail {

/// The digits of each part that is an urelement; empty for a pure value.
template <natural N>
std::vector<std::string> urelement_texts(const part_graph& graph) {
    std::vector<std::string> texts(graph.parts.back().is_pure() ? 0 : graph.parts.size());
    for (std::size_t v = 0; v < texts.size(); ++v) {
        if (graph.parts[v].is_urelement()) {
            append_decimal(texts[v], urelement_value<N>(graph.parts[v]));
        }
    }
    return texts;
}

/// Appends a vertex in nested braces. `write_leaf(v)` may write an inner vertex by itself, and
/// then returns true.
template <std::predicate<vertex> WriteLeaf>
void append_braces(std::string& text, const adjacency& g, vertex root, std::string_view comma,
                   WriteLeaf write_leaf) {
    std::vector<std::span<const vertex>> stack{g[root]};
    text += '{';
    while (!stack.empty()) {
        if (stack.back().empty()) {
            text += '}';
            stack.pop_back();
            continue;
        }
        if (text.back() != '{') {
            text += comma;
        }
        const vertex next = stack.back().front();
        stack.back() = stack.back().subspan(1);
        if (!write_leaf(next)) {
            text += '{';
            stack.push_back(g[next]);
        }
    }
}

/// Measures first. A part that comes again is copied from where it first stands.
template <on_use = void>
inline std::string brace_text(const adjacency& g, vertex root,
                              const std::vector<std::string>& urelements) {
    const auto is_urelement = [&](vertex v) {
        return !urelements.empty() && !urelements[v].empty();
    };
    std::vector<word> lengths(g.size());
    for (vertex v = 0; v < g.size(); ++v) {
        lengths[v] = is_urelement(v) ? urelements[v].size() : max_of<word>(g[v].size() + 1, 2);
        for (const vertex element : g[v]) {
            lengths[v] = saturating_add(lengths[v], lengths[element]);
        }
    }
    require_text(lengths[root], true);
    if (is_urelement(root)) {
        return urelements[root];
    }
    std::string text;
    text.reserve(to_size(lengths[root]));
    std::vector<std::size_t> first_at(g.size());
    append_braces(text, g, root, ",", [&](vertex v) {
        if (is_urelement(v)) {
            text += urelements[v];
        } else if (first_at[v] != 0) {
            text.append(text, first_at[v], to_size(lengths[v]));
        } else {
            first_at[v] = text.size();
            return false;
        }
        return true;
    });
    return text;
}

/// a to z, then aa, ab and so on.
inline void append_name(std::string& text, vertex index) {
    const std::size_t start = text.size();
    for (word rest = word{index} + 1; rest > 0; rest = (rest - 1) / 26) {
        text.insert(start, 1, static_cast<char>('a' + (rest - 1) % 26));
    }
}

/// A stored format: see docs/formats.md. `name_of` gets each vertex's name, or `no_vertex`.
template <on_use = void>
inline std::string equation_text(const adjacency& g, vertex root,
                                 const std::vector<std::string>& urelements,
                                 std::vector<vertex>& name_of) {
    constexpr std::size_t longest_repeated_urelement = 20;
    const auto digits = [&](vertex v) {
        return urelements.empty() ? std::string_view() : std::string_view(urelements[v]);
    };
    std::vector<vertex> uses(g.size());
    for (const vertex element : g.targets) {
        ++uses[element];
    }
    std::vector<vertex> named{root};
    name_of.assign(g.size(), no_vertex);
    name_of[root] = 0;
    std::string text;
    const auto write_leaf = [&](vertex v) {
        require_text(text.size());
        const bool is_long = !g[v].empty() || digits(v).size() > longest_repeated_urelement;
        if (name_of[v] == no_vertex && uses[v] > 1 && is_long) {
            name_of[v] = static_cast<vertex>(named.size());
            named.push_back(v);
        }
        if (name_of[v] != no_vertex) {
            append_name(text, name_of[v]);
            return true;
        }
        text += digits(v);
        return !digits(v).empty();
    };
    for (vertex name = 0; name < named.size(); ++name) {
        if (name > 0) {
            text += "; ";
        }
        append_name(text, name);
        text += " = ";
        text += digits(named[name]);
        if (digits(named[name]).empty()) {
            append_braces(text, g, named[name], ", ", write_leaf);
        }
    }
    require_text(text.size());
    return text;
}

template <on_use = void>
inline std::string equation_text(const adjacency& g, vertex root,
                                 const std::vector<std::string>& urelements) {
    std::vector<vertex> name_of;
    return equation_text(g, root, urelements, name_of);
}

/// Has `text(set)`. It is a class, since a user's call would find a function by its argument.
template <class Set>
struct set_printer;

template <natural N>
struct set_printer<hfs<N>> {
    static std::string text(const hfs<N>& h) {
        const part_graph graph = parts_of(handle_of(h));
        return brace_text(graph.elements, graph.root(), urelement_texts<N>(graph));
    }

    static std::string shared_text(const hfs<N>& h) {
        const part_graph graph = parts_of(handle_of(h));
        return equation_text(graph.elements, graph.root(), urelement_texts<N>(graph));
    }
};

} // namespace hfset::detail
