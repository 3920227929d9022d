#pragma once

#include "calculator/expression.hpp"
#include "calculator/folds.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace explorer {

using named_values = std::map<std::string, value, std::less<>>;

/// Computes the expressions of one line. An error is a `fault` at the term that caused it.
class evaluator {
public:
    evaluator(std::string_view line, const named_values& names, hfset::name_table& words,
              const settings& with)
        : line_(line), names_(names), words_(words), with_(with) {}

    value operator()(const expression& terms);

    /// The value of one term, from those that it takes.
    value operator()(const term& t, std::span<const value> taken);

    /// Does the work, and turns the library's errors into faults at this position.
    template <class Work>
    auto at(std::size_t position, Work work) const {
        try {
            return work();
        } catch (...) {
            rethrow_at(position);
        }
    }

    [[noreturn]] void fail_at(std::size_t position, const std::string& cause) const;

    /// Values that hide the line's names.
    named_values fresh;

    /// What the user should be told beside the result, each thing once.
    std::vector<std::string> notes;

private:
    /// What a loop last went through.
    struct listing {
        std::optional<hfset::hyperset> set;
        std::vector<value> items;
    };

    /// The set of pairs that a call last applied. A first half of several pairs has no value.
    struct lookup_table {
        hfset::hyperset pairs;
        std::unordered_map<hfset::hyperset, std::optional<hfset::hyperset>> values;
    };

    /// A value that stays right while the innermost loop that it depends on is in this turn.
    struct kept_value {
        value result;
        std::uint64_t turn;
    };

    [[noreturn]] void rethrow_at(std::size_t position) const;

    [[nodiscard]] const value* find(std::string_view name) const;
    [[nodiscard]] value named(const std::string& name) const;

    [[nodiscard]] std::pair<const value*, std::size_t> kept_part(std::span<const term> rest) const;

    value operated(const term& t, std::span<const value> taken);
    value evaluated(const term& t, std::span<const value> taken);
    value called(const term& t, std::span<const value> taken);
    value applied(const term& t, const hfset::hyperset& pairs, const hfset::hyperset& argument);
    value chained(const term& t, const value& first);
    value comprehended(const term& t);

    const std::vector<value>& items_for(const clause& loop);
    bool bind(const expression& pattern, const value& item);
    void note_witness(const term& quantifier, bool is_inside_loop);
    void note(const std::string& text);

    std::string_view line_;
    const named_values& names_;
    hfset::name_table& words_;
    const settings& with_;
    std::vector<std::pair<std::string_view, value>> variables_;
    std::map<const clause*, listing> listings_;
    std::map<const term*, lookup_table> tables_;
    std::map<const term*, kept_value> kept_;
    /// A number for the turn that each open loop is in, after a 0 for the world outside them.
    std::vector<std::uint64_t> turns_{0};
    std::uint64_t last_turn_ = 0;
    /// The variables of the quantifier that was last settled by an element.
    std::vector<std::pair<std::string_view, value>> witness_;
};

} // namespace explorer
