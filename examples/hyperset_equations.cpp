// Sets that contain themselves are equal however far their cycles are unrolled.

#include <hfset/hfset.hpp>

#include <iostream>

int main() {
    const hfset::hyperset omega = hfset::parse_hyperset("x = {x}");
    for (const char* text :
         {"a = {b}; b = {a}", "x = {x, y}; y = {x}", "x = {x, {}}", "p = {q, {}}; q = {p}"}) {
        const hfset::hyperset h = hfset::parse_hyperset(text);
        std::cout << text << "  is  " << h << ", number " << hfset::hyperset2nat<int>(h)
                  << (h == omega ? ", the same as x = {x}\n" : "\n");
    }
    std::cout << "a union: " << (omega | hfset::parse_hyperset("{{}}")) << '\n';
}
