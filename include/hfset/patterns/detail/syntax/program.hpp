#pragma once

#include <hfset/patterns/detail/syntax/reader.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace hfset::detail {

inline constexpr std::size_t most_states = 10'000;

[[noreturn]] inline void throw_too_many_states() {
    throw limit_error("the pattern needs over 10,000 states, or too much work to find fewer");
}

/// A pattern as a nondeterministic automaton (Thompson, 1968). It accepts after its last step.
template <on_use Use = void>
struct program {
    static constexpr std::uint32_t no_set = highest<std::uint32_t>;

    /// Jumps are relative, so that a repeat can copy its steps.
    struct step {
        /// The letters of which it takes one, if it takes any.
        std::uint32_t set = no_set;
        std::int32_t jump = 1;
        /// Another way to go on, unless it is 0.
        std::int32_t fork = 0;
    };

    std::vector<step> steps;
    std::vector<letter_set<Use>> sets;
    /// The length of the longest match in which each open-ended repeat takes its minimum, and at
    /// least one turn.
    word written_length = 0;
};

/// Each atom and each alternative starts with an idle step, which may later become a fork. Open
/// groups lie on a stack of its own.
template <on_use Use = void>
class program_builder {
public:
    explicit program_builder(std::string_view pattern) noexcept : in_(pattern) {}

    program<Use> build() && {
        open_group(0);
        while (!in_.at_end()) {
            read_next();
        }
        if (groups_.size() > 1) {
            in_.fail(groups_.back().column, "this '(' is not closed");
        }
        made_.written_length = close_group().longest.value_or(0);
        return std::move(made_);
    }

private:
    static constexpr std::size_t most_steps = 1'000'000;

    /// As `program::written_length`, or nothing for a part that no string matches.
    using length = std::optional<deferred<word, Use>>;

    /// A letter or a group, which a repeat may follow.
    struct atom {
        std::size_t start;
        length longest;
        /// The columns of a `^` and of a `$` inside it, or 0.
        std::size_t caret = 0;
        std::size_t dollar = 0;
    };

    struct group {
        std::size_t column;
        /// Its earlier alternatives, and the anchors of all.
        atom whole;
        /// Whether nothing can match before it.
        bool is_first;
        /// The start and the length of the alternative at hand, and the column of a `$` in that.
        std::size_t alternative;
        length longest = 0;
        std::size_t dollar = 0;
        /// The last steps of its earlier alternatives.
        std::vector<deferred<std::size_t, Use>> exits{};
    };

    void read_next() {
        const std::size_t at = in_.column;
        if (in_.take("|")) {
            return next_alternative();
        }
        if (in_.take("(")) {
            in_.read_group_start(at);
            return open_group(at);
        }
        if (in_.sees_one_of("^$")) {
            return read_anchor();
        }
        if (in_.sees_one_of("?*+{")) {
            in_.fail(
                at,
                "nothing stands before this repeat; to match the sign, put a backslash before it");
        }
        if (!in_.take(")")) {
            made_.sets.push_back(in_.read_letters());
            const std::size_t start = add({});
            add({static_cast<std::uint32_t>(made_.sets.size() - 1)});
            append({start, made_.sets.back().empty() ? std::nullopt : length(1)});
        } else if (groups_.size() > 1) {
            append(close_group());
        } else {
            in_.fail(at, "this ')' closes no group");
        }
    }

    /// Adds an atom whose steps are made to the alternative at hand, with the repeat after it.
    void append(atom next) {
        group& open = groups_.back();
        refuse_anchor(open.dollar);
        if (in_.sees_one_of("?*+{")) {
            const typename pattern_reader<Use>::repeat times = in_.read_repeat();
            refuse_anchor(times.most > 1 ? max_of(next.caret, next.dollar) : 0);
            const word copies = times.most == huge ? max_of<word>(times.least, 1) : times.most;
            repeat(next.start, copies, times);
            if (next.longest || times.least == 0) {
                next.longest = saturating_multiply(next.longest.value_or(0), copies);
            }
        }
        open.longest = open.longest && next.longest
                           ? length(saturating_add(*open.longest, *next.longest))
                           : std::nullopt;
        open.dollar = next.dollar;
        open.whole.caret = max_of(open.whole.caret, next.caret);
    }

    /// The whole string has to match, so an anchor at an end adds nothing.
    void read_anchor() {
        const std::size_t at = in_.column;
        if (in_.take("^")) {
            refuse_anchor(is_at_start() ? 0 : at);
            groups_.back().whole.caret = at;
        } else {
            in_.take("$");
            groups_.back().dollar = at;
        }
    }

    /// Fails unless the column is 0.
    void refuse_anchor(std::size_t column) const {
        if (column != 0) {
            in_.fail(column, "an anchor may stand only where every match starts or ends");
        }
    }

    [[nodiscard]] bool is_at_start() const noexcept {
        return groups_.empty() ||
               (groups_.back().is_first && size() == groups_.back().alternative + 1);
    }

    [[nodiscard]] std::size_t size() const noexcept { return made_.steps.size(); }
    [[nodiscard]] std::int32_t way_from(std::size_t step) const noexcept {
        return static_cast<std::int32_t>(size() - step);
    }

    std::size_t add(typename program<Use>::step next) {
        if (size() == most_steps) {
            throw_too_many_states();
        }
        made_.steps.push_back(next);
        return size() - 1;
    }

    void open_group(std::size_t column) {
        const bool is_first = is_at_start();
        groups_.push_back({column, {add({}), std::nullopt}, is_first, add({})});
    }

    static void end_alternative(group& open) {
        if (open.whole.longest < open.longest) {
            open.whole.longest = open.longest;
        }
        open.longest = 0;
        open.whole.dollar = max_of(open.whole.dollar, std::exchange(open.dollar, 0));
    }

    void next_alternative() {
        group& open = groups_.back();
        end_alternative(open);
        open.exits.push_back(add({}));
        made_.steps[open.alternative].fork = way_from(open.alternative);
        open.alternative = add({});
    }

    atom close_group() {
        end_alternative(groups_.back());
        for (const std::size_t last : groups_.back().exits) {
            made_.steps[last].jump = way_from(last);
        }
        const atom whole = groups_.back().whole;
        groups_.pop_back();
        return whole;
    }

    /// Each optional copy forks past all the later ones, which keeps the sets of steps small.
    void repeat(std::size_t first, word copies, typename pattern_reader<Use>::repeat times) {
        const std::size_t steps = size() - first;
        for (word done = steps; done < saturating_multiply(copies, steps); ++done) {
            add(made_.steps[size() - steps]);
        }
        made_.steps.resize(first + to_size(copies) * steps);
        if (times.most == huge) {
            add({.jump = 1 - static_cast<std::int32_t>(steps), .fork = 1});
        }
        for (word copy = times.least; copy < copies; ++copy) {
            const std::size_t start = first + to_size(copy) * steps;
            made_.steps[start].fork = way_from(start);
        }
    }

    pattern_reader<Use> in_;
    program<Use> made_;
    std::vector<group> groups_;
};

} // namespace hfset::detail
