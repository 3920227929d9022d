#include "support/model.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace model {
namespace {

struct too_large {};
struct undefined {};

big power(const big& exponent) {
    if (exponent >= bit_limit) {
        throw too_large{};
    }
    return two_to(exponent.convert_to<std::size_t>());
}

bigs members(const big& n) {
    bigs result;
    for (unsigned i = 0; i < bits_in(n); ++i) {
        if (bit_test(n, i)) {
            result.emplace_back(i);
        }
    }
    return result;
}

big code_of(const bigs& set) {
    big n;
    for (const big& member : set) {
        n |= power(member);
    }
    return n;
}

bigs digits(const big& base, big n) {
    if (base < 2) {
        throw undefined{};
    }
    bigs result;
    do {
        result.push_back(n % base);
        n /= base;
    } while (n != 0);
    return result;
}

big merge(const bigs& values) {
    bigs positions;
    for (std::size_t i = 0; i < values.size(); ++i) {
        for (const big& bit : members(values[i])) {
            positions.push_back(bit * values.size() + i);
        }
    }
    return code_of(positions);
}

bigs unmerge(const big& z, const big& k) {
    if (k == 0 && z != 0) {
        throw undefined{};
    }
    bigs values(k.convert_to<std::size_t>());
    for (const big& bit : members(z)) {
        values[(bit % k).convert_to<std::size_t>()] |= power(bit / k);
    }
    return values;
}

/// The greatest s with f(s) <= z, found bit by bit. f grows at least as s² / 2.
big invert(const std::function<big(const big&)>& f, const big& z) {
    big s;
    for (std::size_t bit = bits_in(z) / 2 + 2; bit-- > 0;) {
        s += f(s + two_to(bit)) <= z ? two_to(bit) : 0;
    }
    return s;
}

big triangle(const big& w) { return w * (w + 1) / 2; }
big kuratowski(const big& x, const big& y) { return code_of({code_of({x}), code_of({x, y})}); }

big ordinal(const big& n) {
    bigs below;
    while (below.size() < n) {
        below.push_back(code_of(below));
    }
    return code_of(below);
}

big fold(const bigs& sets, const std::function<big(const big&, const big&)>& combine) {
    big result = sets.empty() ? 0 : sets[0];
    for (const big& set : sets) {
        result = combine(result, set);
    }
    return result;
}

big unite(const bigs& sets) { return fold(sets, std::bit_or<>()); }
big intersect(const bigs& sets) { return fold(sets, std::bit_and<>()); }

std::string braces(const big& n, const big& ulimit) {
    if (n < ulimit) {
        return n.str();
    }
    std::string text;
    for (const big& member : members(n - ulimit)) {
        text += (text.empty() ? "" : ",") + braces(member, ulimit);
    }
    return "{" + text + "}";
}

big tree_size(const big& n, const big& ulimit) {
    big size = 1;
    for (const big& member : members(n < ulimit ? 0 : n - ulimit)) {
        size += tree_size(member, ulimit);
    }
    return size;
}

std::set<big> parts(const big& n) {
    std::set<big> all{n};
    for (const big& member : members(n)) {
        all.merge(parts(member));
    }
    return all;
}

std::vector<bigs> memberships(const big& n, bool element_first) {
    std::set<bigs> pairs;
    for (const big& set : parts(n)) {
        for (const big& element : members(set)) {
            pairs.insert(element_first ? bigs{element, set} : bigs{set, element});
        }
    }
    return {pairs.begin(), pairs.end()};
}

std::vector<bigs> dag_of(const big& n, bool is_transposed) {
    const std::set<big> all = parts(n);
    const auto number = [&](const big& part) {
        return static_cast<std::size_t>(std::distance(all.find(part), all.end()) - 1);
    };
    std::vector<bigs> g(all.size());
    for (const bigs& edge : memberships(n, is_transposed)) {
        g[number(edge[0])].insert(g[number(edge[0])].begin(), number(edge[1]));
    }
    return g;
}

big dual(const big& n, bool carries) {
    std::map<big, big> value;
    const std::vector<bigs> edges = memberships(n, false);
    for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge) {
        const big term = power(value[edge->front()]);
        big& sum = value[edge->back()];
        sum = carries ? sum + term : sum | term;
    }
    return value[0];
}

outcome written(const big& n) { return {n.str(), bits_in(n)}; }

template <class T>
outcome written(const std::vector<T>& items) {
    outcome result;
    for (const T& item : items) {
        const outcome part = written(item);
        result.text += (result.text.empty() ? "" : ",") + part.text;
        result.bits = std::max(result.bits, part.bits);
    }
    return {"[" + result.text + "]", result.bits};
}

/// For a structure of bits or std::size_t, which cannot overflow the number type.
template <class T>
outcome structure(const T& value) {
    return {written(value).text};
}

outcome for_members(const big& n, const std::function<bigs(const big&)>& decode) {
    std::vector<bigs> items;
    for (const big& member : members(n)) {
        items.push_back(decode(member));
    }
    return structure(items);
}

