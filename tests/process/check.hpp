#pragma once

#include <exception>
#include <iostream>
#include <stdexcept>
#include <string>

// For tests that need a process of their own, and so do without Catch2.

inline void check(bool condition, const std::string& what) {
    if (!condition) {
        throw std::logic_error(what);
    }
}

template <class Test>
int exit_status_of(Test test) noexcept {
    try {
        test();
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "FAILED: " << error.what() << '\n';
        return 1;
    }
}
