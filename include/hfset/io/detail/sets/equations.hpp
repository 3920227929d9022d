#pragma once

#include <hfset/container/detail/index_map.hpp>
#include <hfset/io/detail/sets/syntax.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace hfset::detail {

[[noreturn]] inline void throw_undefined(const scanner& in, name_use use) {
    in.fail_at(use.position, "the name " + quote_name(use.name) + " is not defined");
}

/// A system of equations, or one term, as a graph with a vertex for each set and urelement.
template <on_use = void>
class equation_graph {
public:
    struct urelement_use {
        vertex at;
        numeral number;
        std::size_t position;
    };

    /// Without `takes_words`, a word in quotes is a parse_error.
    explicit equation_graph(scanner& in, bool takes_words = false)
        : in_(in), takes_words_(takes_words) {
        in.skip();
        if (starts_equations(in)) {
            read_equations(in);
            root = name_tag;
        } else {
            read_term(in, *this);
            root = pending_.back();
        }
        in.require_end();
        resolve(in);
    }

    /// The name whose definition holds v. A set is numbered after those written inside it.
    [[nodiscard]] name_use name_around(vertex v) const {
        return std::min_element(names_.begin(), names_.end(),
                                [v](const definition& a, const definition& b) {
                                    return std::pair(a.target < v, a.target) <
                                           std::pair(b.target < v, b.target);
                                })
            ->use;
    }

    void open() {
        require_elements(++count_);
        starts_.push_back(static_cast<vertex>(pending_.size()));
    }

    void close() {
        const vertex set = lists.append_list(std::span(pending_).subspan(starts_.back()));
        pending_.resize(starts_.back());
        starts_.pop_back();
        pending_.push_back(set);
    }

    void urelement(numeral number, std::size_t position) {
        open();
        close();
        urelements.push_back({pending_.back(), number, position});
    }

    void quoted(std::string text, std::size_t position) {
        if (!takes_words_) {
            throw_needs_names(in_, position);
        }
        open();
        close();
        words.emplace_back(pending_.back(), std::move(text));
    }

    void reference(name_use use) {
        require_elements(++count_);
        pending_.push_back(name_tag | index_of(use));
    }

    adjacency lists;
    vertex root = 0;
    std::vector<urelement_use> urelements;
    std::vector<std::pair<vertex, std::string>> words;

private:
    /// Marks an index into `names_` that stands in for a vertex until all names are known.
    static constexpr vertex name_tag = vertex{1} << 31;

    struct definition {
        /// Its definition, or until then its first mention.
        name_use use;
        vertex target = no_vertex;
    };

    vertex index_of(name_use use) {
        const auto [index, is_new] = indices_.insert(use.name);
        if (is_new) {
            names_.push_back({use});
        }
        return index;
    }

    void read_equations(scanner& in) {
        while (starts_name(in)) {
            const name_use use = read_name(in);
            const vertex index = index_of(use);
            in.skip();
            if (!in.take('=')) {
                in.expected("'=' after the name " + quote_name(use.name));
            }
            if (names_[index].target != no_vertex) {
                in.fail_at(use.position, "the name " + quote_name(use.name) + " is defined twice");
            }
            read_term(in, *this);
            names_[index] = {use, pending_.back()};
            pending_.clear();
            in.take(';');
            in.skip();
        }
    }

    /// Replaces each name by its vertex, through any chain of names for names.
    void resolve(const scanner& in) {
        for (definition& d : names_) {
            if (d.target == no_vertex && d.use.name == sympy_empty_set) {
                d.target = lists.close_list();
            } else if (d.target == no_vertex) {
                throw_undefined(in, d.use);
            }
        }
        for (const definition& d : names_) {
            vertex target = d.target;
            for (std::size_t steps = 0; target >= name_tag; ++steps) {
                const definition& next = names_[target - name_tag];
                if (steps == names_.size()) {
                    in.fail_at(next.use.position, "the name " + quote_name(next.use.name) +
                                                      " is defined only as itself");
                }
                target = next.target;
            }
            for (vertex link = name_tag + static_cast<vertex>(&d - names_.data());
                 link >= name_tag;) {
                link = std::exchange(names_[link - name_tag].target, target);
            }
        }
        const auto replace = [this](vertex& v) {
            v = v >= name_tag ? names_[v - name_tag].target : v;
        };
        std::for_each(lists.targets.begin(), lists.targets.end(), replace);
        replace(root);
    }

    const scanner& in_;
    bool takes_words_;
    basic_index_map<std::string_view> indices_;
    std::vector<definition> names_;
    std::vector<vertex> pending_;
    std::vector<vertex> starts_;
    word count_ = 0;
};

} // namespace hfset::detail
