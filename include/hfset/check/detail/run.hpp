#pragma once

#include <hfset/check/check_result.hpp>
#include <hfset/check/detail/search/search.hpp>

#include <utility>

// Start here. search/ picks the values and tries them, and text/ says what happened.

namespace hfset::detail {

template <bool Spreads, codec C, class Holds>
check_result<value_t<C>> run_check(const C& numbering, Holds& holds, const check_options& options) {
    using big = on_use<plain_natural, C>;
    size_tables<big> tables(numbering);
    codec_trial<C, Holds, Spreads> property(numbering, holds);
    outcome run =
        search<big>(tables, saturated(count_within(numbering, word_bits)), options, property).run();
    return {std::move(run), std::move(property.counterexample)};
}

} // namespace hfset::detail
