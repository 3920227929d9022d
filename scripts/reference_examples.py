#!/usr/bin/env python3
"""Compiles each `example` → `result` in the manual, and compares what it prints."""

import pathlib
import re
import subprocess
import sys
import tempfile

ROOT = pathlib.Path(__file__).resolve().parent.parent

PROGRAM = """
#include <hfset/boost.hpp>
#include <hfset/patterns.hpp>
#include <hfset/symmetry.hpp>
#include <chrono>
#include <iostream>
#include <numeric>
using namespace hfset;
using boost::multiprecision::cpp_int;
hfs<> S(const char* text) { return parse_hfs(text); }
hyperset H(const char* text) { return parse_hyperset(text); }
const identity_codec<> any;
enum class grant { read = 1, write = 2, run = 8 };

template <class T>
void print(const T& value) {
    if constexpr (requires { std::cout << value; }) {
        std::cout << value;
    } else {
        const char* comma = "";
        const auto item = [&](const auto& next) { std::cout << std::exchange(comma, ","), print(next); };
        std::cout << '[';
        if constexpr (std::ranges::range<T>) {
            for (const auto& next : value) item(next);
        } else {
            std::apply([&](const auto&... all) { (item(all), ...); }, value);
        }
        std::cout << ']';
    }
}

int main() {
    std::cout << std::boolalpha;
"""

examples = [found for page in sorted(ROOT.glob("docs/**/*.md"))
            for found in re.findall(r"`([^`]*)` → `([^`]*)`", page.read_text(encoding="utf-8"))]
with tempfile.TemporaryDirectory() as folder:
    source = pathlib.Path(folder, "examples.cpp")
    source.write_text(PROGRAM + "".join(f"print(({code})); std::cout << std::endl;\n" for code, _ in examples) + "}\n")
    subprocess.run(["c++", "-std=c++20", f"-I{ROOT / 'include'}", source, "-o", source.with_suffix("")], check=True)
    printed = subprocess.run([source.with_suffix("")], check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()
wrong = [f"{code} gives {got}, not {wanted}" for (code, wanted), got in zip(examples, printed, strict=True) if got != wanted]
print("\n".join(wrong) or f"All {len(examples)} examples in the manual hold.")
sys.exit(1 if wrong or not examples else 0)
