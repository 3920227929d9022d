#include "calculator/pair_text.hpp"

#include <algorithm>
#include <string_view>
#include <tuple>
#include <vector>

namespace explorer {
namespace {

using tree = hfset::hfs<integer>;

/// Pairs come last, by their first halves and then by their second.
bool is_printed_before(tree a, tree b) {
    while (a != b && is_ordered_pair(a) && is_ordered_pair(b)) {
        const auto [x, y] = std::pair(ordered_unpair(a), ordered_unpair(b));
        std::tie(a, b) =
            x.first != y.first ? std::pair(x.first, y.first) : std::pair(x.second, y.second);
    }
    return is_ordered_pair(a) == is_ordered_pair(b) ? a < b : is_ordered_pair(b);
}

/// Gives nothing if the text would pass `longest`, or holds no pair.
std::optional<std::string> written(const tree& whole, const hfset::name_table& words,
                                   std::uint64_t longest) {
    std::string text;
    bool has_pair = false;
    std::vector<std::variant<tree, std::string_view>> to_write{whole};
    while (!to_write.empty() && text.size() <= longest) {
        const auto next = std::move(to_write.back());
        to_write.pop_back();
        const tree* const part = std::get_if<tree>(&next);
        if (part == nullptr) {
            text += std::get<std::string_view>(next);
        } else if (part->is_urelement()) {
            text += to_string(*part, words);
        } else if (is_ordered_pair(*part)) {
            has_pair = true;
            const auto [first, second] = ordered_unpair(*part);
            to_write.insert(to_write.end(), {")", second, ", ", first, "("});
        } else {
            std::vector<tree> sorted(part->begin(), part->end());
            std::ranges::sort(sorted, is_printed_before);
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
    return written(hfset::to_hfs<integer>(set->set), words, longest).value_or(std::move(usual));
}

} // namespace explorer
