#pragma once

#include <hfset/check/detail/drafts/draft.hpp>
#include <hfset/check/detail/trials/seen.hpp>
#include <hfset/check/detail/trials/trial.hpp>

#include <cstddef>
#include <exception>
#include <string>
#include <utility>

namespace hfset::detail {

/// The simplest value so far that fails. Of two, that of the lower size is simpler, then that of
/// fewer parts, and then that of the lower words.
template <on_use Use = void>
class best_failure {
public:
    /// No value below `least_size` fails.
    best_failure(const form_table<Use>& forms, trial& property, recipe_reader first,
                 const coverage& covered, word least_size)
        : size(covered.last_size), answer(covered.answer), forms_(forms), property_(property),
          least_size_(least_size) {
        words.append(first);
        value.read(forms_, first);
    }

    /// Whether there are calls and time left.
    [[nodiscard]] bool goes_on() const noexcept {
        return calls_ < most_calls && steps_ < most_steps;
    }

    /// A copy of the value, to be changed and then offered.
    draft<Use>& edit() {
        candidate.assign(value[0]);
        return candidate;
    }

    /// Takes the candidate in place of the value if it is simpler and fails, and returns whether
    /// so.
    HFSET_DETAIL_COLD bool offer() {
        steps_ += candidate.size() + value.size();
        candidate.measure();
        spelt_.clear();
        const word new_size = candidate.spell(forms_, spelt_);
        if (new_size == size && candidate.was_mended) {
            candidate.read(forms_, spelt_.reader());
        }
        if (!goes_on() || new_size < least_size_ || !is_simpler(new_size) ||
            !seen_.insert(spelt_.reader())) {
            return false;
        }
        std::string said;
        const verdict next = attempt(said);
        calls_ += next == verdict::hung ? calls_per_hang : 1;
        if (!is_failure(next) || (next == verdict::hung && answer != verdict::hung)) {
            return false;
        }
        size = new_size;
        answer = next;
        message = std::move(said);
        words.clear();
        words.append(spelt_.reader());
        value.read(forms_, words.reader());
        ++improvements;
        return true;
    }

    draft<Use> value;
    draft<Use> candidate;
    recipe<Use> words;
    word improvements = 0;
    /// Those of the value. No other failure gives way to a hang, which is slow and less certain.
    word size;
    verdict answer;
    std::string message;

private:
    static constexpr word most_calls = 10'000;
    static constexpr word calls_per_hang = 50;
    /// Bounds the pieces of all candidates, since most of them need no call.
    static constexpr word most_steps = 30'000'000;

    /// A codec that refuses a candidate must not cost the counterexample.
    verdict attempt(std::string& said) {
        try {
            return attempt_alone(property_, spelt_.reader(), said);
        } catch (const std::exception&) {
            return verdict::skipped;
        }
    }

    static word sum_of(const recipe<Use>& all) noexcept {
        word sum = 0;
        for (const word next : all.reader()) {
            sum = saturating_add(sum, next);
        }
        return sum;
    }

    bool is_simpler(word new_size) {
        if (new_size != size) {
            return new_size < size;
        }
        if (candidate.size() != value.size()) {
            return candidate.size() < value.size();
        }
        if (spelt_.size() != words.size()) {
            return spelt_.size() < words.size();
        }
        if (const word own = sum_of(spelt_), other = sum_of(words); own != other) {
            return own < other;
        }
        // The last words count most, as the digits of a long number do.
        return less_words(word_span({spelt_.begin(), spelt_.size()}),
                          word_span({words.begin(), words.size()}));
    }

    const form_table<Use>& forms_;
    trial& property_;
    word least_size_;
    word calls_ = 0;
    word steps_ = 0;
    recipe<Use> spelt_;
    seen_recipes<Use> seen_;
};

} // namespace hfset::detail
