// The explorer's command line.

#include "commands.hpp"

#include <hfset/version.hpp>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <cctype>
#include <exception>
#include <iostream>
#include <optional>
#include <sstream>
#include <string>

namespace {

using explorer::request;

constexpr const char* examples =
    R"(With no values, a command reads them from standard input, one a line.

Examples:
  hfset show 2008
  hfset decode hfs 42 -u 3
  hfset encode set '[1,3,5]'
  hfset decode digraph 2008 | hfset encode digraph
  hfset encode digraph --file edges.csv
  hfset list hyperset --count 10
  hfset draw hfs 42 -o picture.svg
  hfset apply nat_powset 3)";

template <class Text>
void add_text(CLI::App& app, const std::string& names, Text& target, const std::string& type,
              const std::string& help) {
    app.add_option_function<std::string>(
           names, [&target](const std::string& text) { target = text; }, help)
        ->type_name(type);
}

void add_limits(CLI::App& app, request& asked) {
    add_text(app, "--max-bits", asked.max_bits, "N", "Most bits in a number (2^27)");
    add_text(app, "--max-elements", asked.max_elements, "N", "Most elements in a result (2^24)");
    add_text(app, "--max-text", asked.max_text, "N", "Most bytes in a text (2^30)");
}

/// Values stay "extras", since CLI11 would take a positional such as [1,2] apart.
CLI::App& add_command(CLI::App& app, request& asked, const std::string& name,
                      const std::string& help, const std::string& footer) {
    CLI::App& command = *app.add_subcommand(name, help)->allow_extras()->footer(footer);
    add_text(command, "-u,--urelements", asked.ulimit, "U", "Numbers below U are urelements (0)");
    add_limits(command, asked);
    return command;
}

void describe(CLI::App& app, request& asked) {
    const std::string kinds = "KIND is one of: " + explorer::kind_names() + "\n\nExample: hfset ";
    const std::string shared_help = "Write an hfs as equations, each distinct part once";
    app.require_subcommand(0, 1)->footer("KIND is one of: " + explorer::kind_names() + "\n" +
                                         examples);
    app.set_version_flag("--version", "hfset " + std::to_string(HFSET_VERSION_MAJOR) + "." +
                                          std::to_string(HFSET_VERSION_MINOR) + "." +
                                          std::to_string(HFSET_VERSION_PATCH));
    add_limits(app, asked);

    add_command(app, asked, "show", "[N...]: every view of a number", "Example: hfset show 2008");

    add_command(app, asked, "decode", "KIND [N...]: the structure of each number",
                kinds + "decode hfs 42 -u 3")
        .add_flag("--shared", asked.shared, shared_help);

    CLI::App& encode =
        add_command(app, asked, "encode", "KIND [TEXT...]: the number of each structure",
                    kinds + "encode set '[1,3,5]'");
    add_text(encode, "--file", asked.file, "F",
             "Read one structure from the whole file F, or - for standard input");

    CLI::App& list =
        add_command(app, asked, "list", "KIND: structures in the order of their numbers",
                    kinds + "list set --from 8 --count 4");
    add_text(list, "--from", asked.from, "N", "Start at the number N (0)");
    add_text(list, "--count", asked.count, "K", "Stop after K structures");
    list.add_flag("--shared", asked.shared, shared_help);

    CLI::App& draw = add_command(app, asked, "draw", "KIND [N]: a picture, in DOT",
                                 kinds + "draw hfs 42 -o picture.svg");
    add_text(draw, "-o,--output", asked.output, "FILE", "Write a .svg, .png, .dot or .gv file");

    add_command(app, asked, "apply", "FUNCTION [ARG...]: a function of the library, on numbers",
                "FUNCTION is one of: " + explorer::function_names() +
                    "\n\nExample: hfset apply nat_powset 3")
        .add_flag("--carry", asked.carry, "Sum equal decorations in a dual, as the paper does");
}

void collect_words(const CLI::App& command, request& asked) {
    for (const std::string& word : command.remaining()) {
        // A negative number is a bad value, not a bad option.
        if (word.size() > 1 && word[0] == '-' && word[1] != '.' &&
            std::isdigit(static_cast<unsigned char>(word[1])) == 0) {
            throw explorer::usage_error(command.get_name() + " has no option " + word);
        }
        asked.words.push_back(word);
    }
}

int parse_and_run(int argc, char** argv) {
    request asked;
    CLI::App app("Numbers finite structures, and takes the numbers apart again.", "hfset");
    describe(app, asked);
    char** const end = argv + argc;
    char** const options_end = std::find(argv, end, std::string("--"));
    try {
        app.parse(static_cast<int>(options_end - argv), argv);
    } catch (const CLI::Success& help) {
        std::ostringstream text;
        app.exit(help, text);
        return explorer::print_text(text.str());
    } catch (const CLI::ParseError& error) {
        throw explorer::usage_error(error.what());
    }
    if (app.get_subcommands().empty()) {
        throw explorer::usage_error(
            "a command is needed: show, decode, encode, list, draw or apply");
    }
    asked.command = app.get_subcommands().front()->get_name();
    collect_words(*app.get_subcommands().front(), asked);
    asked.words.insert(asked.words.end(), options_end == end ? end : options_end + 1, end);
    return explorer::run(asked);
}

} // namespace

int main(int argc, char** argv) {
    try {
        return parse_and_run(argc, argv);
    } catch (const explorer::usage_error& error) {
        std::cerr << "hfset: " << error.what() << "\nTry 'hfset --help'.\n";
        return 2;
    } catch (const std::exception& error) {
        std::cerr << "hfset: " << error.what() << '\n';
        return 1;
    }
}
