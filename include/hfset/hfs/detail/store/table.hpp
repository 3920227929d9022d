#pragma once

#include <hfset/container/detail/gated_mutex.hpp>
#include <hfset/container/detail/keyed_hash.hpp>
#include <hfset/hfs/detail/store/handle.hpp>
#include <hfset/natural/limits.hpp>

#include <array>
#include <atomic>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <mutex>
#include <new>
#include <utility>

// Hash consing: a table holds each distinct node once, for as long as it has an owner.

namespace hfset::detail {

/// A node's place is a keyed hash of its words, since anyone can make digests collide. A node of
/// more words than this keeps its place in one word more, and a shorter one finds it again.
inline constexpr std::size_t longest_rehashed = 6;

inline word place_of(node& n) noexcept;

/// The nodes whose places share some bits, in chained buckets behind one lock.
class alignas(64) table_shard {
public:
    table_shard() noexcept { resize(0); }

    /// Takes a share in a node that `matches`, or else inserts the one that `make` returns.
    template <std::predicate<node&> Matches, std::invocable Make>
    node* find_or_insert(word place, Matches matches, Make make) {
        const std::lock_guard lock(mutex_);
        for (node* n = bucket(place); n != nullptr; n = n->next) {
            if (matches(*n) && share_unless_dying(*n)) {
                return n;
            }
        }
        node* made = make();
        made->next = std::exchange(bucket(place), made);
        if (++count_ > bucket_count_) {
            resize(2 * bucket_count_);
        }
        return made;
    }

    void erase(word place, node& dying) noexcept {
        const std::lock_guard lock(mutex_);
        HFSET_DETAIL_ASSERT(dying.owners == 0 && count_ > 0);
        node** link = &bucket(place);
        while (*link != &dying) {
            HFSET_DETAIL_ASSERT(*link != nullptr);
            link = &(*link)->next;
        }
        *link = dying.next;
        if (--count_ < bucket_count_ / 8 && buckets_ != first_buckets_.data()) {
            resize(bucket_count_ / 4);
        }
    }

private:
    static bool share_unless_dying(node& n) noexcept {
        std::size_t owners = n.owners.load(std::memory_order_relaxed);
        while (owners != 0 &&
               !n.owners.compare_exchange_weak(owners, owners + 1, std::memory_order_relaxed)) {
        }
        return owners != 0;
    }

    node*& bucket(word place) noexcept { return buckets_[to_size(place) & (bucket_count_ - 1)]; }

    /// Without memory for new buckets the old ones serve, so this cannot fail.
    void resize(std::size_t count) noexcept {
        count = max_of(count, first_buckets_.size());
        HFSET_DETAIL_ASSERT(ones_in(count) == 1 && count != bucket_count_);
        node** const fresh = count == first_buckets_.size()
                                 ? first_buckets_.data()
                                 : static_cast<node**>(std::calloc(count, sizeof(node*)));
        if (fresh == nullptr) {
            return;
        }
        node** const old = std::exchange(buckets_, fresh);
        const std::size_t old_count = std::exchange(bucket_count_, count);
        for (std::size_t i = 0; i < old_count; ++i) {
            HFSET_DETAIL_PREFETCH(old[(i + 16) & (old_count - 1)]);
            while (node* n = old[i]) {
                old[i] = n->next;
                n->next = std::exchange(bucket(place_of(*n)), n);
            }
        }
        if (old != first_buckets_.data()) {
            std::free(static_cast<void*>(old));
        }
    }

    // What every operation touches comes first, to share one cache line.
    std::size_t count_ = 0;
    node** buckets_ = nullptr;
    std::size_t bucket_count_ = 0;
    gated_mutex mutex_;
    std::array<node*, 16> first_buckets_{};
};

/// All of a node's descendants are in its own table.
struct node_table {
    table_shard& shard(word place) noexcept { return shards[to_size(place >> 56)]; }

    template <std::invocable<std::size_t> WordAt>
    [[nodiscard]] word place(std::size_t size, WordAt word_at) const noexcept {
        // A sum, whose terms do not wait for each other.
        word sum = 0;
        word salt = hash.start();
        for (std::size_t i = 0; i < size; ++i, salt += hash.start() | 1) {
            sum += hash.step(salt, word_at(i));
        }
        return sum;
    }

