#pragma once

#include <atomic>
#include <concepts>
#include <memory>

namespace hfset::detail {

/// Where a codec keeps its counts of each size, for the next call that asks for them. tables.hpp
/// knows what they are, so that a program which sizes nothing need not.
class kept_tables {
public:
    struct keeper {
        virtual ~keeper() = default;
    };

    ~kept_tables() { delete kept_.load(); }

    /// Makes it on the first call. Each call names the same type.
    template <std::derived_from<keeper> Keeper>
    Keeper& get() {
        keeper* known = kept_.load();
        if (known == nullptr) {
            auto made = std::make_unique<Keeper>();
            if (kept_.compare_exchange_strong(known, made.get())) {
                known = made.release();
            }
        }
        return static_cast<Keeper&>(*known);
    }

private:
    std::atomic<keeper*> kept_ = nullptr;
};

} // namespace hfset::detail
