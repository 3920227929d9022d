#pragma once

#include "support/random.hpp"

#include <hfset/boost.hpp>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

using tree = hfset::hfs<big>;

/// A set as a plain tree that copies everything: the model for `hfs`.
struct plain_tree {
    plain_tree() = default;

    explicit plain_tree(std::vector<plain_tree> items) : elements(std::move(items)) {
        std::sort(elements.begin(), elements.end());
        elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
    }

    static plain_tree atom(const big& n) {
        plain_tree result;
        result.urelement = n;
        return result;
    }

    static plain_tree pair(const plain_tree& a, const plain_tree& b) {
        return plain_tree(
            std::vector{plain_tree(std::vector<plain_tree>(1, a)), plain_tree(std::vector{a, b})});
    }

    [[nodiscard]] bool has(const plain_tree& x) const {
        return std::find(elements.begin(), elements.end(), x) != elements.end();
    }

    [[nodiscard]] std::size_t rank() const {
        std::size_t result = 0;
        for (const plain_tree& element : elements) {
            result = std::max(result, element.rank() + 1);
        }
        return result;
    }

    [[nodiscard]] std::string text() const {
        std::string inner;
        for (const plain_tree& element : elements) {
            inner += (inner.empty() ? "" : ",") + element.text();
        }
        return urelement ? urelement->str() : "{" + inner + "}";
    }

    /// The library's value, with its elements given in descending order.
    [[nodiscard]] tree real() const {
        std::vector<tree> items;
        for (std::size_t i = elements.size(); i-- > 0;) {
            items.push_back(elements[i].real());
        }
        return urelement ? tree::urelement(*urelement) : tree::set(items);
    }

    friend bool operator==(const plain_tree& a, const plain_tree& b) {
        return a.urelement == b.urelement && a.elements == b.elements;
    }

    friend bool operator<(const plain_tree& a, const plain_tree& b) {
        if (a.urelement || b.urelement) {
            return a.urelement && (!b.urelement || *a.urelement < *b.urelement);
        }
        return std::lexicographical_compare(a.elements.rbegin(), a.elements.rend(),
                                            b.elements.rbegin(), b.elements.rend());
    }

    std::optional<big> urelement;
    std::vector<plain_tree> elements;
};

/// Sets that share many parts, with urelements on both sides of each change of representation.
inline std::vector<plain_tree> random_sets(random_source& random, std::size_t count) {
    std::vector<plain_tree> pool;
    for (const big& n :
         bigs{0, 1, 15, 16, two_to(62) - 1, two_to(62), two_to(64), two_to(64) + 1}) {
        pool.push_back(plain_tree::atom(n));
    }
    pool.insert(pool.end(), 4, plain_tree());
    std::vector<plain_tree> sets;
    while (sets.size() < count) {
        const bool is_pure = random.below(3) == 0;
        std::vector<plain_tree> items;
        for (std::size_t i = random.below(5); i > 0; --i) {
            const plain_tree& item = pool[random.below(pool.size())];
            if (!is_pure || item.text().find_first_not_of("{},") == std::string::npos) {
                items.push_back(item);
            }
        }
        sets.emplace_back(items);
        if (sets.back().text().size() < 200) {
            pool.push_back(sets.back());
        }
    }
    return sets;
}

inline tree set_from(std::string_view text) { return hfset::parse_hfs<big>(text); }

/// `depth` singletons around `bottom`. Around the empty set that is a tower of 2s.
inline tree nested(std::size_t depth, tree bottom = {}) {
    for (; depth > 0; --depth) {
        bottom = tree::set({bottom});
    }
    return bottom;
}
