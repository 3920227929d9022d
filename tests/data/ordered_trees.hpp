#pragma once

#include "data/listing.hpp"

struct tree {
    [[nodiscard]] auto fields() const { return std::tie(children); }

    std::vector<tree> children;
};

template <natural N>
any_codec<tree, N> ordered_trees() {
    return recursive<tree, N>(
        [](auto self) { return struct_of(field(&tree::children, list_of(self))); });
}

inline tree comb(int levels, std::size_t side) {
    tree result;
    for (int level = 1; level < levels; ++level) {
        tree above{std::vector<tree>(2)};
        above.children[side] = std::move(result);
        result = std::move(above);
    }
    return result;
}

inline std::string shape_of(const tree& r) {
    std::string text = "(";
    for (const tree& child : r.children) {
        text += shape_of(child);
    }
    return text + ")";
}
