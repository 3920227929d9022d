#pragma once

#include <hfset/check/detail/calls/value_counter.hpp>
#include <hfset/check/detail/outcome.hpp>
#include <hfset/check/detail/search/extremes.hpp>
#include <hfset/check/detail/search/trial_queue.hpp>
#include <hfset/check/detail/trials/seen.hpp>
#include <hfset/check/detail/variations/variations.hpp>
#include <hfset/codec/sample.hpp>
#include <hfset/sizes/detail/grammar/size_bounds.hpp>

#include <string>
#include <utility>

// Which values `check_all` tries until one fails, and in what order.

namespace hfset::detail {

template <on_use Use = void>
class search {
    using Big = deferred<big_natural, Use>;

public:
    /// A value that fails is appended to `failed`.
    HFSET_DETAIL_COLD search(size_tables<Big>& tables, const form_table<Use>& forms,
                             const value_counter& counter, const check_options& options,
                             trial& property, outcome& run, recipe<Use>& failed)
        : tables_(tables), forms_(forms), counter_(counter), options_(options), counts_(run.counts),
          covered_(run.covered), queue_(options, property, run, failed) {}

    /// Of a time budget the walk gets a third, the samples at most another, and the variations the
    /// rest.
    void run() {
        queue_.time.allow(options_.samples > 0 ? 1.0 / 3 : 1);
        try_sizes();
        if (options_.samples > 0 && !covered_.is_whole && queue_.tried > 0 &&
            !queue_.has_failed()) {
            try_variations();
        }
    }

private:
    HFSET_DETAIL_COLD void try_sizes() {
        for (word size = 0; try_size(size); ++size) {
            const word so_far = tables_.layers().template up_to<word>(size);
            if (count_ == huge) {
                count_ = counter_.count_within(width_of(so_far));
            }
            if ((count_ != huge && so_far >= count_) || size >= greatest_size_) {
                covered_.is_whole = is_complete_;
                return;
            }
            if (so_far == 0 && size >= options_.max_size && options_.samples > 0) {
                least_size_ = size + 1;
            } else if (size >= last_size()) {
                begin_samples();
                try_extremes(size + 1, huge);
                return;
            }
        }
    }

    /// The last size to sample. A codec whose values are all larger than `max_size` counts that
    /// from its least size.
    [[nodiscard]] word last_size() const noexcept {
        return least_size_ == 0
                   ? options_.max_size
                   : min_of(saturating_add(least_size_, options_.max_size), size_limit());
    }

    /// Returns whether the next size follows.
    HFSET_DETAIL_COLD bool try_size(word size) {
        if (size > size_limit()) {
            throw_past_size_limit(size);
        }
        tables_.grow_to(size);
        covered_.last_size = size;
        const word count = tables_.layers().template count<word>(tables_.root(), size);
        const word walked =
            covered_.source == stage::walk && least_size_ == 0 ? walk(size, count) : 0;
        bool is_finished = walked == count;
        if (!is_finished && !queue_.has_failed()) {
            if (options_.samples == 0) {
                return false;
            }
            begin_samples();
            is_finished = try_samples(size, walked, count);
            try_extremes(size, size);
            is_finished = is_finished && !queue_.time.was_up;
        }
        first_open_size_ += is_finished && first_open_size_ == size ? 1 : 0;
        is_complete_ = is_complete_ && is_finished && covered_.unmade == 0 &&
                       size < tables_.shape().first_overflow_size && !queue_.has_failed();
        if (is_complete_) {
            counts_.complete_size = to_size(size);
            covered_.complete_tried = counts_.values_checked + counts_.values_skipped;
            covered_.complete_passed = counts_.values_checked;
            covered_.walked_sizes += covered_.source == stage::walk ? 1 : 0;
        }
        return covered_.source == stage::walk ? !queue_.has_failed() : queue_.goes_on();
    }

    [[noreturn]] void throw_past_size_limit(word size) const {
        throw limit_error("the check needs at least " + std::to_string(size) +
                              " units of size, and the limit is " + std::to_string(size_limit()) +
                              "; " +
                              (least_size_ == 0 ? "lower the option `max_size`, or "
                                                : "the codec has no smaller value, so ") +
                              "raise limits::max_size with scoped_limits",
                          {error_hint::max_size});
    }

    /// Returns how many values of this size it has tried.
    HFSET_DETAIL_NEVER_INLINE word walk(word size, word count) {
        const bool is_timed = queue_.time.is_set();
        const word planned = is_timed ? count : min_of(count, options_.max_values - walked_);
        // Later stages must know the values of a size that the walk does not finish.
        const bool remembers = options_.samples > 0 && (planned < count || is_timed);
        for (word rank = 0; rank < planned && queue_.goes_on(); ++rank) {
            unrank(tables_, size, rank);
            if (remembers) {
                remember(value_.reader());
            }
            queue_.add(value_.reader(), size);
            if (is_timed && queue_.tried > count_ / 5 * 2) {
                queue_.time.allow(1); // At this pace it can try every value.
            }
        }
        queue_.flush();
        return queue_.tried - std::exchange(walked_, queue_.tried);
    }

