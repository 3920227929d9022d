#pragma once

#include <hfset/codec/detail/codecs/adaptors.hpp>
#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/data/detail/gaps.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace hfset::detail {

template <codec First, class Choose>
using chosen_t = mapped_t<Choose, const value_t<First>&>;

/// With finite seconds, it keeps the codec of each first value and where its codes start.
template <finite_codec First, class Choose, codec Second = chosen_t<First, Choose>>
class dependent_codec : public counted_codec<dependent_codec<First, Choose, Second>, code_t<First>,
                                             std::pair<value_t<First>, value_t<Second>>,
                                             sized_by::code, finite_codec<Second>> {
    using N = code_t<First>;
    using W = work_t<N>;
    using value = std::pair<value_t<First>, value_t<Second>>;

    struct table {
        /// A first value that `filter_of` leaves out has none, and so no codes.
        std::vector<std::optional<Second>> seconds;
        /// The first code of each second, and then their end. It stops early if the sums do not fit
        /// W.
        std::vector<W> starts{from_word<W>(0)};
        tally<W> count = from_word<W>(0);
    };

public:
    dependent_codec(First first, Choose choose)
        : first_(std::move(first)), choose_(std::move(choose)) {
        if constexpr (finite_codec<Second>) {
            table_ = std::make_shared<const table>(tabulate());
        } else {
            require_endless(!is_empty(first_));
        }
        this->remember_count();
    }

    [[nodiscard]] value decode(exact_argument<N> n) const {
        W code = this->checked_code(*n);
        if constexpr (finite_codec<Second>) {
            const std::size_t index = split(code);
            return pair_at(index, code);
        } else {
            [[maybe_unused]] const scope_to_make<value> scope;
            value_t<First> x =
                first_.decode(narrow<N>(take_digit(code, count_to_decode(first_, code))));
            value_t<Second> y =
                detail::call_exactly(choose_, std::as_const(x)).decode(viewed_as<N>(code));
            return {std::move(x), std::move(y)};
        }
    }

    [[nodiscard]] N encode(exact_argument<value> given) const {
        const value& pair = given;
        W x = narrow<W>(first_.encode(pair.first));
        if constexpr (finite_codec<Second>) {
            const std::size_t index = to_size(saturated(x));
            const W y = narrow<W>(second(index).encode(pair.second));
            if (index >= table_->starts.size()) {
                throw_too_large<N>();
            }
            return narrow<N>(checked_add(table_->starts[index], y));
        } else {
            return narrow<N>(with_digit(
                narrow<W>(detail::call_exactly(choose_, pair.first).encode(pair.second)),
                [this] { return count_to_encode(first_); }, std::move(x)));
        }
    }

    [[nodiscard]] tally<W> measure(word /*bits*/) const { return table_->count; }

    /// With finite seconds, a first value that is left out takes no codes, and so leaves no gap.
    auto find_gaps(gap_search& search) const {
        if constexpr (!std::same_as<gaps_t<Second>, bool>) {
            if constexpr (finite_codec<Second> || gaps_t<Second>::value) {
                return gaps_t<Second>{};
            } else {
                return gaps_of(search, first_);
            }
        } else if constexpr (finite_codec<Second>) {
            return std::ranges::any_of(table_->seconds, [&](const std::optional<Second>& next) {
                return next && gaps_of(search, *next);
            });
        } else {
            return true; // The seconds are made on demand, and any of them may hide a filter.
        }
    }

    /// The seconds of the first few values stand for all. They may hold further dependent pairs
    /// without end, so those of a hidden part are left out.
    void describe_parts(grammar& rules) const {
        describe_hidden_part(rules, first_);
        const word firsts = rules.last_size > 0 ? saturated(count_within(first_, word_bits)) : 0;
        for (word code = 0; code < min_of<word>(firsts, 100); ++code) {
            if constexpr (finite_codec<Second>) {
                if (const std::optional<Second>& kept = table_->seconds[to_size(code)]) {
                    describe_hidden_part(rules, *kept);
                }
            } else if (const auto x = detail::decode_unless_gap(first_, from_word<N>(code))) {
                describe_hidden_part(rules, detail::call_exactly(choose_, *x));
            }
        }
    }

    // Only a codec with finite seconds has the table that these three read.

    /// Returns the first value's code, and leaves the second's.
    std::size_t split(W& code) const {
        const std::vector<W>& starts = table_->starts;
        const auto start = std::upper_bound(starts.begin(), starts.end(), code) - 1;
        code = minus(code, *start);
        return static_cast<std::size_t>(start - starts.begin());
    }

    [[nodiscard]] value pair_at(std::size_t index, const W& code) const {
        [[maybe_unused]] const scope_to_make<value> scope;
        return {first_.decode(from_word<N>(index)), second(index).decode(viewed_as<N>(code))};
    }

    [[nodiscard]] const Second& second(std::size_t index) const {
        return *table_->seconds[index]; // NOLINT(bugprone-unchecked-optional-access)
    }

private:
    [[nodiscard]] table tabulate() const {
        const word size = saturated(count_within(first_, word_bits));
        require_elements(size);
        table result;
        for (word code = 0; code < size; ++code) {
            std::optional<Second>& next = result.seconds.emplace_back();
            if (const auto x = detail::decode_unless_gap(first_, from_word<N>(code))) {
                result.count = tally_sum(
                    result.count, count_to_encode(next.emplace(detail::call_exactly(choose_, *x))));
            }
            if (result.count) {
                result.starts.push_back(*result.count);
            }
        }
        return result;
    }

    First first_;
    Choose choose_;
    std::shared_ptr<const table> table_;
};

/// The pairs with one first value.
template <finite_codec First, class Choose, finite_codec Second>
class value_run<dependent_codec<First, Choose, Second>> {
    using C = dependent_codec<First, Choose, Second>;

public:
    value_run(const C& numbering, work_code_t<C> code, value_t<C>* pair)
        : index_(numbering.split(code)) {
        second_.start(numbering.second(index_), code);
        if (pair != nullptr) {
            *pair = numbering.pair_at(index_, code);
        }
    }

    bool step(const C& numbering, value_t<C>& pair) {
        return second_.has_next() && second_.step(numbering.second(index_), pair.second);
    }

private:
    std::size_t index_;
    part_run<Second> second_;
};

} // namespace hfset::detail