    /// A copy, which outlives the shared library that made it.
    keyed_hash hash = keyed_hash::shared();
    std::array<table_shard, 256> shards;
};

inline word place_of(node& n) noexcept {
    const word* const words = n.words().data();
    return n.size > longest_rehashed
               ? words[n.size]
               : n.table->place(n.size, [words](std::size_t i) { return words[i]; });
}

inline void retain(handle h) noexcept {
    if (h.is_node()) {
        HFSET_DETAIL_ASSERT(h.target().owners > 0);
        h.target().owners.fetch_add(1, std::memory_order_relaxed);
    }
}

HFSET_DETAIL_ALWAYS_INLINE bool drop_is_last(handle h) noexcept {
    return h.is_node() && h.target().owners.fetch_sub(1, std::memory_order_acq_rel) == 1;
}

/// Frees a node and all that only it owned, with no recursion and no allocation.
HFSET_DETAIL_NEVER_INLINE inline void destroy(node& first) noexcept {
    node* pending = nullptr;
    const auto unlink = [&pending](node& n) {
        const word place = place_of(n);
        n.table->shard(place).erase(place, n);
        n.next = std::exchange(pending, &n);
    };
    unlink(first);
    while (pending != nullptr) {
        node* const dying = std::exchange(pending, pending->next);
        // Atomic decrements would wait for their cache misses one by one.
        for_each_element(handle::of(dying), [](handle element) {
            if (element.is_node()) {
                HFSET_DETAIL_PREFETCH(&element.target());
            }
        });
        for_each_element(handle::of(dying), [&](handle element) {
            if (drop_is_last(element)) {
                unlink(element.target());
            }
        });
        ::operator delete(static_cast<void*>(dying));
    }
}

/// A handle that keeps its value alive. A moved-from one is the empty set.
class owned_handle {
public:
    constexpr owned_handle() = default;
    explicit owned_handle(handle h) noexcept : handle_(h) { retain(h); }
    owned_handle(const owned_handle& other) noexcept : owned_handle(other.handle_) {}
    owned_handle(owned_handle&& other) noexcept
        : handle_(std::exchange(other.handle_, handle::empty_set())) {}

    owned_handle& operator=(owned_handle other) noexcept {
        std::swap(handle_, other.handle_);
        return *this;
    }

    HFSET_DETAIL_ALWAYS_INLINE ~owned_handle() {
        if (drop_is_last(handle_)) {
            destroy(handle_.target());
        }
    }

    /// Takes over a share that is already counted.
    static owned_handle adopt(node* n) noexcept {
        owned_handle result;
        result.handle_ = handle::of(n);
        return result;
    }

    operator handle() const noexcept { return handle_; }
    const handle* operator->() const noexcept { return &handle_; }

private:
    handle handle_ = handle::empty_set();
};

/// The node of `table` with the words `word_at(0)` to `word_at(size - 1)`. Level 0 is an urelement.
/// A new node is allocated, unless there is `room` for it, in which case it must never be freed.
template <std::invocable<std::size_t> WordAt>
owned_handle intern(node_table& table, word digest, word level, std::size_t size, WordAt word_at,
                    void* room = nullptr) {
    constexpr word most = highest<std::uint32_t>;
    if (max_of<word>(size, level) > most) {
        throw_limit(max_of<word>(size, level), most, "elements or levels in one set");
    }
    const word place = table.place(size, word_at);
    const bool keeps_place = size > longest_rehashed;
    const auto matches = [&](node& n) {
        bool same = n.digest == digest && n.size == size && n.level == level;
        for (std::size_t i = 0; same && i < size; ++i) {
            same = n.words()[i] == word_at(i);
        }
        return same;
    };
    const auto make = [&] {
        const std::size_t bytes = sizeof(node) + (size + (keeps_place ? 1 : 0)) * sizeof(word);
        node* const n = new (room != nullptr ? room : ::operator new(bytes))
            node{{1},
                 nullptr,
                 &table,
                 digest,
                 static_cast<std::uint32_t>(size),
                 static_cast<std::uint32_t>(level)};
        for (std::size_t i = 0; i < size; ++i) {
            n->words()[i] = word_at(i);
        }
        if (keeps_place) {
            n->words().data()[size] = place;
        }
        for_each_element(handle::of(n), [&](handle element) {
            HFSET_DETAIL_ASSERT(!element.is_node() || element.table() == &table);
            retain(element);
        });
        return n;
    };
    return owned_handle::adopt(table.shard(place).find_or_insert(place, matches, make));
}

} // namespace hfset::detail
