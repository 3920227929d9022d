#include "calculator/pair_text.hpp"

#include "calculator/expression.hpp"
#include "calculator/fault.hpp"
#include "calculator/folds.hpp"

#include <algorithm>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace explorer {
namespace {

using tree = hfset::hfs<integer>;

bool holds_only_pairs(const tree& set) {
    return std::ranges::all_of(set, [](const tree& element) { return is_ordered_pair(element); });
}

/// A set such as {(1, 1)} is a pair too, but only by chance.
bool is_pair_but_no_relation(const tree& t) { return is_ordered_pair(t) && !holds_only_pairs(t); }

/// A part of the text. Among other pairs, one is written as a pair even if it is a relation.
struct shown_part {
    explicit shown_part(tree t, bool is_among_pairs = false)
        : set(std::move(t)), is_pair(is_among_pairs || is_pair_but_no_relation(set)) {}

    tree set;
    bool is_pair;
};

/// Pairs come last, by their first halves and then by their second.
bool is_printed_before(shown_part a, shown_part b) {
    while (a.set != b.set && a.is_pair && b.is_pair) {
        const auto [x, y] = std::pair(ordered_unpair(a.set), ordered_unpair(b.set));
        const bool has_same_first = x.first == y.first;
        a = shown_part(has_same_first ? x.second : x.first);
        b = shown_part(has_same_first ? y.second : y.first);
    }
    return a.is_pair == b.is_pair ? a.set < b.set : b.is_pair;
}

std::vector<shown_part> sorted_elements(const tree& set) {
    const bool has_only_pairs =
        holds_only_pairs(set) && std::ranges::any_of(set, is_pair_but_no_relation);
    std::vector<shown_part> sorted;
    for (const tree& element : set) {
        sorted.emplace_back(element, has_only_pairs);
    }
    std::ranges::sort(sorted, is_printed_before);
    return sorted;
}

/// Gives nothing if the text would pass `longest`, or holds no pair.
std::optional<std::string> written(const tree& whole, const hfset::name_table& words,
                                   std::uint64_t longest) {
    std::string text;
    bool has_pair = false;
    std::vector<std::variant<shown_part, std::string_view>> to_write{shown_part(whole)};
    while (!to_write.empty() && text.size() <= longest) {
        const auto next = std::move(to_write.back());
        to_write.pop_back();
        const auto* const part = std::get_if<shown_part>(&next);
        if (part == nullptr) {
            text += std::get<std::string_view>(next);
        } else if (part->set.is_urelement()) {
            text += to_string(part->set, words);
        } else if (part->is_pair) {
            has_pair = true;
            const auto [first, second] = ordered_unpair(part->set);
            to_write.insert(to_write.end(),
                            {")", shown_part(second), ", ", shown_part(first), "("});
        } else {
            std::vector<shown_part> sorted = sorted_elements(part->set);
            to_write.emplace_back("}");
            for (; !sorted.empty(); sorted.pop_back()) {
                to_write.insert(to_write.end(), {sorted.back(), sorted.size() > 1 ? ", " : ""});
            }
            text += '{';
        }
    }
    return has_pair && text.size() <= longest ? std::optional(std::move(text)) : std::nullopt;
}

} // namespace

std::string text_with_pairs(const value& v, const hfset::name_table& words) {
    const auto* const set = std::get_if<set_value>(&v);
    std::string usual = text_of(v, words);
    if (set == nullptr || set->wants_equations || !set->set.is_well_founded()) {
        return usual;
    }
    const std::uint64_t longest = std::min<std::uint64_t>(
        hfset::current_limits().max_text_bytes, 1'000'000 + std::uint64_t{4} * usual.size());
    const tree whole = hfset::to_hfs<integer>(set->set);
    // Only the calculator reads pairs, so their text must not nest too deeply for it.
    if (whole.rank() >= most_nesting) {
        return usual;
    }
    return written(whole, words, longest).value_or(std::move(usual));
}

std::string brief_text(const value& v, const hfset::name_table& words) {
    std::string text;
    try {
        text = text_with_pairs(v, words);
    } catch (const hfset::limit_error&) {
        return "...";
    }
    std::size_t length = std::min<std::size_t>(text.size(), 200);
    while (continues_character(text[length])) {
        --length;
    }
    return length == text.size() ? text : text.substr(0, length) + "...";
}

std::string relation_to_dot(const hfset::hyperset& relation, const hfset::name_table& words) {
    if (!is_relation(relation)) {
        throw hfset::domain_error("a digraph is a set of pairs");
    }
    const std::vector<value> vertices = items_of(set_value{big_union(big_union(relation))});
    std::unordered_map<hfset::hyperset, std::size_t> place;
    for (const value& vertex : vertices) {
        place.emplace(as_element(vertex), place.size());
    }
    hfset::digraph arrows;
    for (const hfset::hyperset& pair : elements(relation)) {
        const auto [from, to] = ordered_unpair(pair);
        arrows.emplace_back(place.at(from), place.at(to));
    }
    std::ranges::sort(arrows);
    return hfset::digraph_to_dot(arrows, [&](std::size_t v) {
        const auto* const set = std::get_if<set_value>(&vertices[v]);
        return set != nullptr && set->set.is_urelement()
                   ? std::string(words[set->set.value<std::size_t>() / 2])
                   : brief_text(vertices[v], words);
    });
}

} // namespace explorer