outcome bijective_bits(const bigs& a) {
    bigs bits = digits(2, a[0] + 1);
    bits.pop_back();
    return structure(bits);
}

outcome cantor_unpair(const bigs& a) {
    const big w = invert(triangle, a[0]);
    return written(bigs{w - (a[0] - triangle(w)), a[0] - triangle(w)});
}

outcome szudzik_unpair(const bigs& a) {
    const big s = invert([](const big& x) { return x * x; }, a[0]);
    const big rest = a[0] - s * s;
    return written(rest < s ? bigs{rest, s} : bigs{s, rest - s});
}

outcome kuratowski_unpair(const bigs& a) {
    const bigs candidates = members(unite(members(a[0])));
    for (const big& x : candidates) {
        for (const big& y : candidates) {
            if (const big both = code_of({x, y}); both < bit_limit && kuratowski(x, y) == a[0]) {
                return written(bigs{x, y});
            }
        }
    }
    throw undefined{};
}

/// The paper's nat_powset_alt.
outcome powerset(const bigs& a) {
    big product = 1;
    for (const big& member : members(a[0])) {
        product *= 1 + power(power(member));
    }
    return written(product);
}

outcome choice(const bigs& a) {
    bigs pairs;
    for (const big& member : members(a[0])) {
        if (member == 0) {
            throw undefined{};
        }
        pairs.push_back(merge({member, members(member)[0]}));
    }
    return written(code_of(pairs));
}

#define DEFINE(name, ...) {name, [](const bigs& a) -> outcome { return __VA_ARGS__; }}

const std::map<std::string, outcome (*)(const bigs&)> definitions{
    DEFINE("nat2set", structure(members(a[0]))),
    DEFINE("members", structure(members(a[0]))),
    DEFINE("set2nat", written(code_of(a))),
    DEFINE("nat2hypergraph", for_members(a[0], members)),
    DEFINE("nat2digraph", for_members(a[0], [](const big& m) { return unmerge(m, 2); })),
    {"nat2bits", bijective_bits},
    DEFINE("to_rbits", structure(digits(2, a[0]))),
    DEFINE("to_base", written(digits(a[0], a[1]))),
    DEFINE("from_base(to_base)", a[0] < 2 ? throw undefined{} : written(a[1])),
    DEFINE("to_decimal", written(a[0])),
    DEFINE("bitmerge_pair", written(merge(a))),
    DEFINE("bitmerge_unpair", written(unmerge(a[0], 2))),
    DEFINE("bitmerge_tuple", written(merge(a))),
    DEFINE("bitmerge_untuple", written(unmerge(a[0], a[1]))),
    DEFINE("cantor_pair", written(triangle(a[0] + a[1]) + a[1])),
    {"cantor_unpair", cantor_unpair},
    DEFINE("szudzik_pair", written(a[0] < a[1] ? a[1] * a[1] + a[0] : a[0] * a[0] + a[0] + a[1])),
    {"szudzik_unpair", szudzik_unpair},
    DEFINE("kuratowski_pair", written(kuratowski(a[0], a[1]))),
    {"kuratowski_unpair", kuratowski_unpair},
    DEFINE("nat_singleton", written(power(a[0]))),
    DEFINE("nat_adduction", written(power(a[0]) | a[1])),
    DEFINE("nat_union", written(unite(members(a[0])))),
    DEFINE("nat_intersect", written(intersect(members(a[0])))),
    DEFINE("nats_union", written(unite(a))),
    DEFINE("nats_intersect", written(intersect(a))),
    DEFINE("nat_equal", written(a[0] == a[1] ? 1 : 0)),
    {"nat_powset", powerset},
    DEFINE("nat_ordinal", written(ordinal(a[0]))),
    {"nat_choice_fun", choice},
    DEFINE("nat2hfs", {braces(a[0], a[1])}),
    DEFINE("nsize", written(tree_size(a[0], a.size() > 1 ? a[1] : 0))),
    DEFINE("nat2parts", written([](const std::set<big>& all) {
               return bigs(all.begin(), all.end());
           }(parts(a[0])))),
    DEFINE("nat2memb", written(memberships(a[0], true))),
    DEFINE("nat2contains", written(memberships(a[0], false))),
    DEFINE("to_dag", structure(dag_of(a[0], false))),
    DEFINE("to_ddag", structure(dag_of(a[0], true))),
    DEFINE("intensional_dual_of", written(dual(a[0], false))),
    DEFINE("intensional_dual_of/carry", written(dual(a[0], true)))};

#undef DEFINE

} // namespace

outcome call(const std::string& function, const bigs& arguments) {
    try {
        if (std::any_of(arguments.begin(), arguments.end(), [](const big& n) { return n < 0; })) {
            throw undefined{};
        }
        const bool is_round_trip = function.ends_with(')') && !definitions.contains(function);
        const outcome result =
            is_round_trip ? written(arguments[0]) : definitions.at(function)(arguments);
        return result.bits > bit_limit ? throw too_large{} : result;
    } catch (const too_large&) {
        return {"too large", bit_limit + 1};
    } catch (const undefined&) {
        return {"domain_error"};
    }
}

} // namespace model
