#include "value.hpp"

#include "steps.hpp"

#include <algorithm>
#include <limits>
#include <ranges>

namespace explorer {
namespace {

using hfset::hyperset;

hyperset relabelled(const hyperset& h, integer (*convert)(const integer&)) {
    if (h.is_pure()) {
        return h;
    }
    const hfset::dag<integer> picture = h.labelled_graph<integer>();
    std::vector<std::optional<integer>> labels(picture.size());
    for (std::size_t v = 0; v < picture.size(); ++v) {
        if (const std::optional<integer> label = picture.label(v)) {
            labels[v] = convert(*label);
        }
    }
    return {hfset::dag<integer>(picture, labels), 0};
}

hyperset set_of_numbers(const std::vector<integer>& numbers) {
    return hyperset::set(std::views::transform(numbers, as_element));
}

hyperset set_of_members(const json_value& list) {
    if (list.holds == json_value::members::pairs_or_sets) {
        throw hfset::domain_error("the list may hold pairs or sets: write {(0, 1)} or {{0, 1}}");
    }
    count_making(members_in(list));
    if (list.holds == json_value::members::numbers) {
        return set_of_numbers(hfset::parse_flat<std::vector<integer>>(list.text));
    }
    std::vector<hyperset> members;
    for (const auto& numbers : hfset::parse_flat<std::vector<std::vector<integer>>>(list.text)) {
        members.push_back(list.holds == json_value::members::pairs
                              ? ordered_pair(as_element(numbers[0]), as_element(numbers[1]))
                              : set_of_numbers(numbers));
    }
    return hyperset::set(members);
}

template <class Item>
bool has_repeats(std::vector<Item> items) {
    std::sort(items.begin(), items.end());
    return std::adjacent_find(items.begin(), items.end()) != items.end();
}

/// What a list of lists may stand for. hfset prints the members of a set in ascending order, so
/// `[1,0]` is a pair.
json_value::members members_of_lists(const std::vector<std::vector<integer>>& lists) {
    using enum json_value::members;
    using list = std::vector<integer>;
    if (has_repeats(lists)) {
        return none;
    }
    if (std::ranges::all_of(lists, [](const list& l) { return l.size() == 2; })) {
        return std::ranges::all_of(lists, [](const list& l) { return l[0] < l[1]; }) ? pairs_or_sets
                                                                                     : pairs;
    }
    return std::ranges::any_of(lists, has_repeats<integer>) ? none : sets;
}

} // namespace

const integer& as_number(const value& v) {
    if (!std::holds_alternative<integer>(v)) {
        throw hfset::domain_error("a number is needed");
    }
    return std::get<integer>(v);
}

hyperset as_element(const value& v) {
    if (const auto* set = std::get_if<set_value>(&v)) {
        return set->set;
    }
    if (const auto* list = std::get_if<json_value>(&v);
        list != nullptr && list->holds != json_value::members::none) {
        return set_of_members(*list);
    }
    if (!std::holds_alternative<integer>(v)) {
        throw hfset::domain_error(
            "a set, a number or a word is needed, not a list or a truth value");
    }
    return hyperset::urelement(2 * as_number(v));
}

hyperset as_numbered(const value& v) {
    return relabelled(as_element(v), [](const integer& n) -> integer {
        if (n % 2 != 0) {
            throw hfset::domain_error("a word is not a number");
        }
        return n / 2;
    });
}

hyperset as_set(const value& v) {
    hyperset set = as_element(v);
    if (set.is_urelement()) {
        throw hfset::domain_error("a set is needed, not a number or a word");
    }
    return set;
}

hfset::hfs<integer> as_tree(const hyperset& set) {
    if (step_budget::is_open()) {
        count_making(parts(set).size());
    }
    return hfset::to_hfs<integer>(set);
}

bool is_relation(const hyperset& set) {
    return !set.is_urelement() &&
           std::ranges::all_of(elements(set), [](const hyperset& h) { return is_ordered_pair(h); });
}

std::vector<integer> members_of(const value& v) {
    std::vector<integer> members;
    for (const hyperset& element : elements(as_set(v))) {
        members.push_back(as_number(from_element(element)));
    }
    return members;
}

std::vector<std::pair<integer, integer>> edges_of(const value& pairs) {
    std::vector<std::pair<integer, integer>> edges;
    if (const auto* const list = std::get_if<json_value>(&pairs)) {
        return hfset::parse_flat<decltype(edges)>(list->text);
    }
    for (const hyperset& pair : elements(as_set(pairs))) {
        const auto [from, to] = ordered_unpair(pair);
        edges.emplace_back(as_number(from_element(from)), as_number(from_element(to)));
    }
    return edges;
}

value written_list(std::span<const value> items) {
    count_making(items.size() + items_in(items));
    json_value list{"[", json_value::members::none, true};
    std::vector<integer> numbers;
    std::vector<std::vector<integer>> lists;
    for (const value& item : items) {
        if (std::optional<std::vector<integer>> inner = as_flat_list(item)) {
            lists.push_back(std::move(*inner));
        } else if (std::holds_alternative<integer>(item)) {
            numbers.push_back(as_number(item));
        } else {
            throw hfset::domain_error("a list holds numbers, or lists of numbers");
        }
        list.text.append(list.text.size() > 1 ? "," : "").append(text_of(item, {}));
        if (list.text.size() > hfset::current_limits().max_text_bytes) {
            throw hfset::limit_error("the list is longer than the text limit",
                                     {hfset::error_hint::max_text_bytes});
        }
    }
    list.text += ']';
    if (lists.empty() && !has_repeats(numbers)) {
        list.holds = json_value::members::numbers;
    } else if (numbers.empty()) {
        list.holds = members_of_lists(lists);
    }
    return list;
}

std::optional<std::vector<integer>> as_flat_list(const value& v) {
    const auto* const list = std::get_if<json_value>(&v);
    if (list == nullptr || list->text.find('[', 1) != std::string::npos) {
        return std::nullopt;
    }
    return hfset::parse_flat<std::vector<integer>>(list->text);
}

value from_element(const hyperset& h) {
    if (h.is_urelement() && h.value<integer>() % 2 == 0) {
        return integer(h.value<integer>() / 2);
    }
    return set_value{h};
}

value from_numbered(const hyperset& h) {
    return from_element(relabelled(h, [](const integer& n) -> integer { return 2 * n; }));
}

value numbers_below(const integer& first, const integer& end, const integer& step) {
    // A long number counts once for each of its words.
    const integer count = end <= first ? integer(0) : integer((end - first + step - 1) / step);
    const integer words = count * hfset::natural_cast<integer>(words_in(end) + 1);
    require_elements(bit_length(words) <= 64 ? hfset::natural_cast<std::uint64_t>(words)
                                             : std::numeric_limits<std::uint64_t>::max());
    count_making(hfset::natural_cast<std::uint64_t>(words));
    std::vector<hyperset> members;
    for (integer n = first; n < end; n += step) {
        members.push_back(as_element(n));
    }
    return set_value{hyperset::set(members)};
}

void require_elements(std::uint64_t count) {
    if (const std::uint64_t limit = hfset::current_limits().max_elements; count > limit) {
        throw hfset::limit_error("the expression needs at least " + std::to_string(count) +
                                     " elements, and the limit is " + std::to_string(limit),
                                 {hfset::error_hint::max_elements});
    }
}

void require_bits(const integer& count) {
    // An exponent has to fit 32 bits, and GMP ends the process not far above.
    constexpr std::uint64_t most = std::uint64_t{1} << 32;
    const std::uint64_t limit = std::min<std::uint64_t>(hfset::current_limits().max_bits, most);
    if (count > hfset::natural_cast<integer>(limit)) {
        std::vector<hfset::error_hint> hints;
        if (limit < most) {
            hints.push_back(hfset::error_hint::max_bits);
        }
        throw hfset::limit_error(
            "the result needs more bits than the limit, which is " + std::to_string(limit), hints);
    }
}

integer within_limit(integer n) {
    if (bit_length(n) > hfset::current_limits().max_bits) {
        require_bits(hfset::natural_cast<integer>(bit_length(n)));
    }
    return n;
}

std::string text_of(const value& v, const hfset::name_table& words, std::uint64_t longest_braces) {
    const auto* set = std::get_if<set_value>(&v);
    if (set == nullptr) {
        return std::holds_alternative<bool>(v) ? std::string(std::get<bool>(v) ? "true" : "false")
               : std::holds_alternative<json_value>(v) ? std::get<json_value>(v).text
                                                       : hfset::to_decimal(as_number(v));
    }
    if (set->wants_equations || !set->set.is_well_founded()) {
        return to_string(set->set, words);
    }
    try {
        hfset::limits narrower = hfset::current_limits();
        narrower.max_text_bytes = set->set.is_urelement()
                                      ? narrower.max_text_bytes
                                      : std::min(narrower.max_text_bytes, longest_braces);
        const hfset::scoped_limits guard(narrower);
        return to_string(hfset::to_hfs<integer>(set->set), words);
    } catch (const hfset::limit_error&) {
        return to_string(set->set, words);
    }
}

} // namespace explorer
