#pragma once

#include <hfset/container/name_table.hpp>
#include <hfset/io/detail/tables/field.hpp>
#include <hfset/io/detail/text/numeral.hpp>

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
        if (!f.start.spreadsheet_error().empty()) {
            f.start.expected("a vertex");
        }
        const bool is_name = all_are_names_ || looks_like_name(f);
        if (field_count& kind = is_name ? names_seen_ : numbers_seen_; kind.count++ == 0) {
            kind.first = f;
        }
        if (is_mixed()) {
            return 0; // `finish` refuses the table, once it knows which kind is the exception.
        }
        if (is_name && !name_with_hash_ && f.quote == '\0' &&
            (f.text()[0] == '#' || f.text().find(" #") != std::string_view::npos)) {
            name_with_hash_ = f;
        }
        return is_name ? names_.insert(f.name()) : number_in(f);
    }

    /// Refuses what shows only when all vertices have been read. `first_row_end` is where the first
    /// row ends if that may be a title, and otherwise 0.
    void finish(std::size_t first_row_end, std::vector<std::string>& notes) const {
        if (names_seen_.first && numbers_seen_.first) {
            refuse_mixture(*names_seen_.first, *numbers_seen_.first, first_row_end);
        }
        if (may_be_thousands_ && !has_decimal_point_) {
            may_be_thousands_->fail("the decimal point in " +
                                    quote_name(may_be_thousands_->text()) +
                                    " may instead group thousands: write the numbers without it");
        }
        if (name_with_hash_) {
            notes.push_back("took " + quote_name(name_with_hash_->text()) + " in line " +
                            std::to_string(name_with_hash_->start.line()) +
                            " for a name, in which '#' starts no comment");
        }
    }

private:
    struct field_count {
        word count = 0;
        std::optional<table_field> first;
    };

    [[nodiscard]] bool is_mixed() const { return names_seen_.count > 0 && numbers_seen_.count > 0; }

    /// Blames the first vertex of the rarer kind.
    [[noreturn]] void refuse_mixture(const table_field& name, const table_field& number,
                                     std::size_t first_row_end) const {
        refuse_missing_values({name});
        const bool blames_name = names_seen_.count <= numbers_seen_.count;
        const table_field& odd = blames_name ? name : number;
        std::vector hints{error_hint::names};
        if (odd.start.position() < first_row_end) {
            hints.push_back(error_hint::title);
        }
        odd.fail(quote_name(odd.text()) + (blames_name ? " is no number" : " is a number") +
                     ", unlike other vertices such as " +
                     quote_name((blames_name ? number : name).text()),
                 hints);
    }

    std::size_t number_in(table_field f) {
        constexpr std::size_t digits_that_always_fit = 9;
        if (f.length <= digits_that_always_fit && all_of(f.text(), is_digit)) {
            return to_size(small_value({f.text()}));
        }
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
    field_count names_seen_;
    field_count numbers_seen_;
    bool has_decimal_point_ = false;
    std::optional<table_field> name_with_hash_;
    std::optional<table_field> may_be_thousands_;
};

} // namespace hfset::detail
