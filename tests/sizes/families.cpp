#include "sizes/families.hpp"

#include <algorithm>
#include <bit>
#include <memory>
#include <tuple>

void check_sizes(const sized_listing& c, const model::family& expected, std::size_t most) {
    texts so_far;
    for (std::size_t size = 0; size <= most; ++size) {
        CAPTURE(size);
        const texts values = expected(size);
        check_listing(c.of_size(size), values);
        for (const std::string& value : values) {
            if (bits_in(so_far.size()) <= c.all.max_bits) {
                REQUIRE(c.size_at(so_far.size()) == size);
                REQUIRE(c.all.decode(so_far.size()) == value);
                REQUIRE(c.all.round_trip(so_far.size()) == so_far.size());
            }
            so_far.push_back(value);
        }
    }
    check_listing(c.up_to_size(most), so_far);
}

namespace model {
namespace {

family remembered(const family& make) {
    return [make, known = std::make_shared<std::map<std::size_t, texts>>()](std::size_t size) {
        if (!known->contains(size)) {
            known->emplace(size, make(size));
        }
        return known->at(size);
    };
}

family each(const family& all, const std::function<std::string(const std::string&)>& change) {
    return [=](std::size_t size) {
        texts values = all(size);
        std::ranges::transform(values, values.begin(), change);
        return values;
    };
}

// The items of a list each follow a comma, until it gets its brackets.

family as_item(const family& value) {
    return each(value, [](const std::string& text) { return "," + text; });
}

family in_brackets(const family& items) {
    return each(items, [](std::string text) { return "[" + text.erase(0, 1) + "]"; });
}

/// The place of `first` in 0, total, 1, total - 1 and so on.
std::size_t turn_of(std::size_t first, std::size_t total) {
    return std::min(2 * first, 2 * (total - first) + 1);
}

family joined(const family& first, const family& second) {
    return remembered([=](std::size_t total) {
        sizes splits;
        for (std::size_t size = 0; size <= total; ++size) {
            splits.push_back(size);
        }
        std::ranges::sort(splits, {}, [&](std::size_t size) { return turn_of(size, total); });
        texts pairs;
        for (const std::size_t size : splits) {
            const texts firsts = first(size);
            const texts seconds = firsts.empty() ? texts() : second(total - size);
            for (const std::string& x : firsts) {
                for (const std::string& y : seconds) {
                    pairs.push_back(x + y);
                }
            }
        }
        return pairs;
    });
}

family weighted(const family& item) {
    return remembered([=](std::size_t weight) {
        texts values = weight == 1 ? item(0) : texts();
        for (const std::string& value : weight > 0 ? item(weight) : texts()) {
            values.push_back(value);
        }
        return values;
    });
}

family halves(const family& item, std::size_t length) {
    return length <= 1 ? (length == 0 ? choices({""}) : item)
                       : joined(halves(item, length - length / 2), halves(item, length / 2));
}

family runs(const family& item) {
    return [=, first = weighted(item)](std::size_t size) {
        return size == 0 ? texts{""} : joined(first, runs(item))(size);
    };
}

/// Up to `most` items.
family bounded_runs(const family& item, std::size_t most) {
    if (most == 0) {
        return choices({""});
    }
    const std::size_t half = std::bit_floor(most);
    return
        [shorter = bounded_runs(item, half - 1),
         longer = joined(halves(item, half), bounded_runs(item, most - half))](std::size_t size) {
            texts all = shorter(size);
            std::ranges::copy(longer(size), std::back_inserter(all));
            return all;
        };
}

struct entry {
    std::size_t weight, key, value_size, value;
    std::string text;
};

/// What containers of one size are sorted by, group after group.
sizes sort_key(const std::vector<entry>& entries) {
    sizes key;
    for (std::size_t start = 0, end = 0; start < entries.size(); start = end) {
        std::size_t values_size = 0;
        for (; end < entries.size() && entries[end].weight == entries[start].weight; ++end) {
            values_size += entries[end].value_size;
        }
        key.insert(key.end(), {~entries[start].weight,
                               (end - start) * entries[start].weight + values_size, end - start});
        for (std::size_t i = start; i < end; ++i) {
            key.push_back(entries[i].key);
        }
        for (std::size_t i = start; i < end; values_size -= entries[i++].value_size) {
            key.insert(key.end(), {turn_of(entries[i].value_size, values_size), entries[i].value});
        }
    }
    return key;
}

struct container_lister {
    /// Tries each next entry whose key is not before this one.
    void extend(std::size_t left, std::size_t weight, std::size_t key) {
        if (left == 0) {
            std::string& text = found[sort_key(entries)];
            for (const entry& next : entries) {
                text += "," + next.text;
            }
        }
        for (; weight <= left; ++weight, key = 0) {
            for (const texts all = keys(weight); key < all.size(); ++key) {
                for (std::size_t size = 0; size <= left - weight; ++size) {
                    const texts of_size = values(size);
                    for (std::size_t value = 0; value < of_size.size(); ++value) {
                        entries.push_back({weight, key, size, value, all[key] + of_size[value]});
                        extend(left - weight - size, weight, may_repeat ? key : key + 1);
                        entries.pop_back();
                    }
                }
            }
        }
    }

