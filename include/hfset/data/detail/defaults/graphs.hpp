#pragma once

#include <hfset/codec/detail/codecs/own_default.hpp>
#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/codec/set.hpp>
#include <hfset/container/vertex.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>

#include <concepts>
#include <cstddef>
#include <vector>

// The default codecs of hfset's own types. That of `graph` is here, so that the paper's part has it
// beside this floor, and does not compile it alone.

namespace hfset::detail {

/// The successors of each vertex.
template <on_use Use = void>
using successor_lists = std::vector<std::vector<deferred<vertex, Use>>>;

/// A graph of n vertices has the size n^2. Its *matrix* has the bit i * n + j for an edge from i to
/// j. Its recipe lists each vertex as its number and the mask of its successors' numbers, so that
/// the others keep their edges when a check drops or repeats one.
template <on_use Use = void>
class graph_order final : public custom_order {
    using Big = deferred<big_natural, Use>;
    using lists = successor_lists<Use>;

public:
    static rule_id describe(grammar& rules) {
        static const graph_order order;
        return rules.custom(order, [&] {
            const rule_id number = rules.choice(big_number(highest<vertex>));
            return rules.container(rule_kind::list,
                                   rules.product({number, rules.add({rule_kind::any_number})}));
        });
    }

    template <natural T>
    static lists lists_of(word vertices, const T& matrix) {
        spend_elements(vertices);
        lists all(to_size(vertices));
        for_each_bit(words_of(matrix), [&](word cell) {
            spend_elements(1);
            all[to_size(cell / vertices)].push_back(static_cast<vertex>(cell % vertices));
        });
        return all;
    }

    template <natural T, class Lists>
    static T matrix_of(const Lists& all) {
        std::vector<deferred<word, Use>> cells;
        for (std::size_t from = 0; from < all.size(); ++from) {
            for (const vertex to : all[from]) {
                cells.push_back(word{from} * all.size() + to);
            }
        }
        return set2nat<T>(cells);
    }

    static lists read(recipe_reader& in) {
        lists all(to_size(in.length()));
        spend_elements(all.size());
        for (auto& successors : all) {
            in.short_number();
            for_each_bit(in.number_words(),
                         [&](word to) { successors.push_back(static_cast<vertex>(to)); });
            spend_elements(successors.size());
        }
        return all;
    }

    template <class Lists>
    static void write(const Lists& all, recipe_writer& out) {
        out.grow(word{all.size()} * all.size());
        out.length(all.size());
        for (std::size_t from = 0; from < all.size(); ++from) {
            out.choice(word{from});
            if (all.size() <= word_bits) {
                out.choice(set2nat<word>(all[from]));
            } else {
                out.choice(set2nat<Big>(all[from]));
            }
        }
    }

    [[nodiscard]] big_natural count(word size) const override {
        return word_sqrt(size) * word_sqrt(size) == size ? big_power(size) : Big();
    }

    void unrank(word size, word rank, recipe_writer& out) const override {
        write(lists_of(word_sqrt(size), rank), out);
    }
    void unrank(word size, big_natural rank, recipe_writer& out) const override {
        write(lists_of(word_sqrt(size), rank), out);
    }

    big_natural rank(recipe_reader& in, word& size) const override {
        const lists all = read(in);
        size = word{all.size()} * all.size();
        return matrix_of<Big>(all);
    }

    /// The vertices are numbered anew. An edge goes to each that had its target's number.
    word mend(recipe_reader in, recipe_writer& out) const override {
        const word vertices = in.length();
        const word size = saturating_multiply(vertices, vertices);
        require_elements(size);
        std::vector<deferred<word, Use>> numbers;
        for (recipe_reader ahead = in; numbers.size() < vertices; ahead.number_words()) {
            numbers.push_back(ahead.short_number());
        }
        lists all(to_size(vertices));
        for (auto& successors : all) {
            in.short_number();
            const word_span mask = in.number_words();
            for (vertex to = 0; to < vertices; ++to) {
                if ((mask[to_size(numbers[to] / word_bits)] >> numbers[to] % word_bits & 1) != 0) {
                    successors.push_back(to);
                }
            }
        }
        write(all, out);
        return size;
    }
};

/// Graphs go by their count of vertices, and then by their matrix.
template <class Graph, natural N>
class graph_codec : public codec_types<N, Graph, sized_by::shape, graph_codec<Graph, N>> {
    using W = work_t<N>;
    using order = deferred<graph_order<>, N>;

public:
    [[nodiscard]] static Graph decode(exact_argument<N> n) {
        const element_scope scope;
        W matrix = natural_cast<W>(*n);
        word vertices = 0;
        for (; bit_length(matrix) > vertices * vertices; ++vertices) {
            matrix = minus(matrix, shift_left(from_word<W>(1), vertices * vertices));
        }
        return Graph(order::lists_of(vertices, matrix));
    }

    [[nodiscard]] static N encode(const Graph& g) {
        if (!g.empty()) {
            require_bits<N>(word{g.size() - 1} * (g.size() - 1) + 1);
        }
        std::vector<deferred<word, N>> smaller;
        for (word vertices = 0; vertices < g.size(); ++vertices) {
            smaller.push_back(vertices * vertices);
        }
        return narrow<N>(checked_add(set2nat<W>(smaller), order::template matrix_of<W>(g)));
    }

    static rule_id describe_shape(grammar& rules) { return order::describe(rules); }
    static Graph read_recipe(recipe_reader& in) { return Graph(order::read(in)); }
    static void write_recipe(const Graph& g, recipe_writer& out) { order::write(g, out); }
};

template <class T>
concept own_type = requires { own_default<T>::holds_sets; };

template <own_type T>
struct further_codec<T> : leaf_type, own_default<T> {};

} // namespace hfset::detail
