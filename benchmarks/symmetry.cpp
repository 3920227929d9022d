// Shapes of graphs beside nauty's geng, and classes beside a search by hand.

#include "codec_jobs.hpp"

#include <hfset/symmetry.hpp>

#include <cstdlib>

namespace bench {
namespace {

using namespace hfset;
using u64 = std::uint64_t;
using hand = std::array<u64, 5>;

/// geng only counts its graphs, and the walk makes each as a `graph`.
template <finite_codec C>
void compare_with_geng(const std::string& job, C family, u64 count, const std::string& options,
                       double target) {
    measure_slow(job, [=] {
        return [=] {
            u64 seen = 0;
            for_each_value(family, [&](const graph& g) {
                keep(g);
                ++seen;
            });
            require(seen == count, job);
        };
    });
    measure_slow(job + "/geng", [=] {
        return [=] {
            const std::string command = "nauty-geng -u " + options + " 2>&1 | grep -q ' " +
                                        std::to_string(count) + " graphs'";
            // NOLINTNEXTLINE(cert-env33-c,concurrency-mt-unsafe): the baseline is a program.
            require(std::system(command.c_str()) == 0, command);
        };
    });
    within(job, job + "/geng", target);
}

/// The greatest word of a simple graph of up to 11 vertices. It backtracks over bit masks, and
/// leaves each branch that falls behind.
class greatest_by_hand {
public:
    explicit greatest_by_hand(const graph& g) : size_(g.size()) {
        for (std::size_t v = 0; v < size_; ++v) {
            for (const vertex other : g[v]) {
                neighbours_[v] |= 1U << other;
            }
        }
        search(0, (1U << size_) - 1, {});
    }

    [[nodiscard]] u64 word() const {
        u64 bits = 0;
        for (std::size_t place = 0; place < size_; ++place) {
            bits = bits << place | best_[place];
        }
        return bits;
    }

private:
    using masks = std::array<unsigned, 12>;

    void search(std::size_t place, unsigned unplaced, const masks& columns) {
        unsigned greatest = 0;
        for (unsigned rest = unplaced; rest != 0; rest &= rest - 1) {
            greatest = std::max(greatest, columns[lowest(rest)]);
        }
        if (greatest < best_[place]) {
            return;
        }
        if (greatest > best_[place]) {
            std::fill(best_.begin() + static_cast<std::ptrdiff_t>(place), best_.end(), 0);
            best_[place] = greatest;
        }
        for (unsigned rest = unplaced; rest != 0; rest &= rest - 1) {
            if (const std::size_t v = lowest(rest); columns[v] == greatest) {
                masks next{};
                for (std::size_t other = 0; other < next.size(); ++other) {
                    next[other] = 2 * columns[other] + (neighbours_[other] >> v & 1);
                }
                search(place + 1, unplaced & ~(1U << v), next);
            }
        }
    }

    static std::size_t lowest(unsigned bits) {
        return static_cast<std::size_t>(std::countr_zero(bits));
    }

    std::size_t size_;
    masks neighbours_{};
    masks best_{};
};

graph reversed_labels(const graph& g) {
    digraph edges = g.edges();
    for (auto& [from, to] : edges) {
        from = g.size() - 1 - from;
        to = g.size() - 1 - to;
    }
    return graph::from_edges(edges, g.size());
}

bool is_connected(const graph& g) {
    u64 reached = 1;
    for (u64 waiting = 1; waiting != 0;) {
        const auto from = static_cast<std::size_t>(std::countr_zero(waiting));
        u64 next = 0;
        for (const vertex to : g[from]) {
            next |= u64{1} << to;
        }
        waiting = (waiting & (waiting - 1)) | (next & ~reached);
        reached |= next;
    }
    return reached + 1 == u64{1} << g.size();
}

void add_graph_codes() {
    const std::string job = "shapes/9";
    const auto family = unlabelled_graphs(9);
    measure_slow(job + "/table", [] { return [] { keep(unlabelled_graphs(9).count()); }; });
    within(job + "/table", job + "/walk");
    measure_encoding(job + "/encode", family, encoder_of(family), reversed_labels);
    measure_decoding(job + "/decode", family, [=](u64 code) { return family.decode(code); });
    within(job + "/decode", job + "/encode");
    const auto graphs = [=] {
        return converted(codes_below(family.count()),
                         [&](u64 code) { return reversed_labels(family.decode(code)); });
    };
    measure(job + "/canonical",
            [=] { return cycling(graphs(), [](const graph& g) { return canonical_form(g); }); });
    measure(job + "/canonical/by_hand", [=] {
        const auto word_of = [](const graph& g) { return greatest_by_hand(g).word(); };
        for (const u64 code : codes_below(family.count() - 1)) {
            require(word_of(reversed_labels(family.decode(code))) <
                        word_of(family.decode(code + 1)),
                    job);
        }
        return cycling(graphs(), word_of);
    });
    faster(job + "/canonical", job + "/canonical/by_hand");
}

hand swap_two_suits(hand cards) {
    for (u64& card : cards) {
        card ^= card % 4 < 2 ? 1 : 0;
    }
    return cards;
}

hand rotate_suits(hand cards) {
    for (u64& card : cards) {
        card = card - card % 4 + (card + 1) % 4;
    }
    return cards;
}

/// The class of each code, by a search from each code that has none yet.
template <finite_codec C>
std::vector<std::uint32_t> classes_by_hand(const C& hands) {
    constexpr std::uint32_t none = ~std::uint32_t{0};
    std::vector<std::uint32_t> class_of(hands.count(), none);
    std::vector<hand> open;
    std::uint32_t classes = 0;
    for (u64 code = 0; code < class_of.size(); ++code) {
        if (class_of[code] != none) {
            continue;
        }
        class_of[code] = classes;
        for (open.push_back(hands.decode(code)); !open.empty();) {
            const hand cards = open.back();
            open.pop_back();
            for (const hand& moved : {swap_two_suits(cards), rotate_suits(cards)}) {
                if (std::exchange(class_of[hands.encode(moved)], classes) == none) {
                    open.push_back(moved);
                }
            }
        }
        ++classes;
    }
    return class_of;
}

void add_classes() {
    const std::string job = "classes/hands";
    const auto hands = combinations_of<5>(below(52));
    const auto make = [=] { return up_to_symmetry(hands, swap_two_suits, rotate_suits); };
    measure(job + "/make", [=] { return [=] { keep(make()); }; });
    measure(job + "/make/by_hand", [=] {
        require(classes_by_hand(hands).back() == make().encode({47, 48, 49, 50, 51}), job);
        return [=] { keep(classes_by_hand(hands)); };
    });
    faster(job + "/make", job + "/make/by_hand");
    measure_both(job + "/plain", hands);
    compare_with(job + "/plain", job, make());
}

} // namespace

void add_symmetry() {
    const auto has_no_degree_above_3 = [](const graph& g) {
        return std::ranges::all_of(g, [](auto neighbours) { return neighbours.size() <= 3; });
    };
    compare_with_geng("shapes/9/walk", unlabelled_graphs(9), 274668, "9", 4);
    compare_with_geng("shapes/10/walk", unlabelled_graphs(10), 12005168, "10", 4);
    compare_with_geng("shapes/14_sparse/walk",
                      unlabelled_graphs(14, hereditary(has_no_degree_above_3)), 449239, "-D3 14",
                      1);
    compare_with_geng("shapes/9_connected/walk", unlabelled_graphs(9, is_connected), 261080, "-c 9",
                      0);
    add_graph_codes();
    add_classes();
}

} // namespace bench
