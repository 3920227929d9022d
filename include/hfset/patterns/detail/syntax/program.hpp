#pragma once

#include <hfset/patterns/detail/syntax/reader.hpp>

#include <cstddef>
#include <cstdint>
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
        close_group();
        return std::move(made_);
    }

private:
    static constexpr std::size_t most_steps = 1'000'000;

    struct group {
        std::size_t column;
        std::size_t start;
        std::size_t alternative;
        /// The last steps of its earlier alternatives.
        std::vector<deferred<std::size_t, Use>> exits;
    };

    void read_next() {
        const std::size_t at = in_.column;
        std::size_t atom = size();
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
            add({});
            add({static_cast<std::uint32_t>(made_.sets.size() - 1)});
        } else if (groups_.size() > 1) {
            atom = close_group();
        } else {
            in_.fail(at, "this ')' closes no group");
        }
        if (in_.sees_one_of("?*+{")) {
            repeat(atom, in_.read_repeat());
        }
    }

    /// The whole string has to match, so an anchor at an end adds nothing.
    void read_anchor() {
        const std::size_t at = in_.column;
        const bool is_at_end = in_.take("^") ? size() == groups_.back().alternative + 1
                                             : in_.take("$") && (in_.at_end() || in_.sees("|"));
        if (!is_at_end || groups_.size() > 1) {
            in_.fail(at, "an anchor may stand only at an end of the pattern, or beside a '|' "
                         "outside all groups");
        }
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

    void open_group(std::size_t column) { groups_.push_back({column, add({}), add({}), {}}); }

    void next_alternative() {
        group& open = groups_.back();
        open.exits.push_back(add({}));
        made_.steps[open.alternative].fork = way_from(open.alternative);
        open.alternative = add({});
    }

    /// Returns where it starts.
    std::size_t close_group() {
        for (const std::size_t last : groups_.back().exits) {
            made_.steps[last].jump = way_from(last);
        }
        const std::size_t start = groups_.back().start;
        groups_.pop_back();
        return start;
    }

    /// Each optional copy forks past all the later ones, which keeps the sets of steps small.
    void repeat(std::size_t atom, typename pattern_reader<Use>::repeat times) {
        const std::size_t length = size() - atom;
        const word copies = times.most == huge ? max_of<word>(times.least, 1) : times.most;
        for (word done = length; done < saturating_multiply(copies, length); ++done) {
            add(made_.steps[size() - length]);
        }
        made_.steps.resize(atom + to_size(copies) * length);
        if (times.most == huge) {
            add({.jump = 1 - static_cast<std::int32_t>(length), .fork = 1});
        }
        for (word copy = times.least; copy < copies; ++copy) {
            const std::size_t start = atom + to_size(copy) * length;
            made_.steps[start].fork = way_from(start);
        }
    }

    pattern_reader<Use> in_;
    program<Use> made_;
    std::vector<group> groups_;
};

} // namespace hfset::detail
