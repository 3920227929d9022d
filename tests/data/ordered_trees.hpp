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
