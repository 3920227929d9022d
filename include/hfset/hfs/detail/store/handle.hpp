#pragma once

#include <hfset/natural/detail/read.hpp>

#include <atomic>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>

// How a set or an urelement is laid out. Each value has exactly one form.

namespace hfset::detail {

struct node_table;

/// A value that does not fit a word. Its `size` words follow it in the same allocation: the
/// handles of a set's elements, ascending, or the words of an urelement.
struct alignas(word) node {
    /// The top bits of `digest`.
    static constexpr word pure_flag = word{1} << 63;
    static constexpr word rank_is_level_flag = word{1} << 62;

    [[nodiscard]] std::span<word> words() noexcept {
        return {reinterpret_cast<word*>(this + 1), size};
    }

    std::atomic<std::size_t> owners;
    /// The next in its bucket, or among the nodes that are being freed.
    node* next;
    node_table* table;
    word digest;
    std::uint32_t size;
    std::uint32_t level;
};

/// A value in one word, which owns nothing. The low bits tell its form:
///   xx1  a small set: bits 1 to 16 stand for the urelements 0 to 15, and bits 17 to 63 for the
///        pure sets with the codes 0 to 46
///   x10  an urelement below 2^62
///   x00  the address of a node
struct handle {
    static constexpr unsigned small_urelements = 16;
    static constexpr unsigned pure_shift = small_urelements + 1;
    static constexpr word urelement_slots = (word{1} << pure_shift) - 2;
    static constexpr word pure_code_bound = word{1} << (word_bits - pure_shift);
    static constexpr word urelement_bound = word{1} << 62;

    static constexpr handle empty_set() noexcept { return {1}; }

    static constexpr handle pure(word code) noexcept {
        HFSET_DETAIL_ASSERT(code < pure_code_bound);
        return {code << pure_shift | 1};
    }

    static constexpr handle urelement(word value) noexcept {
        HFSET_DETAIL_ASSERT(value < urelement_bound);
        return {value << 2 | 2};
    }

    static handle of(node* n) noexcept { return {reinterpret_cast<std::uintptr_t>(n)}; }

    /// The element that a bit of a small set stands for.
    static constexpr handle in_slot(unsigned slot) noexcept {
        return slot < pure_shift ? urelement(slot - 1) : pure(slot - pure_shift);
    }

    [[nodiscard]] constexpr bool is_node() const noexcept { return bits % 4 == 0; }
    [[nodiscard]] constexpr bool is_small_set() const noexcept { return bits % 2 == 1; }
    [[nodiscard]] constexpr bool is_small_urelement() const noexcept { return bits % 4 == 2; }
    [[nodiscard]] constexpr bool is_small_pure() const noexcept {
        return (bits & (urelement_slots | 1)) == 1;
    }

    [[nodiscard]] constexpr word slot_bits() const noexcept { return bits - 1; }
    [[nodiscard]] constexpr word pure_code() const noexcept { return bits >> pure_shift; }
    [[nodiscard]] constexpr word small_value() const noexcept { return bits >> 2; }

    [[nodiscard]] node& target() const noexcept {
        HFSET_DETAIL_ASSERT(is_node() && bits != 0);
        return *std::bit_cast<node*>(static_cast<std::uintptr_t>(bits));
    }

    /// This value's bit in a small set, or 0 if no small set can hold it.
    [[nodiscard]] constexpr word slot_bit() const noexcept {
        if (is_small_pure()) {
            return pure_code() < word_bits - pure_shift ? word{1} << (pure_code() + pure_shift) : 0;
        }
        return is_small_urelement() && small_value() < small_urelements ? word{2} << small_value()
                                                                        : 0;
    }

    [[nodiscard]] bool is_urelement() const noexcept {
        return is_small_urelement() || (is_node() && target().level == 0);
    }

    /// Whether no urelement occurs at any depth.
    [[nodiscard]] bool is_pure() const noexcept {
        return is_node() ? (target().digest & node::pure_flag) != 0 : is_small_pure();
    }

    [[nodiscard]] std::size_t size() const noexcept {
        if (is_small_set()) {
            return ones_in(slot_bits());
        }
        return is_urelement() ? 0 : target().size;
    }

    /// 0 for an urelement, and for a set one more than its elements have; 1 if it has none.
    /// A higher level means a greater code.
    [[nodiscard]] std::uint32_t level() const noexcept {
        if (is_small_set()) {
            const word code = pure_code();
            return code < 4 ? 1 + width_of(code) : code < 16 ? 4 : code < 65536 ? 5 : 6;
        }
        return is_node() ? target().level : 0;
    }

    /// As the level, but the empty set counts 0, like an urelement.
    [[nodiscard]] std::uint32_t rank() const noexcept {
        const bool is_level = is_node()
                                  ? (target().digest & node::rank_is_level_flag) != 0
                                  : is_small_urelement() || (pure_code() == 0 && slot_bits() != 0);
        return is_level ? level() : level() - 1;
    }

    /// Depends on the value alone.
    [[nodiscard]] word digest() const noexcept {
        return is_node() ? target().digest : scramble(bits);
    }

    /// Null if the value needs no table.
    [[nodiscard]] node_table* table() const noexcept {
        return is_node() ? target().table : nullptr;
    }

    /// Equal values, provided that both are of one table.
    friend constexpr bool operator==(handle, handle) = default;

    word bits;
};

/// A place among the elements of a set. An urelement has none.
class element_cursor {
public:
    element_cursor() = default;

    static element_cursor first(handle set) noexcept {
        return {set, set.is_small_set() ? set.slot_bits() : 0};
    }
    static element_cursor past_last(handle set) noexcept {
        return {set, set.is_node() ? set.size() : 0};
    }

    [[nodiscard]] handle get() const noexcept {
        HFSET_DETAIL_ASSERT(!at_end());
        return set_.is_node() ? handle{set_.target().words()[to_size(place_)]}
                              : handle::in_slot(lowest_bit(place_));
    }

    void advance() noexcept { place_ = set_.is_node() ? place_ + 1 : place_ & (place_ - 1); }

    void retreat() noexcept {
        place_ = set_.is_node() ? place_ - 1 : place_ | std::bit_floor(set_.slot_bits() & ~place_);
    }

    [[nodiscard]] handle set() const noexcept { return set_; }
    [[nodiscard]] bool at_start() const noexcept { return *this == first(set_); }
    [[nodiscard]] bool at_end() const noexcept { return *this == past_last(set_); }

    friend bool operator==(element_cursor a, element_cursor b) noexcept {
        return a.place_ == b.place_;
    }

private:
    element_cursor(handle set, word place) noexcept : set_(set), place_(place) {}

    handle set_ = handle::empty_set();
    /// An index into a node, or the slots of a small set that are still to come.
    word place_ = 0;
};

template <std::invocable<handle> Visit>
void for_each_element(handle set, Visit visit) {
    if (set.is_small_set()) {
        for (word rest = set.slot_bits(); rest != 0; rest &= rest - 1) {
            visit(handle::in_slot(lowest_bit(rest)));
        }
    } else if (!set.is_urelement()) {
        for (const word element : set.target().words()) {
            visit(handle{element});
        }
    }
}

/// Calls `use(words)` with the value of an urelement, and returns its result.
template <std::invocable<const word_span&> Use>
auto with_urelement_words(handle urelement, Use use) {
    const word one_word = urelement.small_value();
    return use(word_span(urelement.is_node() ? std::span<const word>(urelement.target().words())
                                             : std::span<const word>(&one_word, 1)));
}

} // namespace hfset::detail
