#include "kinds.hpp"

#include "advice.hpp"
#include "commands.hpp"
#include "shapes.hpp"
#include "systems.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace explorer {
namespace {

using std::string_view;
using tree = hfset::hfs<integer>;

/// Pictures a row of numbers, each pointing to the next.
template <class Numbers>
std::string draw_row(const Numbers& numbers) {
    std::vector<std::vector<std::size_t>> lists(numbers.size());
    for (std::size_t v = 1; v < lists.size(); ++v) {
        lists[v - 1] = {v};
    }
    return hfset::to_dot(lists, [&](std::size_t v) {
        return hfset::to_json(typename Numbers::value_type(numbers[v]));
    });
}

template <class Structure>
Structure parse_positions(const std::string& what, string_view text) {
    try {
        return hfset::parse_flat<Structure>(text);
    } catch (const hfset::overflow_error&) {
        throw hfset::limit_error("a " + what + " is too large to number under any limit");
    }
}

/// Says which vertex or member makes a number too long.
template <class Encode>
integer blaming(const std::string& what, std::size_t greatest, Encode encode) {
    try {
        return encode();
    } catch (const hfset::limit_error& error) {
        throw hfset::limit_error("the " + what + " " + std::to_string(greatest) +
                                 " is too large to number: " + explained(error));
    }
}

std::size_t greatest_of(const std::vector<std::size_t>& numbers) {
    return numbers.empty() ? 0 : *std::max_element(numbers.begin(), numbers.end());
}

integer encode_bits(string_view text, const settings& /*unused*/) {
    return hfset::bits2nat<integer>(hfset::parse_flat<std::vector<integer>>(text));
}

constexpr kind bits_kind{
    "bits", [](const integer& n, const settings&) { return hfset::to_json(hfset::nat2bits(n)); },
    encode_bits, [](const integer& n, const settings&) { return draw_row(hfset::nat2bits(n)); }};

integer encode_set(string_view text, const settings& /*unused*/) {
    const auto members = parse_positions<std::vector<std::size_t>>("member", text);
    return blaming("member", greatest_of(members),
                   [&] { return hfset::set2nat<integer>(members); });
}

std::string set_picture(const integer& n, const settings& /*unused*/) {
    return hfset::to_captioned_dot(
        tree::set(hfset::nat2set(n) | std::views::transform(tree::urelement<std::size_t>)));
}

constexpr kind set_kind{
    "set", [](const integer& n, const settings&) { return hfset::to_json(hfset::nat2set(n)); },
    encode_set, set_picture};

tree decode_hfs(const integer& n, const settings& with) {
    if (with.numbered == numbering::size) {
        return with.of_size ? with.of_size->decode(n) : with.by_size->decode(n);
    }
    return with.numbered == numbering::compact
               ? hfset::compact_hfs_codec<integer>(with.ulimit).decode(n)
               : hfset::nat2hfs(n, with.ulimit);
}

std::string hfs_text(const integer& n, const settings& with) {
    const tree h = decode_hfs(n, with);
    return with.shared ? hfset::to_shared_string(h) : hfset::to_string(h);
}

integer encode_hfs(string_view text, const settings& with) {
    return hfs_number(hfset::parse_hfs<integer>(text), with);
}

/// The codes in a picture are Ackermann's, so another numbering shows none.
std::string hfs_picture(const integer& n, const settings& with) {
    const tree h = decode_hfs(n, with);
    return with.numbered == numbering::compact || with.numbered == numbering::size
               ? hfset::to_captioned_dot(hfset::hyperset(h))
               : hfset::to_captioned_dot(h, with.ulimit);
}

std::optional<integer> hfs_count(const settings& with) {
    return with.of_size ? std::optional(with.of_size->count()) : std::nullopt;
}

constexpr kind hfs_kind{"hfs", hfs_text, encode_hfs, hfs_picture, nullptr, hfs_count};

template <hfset::pairing Pairing>
constexpr kind pair_kind(string_view name, integer (*first_from)(const integer&) = nullptr) {
    return {name,
            [](const integer& n, const settings&) { return hfset::to_json(Pairing::decode(n)); },
            [](string_view text, const settings&) {
                return Pairing::encode(hfset::parse_flat<std::pair<integer, integer>>(text));
            },
            [](const integer& n, const settings&) {
                const auto [x, y] = Pairing::decode(n);
                return draw_row(std::array{x, y});
            },
            first_from};
}

template <auto Make>
constexpr kind selection_kind(string_view name) {
    return {
        name,
        [](const integer& n, const settings& with) { return hfset::to_json(Make(with).decode(n)); },
        [](string_view text, const settings& with) {
            return Make(with).encode(hfset::parse_flat<std::vector<integer>>(text));
        },
        [](const integer& n, const settings& with) { return draw_row(Make(with).decode(n)); },
        nullptr,
        [](const settings& with) { return std::optional(Make(with).count()); }};
}

hfset::finite_codec auto combinations(const settings& with) {
    return hfset::combinations_of(hfset::below<integer>(with.of), with.take);
}
hfset::finite_codec auto permutations(const settings& with) {
    return hfset::permutations_of(hfset::below<integer>(with.of), with.take);
}

template <class Edge>
std::vector<Edge> reported(hfset::edge_list<Edge> file) {
    report_reading(file.notes, file.edges.empty() && file.vertex_count == 0 &&
                                   file.format != hfset::graph_format::lists &&
                                   file.format != hfset::graph_format::digraph6);
    return std::move(file.edges);
}

bool reads_files(const settings& with) { return with.whole_file || with.reading.format; }

/// A code's highest bit stands for {x, y}. These come in the order {0}, {1}, {0, 1}, {2}, ...
integer first_kuratowski_code(const integer& from) {
    const std::uint64_t top = from == 0 ? 0 : highest_bit(from);
    for (unsigned high = 0;; ++high) {
        for (unsigned step = 0; step <= 2 * high; ++step) {
            const unsigned low = step == 0 ? high : (step - 1) / 2;
            if ((std::uint64_t{1} << high | std::uint64_t{1} << low) < top) {
                continue;
            }
            integer code = step % 2 == 1 ? hfset::kuratowski_pair<integer>(low, high)
                                         : hfset::kuratowski_pair<integer>(high, low);
            if (code >= from) {
                return code;
            }
        }
    }
}

integer encode_hypergraph(string_view text, const settings& with) {
    const hfset::hypergraph edges = reads_files(with)
                                        ? reported(hfset::read_hyperedges(text, with.reading))
                                        : parse_positions<hfset::hypergraph>("vertex", text);
    std::size_t greatest = 0;
    for (const std::vector<std::size_t>& edge : edges) {
        greatest = std::max(greatest, greatest_of(edge));
    }
    return blaming("vertex", greatest, [&] { return hfset::hypergraph2nat<integer>(edges); });
}

constexpr kind hypergraph_kind{
    "hypergraph",
    [](const integer& n, const settings&) { return hfset::to_json(hfset::hyperedges(n)); },
    encode_hypergraph,
    [](const integer& n, const settings&) {
        return hfset::hypergraph_to_dot(hfset::hyperedges(n));
    }};

integer encode_digraph(string_view text, const settings& with) {
    const hfset::digraph edges = reads_files(with)
                                     ? reported(hfset::read_edges(text, with.reading))
                                     : parse_positions<hfset::digraph>("vertex", text);
    std::size_t greatest = 0;
    for (const auto& [from, to] : edges) {
        greatest = std::max({greatest, from, to});
    }
    return blaming("vertex", greatest, [&] { return hfset::digraph2nat<integer>(edges); });
}

std::string digraph_text(const integer& n, const settings& with) {
    return with.reading.format == hfset::graph_format::digraph6
               ? hfset::to_digraph6(hfset::graph::from_edges(hfset::nat2digraph(n)))
               : hfset::to_json(hfset::digraph_edges(n));
}

std::string digraph_picture(const integer& n, const settings& /*unused*/) {
    return hfset::digraph_to_dot(hfset::digraph_edges(n));
}

constexpr kind digraph_kind{"digraph", digraph_text, encode_digraph, digraph_picture};

std::string dag_text(const integer& n, const settings& with) {
    return hfset::to_json(hfset::to_dag(n, with.ulimit));
}

integer encode_dag(string_view text, const settings& with) {
    return hfset::from_dag<integer>(hfset::parse_dag<integer>(text, with.ulimit));
}

std::string dag_picture(const integer& n, const settings& with) {
    const hfset::dag<integer> g = hfset::to_dag(n, with.ulimit);
    return hfset::to_dot(g, [&](std::size_t v) {
        const char* const role = g[v].empty() ? "\n\xe2\x88\x85" : v == 0 ? "\nroot" : "";
        return "vertex " + std::to_string(v) + role;
    });
}

constexpr kind dag_kind{"dag", dag_text, encode_dag, dag_picture};

hfset::hyperset_codec<integer> bijection(const settings& with) {
    return with.numbered == numbering::compact
               ? hfset::hyperset_codec(hfset::compact_hfs_codec<integer>(with.ulimit))
               : hfset::hyperset_codec<integer>(with.ulimit);
}

hfset::hyperset decode_hyperset(const integer& n, const settings& with) {
    return with.numbered == numbering::usual ? hfset::nat2hyperset(n) : bijection(with).decode(n);
}

/// Says that another numbering would be shorter.
template <class Encode>
integer suggesting_compact(const settings& with, Encode encode) {
    try {
        return encode();
    } catch (const hfset::limit_error& error) {
        throw hfset::limit_error(explained(error) +
                                 std::string(with.numbered == numbering::compact
                                                 ? ""
                                                 : "; --numbering compact gives short codes"));
    }
}

constexpr kind hyperset_kind{
    "hyperset",
    [](const integer& n, const settings& with) {
        return hfset::to_string(decode_hyperset(n, with));
    },
    [](string_view text, const settings& with) {
        return hyperset_number(hfset::parse_hyperset(text), with);
    },
    [](const integer& n, const settings& with) {
        return hfset::to_captioned_dot(decode_hyperset(n, with));
    },
    [](const integer& from) { return *hfset::all_hypersets<integer>(from).begin().base(); }};

const std::array kinds{
    bits_kind,
    set_kind,
    hfs_kind,
    pair_kind<hfset::bitmerge_codec<integer>>("bitmerge"),
    pair_kind<hfset::cantor_codec<integer>>("cantor"),
    pair_kind<hfset::szudzik_codec<integer>>("szudzik"),
    pair_kind<hfset::kuratowski_codec<integer>>("kuratowski", first_kuratowski_code),
    hypergraph_kind,
    digraph_kind,
    dag_kind,
    hyperset_kind,
    selection_kind<combinations>("combination"),
    selection_kind<permutations>("permutation"),
    unlabelled_graph_kind(),
    unlabelled_digraph_kind()};

} // namespace

