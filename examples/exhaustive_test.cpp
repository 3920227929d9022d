// Tests a function on every value of a configuration struct.

#include <hfset/testing.hpp>

#include <iostream>
#include <optional>

enum class compression { none, fast, dense };

struct config {
    compression method = compression::none;
    bool is_encrypted = false;
    int threads = 1;
    std::optional<int> block_shift;
};

/// The valid ones. Without this, `check_all` would try any `int` in the last two fields.
template <>
struct hfset::codec_traits<config> {
    template <natural N>
    static auto make() {
        return struct_of(&config::method, &config::is_encrypted,
                         field(&config::threads, between<N>(1, 8)),
                         field(&config::block_shift, optional_of(between<N>(7, 16))));
    }
};

/// The function under test, with a fault.
int bytes_a_thread(const config& c) {
    return (1 << c.block_shift.value_or(12)) / c.threads - (c.is_encrypted ? 16 : 0);
}

int main() {
    std::cout << hfset::check_all([](const config& c) { return bytes_a_thread(c) >= 0; }) << '\n';
    std::cout << hfset::check_all([](const config& c) { return bytes_a_thread(c) > 0; }) << '\n';
}
