#include "functions.hpp"

#include "steps.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <iterator>

namespace explorer {
namespace {

using hfset::hyperset;
using well_founded = hfset::hfs<integer>;

/// The arguments of a call, as each function needs them.
struct call_arguments {
    [[nodiscard]] const integer& n(std::size_t i) const { return as_number(all[i]); }
    [[nodiscard]] hyperset set(std::size_t i) const { return as_element(all[i]); }
    [[nodiscard]] well_founded tree(std::size_t i) const { return as_tree(set(i)); }
    [[nodiscard]] well_founded numbered(std::size_t i) const {
        return as_tree(as_numbered(all[i]));
    }
    [[nodiscard]] const integer& u(std::size_t i) const {
        return i < all.size() ? n(i) : with.ulimit;
    }

    [[nodiscard]] std::vector<integer> numbers(std::size_t first = 0) const {
        std::vector<integer> result;
        for (const value& next : all.subspan(first)) {
            result.push_back(as_number(next));
        }
        return result;
    }

    /// The same where the order does not matter, so that a set may stand for its members.
    [[nodiscard]] std::vector<integer> members() const {
        std::vector<integer> result;
        for (const value& next : all) {
            if (std::holds_alternative<set_value>(next)) {
                std::ranges::move(members_of(next), std::back_inserter(result));
            } else {
                result.push_back(as_number(next));
            }
        }
        return result;
    }

