#pragma once

#include <hfset/natural/detail/word.hpp>

#include <cstdint>
#include <cstring>
#include <ctime>
#include <string_view>

namespace hfset::detail {

/// Places entries in a hash table by a secret, so that no input can be made to crowd one place.
/// No result depends on it.
class keyed_hash {
public:
    /// The same for one copy of hfset in one process.
    static const keyed_hash& shared() noexcept {
        static const keyed_hash hash;
        return hash;
    }

    [[nodiscard]] word start() const noexcept { return start_; }

    /// The hash of a sequence after one more word. All its bits are usable.
    [[nodiscard]] word step(word state, word next) const noexcept {
        state = (state ^ next) * first_;
        state = (state ^ state >> 32) * second_;
        return state ^ state >> 32;
    }

    word operator()(word key) const noexcept { return step(start_, key); }

    word operator()(std::string_view text) const noexcept {
        word state = (*this)(word{text.size()});
        for (; text.size() > sizeof(word); text.remove_prefix(sizeof(word))) {
            word next = 0;
            std::memcpy(&next, text.data(), sizeof(word));
            state = step(state, next);
        }
        word last = 0;
        for (const char c : text) {
            last = last << 8 | static_cast<unsigned char>(c);
        }
        return step(state, last);
    }

private:
    /// From the clocks and from addresses that the system randomises, which cannot fail or block.
    keyed_hash() noexcept {
        const int on_stack = 0;
        for (const word source :
             {word{reinterpret_cast<std::uintptr_t>(this)},
              word{reinterpret_cast<std::uintptr_t>(&on_stack)},
              static_cast<word>(std::time(nullptr)), static_cast<word>(std::clock())}) {
            start_ = scramble(start_ + source + golden_ratio);
        }
        first_ = scramble(start_ + golden_ratio) | 1;
        second_ = scramble(start_ - golden_ratio) | 1;
    }

    word start_ = 0;
    word first_ = 0;
    word second_ = 0;
};

} // namespace hfset::detail
