// hfs<N>, against a tree of nested std::set.

#include "inputs.hpp"

#include <bit>
#include <set>
#include <thread>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace bench {
namespace {

/// Its codes are plain words, which favours it. One three-way comparison visits a pair once.
struct set_tree {
    struct order {
        bool operator()(const set_tree& a, const set_tree& b) const { return compare(a, b) < 0; }
    };

    static int compare(const set_tree& a, const set_tree& b) {
        if (a.urelement != b.urelement) {
            return a.urelement < b.urelement ? -1 : 1;
        }
        auto x = a.elements.rbegin();
        auto y = b.elements.rbegin();
        for (; x != a.elements.rend() && y != b.elements.rend(); ++x, ++y) {
            if (const int sign = compare(*x, *y); sign != 0) {
                return sign;
            }
        }
        return (x != a.elements.rend() ? 1 : 0) - (y != b.elements.rend() ? 1 : 0);
    }

    static set_tree decode(unsigned n, unsigned ulimit) {
        set_tree tree;
        if (n < ulimit) {
            tree.urelement = n;
            return tree;
        }
        for (unsigned rest = n - ulimit; rest != 0; rest &= rest - 1) {
            tree.elements.insert(tree.elements.end(),
                                 decode(static_cast<unsigned>(std::countr_zero(rest)), ulimit));
        }
        return tree;
    }

    static set_tree ordinal(int k) {
        set_tree tree;
        for (int i = 0; i < k; ++i) {
            tree.elements.insert(tree.elements.end(), set_tree(tree));
        }
        return tree;
    }

    [[nodiscard]] unsigned encode(unsigned ulimit) const {
        unsigned set = 0;
        for (const set_tree& element : elements) {
            set |= 1U << element.encode(ulimit);
        }
        return urelement < ulimit ? urelement : set + ulimit;
    }

    [[nodiscard]] auto begin() const { return elements.begin(); }
    [[nodiscard]] auto end() const { return elements.end(); }

    unsigned urelement = ~0U;
    std::set<set_tree, order> elements;
};

template <class Tree>
std::size_t count_nodes(const Tree& tree) {
    std::size_t count = 1;
    for (const Tree& element : tree) {
        count += count_nodes(element);
    }
    return count;
}

template <class N, class Decode, class Encode>
void measure_round_trips(const std::string& name, bool visits, Decode decode, Encode encode) {
    measure(name, [=] {
        std::vector<N> codes;
        for (unsigned n = 0; n < 65536; ++n) {
            codes.emplace_back(n);
        }
        require(!visits || count_nodes(decode(codes[2008])) == hfset::nsize(2008U), name);
        return [=] {
            std::size_t nodes = 0;
            bool came_back = true;
            for (const N& n : codes) {
                const auto tree = decode(n);
                keep(tree);
                nodes += visits ? count_nodes(tree) : 0;
                came_back &= encode(tree) == n;
            }
            keep(nodes);
            require(came_back, name);
        };
    });
}

template <class N>
void add_round_trips_of(const std::string& job, unsigned ulimit, bool visits, double target) {
    measure_round_trips<N>(
        job + name_of<N>(), visits, [=](const N& n) { return hfset::nat2hfs(n, ulimit); },
        [=](const hfset::hfs<N>& h) { return hfset::hfs2nat(h, ulimit); });
    faster(job + name_of<N>(), job + "std_set", target);
}

void add_round_trips(const std::string& job, unsigned ulimit, bool visits, double target) {
    measure_round_trips<unsigned>(
        job + "std_set", visits, [=](unsigned n) { return set_tree::decode(n, ulimit); },
        [=](const set_tree& tree) { return tree.encode(ulimit); });
    add_round_trips_of<cpp_int>(job, ulimit, visits, target);
    add_round_trips_of<mpz_class>(job, ulimit, visits, target);
}

using word_set = hfset::hfs<std::uint64_t>;

/// A set of sets, each of `width` urelements from `first` on.
word_set family(std::uint64_t first, std::size_t count, std::size_t width) {
    std::vector<word_set> sets;
    std::vector<word_set> atoms(width);
    sets.reserve(count);
    while (sets.size() < count) {
        std::ranges::generate(atoms, [&] { return word_set::urelement(first++); });
        sets.push_back(word_set::set(atoms));
    }
    return word_set::set(sets);
}

/// Two jobs, each on a thread of its own, either together or one after the other.
void measure_threads(const std::string& name, bool together, void (*job)(std::uint64_t)) {
    measure(name, [=] {
        return [=] {
            std::thread first(job, std::uint64_t{1} << 40);
            if (!together) {
                first.join();
            }
            std::thread(job, std::uint64_t{2} << 40).join();
            if (together) {
                first.join();
            }
        };
    });
}

void add_threads() {
    const auto build = [](std::uint64_t first) { keep(family(first, 200'000, 8)); };
    const auto control = [](std::uint64_t first) {
        std::set<std::vector<std::uint64_t>> sets;
        while (sets.size() < 200'000) {
            sets.emplace_hint(sets.end(), 8, first++);
        }
        keep(sets);
    };
    measure_threads("threads/hfset/one", false, build);
    measure_threads("threads/hfset/two", true, build);
    measure_threads("threads/nothing_shared/one", false, control);
    measure_threads("threads/nothing_shared/two", true, control);
    faster("threads/hfset/two", "threads/hfset/one", 1.7);
    faster("threads/nothing_shared/two", "threads/nothing_shared/one");
}

#ifdef __GLIBC__
/// With malloc's overhead and the hash table, and without the edge from the enclosing set.
double bytes_per_set(std::size_t width) {
    constexpr std::size_t count = 1'000'000;
    const auto in_use = [] {
        return static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd);
    };
    const double before = in_use();
    const word_set sets = family(1000, count, width);
    return (in_use() - before) / count - sizeof(word_set);
}
#endif

} // namespace

void add_trees() {
    add_round_trips("round_trip/pure/", 0, false, 50);
    add_round_trips("round_trip/visit/", 0, true, 10);
    add_round_trips("round_trip/urelements/", 3, false, 5);

    measure_slow("ordinal_24/std_set", [] {
        return [] {
            require(set_tree::compare(set_tree::ordinal(24), set_tree::ordinal(24)) == 0,
                    "ordinals");
        };
    });
    measure("ordinal_24/hfset", [] {
        return [] {
            require(hfset::hfs_ordinal<cpp_int>(24) == hfset::hfs_ordinal<cpp_int>(24), "ordinals");
        };
    });
    faster("ordinal_24/hfset", "ordinal_24/std_set", 1000);
#ifdef __GLIBC__
    figure("bytes for each edge of an hfs", "ordinal_24/hfset",
           [] { return (bytes_per_set(6) - bytes_per_set(2)) / 4; });
    figure("bytes for each node, even size", "ordinal_24/hfset",
           [] { return bytes_per_set(2) - 16; });
    figure("bytes for each node, odd size", "ordinal_24/hfset",
           [] { return bytes_per_set(3) - 24; });
    figure("bytes for each node, ten elements", "ordinal_24/hfset",
           [] { return bytes_per_set(10) - 80; });
#endif
    add_threads();
}

} // namespace bench
