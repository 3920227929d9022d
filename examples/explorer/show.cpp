#include "show.hpp"

#include "console.hpp"
#include "kinds.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace explorer {
namespace {

std::string abbreviated(const std::string& text) {
    constexpr std::size_t longest = 160;
    constexpr std::size_t head = 48;
    constexpr std::size_t tail = 20;
    if (text.size() <= longest) {
        return text;
    }
    return text.substr(0, head) + " ... " + text.substr(text.size() - tail) + "  (" +
           std::to_string(text.size()) + " characters)";
}

void print_row(std::string_view name, const std::function<std::string()>& make) {
    constexpr std::size_t name_width = 12;
    std::string row =
        std::string(name).append(std::max(name_width, name.size() + 1) - name.size(), ' ');
    try {
        row += abbreviated(make());
    } catch (const hfset::domain_error&) {
        row += "(none)";
    } catch (const hfset::limit_error& error) {
        row.append("(too large: ").append(error.what()).append(")");
    }
    print_line(row);
    flush_output();
}

settings numbered_by(settings with, numbering chosen) {
    with.numbered = chosen;
    return with;
}

} // namespace

void show(const integer& n, const settings& with) {
    print_row("number", [&] { return hfset::to_decimal(n); });
    for (const kind& k : all_kinds()) {
        if (k.count == nullptr) {
            print_row(k.name, [&] { return k.decode(n, with); });
        }
    }
    print_row("compact hfs",
              [&] { return find_kind("hfs").decode(n, numbered_by(with, numbering::compact)); });
    print_row("ackermann hyperset", [&] {
        return find_kind("hyperset").decode(n, numbered_by(with, numbering::ackermann));
    });
    print_row("compact hyperset", [&] {
        return find_kind("hyperset").decode(n, numbered_by(with, numbering::compact));
    });
}

void show_set(const value& set, const calculator& known) {
    const auto as_hfs = [&](numbering chosen) {
        return hfset::to_decimal(
            hfs_number(hfset::to_hfs<integer>(as_numbered(set)), numbered_by(known.with, chosen)));
    };
    const auto as_hyperset = [&](numbering chosen) {
        return hfset::to_decimal(
            hyperset_number(as_numbered(set), numbered_by(known.with, chosen)));
    };
    print_row("value", [&] { return text_of(set, known.words); });
    print_row("hfs", [&] { return as_hfs(numbering::usual); });
    print_row("hyperset", [&] { return as_hyperset(numbering::usual); });
    print_row("compact hfs", [&] { return as_hfs(numbering::compact); });
    print_row("ackermann hyperset", [&] { return as_hyperset(numbering::ackermann); });
    print_row("compact hyperset", [&] { return as_hyperset(numbering::compact); });
}

} // namespace explorer
