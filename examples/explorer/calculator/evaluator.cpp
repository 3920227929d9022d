#include "calculator/evaluator.hpp"

#include "advice.hpp"
#include "calculator/fault.hpp"
#include "calculator/help.hpp"
#include "calculator/pair_text.hpp"
#include "steps.hpp"

#include <algorithm>
#include <ranges>

namespace explorer {
namespace {

using hfset::hyperset;

/// From its first members, which set the step, and its last.
value progression(std::span<const value> given) {
    const integer& first = as_number(given.front());
    const integer& last = as_number(given.back());
    const integer step = given.size() > 2 ? integer(as_number(given[1]) - first) : integer(1);
    for (std::size_t i = 1; i + 1 < given.size(); ++i) {
        if (step <= 0 || as_number(given[i]) != as_number(given[i - 1]) + step) {
            throw hfset::domain_error("the numbers before the dots must rise in equal steps");
        }
    }
    if (last >= first && (last - first) % step != 0) {
        throw hfset::domain_error("the steps before the dots do not reach the last number");
    }
    return numbers_below(first, last + 1, step);
}

} // namespace

void evaluator::fail_at(std::size_t position, const std::string& cause) const {
    throw fault(line_, position, cause);
}

void evaluator::rethrow_at(std::size_t position) const {
    try {
        throw;
    } catch (const fault&) {
        throw;
    } catch (const std::logic_error& error) {
        fail_at(position, explained(error));
    } catch (const hfset::overflow_error& error) {
        fail_at(position, error.what());
    }
}

value evaluator::operator()(const expression& terms) {
    if (terms.size() == 1 && !terms[0].needed_loops) {
        return (*this)(terms[0], {});
    }
    std::vector<value> stack;
    for (std::span<const term> rest = terms; !rest.empty();) {
        if (const auto [known, length] = kept_part(rest); known != nullptr) {
            stack.push_back(*known);
            rest = rest.subspan(length);
            continue;
        }
        const term& t = rest[0];
        value result = (*this)(t, std::span(stack).last(t.arity));
        if (t.needed_loops) {
            kept_.insert_or_assign(&t, kept_value{result, turns_[*t.needed_loops]});
        }
        stack.resize(stack.size() - t.arity);
        stack.push_back(std::move(result));
        rest = rest.subspan(1);
    }
    return std::move(stack.back());
}

/// The value and the length of the longest part that `rest` starts with and that is still known.
std::pair<const value*, std::size_t> evaluator::kept_part(std::span<const term> rest) const {
    for (const std::size_t length : rest[0].kept_lengths) {
        const term& last = rest[length - 1];
        const auto kept = kept_.find(&last);
        if (kept != kept_.end() && kept->second.turn == turns_[last.needed_loops.value_or(0)]) {
            return {&kept->second.result, length};
        }
    }
    return {nullptr, 0};
}

value evaluator::operator()(const term& t, std::span<const value> taken) {
    return at(t.position, [&] {
        switch (t.is) {
        case term::kind::chain:
            return chained(t, taken[0]);
        case term::kind::choice:
            return (*this)(t.clauses[truth_of(taken[0], words_) ? 0 : 1].body);
        case term::kind::comprehension:
            return comprehended(t);
        default:
            return evaluated(t, taken);
        }
    });
}

value evaluator::operated(const term& t, std::span<const value> taken) {
    if (t.sign->binds == level::equivalence) {
        return (*t.sign)(truth_of(taken[0], words_), truth_of(taken[1], words_));
    }
    count_work(items_in(taken));
    value result = (*t.sign)(taken[0], taken[1]);
    if (t.sign->binds >= level::product) {
        count_making(items_in({&result, 1}));
    }
    return result;
}

value evaluator::evaluated(const term& t, std::span<const value> taken) {
    switch (t.is) {
    case term::kind::constant:
        return t.constant;
    case term::kind::word:
        return set_value{hfset::word_atom<hyperset>(t.text, words_)};
    case term::kind::set:
        return set_value{hyperset::set(std::views::transform(taken, as_element))};
    case term::kind::pair:
        return set_value{ordered_pair(as_element(taken[0]), as_element(taken[1]))};
    case term::kind::list:
        return written_list(taken);
    case term::kind::range:
        return progression(taken);
    case term::kind::call:
        return called(t, taken);
    case term::kind::operation:
        return operated(t, taken);
    case term::kind::negation:
        return !truth_of(taken[0], words_);
    case term::kind::truth_value:
        if (!std::holds_alternative<bool>(taken[0])) {
            throw hfset::domain_error(
                std::string("a condition after the bar must be true or false") +
                (std::holds_alternative<set_value>(taken[0]) ? union_advice : ""));
        }
        return taken[0];
    default:
        return named(t.text);
    }
}

const value* evaluator::find(std::string_view name) const {
    for (const auto& [variable, its_value] : std::views::reverse(variables_)) {
        if (variable == name) {
            return &its_value;
        }
    }
    for (const named_values* names : {&fresh, &names_}) {
        if (const auto known = names->find(name); known != names->end()) {
            return &known->second;
        }
    }
    return nullptr;
}

value evaluator::named(const std::string& name) const {
    if (const value* const known = find(name)) {
        return *known;
    }
    if (name == "true" || name == "True") {
        return true;
    }
    if (name == "false" || name == "False") {
        return false;
    }
    if (name != "EmptySet") { // SymPy's.
        throw hfset::domain_error("the name " + in_quotes(name) +
                                  " is not defined; a word needs quotes, as in {\"a\", \"b\"}");
    }
    return set_value{};
}

value evaluator::called(const term& t, std::span<const value> taken) {
    if (t.called != nullptr && !(t.called->yields_to_names && find(t.text) != nullptr)) {
        note(t.called->remark_on(taken));
        return t.called->call_with_lists(taken, with_);
    }
    if (fold::is_named(t.text)) {
        count_making(items_in(taken));
        fold result(t.text, words_);
        for (const value& next :
             taken.size() == 1 ? items_of(taken[0]) : std::vector(taken.begin(), taken.end())) {
            if (!result.add(next)) {
                break;
            }
        }
        return result.result();
    }
    const value* const pairs = find(t.text);
    if (pairs == nullptr) {
        throw hfset::domain_error("there is no function " + in_quotes(t.text) + like_named(t.text));
    }
    if (taken.empty() || taken.size() > 2) {
        throw hfset::domain_error("a set of pairs takes one argument, or the two of a pair");
    }
    return applied(t, as_element(*pairs),
                   taken.size() == 1 ? as_element(taken[0])
                                     : ordered_pair(as_element(taken[0]), as_element(taken[1])));
}

/// Unlike `apply_function`, it does not search all the pairs in each step of a loop.
value evaluator::applied(const term& t, const hyperset& pairs, const hyperset& argument) {
    lookup_table& table = tables_[&t];
    if (table.pairs != pairs) {
        count_making(pairs.size());
        if (!is_relation(pairs)) {
            throw hfset::domain_error(in_quotes(t.text) +
                                      " is no function: it is not a set of pairs");
        }
        table = {pairs, {}};
        for (const hyperset& pair : elements(pairs)) {
            const auto [first, second] = ordered_unpair(pair);
            if (const auto [entry, is_new] = table.values.emplace(first, second); !is_new) {
                entry->second.reset();
            }
        }
    }
    const auto entry = table.values.find(argument);
    if (entry == table.values.end() || !entry->second) {
        throw hfset::domain_error(in_quotes(t.text) + " has " +
                                  (entry == table.values.end() ? "no value" : "several values") +
                                  " at " + in_quotes(text_of(from_element(argument), words_)));
    }
    return from_element(*entry->second);
}

/// As in Python, a < b < c asks whether a < b and b < c, and `or` gives its first true operand.
/// a ⇒ b ⇒ c is a ⇒ (b ⇒ c).
value evaluator::chained(const term& t, const value& first) {
    value last = first;
    for (const clause& link : t.clauses) {
        const level binds = link.sign->binds;
        if (binds != level::test && truth_of(last, words_) == (binds == level::disjunction)) {
            return binds == level::implication ? value(true) : last;
        }
        const value before = std::exchange(last, (*this)(link.body));
        if (binds == level::test &&
            !at(link.position, [&] { return std::get<bool>((*link.sign)(before, last)); })) {
            return false;
        }
    }
    return t.clauses[0].sign->binds == level::test ? value(true) : last;
}

value evaluator::comprehended(const term& t) {
    struct loop {
        const clause* source;
        std::span<const value> left;
        std::size_t outer_variables;
    };
    const step_budget budget;
    const std::size_t outer_loops = turns_.size();
    const std::size_t outer_variables = variables_.size();
    fold result(t.text, words_);
    std::vector<loop> loops;
    // The clause to do next, or null to take the next item of the innermost loop.
    for (const clause* next = t.clauses.data(); next != nullptr || !loops.empty();) {
        if (next == &t.clauses.back()) {
            if (!at(next->position, [&] { return result.add((*this)(next->body)); })) {
                if (t.is_quantifier) {
                    note_witness(t, outer_loops > 1);
                }
                break;
            }
            next = nullptr;
        } else if (next != nullptr && next->pattern.empty()) {
            next = truth_of((*this)(next->body), words_) ? next + 1 : nullptr;
        } else if (next != nullptr) {
            loops.push_back({next, items_for(*next), variables_.size()});
            turns_.emplace_back();
            next = nullptr;
        } else if (loop& inner = loops.back(); !inner.left.empty()) {
            count_step();
            turns_.back() = ++last_turn_;
            variables_.resize(inner.outer_variables);
            next = bind(inner.source->pattern, inner.left[0]) ? inner.source + 1 : nullptr;
            inner.left = inner.left.subspan(1);
        } else {
            loops.pop_back();
            turns_.pop_back();
        }
    }
    variables_.resize(outer_variables);
    turns_.resize(outer_loops);
    return result.result();
}

/// Valid until the loop starts again. An inner loop over one set lists it once.
const std::vector<value>& evaluator::items_for(const clause& loop) {
    const value source = (*this)(loop.body);
    const auto* const set = std::get_if<set_value>(&source);
    listing& known = listings_[&loop];
    if (set == nullptr || known.set != set->set) {
        known.items = at(loop.position, [&] { return items_of(source); });
        known.set = set == nullptr ? std::nullopt : std::optional(set->set);
    }
    return known.items;
}

/// Returns false if a part of the pattern has a value, and the item has another there.
bool evaluator::bind(const expression& pattern, const value& item) {
    std::vector<value> parts{item};
    for (const term& t : std::views::reverse(pattern)) {
        value part = std::move(parts.back());
        parts.pop_back();
        if (t.is == term::kind::pair) {
            if (!is_ordered_pair(as_element(part))) {
                fail_at(t.position, "the pattern needs a pair, and " +
                                        in_quotes(text_of(part, words_)) + " is none");
            }
            const auto [first, second] = ordered_unpair(as_element(part));
            parts.insert(parts.end(), {from_element(first), from_element(second)});
        } else if (t.is == term::kind::name ||
                   (t.is == term::kind::name_or_variable && find(t.text) == nullptr)) {
            variables_.emplace_back(t.text, std::move(part));
        } else if (at(t.position,
                      [&] { return as_element(evaluated(t, {})) != as_element(part); })) {
            return false;
        }
    }
    return true;
}

/// In `∀x ∈ A: ∀y ∈ B: ...` the inner quantifier's variables belong to the witness too.
void evaluator::note_witness(const term& quantifier, bool is_inside_loop) {
    const term& head = quantifier.clauses.back().body.back();
    if (!head.is_quantifier || head.text != quantifier.text) {
        witness_.clear();
    }
    for (const clause& loop : std::views::reverse(quantifier.clauses)) {
        for (const term& t : std::views::reverse(loop.pattern)) {
            if (t.is == term::kind::name) {
                witness_.emplace(witness_.begin(), t.text, named(t.text));
            }
        }
    }
    if (is_inside_loop || witness_.empty()) {
        return;
    }
    std::string text = quantifier.text == "all" ? "∀ fails for " : "∃ holds for ";
    const char* separator = "";
    for (const auto& [name, its_value] : witness_) {
        text.append(std::exchange(separator, ", "))
            .append(name)
            .append(" = ")
            .append(brief_text(its_value, words_));
    }
    note(text);
}

void evaluator::note(const std::string& text) {
    if (!text.empty() && std::ranges::count(notes, text) == 0) {
        notes.push_back(text);
    }
}

} // namespace explorer
