// The kernels that are alike on vectors of any width. A template cannot choose its target, so each
// struct of vector kernels includes this text among its members. It defines `vector`, `lanes`,
// `zip_halves`, `alternate_words` and two macros: its target, and the constraint for its registers.

HFSET_DETAIL_TARGET static vector load(const void* from) noexcept {
    vector value;
    __builtin_memcpy(&value, from, sizeof value);
    return value;
}

HFSET_DETAIL_TARGET static void store(void* to, vector value) noexcept {
    __builtin_memcpy(to, &value, sizeof value);
}

HFSET_DETAIL_TARGET static vector shuffle_bytes(vector table, vector indices) noexcept {
    vector result;
    __asm__("vpshufb {%2, %1, %0|%0, %1, %2}"
            : "=" HFSET_DETAIL_REGISTER(result)
            : HFSET_DETAIL_REGISTER(table), HFSET_DETAIL_REGISTER(indices));
    return result;
}

HFSET_DETAIL_TARGET static vector look_up(vector table, vector bytes) noexcept {
    return shuffle_bytes(table, bytes & low_nibbles);
}

template <word_type W>
HFSET_DETAIL_TARGET static word count(const W* words, std::size_t size) noexcept {
    const vector table = load(nibble_ones.data());
    vector sums{};
    std::size_t i = 0;
    for (; i + lanes <= size; i += lanes) {
        const vector bytes = load(words + i);
        vector ones = look_up(table, bytes) + look_up(table, bytes >> 4);
        __asm__("vpsadbw {%1, %0, %0|%0, %0, %1}"
                : "+" HFSET_DETAIL_REGISTER(ones)
                : HFSET_DETAIL_REGISTER(vector{}));
        sums += ones;
    }
    word total = count_loop(words + i, size - i);
    HFSET_DETAIL_UNROLL_BY(8)
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        total += sums[lane];
    }
    return total;
}

template <word_type X, word_type Y, word_type Z>
HFSET_DETAIL_TARGET static std::size_t merge(const X* x, const Y* y, std::size_t size,
                                             Z* z) noexcept {
    const vector to_even = load(nibble_spread.data());
    const vector to_odd = to_even << 1;
    std::size_t i = 0;
    for (; i + lanes <= size; i += lanes) {
        // Unpacking stays within 128-bit lanes, so each lane gets one word from either half.
        const vector a = zip_halves(load(x + i));
        const vector b = zip_halves(load(y + i));
        const vector low = look_up(to_even, a) | look_up(to_odd, b);
        const vector high = look_up(to_even, a >> 4) | look_up(to_odd, b >> 4);
        vector merged;
        __asm__("vpunpcklbw {%2, %1, %0|%0, %1, %2}"
                : "=" HFSET_DETAIL_REGISTER(merged)
                : HFSET_DETAIL_REGISTER(low), HFSET_DETAIL_REGISTER(high));
        store(z + 2 * i, merged);
        __asm__("vpunpckhbw {%2, %1, %0|%0, %1, %2}"
                : "=" HFSET_DETAIL_REGISTER(merged)
                : HFSET_DETAIL_REGISTER(low), HFSET_DETAIL_REGISTER(high));
        store(z + 2 * i + lanes, merged);
    }
    return i;
}

/// Each 128-bit lane becomes a word of its even bits, then a word of its odd bits.
HFSET_DETAIL_TARGET static vector split_lanes(vector bytes) noexcept {
    const vector table = load(nibble_split.data());
    const vector nibbles = look_up(table, bytes) | look_up(table << 2, bytes >> 4);
    const vector crossed = (nibbles ^ nibbles >> 4) & 0x00f000f000f000f0;
    return shuffle_bytes(nibbles ^ crossed ^ crossed << 4, load(bytes_by_parity.data()));
}

template <word_type Z, word_type W>
HFSET_DETAIL_TARGET static std::size_t unmerge(const Z* z, std::size_t size, W* x, W* y) noexcept {
    std::size_t i = 0;
    for (; i + lanes <= size; i += lanes) {
        const vector low = split_lanes(load(z + 2 * i));
        const vector high = split_lanes(load(z + 2 * i + lanes));
        store(x + i, alternate_words<0>(low, high));
        store(y + i, alternate_words<1>(low, high));
    }
    return i;
}
