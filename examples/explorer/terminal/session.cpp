#include "terminal/session.hpp"

#include "calculator/help.hpp"
#include "console.hpp"
#include "terminal/line_editor.hpp"
#include "terminal/worker.hpp"

#include <iterator>
#include <sstream>

namespace explorer {

int converse(calculator& known) {
    // A request is a line's number and its text. A reply is its outcome and the defined names.
    worker computing([&known](const std::string& request) {
        const std::size_t space = request.find(' ');
        bool goes_on = true;
        const bool is_done =
            for_line(std::stoul(request.substr(0, space)), request.substr(space + 1),
                     [&](const std::string& line) { goes_on = known.answer(line, print_line); });
        std::string reply = !is_done ? "failed" : goes_on ? "done" : "quit";
        for (const auto& entry : known.names) {
            reply.append(" ").append(entry.first);
        }
        return reply;
    });
    std::vector<std::string> words = known_words();
    const std::size_t known_count = words.size();
    line_editor editor;
    print_line("Type help to see what you can write, and quit to leave.");
    int status = 0;
    for (std::size_t number = 1;; ++number) {
        const std::optional<std::string> line = editor.read(words);
        if (!line) {
            print("\n");
            return status;
        }
        const std::optional<std::string> reply =
            computing.run(std::to_string(number) + " " + *line);
        if (!reply) {
            print("\n");
            print_note(std::string(worker::was_interrupted() ? "interrupted"
                                                             : "the computation ended early") +
                       "; the names are as they were before this line");
            status = worker::was_interrupted() ? status : 1;
            continue;
        }
        std::istringstream fields(*reply);
        std::string outcome;
        fields >> outcome;
        if (outcome == "quit") {
            return status;
        }
        status = outcome == "failed" ? 1 : status;
        words.resize(known_count);
        words.insert(words.end(), std::istream_iterator<std::string>(fields), {});
    }
}

} // namespace explorer
