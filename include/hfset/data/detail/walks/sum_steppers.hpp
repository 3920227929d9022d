#pragma once

#include <hfset/data/detail/codecs/dependent.hpp>
#include <hfset/data/detail/codecs/map.hpp>
#include <hfset/data/detail/codecs/sums.hpp>
#include <hfset/data/detail/walks/stepper.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

// The runs of one alternative, one first value and one set of keys.

namespace hfset::detail {

/// A part's values from one code to its last. It is empty until it is started.
template <codec Part>
class part_run {
public:
    void start(const Part& part, const work_code_t<Part>& code) {
        const tally<work_code_t<Part>> count = count_to_decode(part, code);
        left_ = count ? saturated(minus(*count, code)) - 1 : huge;
        if (left_ > 0) {
            steps_.emplace(part, code);
        }
    }

    bool step(const Part& part, value_t<Part>& value) {
        --left_;
        return steps_->step(part, value);
    }

    [[nodiscard]] bool has_next() const noexcept { return left_ > 0; }

private:
    word left_ = 0;
    std::optional<stepper<Part>> steps_;
};

template <codec Item>
class optional_run {
    using C = optional_codec<Item, std::optional<value_t<Item>>>;

public:
    optional_run(const C& numbering, const work_code_t<C>& code, value_t<C>* value) {
        if (!is_zero(code)) {
            item_.start(numbering.item, predecessor(code));
        }
        if (value != nullptr) {
            *value = numbering.decode(viewed_as<code_t<C>>(code));
        }
    }

    bool step(const C& numbering, value_t<C>& value) {
        return item_.has_next() && item_.step(numbering.item, *value);
    }

private:
    part_run<Item> item_;
};

/// Pointers are decoded afresh, since a copy that the caller kept would share what they point to.
template <codec Item, class T>
struct stepper<optional_codec<Item, std::optional<T>>>
    : run_stepper<optional_codec<Item, std::optional<T>>, optional_run<Item>> {
    using run_stepper<optional_codec<Item, std::optional<T>>, optional_run<Item>>::run_stepper;
};

template <natural N, codec... Alternatives>
class variant_run {
    using C = variant_codec<N, Alternatives...>;
    using indices = std::index_sequence_for<Alternatives...>;

public:
    variant_run(const C& numbering, work_t<N> code, value_t<C>* value) {
        const std::size_t index = numbering.split(code);
        // Unbounded alternatives that take turns have no runs.
        if (C::is_finite[index] ||
            finite_first_order::unbounded_before(sizeof...(Alternatives), C::is_finite) == 1) {
            start(numbering, index, code, indices{});
        }
        if (value != nullptr) {
            *value = numbering.alternative_at(index, code);
        }
    }

    bool step(const C& numbering, value_t<C>& value) { return step(numbering, value, indices{}); }

private:
    template <std::size_t... Index>
    void start(const C& numbering, std::size_t index, const work_t<N>& code,
               std::index_sequence<Index...> /*all*/) {
        ((Index == index
              ? std::get<Index>(runs_).start(std::get<Index>(numbering.alternatives), code)
              : void()),
         ...);
    }

    template <std::size_t... Index>
    bool step(const C& numbering, value_t<C>& value, std::index_sequence<Index...> /*all*/) {
        return ((std::get<Index>(runs_).has_next() &&
                 std::get<Index>(runs_).step(std::get<Index>(numbering.alternatives),
                                             std::get<Index>(value))) ||
                ...);
    }

    /// At most one is started.
    std::tuple<part_run<Alternatives>...> runs_;
};

template <natural N, codec... Alternatives>
struct stepper<variant_codec<N, Alternatives...>>
    : run_stepper<variant_codec<N, Alternatives...>, variant_run<N, Alternatives...>> {
    using run_stepper<variant_codec<N, Alternatives...>,
                      variant_run<N, Alternatives...>>::run_stepper;
};

template <finite_codec C, finite_codec Second>
class dependent_run {
public:
    dependent_run(const C& numbering, work_code_t<C> code, value_t<C>* pair)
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

template <finite_codec First, class Choose, finite_codec Second>
struct stepper<dependent_codec<First, Choose, Second>>
    : run_stepper<dependent_codec<First, Choose, Second>,
                  dependent_run<dependent_codec<First, Choose, Second>, Second>> {
    using C = dependent_codec<First, Choose, Second>;
    using run_stepper<C, dependent_run<C, Second>>::run_stepper;
};

template <finite_codec Keys, finite_codec Values>
class map_run {
    using C = map_codec<Keys, Values>;
    using W = work_code_t<C>;

public:
    map_run(const C& numbering, const W& code, value_t<C>* value)
        : count_(count_to_decode(numbering.values, code)) {
        entry_codes<W> entries;
        numbering.unrank(viewed_as<code_t<C>>(code), entries);
        codes_.assign(entries.values.begin(), entries.values.end());
        if (value != nullptr) {
            *value = numbering.entries_of(entries);
        }
    }

    bool step(const C& numbering, value_t<C>& entries) {
        [[maybe_unused]] const scope_to_make<value_t<Values>> scope;
        const std::size_t first = next_digits(std::span(codes_), count_);
        for (std::size_t i = first; i < codes_.size(); ++i) {
            entries[i].second = numbering.values.decode(viewed_as<code_t<C>>(codes_[i]));
        }
        return first != no_place;
    }

private:
    tally<W> count_;
    std::vector<W> codes_;
};

template <finite_codec Keys, finite_codec Values>
    requires std::is_move_assignable_v<value_t<Values>>
struct stepper<map_codec<Keys, Values>>
    : run_stepper<map_codec<Keys, Values>, map_run<Keys, Values>> {
    using run_stepper<map_codec<Keys, Values>, map_run<Keys, Values>>::run_stepper;
};

} // namespace hfset::detail
