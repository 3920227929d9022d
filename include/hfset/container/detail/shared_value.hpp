#pragma once

#include <memory>
#include <utility>

namespace hfset::detail {

/// A constant that its copies share. It has no moves, so that it never lacks one.
template <class T>
class shared_value {
public:
    explicit shared_value(T value) : value_(std::make_shared<const T>(std::move(value))) {}
    shared_value(const shared_value&) = default;
    shared_value& operator=(const shared_value&) = default;
    ~shared_value() = default;

    const T& operator*() const noexcept { return *value_; }
    const T* operator->() const noexcept { return value_.get(); }

private:
    std::shared_ptr<const T> value_;
};

} // namespace hfset::detail