    HFSET_DETAIL_COLD void begin_samples() {
        if (covered_.source == stage::walk && options_.samples > 0) {
            covered_.source = stage::sample;
            queue_.time.allow(2.0 / 3);
            extremes_.gather(tables_, last_size());
        }
    }

    /// Draws distinct values among those that were not walked, or takes them all if they are few.
    /// Returns whether it did that.
    HFSET_DETAIL_COLD bool try_samples(word size, word walked, word count) {
        if (count != huge && count - walked <= options_.samples) {
            for (word rank = walked; rank < count && queue_.goes_on(); ++rank) {
                unrank(tables_, size, rank);
                remember(value_.reader());
                queue_.add(value_.reader(), size);
            }
            return true;
        }
        const Big first = from_word<Big>(walked);
        size_tables<Big>& exact =
            tables_.is_exact(count_in(tables_, size)) ? tables_ : tables_.for_bits(huge);
        const Big rest = count_in(exact, size) - first;
        for (word drawn = 0; drawn < options_.samples && queue_.goes_on();) {
            unrank(exact, size, sample_below(rest, draws_) + first);
            drawn += add_if_new(size, value_.reader()) ? 1U : 0U;
        }
        return false;
    }

    static const Big& count_in(size_tables<Big>& counts, word size) {
        counts.grow_to(size);
        return counts.layers().template count<Big>(counts.root(), size);
    }

    HFSET_DETAIL_COLD void try_extremes(word least, word most) {
        for (const sized_recipe<Use>* next = nullptr;
             queue_.goes_on() && (next = extremes_.take(most)) != nullptr;) {
            if (next->size >= least) {
                add_if_new(next->size, next->value.reader());
            }
        }
        queue_.flush();
    }

    HFSET_DETAIL_NEVER_INLINE void try_variations() {
        covered_.source = stage::variation;
        queue_.time.allow(1);
        const word most_size =
            options_.max_size < check_options{}.max_size ? last_size() : huge - 1;
        const bool is_timed = queue_.time.is_set();
        const word wanted =
            is_timed ? huge : options_.variations.value_or(max_of<word>(walked_, 1000));
        const word end = first_open_size_ <= most_size ? saturating_add(queue_.tried, wanted) : 0;
        variations<Use> source(forms_, queue_.pool, queue_.random,
                               min_of(last_size(), size_limit()));
        // A type may have few values left. So it gives up where under one in 20 is new, or with a
        // time budget where none is.
        const word patience = 2000 + min_of<word>(wanted / 4, 100'000);
        for (word misses = 0; queue_.taken() < end && misses < patience && queue_.goes_on();
             ++misses) {
            value_.clear();
            const word size = source.append_next(value_);
            if (first_open_size_ <= size && size <= most_size &&
                add_if_new(size, value_.reader(), source.outline())) {
                misses -= min_of(misses, is_timed ? huge : 20);
            }
        }
        queue_.flush();
    }

    template <count_type Count>
    void unrank(const size_tables<Big>& counts, word size, Count rank) {
        value_.clear();
        unrank_recipe<Count>(counts.layers(), counts.root(), {size, std::move(rank)}, value_);
    }

    /// Returns whether the value is new. Only a variation comes with its sets sorted.
    bool remember(recipe_reader value) {
        if (!forms_.needs_parsing || covered_.source == stage::variation) {
            return seen_.insert(value);
        }
        return seen_.insert(
            recipe_parser<Use>(forms_.shape, forms_.root_id, value, huge).in_order.reader());
    }

    bool add_if_new(word size, recipe_reader value, word outline = 0) {
        const bool is_new = remember(value);
        if (is_new) {
            queue_.add(value, size, outline);
        }
        return is_new;
    }

    size_tables<Big>& tables_;
    const form_table<Use>& forms_;
    const value_counter& counter_;
    /// That of all values, or `huge` while it is not known.
    word count_ = counter_.count_within(0);
    /// It ends the run of an unbounded codec, whose values end with the codes of its N.
    const word greatest_size_ = greatest_size(tables_.shape(), tables_.root());
    const check_options& options_;
    check_counts& counts_;
    coverage& covered_;
    trial_queue<Use> queue_;

    word walked_ = 0;
    /// No variation below this size is new.
    word first_open_size_ = 0;
    /// That of the codec, if it is above `max_size`.
    word least_size_ = 0;
    /// Whether no value of an earlier size was left out.
    bool is_complete_ = true;

    recipe<Use> value_;
    seen_recipes<Use> seen_;
    split_mix draws_{options_.seed};
    extreme_values<Use> extremes_;
};

} // namespace hfset::detail
