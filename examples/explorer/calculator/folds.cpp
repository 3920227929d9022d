#include "calculator/folds.hpp"

#include "calculator/fault.hpp"
#include "steps.hpp"

#include <algorithm>
#include <array>

namespace explorer {

bool truth_of(const value& v, const hfset::name_table& words) {
    if (const auto* set = std::get_if<set_value>(&v)) {
        return set->set.is_urelement() ? !words[set->set.value<std::size_t>() / 2].empty()
                                       : !set->set.empty();
    }
    if (const auto* list = std::get_if<json_value>(&v)) {
        return list->text != "[]";
    }
    return std::holds_alternative<bool>(v) ? std::get<bool>(v) : as_number(v) != 0;
}

std::vector<value> items_of(const value& v) {
    count_work(items_in({&v, 1}));
    if (const std::optional<std::vector<integer>> numbers = as_flat_list(v)) {
        return {numbers->begin(), numbers->end()};
    }
    const hfset::hyperset set = as_set(v);
    // The canonical order would cost all the parts below the set. A hash depends on the value
    // alone.
    std::vector<integer> numbers;
    std::vector<hfset::hyperset> others;
    for (const hfset::hyperset& element : elements(set)) {
        value item = from_element(element);
        if (auto* const number = std::get_if<integer>(&item)) {
            numbers.push_back(std::move(*number));
        } else {
            others.push_back(element);
        }
    }
    std::sort(numbers.begin(), numbers.end());
    std::ranges::sort(others, {}, [](const hfset::hyperset& h) {
        return h.is_urelement() ? std::pair(std::size_t{0}, h.value<std::size_t>())
                                : std::pair(h.size() + 1, std::hash<hfset::hyperset>{}(h));
    });
    std::vector<value> items(std::move_iterator(numbers.begin()),
                             std::move_iterator(numbers.end()));
    std::ranges::transform(others, std::back_inserter(items), from_element);
    return items;
}

bool fold::is_named(std::string_view name) {
    return std::ranges::count(std::array{"all", "any", "sum", "min", "max", "set", "frozenset"},
                              name) > 0;
}

bool fold::add(const value& next) {
    if (name_.ends_with("set")) {
        add_element(next);
    } else if (name_ == "all" || name_ == "any") {
        is_settled_ = truth_of(next, words_) == (name_ == "any");
    } else if (name_ == "sum") {
        const auto* const test = std::get_if<bool>(&next);
        number_ = within_limit(number_.value_or(0) +
                               (test == nullptr ? as_number(next) : integer(*test ? 1 : 0)));
    } else if (const integer& n = as_number(next); !number_ || (n < *number_) == (name_ == "min")) {
        number_ = n;
    }
    return !is_settled_;
}

void fold::add_element(const value& next) {
    if (const auto [element, is_new] = elements_.insert(as_element(next)); is_new) {
        const auto* const number = std::get_if<integer>(&next);
        bulk_ += number == nullptr ? element->size() : words_in(*number);
        require_elements(bulk_);
    }
}

value fold::result() const {
    if (name_.ends_with("set")) {
        return set_value{hfset::hyperset::set(elements_)};
    }
    if (name_ == "all" || name_ == "any") {
        return is_settled_ == (name_ == "any");
    }
    if (!number_ && name_ != "sum") {
        throw hfset::domain_error(in_quotes(name_) + " needs at least one number");
    }
    return number_.value_or(0);
}

} // namespace explorer
