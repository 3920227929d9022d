#pragma once

#include <memory>

namespace hfset::detail {

/// What `operator->` returns in an iterator that gives its values by value.
template <class Value>
struct arrow {
    const Value* operator->() const noexcept { return std::addressof(value); }

    Value value;
};

} // namespace hfset::detail
