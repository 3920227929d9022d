#pragma once

#include <hfset/codec/detail/codecs/adaptors.hpp>
#include <hfset/data/detail/reflection/times.hpp>
#include <hfset/data/detail/scalars/ranges.hpp>

#include <utility>

// The default codecs of durations, time points and dates.

namespace hfset::detail {

template <duration_like T>
struct further_codec<T> : made_of<holding::all, typename T::rep> {
    template <natural N, codec Count>
    static constexpr codec auto make(Count count) {
        return converted(
            std::move(count), [](const typename T::rep& ticks) { return T(ticks); },
            [](const T& time) { return time.count(); });
    }
};

template <time_point_like T>
struct further_codec<T> : made_of<holding::all, typename T::duration> {
    template <natural N, codec Duration>
    static constexpr codec auto make(Duration since_epoch) {
        return converted(
            std::move(since_epoch), [](const typename T::duration& time) { return T(time); },
            [](const T& point) { return point.time_since_epoch(); });
    }
};

/// Days of the Gregorian calendar, counted from 1970-01-01. Its years start in March here, so that
/// a leap day comes last, and are counted from one that lies before all valid dates.
struct calendar {
    static constexpr int first_year = -32800;

    static constexpr int day_of(int year, int month, int day) noexcept {
        return days_before_year(year - first_year - (month < 3 ? 1 : 0)) +
               days_before_month((month + 9) % 12) + day - 1 - epoch();
    }

    template <date_like Date>
    static constexpr Date date_of(int day) {
        const int days = day + epoch();
        int year = days / 146097 * 400 + days % 146097 / 366;
        while (days_before_year(year + 1) <= days) {
            ++year;
        }
        const int in_year = days - days_before_year(year);
        const int month = (5 * in_year + 2) / 153;
        const Date any{};
        return Date(
            decltype(any.year())(year + first_year + (month < 10 ? 0 : 1)),
            decltype(any.month())(static_cast<unsigned>((month + 2) % 12 + 1)),
            decltype(any.day())(static_cast<unsigned>(in_year - days_before_month(month) + 1)));
    }

private:
    static constexpr int days_before_year(int year) noexcept {
        return 365 * year + year / 4 - year / 100 + year / 400;
    }

    /// From March on, each five months have 153 days.
    static constexpr int days_before_month(int month) noexcept { return (153 * month + 2) / 5; }

    static constexpr int epoch() noexcept {
        return days_before_year(1969 - first_year) + days_before_month(10);
    }
};

/// The valid dates. A code is the distance of the date's day from 1970-01-01.
template <natural N, date_like Date>
class date_codec
    : public codec_adaptor<between_codec<N, int>, Date, sized_by::shape, date_codec<N, Date>> {
public:
    constexpr date_codec()
        : date_codec::codec_adaptor(
              {calendar::day_of(-32767, 1, 1), calendar::day_of(32767, 12, 31)}) {}

    [[nodiscard]] constexpr Date decode(exact_argument<N> n) const {
        return calendar::date_of<Date>(
            this->base.at_distance(saturated(this->base.checked_code(*n))));
    }
    [[nodiscard]] constexpr N encode(const Date& date) const {
        require_host();
        return from_word<N>(this->base.distance_of(day_of(date)));
    }

    rule_id describe_shape(grammar& rules) const { return this->base.describe_shape(rules); }
    Date read_recipe(recipe_reader& in) const {
        return calendar::date_of<Date>(this->base.read_recipe(in));
    }
    void write_recipe(const Date& date, recipe_writer& out) const {
        this->base.write_recipe(day_of(date), out);
    }

private:
    static constexpr int day_of(const Date& date) {
        if (!date.ok()) {
            throw domain_error("the date is not valid");
        }
        return calendar::day_of(static_cast<int>(date.year()),
                                static_cast<int>(static_cast<unsigned>(date.month())),
                                static_cast<int>(static_cast<unsigned>(date.day())));
    }
};

template <date_like Date>
struct further_codec<Date> : leaf_type {
    template <natural N>
    static constexpr date_codec<N, Date> make() {
        return {};
    }
};

} // namespace hfset::detail
