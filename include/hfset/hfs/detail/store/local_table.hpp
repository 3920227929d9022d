#pragma once

#include <hfset/hfs/detail/store/set_summary.hpp>
#include <hfset/hfs/detail/store/table.hpp>

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>
#include <optional>
#include <span>

// The table in which new sets are made. It is born with the sets that have a code below 64, of
// which every code of one word is made.

namespace hfset::detail {

/// The values with the codes 0 to 63 under one urelement limit. Its nodes are stored in it, and
/// are never freed.
class low_codes {
public:
    /// Under 0 and any higher limit, each of these values fits a word.
    static constexpr word last_limit = 4;

    low_codes(node_table& table, word limit) {
        for (word code = 0; code < word_bits; ++code) {
            const handle value =
                code < limit ? handle::urelement(code) : make_lasting_set(table, code, limit);
            values_[to_size(code)] = value;
            code_at_[slot_of(value)] = static_cast<std::uint8_t>(code);
        }
    }

    low_codes(const low_codes&) = delete;
    low_codes& operator=(const low_codes&) = delete;
    ~low_codes() = default;

    [[nodiscard]] handle value(word code) const noexcept { return values_[to_size(code)]; }

    /// The code of a value, or `huge`. It may miss one that shares its slot with another.
    [[nodiscard]] word find(handle value) const noexcept {
        const std::uint8_t code = code_at_[slot_of(value)];
        return values_[code] == value ? code : huge;
    }

private:
    static constexpr std::size_t most_elements = 6;
    static_assert(most_elements <= longest_rehashed);

    static std::size_t slot_of(handle value) noexcept {
        return to_size(value.bits * golden_ratio >> 53);
    }

    handle make_lasting_set(node_table& table, word code, word limit) {
        std::array<handle, most_elements> elements{};
        std::size_t size = 0;
        for_each_bit(code - limit, [&](word member) { elements.at(size++) = value(member); });
        const std::span<const handle> used = std::span(elements).first(size);
        if (const std::optional<handle> in_word = small_set_of(used)) {
            return *in_word;
        }
        const set_summary set(used);
        const owned_handle made = intern(
            table, set.digest, set.level, size, [&](std::size_t i) { return elements[i].bits; },
            rooms_[to_size(code)].data());
        retain(made);
        return made;
    }

    std::array<handle, word_bits> values_{};
    std::array<std::uint8_t, 2048> code_at_{};
    alignas(node) std::array<std::array<std::byte, sizeof(node) + most_elements * sizeof(word)>,
                             word_bits> rooms_;
};

struct seeded_table : node_table {
    /// The limit is from 1 to `low_codes::last_limit`.
    [[nodiscard]] const low_codes& under(word limit) const noexcept {
        return seeds[to_size(limit - 1)];
    }

    std::array<low_codes, low_codes::last_limit> seeds{
        {{*this, 1}, {*this, 2}, {*this, 3}, {*this, 4}}};
};

HFSET_DETAIL_NEVER_INLINE inline seeded_table* make_local_table() {
    const gate_pass<> pass; // The guard of a static variable is a lock too.
    // It shows leak checkers that the memory is still in use.
    [[maybe_unused]] static void* block = nullptr;
    static seeded_table* const table = [] {
        std::size_t room = sizeof(seeded_table) + alignof(seeded_table);
        void* memory = block = std::malloc(room);
        if (memory == nullptr) {
            throw std::bad_alloc();
        }
        return new (std::align(alignof(seeded_table), sizeof(seeded_table), memory, room))
            seeded_table;
    }();
    return table;
}

/// Each shared library with hidden visibility has one of these. It is never destroyed, since
/// its nodes may outlive both `main` and that library.
inline seeded_table& local_table() {
    static std::atomic<seeded_table*> known = nullptr;
    seeded_table* table = known.load(std::memory_order_acquire);
    if (table == nullptr) [[unlikely]] {
        known = table = make_local_table();
    }
    return *table;
}

} // namespace hfset::detail
