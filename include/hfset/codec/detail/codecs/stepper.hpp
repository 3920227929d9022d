#pragma once

#include <hfset/codec/detail/codecs/counted_codec.hpp>

#include <optional>

// A stepper turns a codec's value into the next one where it lies. It is made from the codec and
// the value's code. `step` returns false if it went from the last value back to the first.
// A codec that can do better than to decode each value specialises `stepper` or `value_run`.

namespace hfset::detail {

/// Moves a code on, and returns false if it went back to 0.
template <natural W>
bool step_code(W& code, const tally<W>& count) {
    code = successor(code);
    if (is_below(code, count)) {
        return true;
    }
    code = from_word<W>(0);
    return false;
}

/// A *run* is the values that can be stepped through from one code on, such as those of one
/// alternative. It is made from a code, and writes that code's value if it is given one. Its `step`
/// returns false at its end, and then changes nothing. Unless it is specialised, it has one value.
template <codec C>
struct value_run {
    value_run(const C& numbering, const work_code_t<C>& code, value_t<C>* value) {
        if (value != nullptr) {
            *value = numbering.decode(viewed_as<code_t<C>>(code));
        }
    }

    static bool step(const C& /*numbering*/, value_t<C>& /*value*/) { return false; }
};

/// Unless it is specialised, it goes from run to run.
template <codec C>
class stepper {
    using W = work_code_t<C>;

public:
    stepper(const C& numbering, const W& code)
        : code_(code), count_(count_to_decode(numbering, code)), run_(numbering, code, nullptr) {}

    bool step(const C& numbering, value_t<C>& value) {
        const bool went_on = step_code(code_, count_);
        if (!run_.step(numbering, value)) {
            run_ = value_run<C>(numbering, code_, &value);
        }
        return went_on;
    }

private:
    W code_;
    tally<W> count_;
    value_run<C> run_;
};

/// A part's values from one code to its last. It is empty until it is started.
template <codec Part>
class part_run {
public:
    void start(const Part& part, const work_code_t<Part>& code) {
        const tally<work_code_t<Part>> count = count_to_decode(part, code);
        left_ = count ? saturated(minus(*count, code)) - 1 : huge;
        if (left_ > 0) {
            steps_.emplace(part, code);
        }
    }

    bool step(const Part& part, value_t<Part>& value) {
        HFSET_DETAIL_ASSERT(has_next());
        --left_;
        return steps_->step(part, value);
    }

    [[nodiscard]] bool has_next() const noexcept { return left_ > 0; }

private:
    word left_ = 0;
    std::optional<stepper<Part>> steps_;
};

} // namespace hfset::detail
