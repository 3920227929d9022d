#pragma once

#include <hfset/natural/detail/exact_call.hpp>

#include <concepts>
#include <memory>
#include <utility>

// A check shows a value that it cannot print by what it was made from. To learn that, it makes the
// value once more with a log, to which each codec reports that calls a user's function.

namespace hfset::detail {

// A value's text depends on what a file sees: its enumerators, its `operator<<`, the type behind
// a pointer. With this as their `File`, templates are separate in each file, and the linker cannot
// put one file's in place of another's.
namespace {
struct this_file;
}

// The floor `check/` defines these two.
struct printer;

template <class T, class File>
struct printer_in_file;

/// It is null unless a file that makes a T has <hfset/check.hpp>. Its address stands for T.
template <class T>
inline const printer* printer_of = nullptr;

/// A codec's code is shared by files with and without that header. So it cannot name a printer, and
/// those that have one put it in place before `main`.
template <class T, class File>
bool offer_printer() noexcept {
    if constexpr (requires { printer_in_file<T, File>::functions; }) {
        printer_of<T> = &printer_in_file<T, File>::functions;
    }
    return true;
}

template <class T, class File>
inline const bool has_offered_printer = offer_printer<T, File>();

class origin_log {
public:
    /// That of the calling thread, which is mostly null.
    static origin_log*& current() noexcept {
        thread_local origin_log* log = nullptr;
        return log;
    }

    /// `make(read())`, where `make` is a user's.
    template <std::move_constructible Value, std::invocable Read, class Make>
    HFSET_DETAIL_NEVER_INLINE Value trace(Read read, const Make& make, bool is_one_way = false) {
        begin_source();
        auto source = read();
        end_source(printer_for<decltype(source)>(), std::addressof(source), is_one_way);
        Value value = detail::call_exactly(make, std::move(source));
        end_value(printer_for<Value>(), std::addressof(value));
        return value;
    }

    /// Whether parts were made in another order than their holder has them in.
    bool is_out_of_order = false;

protected:
    ~origin_log() = default;

private:
    template <class T>
    static const printer* printer_for() noexcept {
        static_cast<void>(&has_offered_printer<T, this_file>);
        return printer_of<T>;
    }

    virtual void begin_source() = 0;
    virtual void end_source(const printer* type, const void* source, bool is_one_way) = 0;
    virtual void end_value(const printer* type, const void* value) = 0;
};

} // namespace hfset::detail
