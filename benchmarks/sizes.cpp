// The orders by size, against the plain orders and against a recursion written by hand.

#include "codec_jobs.hpp"

#include <map>
#include <numeric>

namespace bench {
namespace {

using namespace hfset;
using std::uint64_t;

struct tree {
    std::vector<tree> children;
};

struct binary_tree {
    std::unique_ptr<binary_tree> left, right;
};

template <natural N>
any_codec<tree, N> trees() {
    return recursive<tree, N>(
        [](auto self) { return struct_of(field(&tree::children, list_of(self))); });
}

any_codec<binary_tree, uint64_t> binary_trees() {
    return recursive<binary_tree, uint64_t>([](auto self) {
        return struct_of(field(&binary_tree::left, unique_ptr_of(self)),
                         field(&binary_tree::right, unique_ptr_of(self)));
    });
}

constexpr auto catalan = [] {
    std::array<uint64_t, 36> table{1};
    for (std::size_t n = 1; n < table.size(); ++n) {
        for (std::size_t left = 0; left < n; ++left) {
            table[n] += table[left] * table[n - 1 - left];
        }
    }
    return table;
}();

/// The same order as `by_size(binary_trees())`, with no checks.
struct binary_trees_by_hand {
    using natural_type = uint64_t;
    using value_type = binary_tree;

    static binary_tree decode(uint64_t code) {
        std::size_t nodes = 1;
        for (; code >= catalan[nodes]; ++nodes) {
            code -= catalan[nodes];
        }
        return unrank(nodes, code);
    }

    static uint64_t encode(const binary_tree& root) {
        const auto [nodes, code] = rank(&root);
        return std::accumulate(&catalan[1], &catalan[nodes], code);
    }

    static std::size_t left_nodes(std::size_t turn, std::size_t nodes) {
        return turn % 2 == 0 ? turn / 2 : nodes - 1 - turn / 2;
    }

    static binary_tree unrank(std::size_t nodes, uint64_t code) {
        std::size_t left = 0;
        for (std::size_t turn = 0; code >= catalan[left] * catalan[nodes - 1 - left];) {
            code -= catalan[left] * catalan[nodes - 1 - left];
            left = left_nodes(++turn, nodes);
        }
        const auto child = [](std::size_t size, uint64_t place) {
            return size == 0 ? nullptr : std::make_unique<binary_tree>(unrank(size, place));
        };
        const std::size_t right = nodes - 1 - left;
        return {child(left, code / catalan[right]), child(right, code % catalan[right])};
    }

    static std::pair<std::size_t, uint64_t> rank(const binary_tree* root) {
        if (root == nullptr) {
            return {0, 0};
        }
        const auto [left, first] = rank(root->left.get());
        const auto [right, second] = rank(root->right.get());
        uint64_t code = first * catalan[right] + second;
        for (std::size_t turn = 0, size = 0; size != left;
             size = left_nodes(++turn, left + right + 1)) {
            code += catalan[size] * catalan[left + right - size];
        }
        return {left + right + 1, code};
    }
};

/// Each job takes 1,000 values.
template <codec C>
void measure_directions(const std::string& name, const C& numbering) {
    constexpr uint64_t bound = uint64_t{1} << 60;
    measure(name + "/round_trip", [=] {
        return [=, codes = codes_below(bound)] {
            for (const uint64_t code : codes) {
                if (numbering.encode(numbering.decode(code)) != code) {
                    require(false, name);
                }
            }
        };
    });
    measure(name + "/decode", [=] {
        return [=, codes = codes_below(bound)] {
            for (const uint64_t code : codes) {
                keep(numbering.decode(code));
            }
        };
    });
    measure(name + "/encode", [=] {
        auto values =
            converted(codes_below(bound), [&](uint64_t code) { return numbering.decode(code); });
        return [=, shared = std::make_shared<decltype(values)>(std::move(values))] {
            for (const auto& value : *shared) {
                keep(numbering.encode(value));
            }
        };
    });
}

void add_binary_trees() {
    const auto sized = by_size(binary_trees());
    for (const uint64_t code : codes_below(uint64_t{1} << 60)) {
        require(sized.encode(binary_trees_by_hand::decode(code)) == code, "sizes/binary_tree");
    }
    measure_directions("sizes/binary_tree", sized);
    measure_directions("sizes/binary_tree/plain", binary_trees());
    measure_directions("sizes/binary_tree/by_hand", binary_trees_by_hand{});
    for (const std::string job : {"/round_trip", "/decode", "/encode"}) {
        within("sizes/binary_tree" + job, "sizes/binary_tree/plain" + job,
               job == "/round_trip" ? 2 : 0);
        within("sizes/binary_tree" + job, "sizes/binary_tree/by_hand" + job);
    }
}

/// The first sample of a size, which counts, and further ones. `make` gives a codec with no table.
template <std::invocable Make>
void add_samples(const std::string& name, Make make, std::size_t size) {
    const auto first = [=] { keep(sample(of_size(make(), size), 1)); };
    measure(name + "/first", [=] { return first; });
    figure(name + "/first, in MB", name + "/first",
           [=] { return static_cast<double>(peak_bytes(first)) / 1e6; });
    const auto codes_of = [](const auto& numbering) {
        return converted(codes_below(~uint64_t{0}),
                         [&](uint64_t seed) { return sample_below(numbering.count(), seed); });
    };
    for (const std::size_t nodes : {size / 10, size}) {
        const std::string job = name + "/" + std::to_string(nodes);
        measure(job + "/decode", [=] {
            const auto numbering = of_size(make(), nodes);
            return cycling(codes_of(numbering),
                           [=](const cpp_int& code) { return numbering.decode(code); });
        });
        measure(job + "/encode", [=] {
            const auto numbering = of_size(make(), nodes);
            return cycling(converted(codes_of(numbering),
                                     [&](const cpp_int& code) { return numbering.decode(code); }),
                           [=](const auto& value) { return numbering.encode(value); });
        });
    }
    const std::string large = name + "/" + std::to_string(size);
    within(name + "/first", large + "/decode");
    within(large + "/decode", name + "/" + std::to_string(size / 10) + "/decode");
    within(large + "/encode", name + "/" + std::to_string(size / 10) + "/encode");
}

} // namespace

void add_sizes() {
    add_binary_trees();
    measure_walk("sizes/walk", by_size(trees<uint64_t>()), 1000000);
    measure_walk("sizes/walk/plain", trees<uint64_t>(), 1000000);
    within("sizes/walk", "sizes/walk/plain", 2);
    add_samples("sizes/tree", trees<cpp_int>, 1000);
    add_samples("sizes/pure_set", [] { return hfs_codec<cpp_int>(); }, 500);
    add_samples("sizes/map", [] { return codec_for<std::map<std::string, int>, cpp_int>(); }, 300);
}

} // namespace bench
