#pragma once

#include "data/ordered_trees.hpp"

// A plain model of the order by size, from docs/numberings.md. It lists all values of one size in
// nested loops, and sorts them. It counts nothing.

namespace model {

/// The texts of the values of each size, in order.
using family = std::function<texts(std::size_t)>;

family numbers(texts by_distance);
/// From `low` to `high`, going outward from zero.
family integers(long long low, long long high);
family characters();
family choices(texts all, std::size_t size = 0);
family tuple(const std::vector<family>& parts);
family array(const family& item, std::size_t length);
family variant(const std::vector<family>& alternatives);
family optional(const family& item);
family list(const family& item);
family bounded_list(const family& item, std::size_t least, std::size_t most);
family string(const family& letter);
family set(const family& item);
family multiset(const family& item);
family map(const family& keys, const family& values);
family recursion(const std::function<family(family)>& define);
family window(const family& all, std::size_t least, std::size_t most);

} // namespace model

/// The orders by size of one codec, behind an interface without templates.
struct sized_listing {
    template <codec C>
    sized_listing(const C& c)
        : all(by_size(c)), of_size([c](std::size_t n) { return listing(hfset::of_size(c, n)); }),
          up_to_size([c](std::size_t n) { return listing(hfset::up_to_size(c, n)); }),
          size_at([c, order = by_size(c)](std::size_t code) {
              return size_of(c, order.decode(natural_cast<typename C::natural_type>(code)));
          }) {}

    listing all;
    std::function<listing(std::size_t)> of_size;
    std::function<listing(std::size_t)> up_to_size;
    std::function<std::size_t(std::size_t)> size_at;
};

/// Up to this size, each order has the model's values, and they have its sizes.
void check_sizes(const sized_listing& c, const model::family& expected, std::size_t most);

struct binary_tree {
    [[nodiscard]] auto fields() const { return std::tie(left, right); }

    std::unique_ptr<binary_tree> left, right;
};

template <natural N>
any_codec<tree, N> unordered_trees() {
    return recursive<tree, N>(
        [](auto self) { return struct_of(field(&tree::children, multiset_of(self))); });
}

template <natural N>
any_codec<binary_tree, N> binary_trees() {
    return recursive<binary_tree, N>([](auto self) {
        return struct_of(field(&binary_tree::left, unique_ptr_of(self)),
                         field(&binary_tree::right, unique_ptr_of(self)));
    });
}