    std::span<const value> all;
    const settings& with;
};

template <class T>
value result_of(const T& result) {
    if constexpr (std::same_as<T, value> || std::same_as<T, bool>) {
        return result;
    } else if constexpr (hfset::natural<T>) {
        return hfset::natural_cast<integer>(result);
    } else if constexpr (std::same_as<T, hyperset> || std::same_as<T, well_founded>) {
        return from_element(hyperset(result));
    } else {
        return json_value{hfset::to_json(result)};
    }
}

/// A list that may stand for the set of its members.
template <class List>
value member_list(json_value::members kind, const List& list) {
    return json_value{hfset::to_json(list), kind};
}

std::size_t size_of_set(const hyperset& set) {
    if (set.is_urelement()) {
        throw hfset::domain_error("an urelement has no size: only a set has elements");
    }
    return set.size();
}

value python_range(const call_arguments& a) {
    if (std::holds_alternative<set_value>(a.all[0])) {
        throw hfset::domain_error("range takes numbers; the range of a relation is range_of(R)");
    }
    return a.all.size() == 1 ? numbers_below(0, a.n(0)) : numbers_below(a.n(0), a.n(1));
}

std::vector<std::vector<integer>> hyperedges_of(const value& sets) {
    std::vector<std::vector<integer>> edges;
    if (const auto* const list = std::get_if<json_value>(&sets)) {
        return hfset::parse_flat<decltype(edges)>(list->text);
    }
    for (const hyperset& set : elements(as_set(sets))) {
        edges.push_back(members_of(set_value{set}));
    }
    return edges;
}

hfset::dag<integer> dag_of(const call_arguments& a) {
    const auto* const lists = std::get_if<json_value>(a.all.data());
    if (lists == nullptr) {
        throw hfset::domain_error("successor lists are needed, such as those of to_dag(42)");
    }
    return hfset::parse_dag<integer>(lists->text, a.with.ulimit);
}

/// The library's `self_iduals`, with a step for each number.
value self_iduals_of(const call_arguments& a) {
    std::vector<integer> found;
    for (integer n = a.n(0); n <= a.n(1); ++n) {
        count_step();
        count_work(words_in(n));
        if (hfset::self_idual(n, a.with.repeats)) {
            found.push_back(n);
        }
    }
    return member_list(json_value::members::numbers, found);
}

bool is_subset_of(const call_arguments& a) {
    count_work(items_in(a.all.first(1)));
    return is_subset(a.set(0), a.set(1));
}

value counted_call(const function& f, std::span<const value> all, const settings& with) {
    if (f.counts == cost::own) {
        return f.call(all, with);
    }
    if (f.counts == cost::loop) {
        const step_budget budget;
        return f.call(all, with);
    }
    count_work(items_in(all));
    value result = f.call(all, with);
    count_making(items_in({&result, 1}));
    return result;
}

constexpr function counting(cost counts, function f) {
    f.counts = counts;
    return f;
}

constexpr function on_pairs(function f) {
    f.takes_pairs = true;
    return f;
}

constexpr function yielding(function f) {
    f.yields_to_names = true;
    return f;
}

// A template cannot be passed as a value, so a macro names each function once.
#define NAMED(name, arguments, reads, meaning, ...)                                                \
    function {                                                                                     \
        name, arguments, meaning, option::reads,                                                   \
            [](std::span<const value> all, const settings& with) {                                 \
                const call_arguments a{all, with};                                                 \
                return result_of(__VA_ARGS__);                                                     \
            }                                                                                      \
    }
#define CALL(name, arguments, meaning, ...)                                                        \
    NAMED(#name, arguments, none, meaning, hfset::name __VA_ARGS__)
#define OF_NUMBER(name, meaning) CALL(name, "n", meaning, (a.n(0)))
#define OF_TWO(name, arguments, meaning) CALL(name, arguments, meaning, (a.n(0), a.n(1)))
#define OF_MANY(name, arguments, meaning) CALL(name, arguments, meaning, <integer>(a.numbers()))
#define OF_MEMBERS(name, arguments, meaning) CALL(name, arguments, meaning, <integer>(a.members()))
#define LISTS(kind, name, meaning)                                                                 \
    NAMED(#name, "n", none, meaning, member_list(json_value::members::kind, hfset::name(a.n(0))))
#define OF_SET(name, meaning) CALL(name, "S", meaning, (a.set(0)))
#define OF_SETS(name, meaning) CALL(name, "S, T", meaning, (a.set(0), a.set(1)))
#define OF_TREE(name, meaning) CALL(name, "S", meaning, (a.tree(0)))
#define OF_TREES(name, meaning) CALL(name, "S, T", meaning, (a.tree(0), a.tree(1)))

// clang-format off
constexpr std::array functions{
    OF_NUMBER(nat2bits, "the n-th bit string"),
    OF_MANY(bits2nat, "bit...", "the number of a bit string"),
    OF_NUMBER(to_rbits, "binary digits, lowest first"),
    OF_MANY(from_rbits, "bit...", "the number with these binary digits"),
    OF_TWO(to_base, "base, n", "digits, lowest first"),
    CALL(from_base, "base, [digit...]", "the number with these digits", (a.n(0), a.numbers(1))),
    LISTS(numbers, nat2set, "the positions of the set bits"),
    OF_MEMBERS(set2nat, "member...", "the number with these bits set"),
    OF_TWO(bitmerge_pair, "x, y", "a pair by interleaving bits"),
    OF_NUMBER(bitmerge_unpair, "its inverse"),
    OF_MANY(bitmerge_tuple, "x...", "a tuple by interleaving bits"),
    OF_TWO(bitmerge_untuple, "n, k", "the k numbers interleaved in n"),
    OF_TWO(cantor_pair, "x, y", "a pair by diagonals"),
    OF_NUMBER(cantor_unpair, "its inverse"),
    OF_TWO(szudzik_pair, "x, y", "a pair by square shells"),
    OF_NUMBER(szudzik_unpair, "its inverse"),
    OF_TWO(length_pair, "x, y", "a pair by total length"),
    OF_NUMBER(length_unpair, "its inverse"),
    OF_TWO(kuratowski_pair, "x, y", "the code of {{x}, {x, y}}"),
    OF_NUMBER(kuratowski_unpair, "its inverse"),
    LISTS(sets, nat2hypergraph, "the hyperedges of n"),
    yielding(CALL(hypergraph2nat, "S", "the number of a set of hyperedges", <integer>(hyperedges_of(a.all[0])))),
    LISTS(pairs, nat2digraph, "the edges of n"),
    yielding(CALL(digraph2nat, "S", "the number of a set of pairs", <integer>(edges_of(a.all[0])))),
    OF_TWO(nat_adduction, "i, n", "the code of n with the member i"),
    OF_NUMBER(nat_singleton, "the code of {n}"),
    OF_NUMBER(nat_union, "the code of the union of n's members"),
    OF_NUMBER(nat_intersect, "the code of their intersection"),
    OF_MEMBERS(nats_union, "n...", "the code of the union"),
    OF_MEMBERS(nats_intersect, "n...", "the code of the intersection"),
    OF_TWO(nat_equal, "m, n", "1 if they are equal, or else 0"),
    OF_NUMBER(nat_powset, "the code of the set of subsets"),
    OF_NUMBER(nat_ordinal, "the code of the ordinal n"),
    OF_NUMBER(nat_choice_fun, "the code of a choice function"),
    LISTS(numbers, nat2parts, "the codes of all parts"),
    LISTS(pairs, nat2memb, "the pairs (element, set) among the parts"),
    LISTS(pairs, nat2contains, "the pairs (set, element)"),
    OF_NUMBER(nat2member_dag, "nat2memb as successor lists"),
    OF_NUMBER(nat2contains_dag, "nat2contains as successor lists"),
    NAMED("to_dag", "n", ulimit, "the parts as successor lists", hfset::to_dag(a.n(0), with.ulimit)),
    NAMED("to_ddag", "n", ulimit, "the same, turned round", hfset::to_ddag(a.n(0), with.ulimit)),
    yielding(NAMED("from_dag", "G", both, "the code of the first vertex", hfset::from_dag(dag_of(a), with.repeats))),
    yielding(NAMED("from_ddag", "G", both, "the code of the last vertex", hfset::from_ddag(dag_of(a), with.repeats))),
    NAMED("intensional_dual_of", "n", carry, "the code of the dual", hfset::intensional_dual_of(a.n(0), with.repeats)),
    NAMED("self_idual", "n", carry, "whether n is its own dual", hfset::self_idual(a.n(0), with.repeats)),
    counting(cost::loop, NAMED("self_iduals", "from, to", carry, "the self-dual numbers between", self_iduals_of(a))),
    CALL(sample_below, "bound, seed", "a uniform number", (a.n(0), hfset::natural_cast<std::uint64_t>(a.n(1)))),
    NAMED("nsize", "n, [u]", ulimit, "the nodes in the tree of n", hfset::nsize(a.n(0), a.u(1))),
    NAMED("nat2hfs", "n, [u]", ulimit, "the set with Ackermann's code n", from_numbered(hyperset(hfset::nat2hfs(a.n(0), a.u(1))))),
    NAMED("hfs2nat", "S, [u]", ulimit, "Ackermann's code of S", hfset::hfs2nat(a.numbered(0), a.u(1))),
    NAMED("nat2hyperset", "n", none, "vertex 0 of the digraph n", value(set_value{hfset::nat2hyperset(a.n(0)), true})),
    CALL(hyperset2nat, "S", "the code of its minimal graph", <integer>(a.set(0))),
    OF_NUMBER(is_canonical_number, "whether hyperset2nat gives n"),
    CALL(hfs_ordinal, "n", "the ordinal n", <integer>(a.n(0))),
    CALL(cumulative_level, "n", "the pure sets of rank below n", <integer>(a.n(0))),
    counting(cost::own, on_pairs(NAMED("size", "S", none, "the number of elements", size_of_set(a.set(0))))),
    counting(cost::own, on_pairs(NAMED("len", "S", none, "the number of elements", size_of_set(a.set(0))))),
    counting(cost::own, on_pairs(NAMED("card", "S", none, "the number of elements", size_of_set(a.set(0))))),
    counting(cost::own, NAMED("range", "[from], to", none, "the set of the numbers below to", python_range(a))),
    NAMED("rank", "S", none, "the depth of nesting", a.tree(0).rank()),
    counting(cost::own, NAMED("is_well_founded", "S", none, "whether no cycle is reached", a.set(0).is_well_founded())),
    counting(cost::own, NAMED("is_subset", "S, T", none, "whether S is a subset of T", is_subset_of(a))),
    OF_SETS(adjoin, "S with the element T"),
    OF_SETS(without, "S without the element T"),
    OF_SET(big_union, "the union of the elements"),
    OF_SET(big_intersection, "the intersection of the elements"),
    OF_SET(powerset, "the set of all subsets"),
    NAMED("P", "S", none, "the set of all subsets", hfset::powerset(a.set(0))),
    OF_SET(transitive_closure, "the elements, theirs, and so on"),
    OF_TREE(is_transitive, "whether each element is a subset"),
    OF_TREE(is_ordinal, "whether S is an ordinal"),
    OF_TREE(ordinal_value, "the n of the ordinal n"),
    counting(cost::own, OF_SETS(ordered_pair, "{{S}, {S, T}}, also written (S, T)")),
    counting(cost::own, OF_SET(is_ordered_pair, "whether S is such a pair")),
    counting(cost::own, NAMED("first", "S", none, "the first half of a pair", hfset::ordered_unpair(a.set(0)).first)),
    counting(cost::own, NAMED("second", "S", none, "the second half of a pair", hfset::ordered_unpair(a.set(0)).second)),
    OF_TREES(cartesian_product, "all pairs"),
    OF_TREES(function_space, "all functions from S to T"),
    on_pairs(OF_TREE(domain_of, "the first halves of the pairs")),
    on_pairs(OF_TREE(range_of, "the second halves of the pairs")),
    on_pairs(OF_TREE(inverse_of, "every pair turned round")),
    on_pairs(OF_TREES(composition, "S after T")),
    yielding(on_pairs(OF_TREES(image_of, "all that S relates the elements of T to"))),
    yielding(on_pairs(OF_TREES(is_reflexive, "whether S has (x, x) for each x in T"))),
    yielding(on_pairs(OF_TREE(is_symmetric, "whether (y, x) comes with each (x, y)"))),
    yielding(on_pairs(OF_TREE(is_antisymmetric, "whether it does so only if x is y"))),
    yielding(on_pairs(OF_TREE(is_transitive_relation, "whether (x, y) and (y, z) bring (x, z)"))),
    yielding(on_pairs(OF_TREE(is_injective, "whether no second half has two pairs"))),
    on_pairs(OF_TREE(is_function, "whether no first half has two pairs")),
    on_pairs(OF_TREES(apply_function, "the value of S at T")),
    OF_TREE(hsize, "the nodes in the unfolded tree"),
    OF_TREE(hsucc, "the set whose code is one more"),
    OF_TREE(hpred, "the set whose code is one less"),
    OF_TREES(hsum, "the set whose code is the sum"),
    OF_TREES(hproduct, "the set whose code is the product"),
    OF_TREE(hexp2, "the set whose code is the power of 2"),
    OF_TREES(hequal, "{{}} if they are equal, or else {}")};
// clang-format on

#undef OF_TREES
#undef OF_TREE
#undef OF_SETS
#undef OF_SET
#undef LISTS
#undef OF_MEMBERS
#undef OF_MANY
#undef OF_TWO
#undef OF_NUMBER
#undef CALL
#undef NAMED

} // namespace

std::size_t function::fewest_arguments() const {
    return static_cast<std::size_t>(1 + std::ranges::count(arguments, ',') -
                                    std::ranges::count(arguments, '['));
}

bool function::takes(std::size_t count) const {
    return count >= fewest_arguments() &&
           (arguments.find("...") != std::string_view::npos ||
            count <= fewest_arguments() + (arguments.find('[') != std::string_view::npos ? 1 : 0));
}

bool function::takes_sets() const {
    return arguments.starts_with('S') || arguments.starts_with('G');
}

std::string function::describe_arity() const {
    const std::size_t fewest = fewest_arguments();
    const std::string more = takes(fewest + 2)   ? " or more"
                             : takes(fewest + 1) ? " or " + std::to_string(fewest + 1)
                                                 : "";
    return std::string(name) + " takes " + std::to_string(fewest) + more +
           (takes_sets() ? " argument" : " number") + (fewest == 1 && more.empty() ? ": " : "s: ") +
           std::string(arguments);
}

std::vector<value> function::arguments_from(std::span<const value> given) const {
    const bool keeps_lists = takes_sets() && takes(given.size());
    const bool ends_in_list = arguments.find("...") != std::string_view::npos;
    std::vector<value> all;
    for (const value& next : given) {
        const std::optional<std::vector<integer>> numbers =
            keeps_lists ? std::nullopt : as_flat_list(next);
        if (!numbers) {
            auto* const list = std::get_if<json_value>(&all.emplace_back(next));
            if (list != nullptr && takes_pairs &&
                list->holds == json_value::members::pairs_or_sets) {
                list->holds = json_value::members::pairs;
            }
        } else if (ends_in_list && all.empty() && arguments.find(',') != std::string_view::npos) {
            throw hfset::domain_error(
                std::string(name).append(" takes a number before the list: ").append(arguments));
        } else {
            all.insert(all.end(), numbers->begin(), numbers->end());
        }
    }
    const bool is_empty_list = ends_in_list && all.empty() && !given.empty();
    if (!takes(all.size()) && !is_empty_list) {
        throw hfset::domain_error(describe_arity());
    }
    return all;
}

value function::call_with_lists(std::span<const value> given, const settings& with) const {
    return counted_call(*this, arguments_from(given), with);
}

std::string function::remark_on(std::span<const value> given) const {
    const auto* const set = given.size() == 1 ? std::get_if<set_value>(given.data()) : nullptr;
    return name == "is_transitive" && set != nullptr && !set->set.empty() && is_relation(set->set)
               ? "is_transitive asks whether each element is a subset; the test for relations is "
                 "is_transitive_relation"
               : "";
}

std::span<const function> all_functions() { return functions; }

const function* find_function(std::string_view name) {
    const auto* const found = std::ranges::find(
        functions, name == "P" ? name : std::string_view(lower_case(name)), &function::name);
    return found == functions.end() ? nullptr : found;
}

} // namespace explorer
