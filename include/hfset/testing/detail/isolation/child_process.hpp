#pragma once

#include <hfset/testing/detail/crashes/crash_watch.hpp>
#include <hfset/testing/detail/isolation/safe_fork.hpp>

#include <concepts>
#include <cstddef>
#include <cstdlib>
#include <string>
#include <system_error>

#include <fcntl.h>
#include <sys/socket.h>

namespace hfset::detail {

[[noreturn]] inline void throw_system_error(const char* call, int error = errno) {
    throw std::system_error(error, std::generic_category(),
                            std::string("the option `isolate` failed in ") + call);
}

/// A copy of this process, and a socket to it. Both sides use the same class.
///
/// The child leads a process group, so that whatever it starts ends with it. A terminal's signals
/// do not reach that group, so a second process, the *keeper*, kills it if the parent dies.
class child_process {
public:
    child_process() = default;
    child_process(const child_process&) = delete;
    child_process& operator=(const child_process&) = delete;
    ~child_process() { stop(); }

    [[nodiscard]] bool is_running() const noexcept { return socket_ >= 0; }

    /// The child calls `serve`, and then ends. If it `is_silent`, its output goes nowhere.
    template <std::invocable Serve>
    void start(bool is_silent, Serve serve) {
        int ends[2];
        if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) {
            throw_system_error("socketpair");
        }
        for (const int end : ends) {
            fcntl(end, F_SETFD, FD_CLOEXEC);
#if defined(SO_NOSIGPIPE)
            const int on = 1;
            setsockopt(end, SOL_SOCKET, SO_NOSIGPIPE, &on, sizeof(on));
#endif
        }
        flush_all_output(); // Or both would write what is in the buffers.
        child_ = fork_outside_locks();
        const int error = errno;
        socket_ = ends[child_ == 0 ? 1 : 0];
        close(ends[child_ == 0 ? 0 : 1]);
        if (child_ == 0) {
            become_child(is_silent);
            [&]() noexcept { serve(); }();
            _exit(0);
        }
        if (child_ < 0 || !start_keeper()) {
            const int cause = child_ < 0 ? error : errno;
            stop();
            throw_system_error("fork", cause);
        }
    }

    void stop() noexcept {
        if (group_ > 0) {
            kill(-std::exchange(group_, -1), SIGKILL);
        }
        for (pid_t* const process : {&child_, &keeper_}) {
            if (*process > 0) {
                kill(*process, SIGKILL);
                wait_for_child(std::exchange(*process, -1));
            }
        }
        if (is_running()) {
            close(std::exchange(socket_, -1));
        }
        is_suspended_ = false;
    }

    /// Whether a signal such as SIGSTOP had suspended it, as of the last call of `ending`.
    [[nodiscard]] bool is_suspended() const noexcept { return is_suspended_; }

    /// How it ended, or nothing if it has not.
    std::string ending() {
        int status = 0;
        const pid_t found = waitpid(child_, &status, WNOHANG | WUNTRACED | WCONTINUED);
        if (found == 0) {
            return "";
        }
        if (found > 0 && (WIFSTOPPED(status) || WIFCONTINUED(status))) {
            is_suspended_ = !WIFCONTINUED(status);
            return "";
        }
        child_ = -1;
        stop();
        if (found < 0) {
            return "its process ended"; // The program ignores SIGCHLD, or has collected the status.
        }
        if (WIFEXITED(status)) {
            return "it exited with status " + std::to_string(WEXITSTATUS(status));
        }
        for (const fatal_signal& known : fatal_signals) {
            if (known.number == WTERMSIG(status)) {
                return std::string("it died by ") + known.name;
            }
        }
        return WTERMSIG(status) == SIGKILL
                   ? "it died by SIGKILL"
                   : "it died by the signal " + std::to_string(WTERMSIG(status));
    }

    /// Whether `receive` would find something, or the end, within this time.
    [[nodiscard]] bool has_input(int milliseconds) const noexcept {
        pollfd wanted{socket_, POLLIN, 0};
        return poll(&wanted, 1, milliseconds) > 0;
    }

    // These return false if the other side is gone.

    bool transmit(const void* bytes, std::size_t count) const noexcept {
#if defined(MSG_NOSIGNAL)
        constexpr int flags = MSG_NOSIGNAL;
#else
        constexpr int flags = 0;
#endif
        return repeat(count, [&](std::size_t done) {
            return send(socket_, static_cast<const char*>(bytes) + done, count - done, flags);
        });
    }

    bool receive(void* bytes, std::size_t count) const noexcept {
        return repeat(count, [&](std::size_t done) {
            return recv(socket_, static_cast<char*>(bytes) + done, count - done, 0);
        });
    }

private:
    template <std::invocable<std::size_t> Move>
    static bool repeat(std::size_t count, Move move_bytes) noexcept {
        for (std::size_t done = 0; done < count;) {
            const ssize_t moved = move_bytes(done);
            if (moved == 0 || (moved < 0 && errno != EINTR)) {
                return false;
            }
            done += moved > 0 ? static_cast<std::size_t>(moved) : 0;
        }
        return true;
    }

    /// Parent and child both set each group, since either may run first.
    bool start_keeper() noexcept {
        group_ = child_;
        setpgid(child_, group_);
        const pid_t parent = getpid();
        sigset_t all;
        sigset_t old_mask;
        sigfillset(&all);
        pthread_sigmask(SIG_SETMASK, &all, &old_mask);
        keeper_ = fork();
        if (keeper_ == 0) {
            setpgid(0, group_);
            while (getppid() == parent) {
                poll(nullptr, 0, 10);
            }
            kill(-group_, SIGKILL);
            _exit(0);
        }
        pthread_sigmask(SIG_SETMASK, &old_mask, nullptr);
        if (keeper_ > 0) {
            setpgid(keeper_, group_);
        }
        return keeper_ > 0;
    }

    static void become_child(bool is_silent) noexcept {
        setpgid(0, 0);
        // Outside the terminal's group, a read or a write there would suspend it for good.
        signal(SIGTTIN, SIG_IGN);
        signal(SIGTTOU, SIG_IGN);
        crash_watch::forget_all();
        set_death_callback(nullptr); // libFuzzer would write a file for each crash.
        die_plainly();
#if defined(__linux__)
        prctl(PR_SET_PDEATHSIG, SIGKILL); // In case the keeper is killed with the parent.
#endif
#if defined(__GLIBC__) && defined(_GNU_SOURCE)
        // An `exit` in the property must not run the parent's clean-ups, which may delete its
        // files.
        on_exit(
            [](int status, void*) {
                flush_all_output();
                _exit(status);
            },
            nullptr);
#endif
        if (is_silent) {
            silence(STDOUT_FILENO);
            silence(STDERR_FILENO);
        }
    }

    pid_t child_ = -1;
    pid_t keeper_ = -1;
    pid_t group_ = -1;
    int socket_ = -1;
    bool is_suspended_ = false;
};

} // namespace hfset::detail