std::span<const kind> all_kinds() { return kinds; }

std::string kind_names() {
    std::string names;
    for (const kind& k : kinds) {
        names.append(names.empty() ? "" : ", ").append(k.name);
    }
    return names;
}

integer hfs_number(const tree& h, const settings& with) {
    return suggesting_compact(with, [&] {
        if (with.numbered == numbering::size) {
            return with.of_size ? with.of_size->encode(h) : with.by_size->encode(h);
        }
        return with.numbered == numbering::compact
                   ? hfset::compact_hfs_codec<integer>(with.ulimit).encode(h)
                   : hfset::hfs2nat(h, with.ulimit);
    });
}

integer hyperset_number(const hfset::hyperset& h, const settings& with) {
    if (with.numbered != numbering::usual) {
        return suggesting_compact(with, [&] { return bijection(with).encode(h); });
    }
    if (!h.is_pure()) {
        throw hfset::domain_error("only a pure hyperset has the number of a graph; use --numbering "
                                  "ackermann or compact, with -u");
    }
    return hfset::hyperset2nat<integer>(h);
}

const kind& find_kind(std::string_view name) {
    const std::string lower = lower_case(name);
    for (const kind& k : kinds) {
        if (k.name == lower) {
            return k;
        }
    }
    throw usage_error("there is no kind '" + lower + "'; the kinds are " + kind_names());
}

} // namespace explorer
