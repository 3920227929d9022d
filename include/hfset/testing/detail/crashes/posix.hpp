#pragma once

#include <cerrno>
#include <concepts>
#include <cstddef>
#include <cstdlib>
#include <iterator>
#include <string>
#include <string_view>

#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#if defined(__linux__)
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

// Signals on a POSIX system.

namespace hfset::detail {

struct fatal_signal {
    int number;
    const char* name;
    /// Whether a program that handles it goes on as a rule. It is then left alone.
    bool is_routine = false;
};

inline constexpr fatal_signal fatal_signals[] = {
    {SIGABRT, "SIGABRT"},       {SIGBUS, "SIGBUS"},         {SIGFPE, "SIGFPE"},
    {SIGILL, "SIGILL"},         {SIGSEGV, "SIGSEGV"},       {SIGSYS, "SIGSYS"},
    {SIGTRAP, "SIGTRAP"},       {SIGINT, "SIGINT"},         {SIGTERM, "SIGTERM"},
    {SIGALRM, "SIGALRM", true}, {SIGPIPE, "SIGPIPE", true}, {SIGXCPU, "SIGXCPU", true}};

using thread_name = pthread_t;

inline thread_name calling_thread() noexcept { return pthread_self(); }
inline bool is_calling_thread(thread_name which) noexcept {
    return pthread_equal(which, pthread_self()) != 0;
}
inline long calling_process() noexcept { return getpid(); }
inline void pause_a_millisecond() noexcept { poll(nullptr, 0, 1); }

inline void write_error(std::string_view text) noexcept {
    while (!text.empty()) {
        const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
        if (written < 0 && errno != EINTR) {
            return;
        }
        text.remove_prefix(written > 0 ? static_cast<std::size_t>(written) : 0);
    }
}

inline void silence(int output) noexcept {
    if (const int nowhere = open("/dev/null", O_WRONLY); nowhere >= 0) {
        dup2(nowhere, output);
        close(nowhere);
    }
}

/// Makes a new child process die of a signal at once: with no handler, and without a core file.
inline void die_plainly() noexcept {
    for (const fatal_signal& next : fatal_signals) {
        struct sigaction old{};
        sigaction(next.number, nullptr, &old);
        if (!next.is_routine && old.sa_handler != SIG_IGN) {
            signal(next.number, SIG_DFL);
        }
    }
#if defined(__linux__)
    // Linux ignores a limit of 0 if it pipes the core to a crash reporter, but not one of 1 byte.
    // The limit covers the programs that this process starts, but may be too low to set.
    const rlimit no_core{1, 1};
    prctl(PR_SET_DUMPABLE, 0);
#else
    const rlimit no_core{0, 0};
#endif
    setrlimit(RLIMIT_CORE, &no_core);
}

/// Returns the status, or -1 if the program has collected it already.
inline int wait_for_child(pid_t child) noexcept {
    int status = -1;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return status;
}

inline constexpr unsigned seconds_to_print = 2;
inline constexpr std::string_view value_not_printed = "hfset: the value could not be printed\n";

/// `fork` takes the heap's locks, which a crash may have left held. If it does not return in time,
/// this ends the program.
inline pid_t fork_or_abort() noexcept {
    struct sigaction give_up{};
    struct sigaction old_action{};
    give_up.sa_handler = [](int) {
        write_error(value_not_printed);
        signal(SIGABRT, SIG_DFL);
        std::abort();
    };
    sigset_t only_alarm;
    sigset_t old_mask;
    sigemptyset(&only_alarm);
    sigaddset(&only_alarm, SIGALRM);
    const unsigned old_alarm = alarm(seconds_to_print);
    sigaction(SIGALRM, &give_up, &old_action);
    pthread_sigmask(SIG_UNBLOCK, &only_alarm, &old_mask);
    const pid_t child = fork();
    alarm(old_alarm);
    pthread_sigmask(SIG_SETMASK, &old_mask, nullptr);
    sigaction(SIGALRM, &old_action, nullptr);
    return child;
}

/// A `fork` that may be called in a signal handler.
inline pid_t fork_in_handler() noexcept {
#if defined(__GLIBC__) && defined(_GNU_SOURCE) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 234
    return _Fork();
#elif defined(__linux__) && defined(SYS_fork) && !defined(__sparc__)
    return static_cast<pid_t>(syscall(SYS_fork));
#elif defined(__linux__) && !defined(SYS_fork)
    return static_cast<pid_t>(syscall(SYS_clone, long{SIGCHLD}, 0L, 0L, 0L, 0L));
#else
    return fork_or_abort();
#endif
}

/// Writes a text that takes memory to make, although the heap may be broken or locked. A child
/// process does it, so that a second crash or a deadlock costs nothing.
template <std::invocable MakeText>
void write_value_after_crash(MakeText make_text) noexcept {
    constexpr int written = 99; // A sanitizer may put its own status in place of 0.
    const pid_t child = fork_in_handler();
    if (child != 0) {
        const int status = child > 0 ? wait_for_child(child) : 0;
        if (status != -1 && !(WIFEXITED(status) && WEXITSTATUS(status) == written)) {
            write_error(value_not_printed);
        }
        return;
    }
    die_plainly();
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    signal(SIGALRM, SIG_DFL);
    alarm(seconds_to_print);
    // What the heap or a sanitizer says about this child would only mislead.
    const int error_output = dup(STDERR_FILENO);
    silence(STDERR_FILENO);
    try {
        const std::string text = make_text();
        dup2(error_output, STDERR_FILENO);
        write_error(text);
        _exit(written);
    } catch (...) {
        _exit(1);
    }
}

/// A stack for the calling thread's handlers, since its own may have overflowed.
class handler_stack {
public:
    handler_stack() noexcept {
        stack_t own{};
        own.ss_sp = memory_;
        own.ss_size = bytes;
        is_set_ = memory_ != MAP_FAILED && sigaltstack(&own, &previous_) == 0;
    }

