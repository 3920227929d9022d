#include "show.hpp"

#include "advice.hpp"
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

/// The widths of the first column, for the names of kinds and for those of numberings.
constexpr std::size_t kind_width = 12;
constexpr std::size_t numbering_width = 20;

void print_row(std::string_view name, std::size_t name_width,
               const std::function<std::string()>& make) {
    std::string row = std::string(name).append(name_width - name.size(), ' ');
    try {
        row += abbreviated(make());
    } catch (const hfset::domain_error&) {
        row += "(none)";
    } catch (const hfset::limit_error& error) {
        row.append("(too large: ").append(explained(error)).append(")");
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
    print_row("number", kind_width, [&] { return hfset::to_decimal(n); });
    for (const kind& k : all_kinds()) {
        if (!k.count(with)) {
            print_row(k.name, kind_width, [&] { return k.decode(n, with); });
        }
    }
    const auto print_numbered = [&](std::string_view name, std::string_view kind_name,
                                    numbering chosen) {
        print_row(name, numbering_width,
                  [&] { return find_kind(kind_name).decode(n, numbered_by(with, chosen)); });
    };
    print_numbered("compact hfs", "hfs", numbering::compact);
    print_numbered("ackermann hyperset", "hyperset", numbering::ackermann);
    print_numbered("compact hyperset", "hyperset", numbering::compact);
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
    print_row("value", numbering_width, [&] { return text_of(set, known.words); });
    print_row("hfs", numbering_width, [&] { return as_hfs(numbering::usual); });
    print_row("hyperset", numbering_width, [&] { return as_hyperset(numbering::usual); });
    print_row("compact hfs", numbering_width, [&] { return as_hfs(numbering::compact); });
    print_row("ackermann hyperset", numbering_width,
              [&] { return as_hyperset(numbering::ackermann); });
    print_row("compact hyperset", numbering_width, [&] { return as_hyperset(numbering::compact); });
}

} // namespace explorer
