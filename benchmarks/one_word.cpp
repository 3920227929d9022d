// The paper's structures for codes of one word, as a search through them meets them. Each baseline
// makes the same kind of container, with its storage reserved, and checks nothing.

#include "inputs.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace bench {
namespace {

using u64 = std::uint64_t;

constexpr unsigned urelements = 3;

unsigned lowest(u64 bits) { return static_cast<unsigned>(std::countr_zero(bits)); }
unsigned highest(u64 bits) { return 63 - static_cast<unsigned>(std::countl_zero(bits)); }
std::size_t count_ones(u64 bits) { return static_cast<std::size_t>(std::popcount(bits)); }

u64 parts_as_mask(u64 n) {
    u64 parts = n;
    for (u64 rest = n; rest != 0; rest &= rest - 1) {
        parts |= lowest(rest);
    }
    for (u64 part = 5; part > 0; --part) {
        parts |= (parts >> part & 1) * part;
    }
    return parts;
}

/// Successor lists end to end.
struct plain_dag {
    std::vector<std::uint32_t> ends;
    std::vector<std::uint32_t> targets;
};

plain_dag plain_to_dag(u64 n) {
    const u64 parts = parts_as_mask(n);
    const std::size_t count = count_ones(parts);
    std::array<std::uint32_t, 64> vertex_of;
    std::array<u64, 65> code_of;
    code_of[0] = n;
    auto next = static_cast<std::uint32_t>(count);
    for (u64 rest = parts; rest != 0; rest &= rest - 1, --next) {
        vertex_of[lowest(rest)] = next;
        code_of[next] = lowest(rest);
    }
    plain_dag g;
    g.ends.reserve(count + 1);
    g.targets.reserve(7 * count);
    for (std::size_t v = 0; v <= count; ++v) {
        for (u64 rest = code_of[v]; rest != 0; rest ^= u64{1} << highest(rest)) {
            g.targets.push_back(vertex_of[highest(rest)]);
        }
        g.ends.push_back(static_cast<std::uint32_t>(g.targets.size()));
    }
    return g;
}

u64 plain_from_dag(const plain_dag& g) {
    std::array<u64, 65> codes;
    u64 code = 0;
    for (std::size_t v = g.ends.size(); v-- > 0;) {
        code = 0;
        for (std::uint32_t at = v == 0 ? 0 : g.ends[v - 1]; at < g.ends[v]; ++at) {
            code |= u64{1} << codes[g.targets[at]];
        }
        codes[v] = code;
    }
    return code;
}

std::vector<u64> plain_parts(u64 n) {
    const u64 parts = parts_as_mask(n);
    std::vector<u64> codes;
    codes.reserve(count_ones(parts) + 1);
    for (u64 rest = parts; rest != 0; rest &= rest - 1) {
        codes.push_back(lowest(rest));
    }
    codes.push_back(n);
    return codes;
}

struct rose {
    /// Negative for a set.
    int urelement = -1;
    std::vector<rose> elements;
};

rose plain_nat2hfs(u64 n) {
    rose tree;
    if (n < urelements) {
        tree.urelement = static_cast<int>(n);
        return tree;
    }
    tree.elements.reserve(count_ones(n - urelements));
    for (u64 rest = n - urelements; rest != 0; rest &= rest - 1) {
        tree.elements.push_back(plain_nat2hfs(lowest(rest)));
    }
    return tree;
}

u64 plain_hfs2nat(const rose& tree) {
    if (tree.urelement >= 0) {
        return static_cast<u64>(tree.urelement);
    }
    u64 code = 0;
    for (const rose& element : tree.elements) {
        code |= u64{1} << plain_hfs2nat(element);
    }
    return code + urelements;
}

std::size_t even_of_six(std::size_t code) { return (code & 1) | (code >> 1 & 2) | (code >> 2 & 4); }
std::size_t spread_three(std::size_t v) { return (v & 1) | (v & 2) << 1 | (v & 4) << 2; }

hfset::digraph plain_nat2digraph(u64 n) {
    hfset::digraph edges;
    edges.reserve(count_ones(n));
    for (; n != 0; n &= n - 1) {
        edges.emplace_back(even_of_six(lowest(n)), even_of_six(lowest(n) >> 1));
    }
    return edges;
}

u64 plain_digraph2nat(const hfset::digraph& edges) {
    u64 code = 0;
    for (const auto& [from, to] : edges) {
        code |= u64{1} << (spread_three(from) | spread_three(to) << 1);
    }
    return code;
}

hfset::hypergraph plain_nat2hypergraph(u64 n) {
    hfset::hypergraph edges;
    edges.reserve(count_ones(n));
    for (; n != 0; n &= n - 1) {
        std::vector<std::size_t>& edge = edges.emplace_back();
        edge.reserve(count_ones(lowest(n)));
        for (u64 rest = lowest(n); rest != 0; rest &= rest - 1) {
            edge.push_back(lowest(rest));
        }
    }
    return edges;
}

u64 plain_hypergraph2nat(const hfset::hypergraph& edges) {
    u64 code = 0;
    for (const std::vector<std::size_t>& edge : edges) {
        u64 position = 0;
        for (const std::size_t v : edge) {
            position |= u64{1} << v;
        }
        code |= u64{1} << position;
    }
    return code;
}

/// Too many for the branch predictor to learn.
std::vector<u64> codes() { return random_numbers<u64>(10'000, 40, 2); }

/// Times `call(input_of(n))` over all codes n. `code_of` must turn each result back into n.
template <class InputOf, class Call, class CodeOf>
void measure_each(const std::string& name, InputOf input_of, Call call, CodeOf code_of) {
    measure("one_word/" + name, [=] {
        for (const u64 n : codes()) {
            require(code_of(call(input_of(n))) == n, name);
        }
        return [call, inputs = converted(codes(), input_of)] {
            for (const auto& input : inputs) {
                keep(call(input));
            }
        };
    });
}

/// Both directions of a bijection, each by itself.
template <class Decode, class Encode>
void measure_both(const std::string& decoder, const std::string& encoder, Decode decode,
                  Encode encode) {
    const auto same = [](u64 n) { return n; };
    measure_each(decoder, same, decode, encode);
    measure_each(encoder, decode, encode, same);
}

void beside_plain(const std::string& job, double target, const std::string& variant = "") {
    within("one_word/" + job + variant, "one_word/" + job + "/plain", target);
}

void add_dags() {
    measure_both(
        "to_dag", "from_dag", [](u64 n) { return hfset::to_dag(n); },
        [](const hfset::dag<u64>& g) { return hfset::from_dag<u64>(g); });
    measure_both(
        "to_dag/cpp_int", "from_dag/cpp_int", [](u64 n) { return hfset::to_dag(cpp_int(n)); },
        [](const hfset::dag<cpp_int>& g) { return static_cast<u64>(hfset::from_dag<cpp_int>(g)); });
    measure_both(
        "to_dag/plain", "from_dag/plain", [](u64 n) { return plain_to_dag(n); },
        [](const plain_dag& g) { return plain_from_dag(g); });
    for (const char* job : {"to_dag", "from_dag"}) {
        beside_plain(job, 1.5);
        beside_plain(job, 0, "/cpp_int");
    }

    const auto same = [](u64 n) { return n; };
    const auto last = [](const std::vector<u64>& parts) { return parts.back(); };
    measure_each("nat2parts", same, [](u64 n) { return hfset::nat2parts(n); }, last);
    measure_each("nat2parts/plain", same, [](u64 n) { return plain_parts(n); }, last);
    beside_plain("nat2parts", 0);

    // These hold as many edges as the DAG, so its baseline serves.
    measure_each(
        "to_ddag", same, [](u64 n) { return hfset::to_ddag(n); },
        [](const hfset::graph& g) { return hfset::from_dag<u64>(hfset::transpose(g)); });
    measure_each(
        "nat2memb", same, [](u64 n) { return hfset::nat2memb(n); },
        [](const std::vector<std::pair<u64, u64>>& pairs) { return pairs.back().second; });
    within("one_word/to_ddag", "one_word/to_dag/plain");
    within("one_word/nat2memb", "one_word/to_dag/plain");
}

void add_urelements() {
    measure_both(
        "nat2hfs", "hfs2nat", [](u64 n) { return hfset::nat2hfs(n, urelements); },
        [](const hfset::hfs<u64>& h) { return hfset::hfs2nat(h, urelements); });
    measure_both(
        "nat2hfs/cpp_int", "hfs2nat/cpp_int",
        [](u64 n) { return hfset::nat2hfs(cpp_int(n), urelements); },
        [](const hfset::hfs<cpp_int>& h) {
            return static_cast<u64>(hfset::hfs2nat(h, urelements));
        });
    measure_both(
        "nat2hfs/plain", "hfs2nat/plain", [](u64 n) { return plain_nat2hfs(n); },
        [](const rose& tree) { return plain_hfs2nat(tree); });
    beside_plain("nat2hfs", 0.25);
    beside_plain("nat2hfs", 0, "/cpp_int");
    beside_plain("hfs2nat", 0.5);
    beside_plain("hfs2nat", 0, "/cpp_int");
}

void add_edges() {
    measure_both(
        "nat2digraph", "digraph2nat", [](u64 n) { return hfset::nat2digraph(n); },
        [](const hfset::digraph& edges) { return hfset::digraph2nat<u64>(edges); });
    measure_both(
        "nat2digraph/plain", "digraph2nat/plain", [](u64 n) { return plain_nat2digraph(n); },
        [](const hfset::digraph& edges) { return plain_digraph2nat(edges); });
    beside_plain("nat2digraph", 1.1);
    beside_plain("digraph2nat", 1.5);

    measure_both(
        "nat2hypergraph", "hypergraph2nat", [](u64 n) { return hfset::nat2hypergraph(n); },
        [](const hfset::hypergraph& edges) { return hfset::hypergraph2nat<u64>(edges); });
    measure_both(
        "nat2hypergraph/plain", "hypergraph2nat/plain",
        [](u64 n) { return plain_nat2hypergraph(n); },
        [](const hfset::hypergraph& edges) { return plain_hypergraph2nat(edges); });
    beside_plain("nat2hypergraph", 1.1);
    beside_plain("hypergraph2nat", 0);
}

} // namespace

void add_one_word() {
    add_dags();
    add_urelements();
    add_edges();
}

} // namespace bench
