#include "commands.hpp"

#include "apply.hpp"
#include "console.hpp"
#include "kinds.hpp"
#include "pictures.hpp"
#include "show.hpp"

#include <cstdint>
#include <new>
#include <utility>

namespace explorer {
namespace {

using values = std::vector<std::string>;

integer number(const std::string& text) { return hfset::parse_natural<integer>(text); }

template <hfset::natural N>
N option_value(const std::string& name, const std::string& text) {
    try {
        return hfset::parse_natural<N>(text);
    } catch (const hfset::parse_error& error) {
        throw usage_error(name + ": " + error.reason());
    } catch (const hfset::overflow_error&) {
        throw usage_error(name + ": the number is too large");
    }
}

hfset::limits limits_of(const request& asked) {
    hfset::limits limits{.max_bits = option_value<std::uint64_t>("--max-bits", asked.max_bits),
                         .max_elements =
                             option_value<std::uint64_t>("--max-elements", asked.max_elements)};
    if (asked.max_text) {
        limits.max_text_bytes = option_value<std::uint64_t>("--max-text", *asked.max_text);
    }
    return limits;
}

int encode(const kind& k, const values& texts, const request& asked, const settings& with) {
    const auto action = [&](const std::string& text) {
        print_line(hfset::to_decimal(k.encode(text, with)));
    };
    if (asked.file && !texts.empty()) {
        throw usage_error("encode takes texts or --file, not both");
    }
    return asked.file ? for_whole_file(*asked.file, action) : for_each_value(texts, action);
}

int list(const kind& k, const values& texts, const request& asked, const settings& with) {
    if (!texts.empty()) {
        throw usage_error("list takes no values: use --from and --count");
    }
    auto n = option_value<integer>("--from", asked.from);
    const auto count = option_value<integer>("--count", asked.count.value_or("0"));
    for (integer done = 0; !asked.count || done < count; ++done, ++n) {
        if (k.first_from != nullptr) {
            flush_output(); // The search may take long.
            n = k.first_from(n);
        }
        print_line(k.decode(n, with));
    }
    return 0;
}

int draw(const kind& k, const values& texts, const request& asked, const settings& with) {
    if (!asked.output) {
        return for_each_value(texts,
                              [&](const std::string& text) { print(k.draw(number(text), with)); });
    }
    const picture_file file(*asked.output);
    if (texts.size() > 1) {
        throw usage_error("a file holds the picture of one number");
    }
    bool has_value = false;
    const int status = for_each_value(texts, [&](const std::string& text) {
        if (std::exchange(has_value, true)) {
            throw std::runtime_error("a file holds the picture of one number");
        }
        file.write(k.draw(number(text), with));
    });
    if (status == 0 && !has_value) {
        throw std::runtime_error("there is no number to draw");
    }
    return status;
}

void require_options_used(const function& f, std::size_t argument_count, const request& asked) {
    if (asked.ulimit && f.reads != option::ulimit) {
        throw usage_error(std::string(f.name) + " has no urelements, so -u does not apply");
    }
    if (asked.ulimit && argument_count > f.fewest_arguments) {
        throw usage_error("give the urelement limit as -u or as the last number, not both");
    }
    if (asked.carry && f.reads != option::carry) {
        throw usage_error(std::string(f.name) + " computes no dual, so --carry does not apply");
    }
}

int apply_function(const function& f, const values& texts, const request& asked,
                   const settings& with) {
    require_options_used(f, 0, asked);
    if (texts.empty()) {
        return for_each_value(texts, [&](const std::string& line) {
            const std::vector<integer> arguments = hfset::parse_naturals<integer>(line);
            if (!f.takes(arguments.size())) {
                throw std::runtime_error(f.describe_arity());
            }
            require_options_used(f, arguments.size(), asked);
            print_line(f.call(arguments, with));
        });
    }
    if (!f.takes(texts.size())) {
        throw usage_error(f.describe_arity());
    }
    require_options_used(f, texts.size(), asked);
    std::vector<integer> arguments;
    if (for_each_value(texts,
                       [&](const std::string& text) { arguments.push_back(number(text)); }) != 0) {
        return 1;
    }
    print_line(f.call(arguments, with));
    return 0;
}

int dispatch(const request& asked, const settings& with) {
    if (asked.command == "show") {
        bool is_first = true;
        return for_each_value(asked.words, [&](const std::string& text) {
            const integer n = number(text);
            print(std::exchange(is_first, false) ? "" : "\n");
            show(n, with);
        });
    }
    if (asked.words.empty()) {
        throw usage_error(asked.command == "apply"
                              ? "apply needs a function:" + function_names()
                              : asked.command + " needs a kind: " + kind_names());
    }
    const values texts(asked.words.begin() + 1, asked.words.end());
    if (asked.command == "apply") {
        return apply_function(find_function(asked.words[0]), texts, asked, with);
    }
    const kind& k = find_kind(asked.words[0]);
    if (asked.command == "decode") {
        return for_each_value(
            texts, [&](const std::string& text) { print_line(k.decode(number(text), with)); });
    }
    return (asked.command == "encode" ? encode
            : asked.command == "list" ? list
                                      : draw)(k, texts, asked, with);
}

} // namespace

int run(const request& asked) {
    prepare_process();
    const hfset::scoped_limits limits(limits_of(asked));
    const settings with{option_value<integer>("-u", asked.ulimit.value_or("0")), asked.shared,
                        asked.file.has_value(),
                        asked.carry ? hfset::repeats::carry : hfset::repeats::collapse};
    try {
        const int status = dispatch(asked, with);
        flush_output();
        return status;
    } catch (const std::bad_alloc&) {
        throw std::runtime_error("out of memory");
    }
}

int print_text(const std::string& text) {
    prepare_process();
    print(text);
    flush_output();
    return 0;
}

} // namespace explorer
