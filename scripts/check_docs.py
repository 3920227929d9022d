#!/usr/bin/env python3
"""Checks that the manual's links lead somewhere, and that the reference has every public name.

Standard input is the list of declarations that Clang's -ast-list prints.
"""

import pathlib
import re
import sys

ROOT = pathlib.Path(__file__).resolve().parent.parent


def text_of(page):
    return re.sub(r"(?s)```.*?```", "", page.read_text(encoding="utf-8"))


def anchors_of(page):
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", text_of(page))}


faults = []
for page in [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]:
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", re.sub(r"`[^`]*`", "", text_of(page))):
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            faults.append(f"{page.relative_to(ROOT)}: the link {path}#{anchor} leads nowhere")

# Clang also lists the parameters of concepts and aliases under the namespace.
names = set(re.findall(r"(?m)^hfset::(?!detail)([a-z]\w+)$", sys.stdin.read())) - {"fill"}
written = {word for page in ROOT.glob("docs/reference/*.md")
           for code in re.findall(r"`[^`]*`", text_of(page)) for word in re.findall(r"\w+", code)}
faults += [f"the reference lacks {name}" for name in sorted(names - written)]
print("\n".join(faults) or f"All links hold, and the reference has all {len(names)} public names.")
sys.exit(1 if faults or not names else 0)
