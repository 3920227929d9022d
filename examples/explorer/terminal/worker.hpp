#pragma once

#include <functional>
#include <optional>
#include <string>

namespace explorer {

/// Does one job after another in a process of its own, which keeps its memory between them.
///
/// Neither GMP nor the library can be asked to stop, so Ctrl-C kills that process. A copy of it,
/// made before the job began, then goes on in its place. Without `fork`, jobs run in this process.
class worker {
public:
    using job = std::function<std::string(const std::string& request)>;

    /// From now on Ctrl-C does not end this process.
    explicit worker(job work);
    worker(const worker&) = delete;
    worker& operator=(const worker&) = delete;
    ~worker();

    /// The job's reply, or nothing if it was cut short. Then the job has changed nothing.
    std::optional<std::string> run(const std::string& request);

    /// Whether Ctrl-C was pressed during the last job.
    static bool was_interrupted();

private:
    job work_;
    int socket_ = -1;
};

} // namespace explorer
