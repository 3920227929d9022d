#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/container/name_table.hpp>
#include <hfset/io/detail/tables/reader.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The vertex that a field of a table stands for.

namespace hfset::detail {

/// The value of a whole number in floating point, such as `7.0` or `1e+05`, if it is surely exact.
template <on_use = void>
inline std::optional<word> whole_float(const table_field& f) {
    const std::string_view text = f.text();
    const std::string_view mantissa = text.substr(0, text.find_first_of("eE"));
    const std::size_t point = min_of(mantissa.find('.'), mantissa.size());
    std::string digits = std::string(mantissa.substr(0, point))
                             .append(mantissa.substr(min_of(point + 1, mantissa.size())));
    std::string_view exponent =
        mantissa.size() < text.size() ? text.substr(mantissa.size() + 1) : "0";
    const bool is_downward = exponent.starts_with('-');
    exponent.remove_prefix(is_downward || exponent.starts_with('+') ? 1 : 0);
    if (point == 0 || point == text.size() || exponent.empty() || !all_of(digits, is_digit) ||
        !all_of(exponent, is_digit)) {
        return std::nullopt;
    }
    const word shift = min_of<word>(small_value({exponent}), digits.size() + 20);
    const std::size_t whole =
        to_size(is_downward ? point - min_of<word>(shift, point) : point + shift);
    if (digits.find_first_not_of('0', whole) != std::string::npos) {
        f.fail("a decimal point or an exponent leaves a fraction here, and a vertex is a whole "
               "number");
    }
    // Spreadsheets cut a long number to six digits, as in 1.23457E+11.
    const bool may_be_cut = whole > digits.size() && digits.size() >= 6;
    digits.resize(whole, '0');
    const word value = small_value({digits});
    if (value >= word{1} << 53 || may_be_cut) {
        f.fail("a number with a decimal point or an exponent may have been rounded at this size: "
               "write out the digits");
    }
    return value;
}

/// Numbers the vertices of a table, which are all numbers or all names.
template <on_use = void>
class table_vertices {
public:
    table_vertices(name_table& names, bool all_are_names)
        : names_(names), all_are_names_(all_are_names) {}

    std::size_t operator()(const table_field& f) {
        if (f.length == 0) {
            f.fail("a field is empty where a vertex was expected");
        }
        const bool is_name =
            f.start.spreadsheet_error().empty() && (all_are_names_ || looks_like_name(f));
        if (is_name ? has_numbers_ : !names_.empty() && f.start.spreadsheet_error().empty()) {
            refuse_mixture(f, is_name);
        }
        if (names_.empty() && is_name && is_missing_value(f)) {
            first_missing_ = f;
        }
        has_numbers_ = !is_name;
        return is_name ? names_.insert(f.name()) : number_in(f);
    }

    /// Call this last.
    void require_sure_points() const {
        if (may_be_thousands_ && !has_decimal_point_) {
            may_be_thousands_->fail("the decimal point in " +
                                    quote_name(may_be_thousands_->text()) +
                                    " may instead group thousands: write the numbers without it");
        }
    }

private:
    static bool is_missing_value(const table_field& f) {
        return is_among(lower_case(f.text()),
                        {"na", "n/a", "nan", "inf", "infinity", "null", "none"});
    }

    [[noreturn]] void refuse_mixture(const table_field& f, bool is_name) const {
        if (is_name ? is_missing_value(f) : first_missing_ && names_.size() == 1) {
            const table_field& missing = is_name ? f : *first_missing_;
            missing.fail(quote_name(missing.text()) + " is no number: a vertex is missing here");
        }
        f.fail(quote_name(f.text()) + (is_name ? " is no number" : " is a number") +
                   ", unlike the vertices before it",
               first_missing_ ? std::vector<error_hint>()
                              : std::vector{error_hint::names, error_hint::title});
    }

    std::size_t number_in(table_field f) {
        const table_field whole = f;
        std::optional<word> value = whole_float(f);
        if (const std::size_t point = f.text().find('.');
            value && point != std::string_view::npos) {
            const bool may_group =
                point <= 3 && f.text().substr(point) == ".000" && f.text()[0] != '0';
            may_be_thousands_ = may_group && !may_be_thousands_ ? f : may_be_thousands_;
            has_decimal_point_ = has_decimal_point_ || !may_group;
        }
        try {
            if (value) {
                return from_word<std::size_t>(*value);
            }
            const numeral number = read_numeral(f.start);
            if (f.start.position() < whole.start.position() + f.length) {
                f.start.expected("the end of the field");
            }
            return value_of<std::size_t>(number);
        } catch (const overflow_error&) {
            whole.fail("the vertex is too large to number", {error_hint::names});
        }
    }

    name_table& names_;
    bool all_are_names_;
    bool has_numbers_ = false;
    bool has_decimal_point_ = false;
    std::optional<table_field> may_be_thousands_;
    /// The first vertex, if it is a word such as `NaN`.
    std::optional<table_field> first_missing_;
};

} // namespace hfset::detail