    handler_stack(const handler_stack&) = delete;
    handler_stack& operator=(const handler_stack&) = delete;

    ~handler_stack() {
        if (is_set_) {
            // macOS wants a size even to turn the stack off.
            previous_.ss_size = (previous_.ss_flags & SS_DISABLE) != 0 ? bytes : previous_.ss_size;
            sigaltstack(&previous_, nullptr);
        }
        if (memory_ != MAP_FAILED) {
            munmap(memory_, bytes);
        }
    }

private:
    /// The deepest value can be made on it. Only the pages in use take memory.
    static constexpr std::size_t bytes = std::size_t{8} << 20;

    void* memory_ = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
    stack_t previous_{};
    bool is_set_;
};

/// Calls `Report` with the name of a fatal signal, and then does what would have been done.
template <void (*Report)(const char*) noexcept>
class crash_handlers {
public:
    static void install() noexcept {
        for (std::size_t i = 0; i < count; ++i) {
            struct sigaction old{};
            sigaction(fatal_signals[i].number, nullptr, &old);
            if (old.sa_sigaction == &handle || old.sa_handler == SIG_IGN ||
                (fatal_signals[i].is_routine && old.sa_handler != SIG_DFL)) {
                continue;
            }
            previous_[i] = old;
            struct sigaction own = old;
            own.sa_sigaction = &handle;
            own.sa_flags |= SA_SIGINFO | SA_ONSTACK;
            sigaction(fatal_signals[i].number, &own, nullptr);
        }
    }

    /// A handler that the program has set meanwhile stays.
    static void remove() noexcept {
        for (std::size_t i = 0; i < count; ++i) {
            struct sigaction now{};
            sigaction(fatal_signals[i].number, nullptr, &now);
            if (now.sa_sigaction == &handle) {
                sigaction(fatal_signals[i].number, &previous_[i], nullptr);
            }
        }
    }

private:
    static constexpr std::size_t count = std::size(fatal_signals);

    static void handle(int number, siginfo_t* details, void* context) {
        std::size_t i = 0;
        while (fatal_signals[i].number != number) {
            ++i;
        }
        const int saved_errno = errno;
        Report(fatal_signals[i].name);
        errno = saved_errno;
        const struct sigaction& next = previous_[i];
        if (next.sa_handler == SIG_DFL) {
            signal(number, SIG_DFL);
            raise(number);
        } else if ((next.sa_flags & SA_SIGINFO) != 0) {
            next.sa_sigaction(number, details, context);
        } else {
            next.sa_handler(number);
        }
    }

    static inline struct sigaction previous_[count];
};

} // namespace hfset::detail
