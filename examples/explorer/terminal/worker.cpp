#include "terminal/worker.hpp"

#include "console.hpp"
#include "progress.hpp"

#include <utility>

#if __has_include(<sys/wait.h>)
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>

namespace explorer {
namespace {

volatile std::sig_atomic_t has_interrupt = 0;

void check_call(bool succeeded) {
    if (!succeeded) {
        throw std::system_error(errno, std::generic_category(), "cannot run the calculator");
    }
}

/// Reads or writes all the bytes. Returns false if the other end is closed.
template <class Move>
bool transfer(Move move, int descriptor, void* bytes, std::size_t size) {
    for (std::size_t done = 0; done < size;) {
        const ssize_t count = move(descriptor, static_cast<char*>(bytes) + done, size - done);
        if (count == 0 || (count < 0 && errno != EINTR)) {
            return false;
        }
        done += count < 0 ? 0 : static_cast<std::size_t>(count);
    }
    return true;
}

void send_message(int socket, std::string text) {
    std::size_t size = text.size();
    check_call(transfer(write, socket, &size, sizeof size) &&
               transfer(write, socket, text.data(), size));
}

/// Gives nothing once the other end is closed.
std::optional<std::string> receive_message(int socket) {
    std::size_t size = 0;
    if (!transfer(read, socket, &size, sizeof size)) {
        return std::nullopt;
    }
    std::string text(size, ' ');
    return transfer(read, socket, text.data(), size) ? std::optional(text) : std::nullopt;
}

/// Waits for the end of the process that does the job. If the program ends first, so does the job.
void outlive(pid_t original, int lifeline, int socket) {
    std::array<pollfd, 2> ends{{{lifeline, POLLIN, 0}, {socket, POLLIN, 0}}};
    while (poll(ends.data(), ends.size(), -1) < 0 && errno == EINTR) {
    }
    if (ends[0].revents == 0) {
        kill(original, SIGKILL);
    }
}

/// Returns nothing in the copy, if the process that did the job died of it.
std::optional<std::string> run_beside_copy(const worker::job& work, const std::string& request,
                                           int socket) {
    std::array<int, 2> lifeline{};
    check_call(pipe(lifeline.data()) == 0);
    const pid_t original = getpid();
    const pid_t copy = fork();
    if (copy == 0) {
        close(lifeline[1]);
        outlive(original, lifeline[0], socket);
        close(lifeline[0]);
        progress::restart_after_fork();
        return std::nullopt;
    }
    // If there is no room for a copy, the job still runs, but to its end.
    std::signal(SIGINT, copy > 0 ? SIG_DFL : SIG_IGN);
    std::string reply = work(request);
    flush_output();
    std::signal(SIGINT, SIG_IGN);
    if (copy > 0) {
        kill(copy, SIGKILL);
        waitpid(copy, nullptr, 0);
    }
    close(lifeline[0]);
    close(lifeline[1]);
    return reply;
}

[[noreturn]] void serve(int socket, const worker::job& work) {
    try {
        while (const std::optional<std::string> request = receive_message(socket)) {
            const std::optional<std::string> reply = run_beside_copy(work, *request, socket);
            send_message(socket, reply ? "+" + *reply : "");
        }
    } catch (const std::exception&) {
        std::_Exit(1);
    }
    std::_Exit(0);
}

} // namespace

worker::worker(job work) : work_(std::move(work)) {
    std::array<int, 2> ends{};
    check_call(socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) == 0);
    flush_output();
    std::signal(SIGINT, SIG_IGN);
    const pid_t child = fork();
    check_call(child >= 0);
    close(ends[child == 0 ? 0 : 1]);
    if (child == 0) {
        serve(ends[1], work_);
    }
    socket_ = ends[0];
    // Unlike std::signal, this lets Ctrl-C end the wait for a line.
    struct sigaction on_interrupt = {};
    on_interrupt.sa_handler = [](int) { has_interrupt = 1; };
    sigaction(SIGINT, &on_interrupt, nullptr);
}

worker::~worker() { close(socket_); }

std::optional<std::string> worker::run(const std::string& request) {
    has_interrupt = 0;
    send_message(socket_, request);
    const std::optional<std::string> reply = receive_message(socket_);
    if (!reply) {
        throw std::runtime_error("the calculator's process has ended");
    }
    return reply->empty() ? std::nullopt : std::optional(reply->substr(1));
}

bool worker::was_interrupted() { return has_interrupt != 0; }

} // namespace explorer
#else
namespace explorer {

worker::worker(job work) : work_(std::move(work)) {}
worker::~worker() = default;
std::optional<std::string> worker::run(const std::string& request) { return work_(request); }
bool worker::was_interrupted() { return false; }

} // namespace explorer
#endif
