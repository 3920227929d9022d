#pragma once

#include <hfset/container/name_table.hpp>
#include <hfset/graph/detail/lists.hpp>

#include <algorithm>
#include <cstddef>
#include <ranges>
#include <string_view>
#include <vector>

namespace hfset {

/// A labelled edge. Its label is a number in the system's `labels()`.
struct transition {
    vertex from;
    vertex label;
    vertex to;

    friend auto operator<=>(const transition&, const transition&) = default;
};

/// The states 0 to state_count() - 1, one of them initial, and transitions in the order of their
/// adding, at 12 bytes each. A state or a label's number that does not exist is a domain_error.
class transition_system {
public:
    /// A system has at least its initial state.
    explicit transition_system(std::size_t state_count = 1, std::size_t initial = 0)
        : state_count_(detail::graph_size(state_count)),
          initial_(detail::require_vertex(initial, state_count)) {
        detail::require_elements(state_count);
    }

    /// Returns the new state.
    vertex add_state() {
        state_count_ = detail::graph_size(detail::word{state_count_} + 1);
        return state_count_ - 1;
    }

    /// The number of a label, which is added if it is new.
    vertex add_label(std::string_view label) { return labels_.insert(label); }

    void add_transition(std::size_t from, std::string_view label, std::size_t to) {
        add_transition({state(from), add_label(label), state(to)});
    }

    void add_transition(transition next) {
        static_cast<void>(labels_[next.label]); // Throws unless it is a label.
        detail::graph_size(transitions_.size() + 1);
        transitions_.push_back({state(next.from), next.label, state(next.to)});
    }

    /// Makes room for this many transitions.
    void reserve(std::size_t count) { transitions_.reserve(count); }

    /// States with different labels are never bisimilar. A state's label is empty at first.
    void set_state_label(std::size_t v, std::string_view label) {
        state_label_of_.resize(detail::max_of<std::size_t>(state_label_of_.size(), state(v) + 1),
                               state_labels_.insert(""));
        state_label_of_[v] = state_labels_.insert(label);
    }

    [[nodiscard]] std::string_view state_label(std::size_t v) const {
        return state(v) < state_label_of_.size()
                   ? std::string_view(state_labels_[state_label_of_[v]])
                   : std::string_view();
    }

    /// Whether any state's label is not empty.
    [[nodiscard]] bool has_state_labels() const noexcept {
        return std::any_of(state_label_of_.begin(), state_label_of_.end(),
                           [](vertex label) { return label != 0; });
    }

    [[nodiscard]] std::size_t state_count() const noexcept { return state_count_; }
    [[nodiscard]] vertex initial() const noexcept { return initial_; }
    [[nodiscard]] const std::vector<transition>& transitions() const noexcept {
        return transitions_;
    }
    [[nodiscard]] const name_table& labels() const noexcept { return labels_; }

    /// The same states, and the same transitions in the same order, with labels compared as text.
    friend bool operator==(const transition_system& a, const transition_system& b) {
        bool same = a.state_count_ == b.state_count_ && a.initial_ == b.initial_ &&
                    std::equal(a.transitions_.begin(), a.transitions_.end(), b.transitions_.begin(),
                               b.transitions_.end(), [&](transition x, transition y) {
                                   return x.from == y.from && x.to == y.to &&
                                          a.labels_[x.label] == b.labels_[y.label];
                               });
        for (std::size_t v = 0;
             same && v < detail::max_of(a.state_label_of_.size(), b.state_label_of_.size()); ++v) {
            same = a.state_label(v) == b.state_label(v);
        }
        return same;
    }

private:
    [[nodiscard]] vertex state(std::size_t v) const {
        return detail::require_vertex(v, state_count_);
    }

    vertex state_count_;
    vertex initial_;
    std::vector<transition> transitions_;
    name_table labels_;
    name_table state_labels_;
    /// It ends with the last state that was given a label.
    std::vector<vertex> state_label_of_;
};

} // namespace hfset
