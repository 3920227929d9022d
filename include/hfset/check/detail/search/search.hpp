#pragma once

#include <hfset/check/check_options.hpp>
#include <hfset/check/detail/outcome.hpp>
#include <hfset/check/detail/search/extremes.hpp>
#include <hfset/check/detail/search/trial.hpp>
#include <hfset/check/detail/text/report.hpp>
#include <hfset/codec/sample.hpp>
#include <hfset/sizes/detail/counts/tables.hpp>

#include <set>
#include <utility>

// Which values `check_all` tries, and in what order. It deals in recipes, so it is compiled once
// for all types.

namespace hfset::detail {

template <on_use Use = void>
class search {
    using Big = deferred<big_natural, Use>;

public:
    /// `count` is that of all values, or `huge`.
    search(size_tables<Big>& tables, word count, const check_options& options, trial& property)
        : tables_(tables), count_(count), options_(options), property_(property),
          random_{options.seed} {}

    outcome run() {
        for (const auto& [spelling, found] : tables_.shape().enums) {
            note_enumerators(covered_.enums, spelling, found);
        }
        bool has_more = true;
        for (word size = 0; has_more && try_size(size); ++size) {
            has_more = count_ == huge || tables_.layers().template up_to<word>(size) < count_;
            covered_.is_whole = !has_more && is_complete_;
            if (has_more && size == options_.max_size) {
                gather_extremes();
                try_extremes(size + 1, huge);
                break;
            }
        }
        return {std::move(counts_), std::move(covered_)};
    }

private:
    // Each function that returns a bool says whether the run goes on.

    bool try_size(word size) {
        tables_.grow_to(size);
        covered_.last_size = size;
        const word count = tables_.layers().template count<word>(tables_.root(), size);
        const word walked = min_of<word>(count, values_to_walk_);
        if (walked < count) {
            gather_extremes(); // The walk must strike out those that it meets in this size.
        }
        for (word rank = 0; rank < walked; ++rank) {
            if (!try_rank(tables_, size, rank)) {
                return false;
            }
        }
        values_to_walk_ -= walked;
        if (walked < count) {
            is_sampling_ = true;
            if (options_.samples == 0 || !try_samples(size, walked, count) ||
                !try_extremes(size, size)) {
                return false;
            }
        }
        is_complete_ = is_complete_ && covered_.unmade == 0;
        if (is_complete_) {
            counts_.complete_size = to_size(size);
            covered_.complete_values = counts_.values_checked + counts_.values_skipped;
        }
        return true;
    }

    void gather_extremes() {
        if (options_.samples > 0 && !std::exchange(has_extremes_, true)) {
            extremes_.gather(tables_, options_.max_size);
        }
    }

    /// Draws distinct values among those that were not walked, or takes them all if they are few.
    bool try_samples(word size, word walked, word count) {
        if (count != huge && count - walked <= options_.samples) {
            for (word rank = walked; rank < count; ++rank) {
                if (!try_rank(tables_, size, rank)) {
                    return false;
                }
            }
            return true;
        }
        is_complete_ = false;
        const Big first = from_word<Big>(walked);
        size_tables<Big>& exact =
            tables_.is_exact(count_in(tables_, size)) ? tables_ : tables_.for_bits(huge);
        const Big rest = count_in(exact, size) - first;
        for (std::set<word> drawn; drawn.size() < options_.samples;) {
            const Big rank = sample_below(rest, random_);
            if (drawn.insert(words_of(rank)[0]).second && !try_rank(exact, size, rank + first)) {
                return false;
            }
        }
        return true;
    }

    static const Big& count_in(size_tables<Big>& counts, word size) {
        counts.grow_to(size);
        return counts.layers().template count<Big>(counts.root(), size);
    }

    bool try_extremes(word least, word most) {
        is_sampling_ = true;
        while (const sized_recipe<Use>* next = extremes_.take(most)) {
            if (next->size >= least && !try_recipe(next->size, next->value)) {
                return false;
            }
        }
        return true;
    }

    template <count_type Count>
    bool try_rank(const size_tables<Big>& counts, word size, Count rank) {
        value_.clear();
        unrank_recipe<Count>(counts.layers(), counts.root(), {size, std::move(rank)}, value_);
        extremes_.strike_out(size, value_); // None is tried twice.
        return try_recipe(size, value_);
    }

    bool try_recipe(word size, const recipe<Use>& value) {
        const verdict answer = property_.attempt(value.reader());
        if (answer == verdict::unmade) {
            if (covered_.unmade++ == 0) {
                covered_.unmade_reason = property_.message;
            }
            return true;
        }
        if (answer == verdict::skipped) {
            ++counts_.values_skipped;
            return true;
        }
        ++counts_.values_checked;
        if (answer == verdict::passed) {
            return true;
        }
        if (answer == verdict::threw) {
            counts_.exception_message = property_.message;
        }
        covered_.last_size = size;
        covered_.end = is_sampling_   ? ending::sampled
                       : is_complete_ ? ending::smallest
                                      : ending::after_gap;
        return false;
    }

    size_tables<Big>& tables_;
    word count_;
    const check_options options_;
    word values_to_walk_ = options_.max_values;
    trial& property_;
    split_mix random_;
    recipe<Use> value_;

    bool is_sampling_ = false;
    /// Whether no value of an earlier size was left out.
    bool is_complete_ = true;
    bool has_extremes_ = false;
    extreme_values<Use> extremes_;
    check_counts counts_;
    coverage covered_;
};

} // namespace hfset::detail
