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

/// The orders by size of one codec, behind an interface without templates, as a `listing` is.
class sized_listing {
public:
    template <codec C>
    sized_listing(const C& c)
        : all(by_size(c)), codec_(static_cast<const calls*>(new calls_to<C>(c))) {}

    [[nodiscard]] listing of_size(std::size_t n) const { return codec_->of_size(n); }
    [[nodiscard]] listing up_to_size(std::size_t n) const { return codec_->up_to_size(n); }
    [[nodiscard]] std::size_t size_at(std::size_t code) const { return codec_->size_at(code); }

    listing all;

private:
    struct calls {
        virtual ~calls() = default;
        [[nodiscard]] virtual listing of_size(std::size_t n) const = 0;
        [[nodiscard]] virtual listing up_to_size(std::size_t n) const = 0;
        [[nodiscard]] virtual std::size_t size_at(std::size_t code) const = 0;
    };

    template <codec C>
    struct calls_to final : calls {
        explicit calls_to(const C& numbering) : c(numbering), order(by_size(c)) {}

        [[nodiscard]] listing of_size(std::size_t n) const override { return hfset::of_size(c, n); }
        [[nodiscard]] listing up_to_size(std::size_t n) const override {
            return hfset::up_to_size(c, n);
        }
        [[nodiscard]] std::size_t size_at(std::size_t code) const override {
            return size_of(c, order.decode(natural_cast<typename C::natural_type>(code)));
        }

        C c;
        decltype(by_size(c)) order;
    };

    std::shared_ptr<const calls> codec_;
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
