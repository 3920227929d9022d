#pragma once

#include "support/big.hpp"
#include "support/catch.hpp"

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <random>
#include <string>
#include <utility>
#include <vector>

/// The same draws on every platform. The environment variable HFSET_SEED chooses others.
class random_source {
public:
    static std::uint64_t seed() {
        const char* const text = std::getenv("HFSET_SEED");
        return text != nullptr ? std::stoull(text) : 2008;
    }

    std::uint64_t word() { return engine_(); }
    std::size_t below(std::size_t bound) { return static_cast<std::size_t>(word() % bound); }

    /// At most this many bits.
    big number(std::size_t bits) {
        std::vector<std::uint64_t> words(bits / 64 + 1);
        for (std::uint64_t& next : words) {
            next = word();
        }
        big n;
        import_bits(n, words.begin(), words.end(), 64);
        return n >> (words.size() * 64 - bits);
    }

    template <class T>
    void shuffle(std::vector<T>& items) {
        for (std::size_t i = items.size(); i > 1; --i) {
            std::swap(items[i - 1], items[below(i)]);
        }
    }

    sizes permutation(std::size_t size) {
        sizes order(size);
        for (std::size_t i = 0; i < size; ++i) {
            order[i] = i;
        }
        shuffle(order);
        return order;
    }

    /// Lists in any order and with repeats. Acyclic ones lead only to later vertices.
    lists graph(std::size_t size, std::size_t most_successors, bool is_acyclic = false) {
        lists g(size);
        for (std::size_t v = 0; v < size; ++v) {
            const std::size_t first = is_acyclic ? v + 1 : 0;
            for (std::size_t i = below(most_successors + 1); i > 0 && first < size; --i) {
                g[v].push_back(first + below(size - first));
            }
        }
        return g;
    }

private:
    std::mt19937_64 engine_{seed()};
};

/// Vertex v becomes `name[v]`.
inline lists renumbered(const lists& g, const sizes& name) {
    lists result(g.size());
    for (std::size_t v = 0; v < g.size(); ++v) {
        for (const std::size_t successor : g[v]) {
            result[name[v]].push_back(name[successor]);
        }
    }
    return result;
}

/// Declares `random`, and makes a failure print its seed.
#define SEEDED_RANDOM()                                                                            \
    random_source random;                                                                          \
    INFO("HFSET_SEED=" << random_source::seed())
