// Tests a function on every value of a configuration struct.

#include <hfset/data.hpp>

#include <iostream>
#include <optional>

enum class codec_choice { none, fast, dense };

struct config {
    codec_choice compression = codec_choice::none;
    bool is_encrypted = false;
    int threads = 1;
    std::optional<int> block_shift;
};

/// The function under test, with a fault.
int bytes_a_thread(const config& c) {
    return (1 << c.block_shift.value_or(12)) / c.threads - (c.is_encrypted ? 16 : 0);
}

int main() {
    using namespace hfset;
    const auto configs = struct_of(
        field(&config::compression,
              choice_of<int>({codec_choice::none, codec_choice::fast, codec_choice::dense})),
        &config::is_encrypted, field(&config::threads, between<int>(1, 8)),
        field(&config::block_shift, optional_of(between<int>(7, 16))));

    std::cout << configs.count() << " configurations\n";
    for_each_value(configs, [&](const config& c) {
        if (bytes_a_thread(c) <= 0) {
            std::cout << "number " << configs.encode(c) << " fails, with " << c.threads
                      << " threads\n";
        }
    });
}
