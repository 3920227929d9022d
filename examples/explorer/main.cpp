// The explorer's command line.

#include "calculator/help.hpp"
#include "commands.hpp"
#include "console.hpp"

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
  hfset eval '{1, 2, {3}} - {2}'
  hfset minimise system.aut -o small.aut
  hfset decode hfs 42 -u 3
  hfset encode set '[1,3,5]'
  hfset decode digraph 2008 | hfset encode digraph
  hfset encode digraph --file edges.csv
  hfset list hfs --size 6
  hfset list hyperset --count 10
  hfset list unlabelled-graph --vertices 5 --format graph6
  hfset draw 42 -o picture.svg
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
    add_text(app, "--max-size", asked.max_size, "N", "Most nodes in a set numbered by size (1000)");
}

/// Values stay "extras", since CLI11 would take a positional such as [1,2] apart.
CLI::App& add_command(CLI::App& app, request& asked, const std::string& name,
                      const std::string& help, const std::string& footer) {
    CLI::App& command = *app.add_subcommand(name, help)->allow_extras()->footer(footer);
    add_text(command, "-u,--urelements", asked.ulimit, "U", "Numbers below U are urelements (0)");
    add_text(command, "--encoding", asked.encoding, "NAME",
             "The encoding of files and standard input, as iconv names it (UTF-8)");
    add_limits(command, asked);
    return command;
}

CLI::App& add_kind_options(CLI::App& command, request& asked) {
    add_text(command, "--numbering", asked.numbering, "NAME",
             "For hfs, ackermann, compact or size; for hyperset, graph, ackermann or compact (the "
             "first)");
    add_text(command, "--size", asked.size, "N", "Number only the hfs of N nodes, from 0");
    add_text(command, "--of", asked.of, "N",
             "A combination or permutation is of the numbers below N");
    add_text(command, "--take", asked.take, "K", "It takes K of them (a permutation, all)");
    add_text(command, "--vertices", asked.vertices, "N",
             "An unlabelled graph or digraph has N vertices");
    return command;
}

CLI::App& add_file_options(CLI::App& command, request& asked) {
    add_text(command, "--format", asked.format, "NAME",
             "table, lists, successors, matrix-market, dimacs, digraph6, graph6, aut or hmetis");
    add_text(
        command, "--columns", asked.columns, "A,B",
        "The columns of vertices, by heading or by place from 1; then that of a system's labels");
    command.add_flag("--header", asked.header, "The table starts with a header");
    command.add_flag("--no-header", asked.no_header, "It does not");
    command.add_flag("--names", asked.names, "Every vertex is a name, numbers too");
    return command;
}

void describe_kind_commands(CLI::App& app, request& asked) {
    const auto add = [&](const std::string& name, const std::string& help,
                         const std::string& example) -> CLI::App& {
        return add_kind_options(add_command(app, asked, name, help,
                                            "KIND is one of: " + explorer::kind_names() +
                                                "\n\nExample: hfset " + name + " " + example),
                                asked);
    };
    const auto add_output_options = [&](CLI::App& command) {
        command.add_flag("--shared", asked.shared,
                         "Write an hfs as equations, each distinct part once");
        add_text(command, "--format", asked.format, "NAME",
                 "digraph6 for a digraph; for an unlabelled-graph also graph6");
    };

    add_output_options(add("decode", "KIND [N...]: the structure of each number", "hfs 42 -u 3"));

    CLI::App& encode =
        add("encode", "KIND [TEXT...]: the number of each structure", "set '[1,3,5]'");
    add_text(encode, "--file", asked.file, "F",
             "Read one structure from the whole file F, or - for standard input");
    add_file_options(encode, asked);

    CLI::App& list =
        add("list", "KIND: structures in the order of their numbers", "set --from 8 --count 4");
    add_text(list, "--from", asked.from, "N", "Start at the number N (0)");
    add_text(list, "--count", asked.count, "K", "Stop after K structures");
    add_output_options(list);

    CLI::App& draw =
        add("draw", "[KIND] [VALUE]: a picture of a number, a text or an expression, in DOT",
            "42 -o picture.svg");
    add_text(draw, "-o,--output", asked.output, "FILE", "Write a .svg, .png, .dot or .gv file");
}

void describe_function_commands(CLI::App& app, request& asked) {
    const std::string carry_help = "Sum equal decorations in a dual, as the paper does";
    CLI::App& eval =
        add_command(app, asked, "eval", "[EXPRESSION...]: compute with sets, hypersets and numbers",
                    explorer::syntax_help() + "\n\n" + explorer::function_help() +
                        "\n\nExample: hfset eval '{x * x for x in {1..5} if x % 2 == 1}'");
    eval.add_flag("--carry", asked.carry, carry_help);
    eval.add_flag("--pairs", asked.pairs, "Print a pair as (a, b), and not as {{a},{a,b}}");
    add_command(app, asked, "apply", "FUNCTION [ARG...]: a function of the library",
                explorer::function_help() + "\n\nAn ARG of - stands for each line of standard "
                                            "input.\n\nExample: hfset apply nat_powset 3")
        .add_flag("--carry", asked.carry, carry_help);
}

void add_initial(CLI::App& command, request& asked, const std::string& help) {
    command.add_option("--initial", asked.initial, help)
        ->type_name("STATE")
        ->allow_extra_args(false);
}

void describe_system_commands(CLI::App& app, request& asked) {
    CLI::App& minimise = add_file_options(
        add_command(app, asked, "minimise",
                    "FILE: join the strongly bisimilar states of a graph or system",
                    "Example: hfset minimise system.aut -o small.aut"),
        asked);
    minimise.alias("minimize");
    add_text(minimise, "-o,--output", asked.output, "OUT",
             "Write a file, in the format or as the picture that its name says");
    minimise.add_flag("--drop-unreachable", asked.drop_unreachable,
                      "Drop the states that the initial one does not reach");
    add_initial(minimise, asked, "The initial state, as the file writes it");
    CLI::App& compare = add_file_options(
        add_command(app, asked, "compare", "A B: whether two initial states are strongly bisimilar",
                    "Example: hfset compare system.aut small.aut"),
        asked);
    add_initial(compare, asked,
                "The initial state in each list of edges; if given twice, in A and then in B");
    compare.add_flag("--exit-code", asked.exit_code,
                     "Exit as cmp does: 0 if bisimilar, 1 if different, 2 for trouble");
}

void describe(CLI::App& app, request& asked) {
    app.require_subcommand(0, 1)->footer("KIND is one of: " + explorer::kind_names() + "\n" +
                                         examples);
    app.set_version_flag("--version", "hfset " + std::to_string(HFSET_VERSION_MAJOR) + "." +
                                          std::to_string(HFSET_VERSION_MINOR) + "." +
                                          std::to_string(HFSET_VERSION_PATCH));
    add_limits(app, asked);

    add_command(app, asked, "show", "[VALUE...]: every view of a number, or every number of a set",
                "Example: hfset show 2008");
    describe_kind_commands(app, asked);
    describe_function_commands(app, asked);
    describe_system_commands(app, asked);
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
    std::string help_flag = "--help";
    if (argc > 1 && argv[1] == std::string("help")) {
        argc = std::min(argc, 3);
        argv[1] = argv[argc - 1];
        argv[argc - 1] = help_flag.data();
    }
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
        throw explorer::usage_error("a command is needed: show, eval, decode, encode, list, draw, "
                                    "apply, minimise or compare");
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
        return explorer::failure_status();
    }
}
