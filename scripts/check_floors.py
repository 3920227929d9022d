#!/usr/bin/env python3
"""Checks that the headers include each other as the table of floors in docs/architecture.md says."""

import functools
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HEADERS = ROOT / "include" / "hfset"


@functools.cache
def included_by(header):
    """The headers of hfset that this one names, as paths below include/hfset."""
    names = re.findall(r"^# *include *<hfset/(.*)>", (HEADERS / header).read_text(), re.MULTILINE)
    return [Path(name) for name in names]


def closure(start, step):
    """All that one or more steps reach."""
    found = set()
    waiting = [start]
    while waiting:
        new = set(step(waiting.pop())) - found
        found |= new
        waiting += new
    return found


def headers_in(folder):
    return sorted(path.relative_to(HEADERS) for path in (HEADERS / folder).rglob("*.hpp"))


def floor_of(header):
    return Path(header.parts[0]).stem


def folder_of(header):
    """Its folder inside a floor's detail/, if it has one."""
    return header.parts[2] if len(header.parts) > 3 and header.parts[1] == "detail" else None


def drawn_floors():
    """For each floor of the table, those that it stands on, and its folders from the lowest up."""
    page = (ROOT / "docs" / "architecture.md").read_text()
    rows = re.findall(r"^\| `(\w+)/` \|[^|]*\|([^|]*)\|([^|]*)\|$", page, re.MULTILINE)
    return {floor: (re.findall(r"\w+", below), re.findall(r"\w+", folders)) for floor, below, folders in rows}


def faults_of_floor(floor, floors):
    below, folders = floors[floor]
    allowed = closure(floor, lambda name: floors[name][0])
    if floor in allowed:
        yield f"{floor}/ stands on itself"
    used = set()
    for header in headers_in(floor):
        for other in included_by(header):
            used.add(floor_of(other))
            if floor_of(other) not in allowed | {floor}:
                yield f"{header} includes {other}, which is on no floor below it"
    for name in set(below) - used:
        yield f"{floor}/ is drawn on {name}/, and needs nothing of it"

    if set(folders) != {folder_of(header) for header in headers_in(floor)} - {None}:
        yield f"the table does not list the folders of {floor}/detail/"
        return
    for header in filter(folder_of, headers_in(floor)):
        higher = folders[folders.index(folder_of(header)) + 1 :]
        for other in sorted(closure(header, included_by)):
            if floor_of(other) == floor and folder_of(other) in higher:
                yield f"{header} reaches {other}, whose folder comes after its own"


def faults():
    floors = drawn_floors()
    if set(floors) != {path.name for path in HEADERS.iterdir() if path.is_dir()}:
        yield "the table does not list the floors"
        return
    for floor in floors:
        yield from faults_of_floor(floor, floors)


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or 0)