    family keys, values;
    bool may_repeat;
    std::vector<entry> entries{};
    std::map<sizes, std::string> found{};
};

family containers(const family& keys, const family& values, bool may_repeat) {
    return in_brackets(remembered([=, by_weight = weighted(keys)](std::size_t size) {
        container_lister lister{by_weight, values, may_repeat};
        lister.extend(size, 1, 0);
        texts all;
        for (const auto& [key, text] : lister.found) {
            all.push_back(text);
        }
        return all;
    }));
}

} // namespace

family numbers(texts by_distance) {
    return remembered([all = std::move(by_distance)](std::size_t size) {
        texts values;
        for (std::size_t distance = 0; distance < all.size(); ++distance) {
            if (bits_in(distance) == size) {
                values.push_back(all[distance]);
            }
        }
        return values;
    });
}

family integers(long long low, long long high) {
    std::vector<long long> all;
    for (long long n = low; n <= high; ++n) {
        all.push_back(n);
    }
    std::ranges::sort(all, {}, [](long long n) { return std::pair(n < 0 ? -n : n, n); });
    texts values;
    for (const long long n : all) {
        values.push_back(std::to_string(n));
    }
    return numbers(values);
}

family characters() {
    sizes bytes{97, 98, 32, 48, 65, 10, 34, 0, 255, 92, 44, 45, 46, 47, 49};
    for (std::size_t byte = 'c'; byte <= 'z'; ++byte) {
        bytes.push_back(byte);
    }
    for (std::size_t byte = 0; byte < 256; ++byte) {
        if (std::ranges::count(bytes, byte) == 0) {
            bytes.push_back(byte);
        }
    }
    texts values;
    for (const std::size_t byte : bytes) {
        values.emplace_back(1, static_cast<char>(byte));
    }
    return numbers(values);
}

family choices(texts all, std::size_t size) {
    return [size, values = std::move(all)](std::size_t n) { return n == size ? values : texts(); };
}

family tuple(const std::vector<family>& parts) {
    family rest = choices({""});
    for (const family& part : std::views::reverse(parts)) {
        rest = joined(as_item(part), rest);
    }
    return in_brackets(rest);
}

family array(const family& item, std::size_t length) {
    return in_brackets(halves(as_item(item), length));
}

family variant(const std::vector<family>& alternatives) {
    return [=](std::size_t size) {
        texts values;
        for (std::size_t i = 0; i < alternatives.size(); ++i) {
            for (const std::string& value : alternatives[i](size)) {
                values.push_back(std::to_string(i) + ":" + value);
            }
        }
        return values;
    };
}

family optional(const family& item) {
    return [held = weighted(item)](std::size_t size) {
        return size == 0 ? texts{"none"} : held(size);
    };
}

family list(const family& item) { return in_brackets(remembered(runs(as_item(item)))); }
family bounded_list(const family& item, std::size_t least, std::size_t most) {
    const family next = weighted(as_item(item));
    return in_brackets(joined(halves(next, least), bounded_runs(next, most - least)));
}

family string(const family& letter) { return remembered(runs(letter)); }
family set(const family& item) { return containers(item, choices({""}), false); }
family multiset(const family& item) { return containers(item, choices({""}), true); }

family map(const family& keys, const family& values) {
    return containers(each(keys, [](const std::string& key) { return "[" + key; }),
                      each(values, [](const std::string& value) { return "," + value + "]"; }),
                      false);
}

family recursion(const std::function<family(family)>& define) {
    const auto body = std::make_shared<family>();
    const family self = remembered([definition = body.get()](std::size_t size) {
        return size == 0 ? texts() : (*definition)(size - 1);
    });
    *body = define(self);
    return [self, body](std::size_t size) { return self(size); };
}

family window(const family& all, std::size_t least, std::size_t most) {
    return [=](std::size_t size) { return least <= size && size <= most ? all(size) : texts(); };
}

} // namespace model
