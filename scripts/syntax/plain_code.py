"""Usage: plain_code.py COMPILER_FLAGS [FILE...]

Refuses C that breaks a rule of plain_rules.py, and structs in src/ that have the same name but
different members. It reads the C files among FILE, by default all below the current folder.
"""

import os
import re
import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Iterator, NamedTuple

from plain_rules import RULES
from syntax_tree import Node, ParseError, Place, children, descendants, parse, token, type_name

# The files of past releases never change.
EXEMPT_FOLDERS = ("build/", "tests/releases/")


class Fault(NamedTuple):
    file: str
    line: int
    message: str


class Struct(NamedTuple):
    name: str
    members: tuple[tuple[str, str], ...]
    place: Place


@dataclass
class Findings:
    files_read: set[str] = field(default_factory=set)
    faults: set[Fault] = field(default_factory=set)
    structs: set[Struct] = field(default_factory=set)


def structs_defined(nodes: list[Node]) -> Iterator[Struct]:
    for node in nodes:
        if node["kind"] == "RecordDecl" and node.get("completeDefinition") and node.get("name"):
            fields = [child for child in children(node) if child["kind"] == "FieldDecl"]
            members = tuple((member.get("name", ""), type_name(member)) for member in fields)
            yield Struct(node["name"], members, token(node).expansion)


def examine(flags: list[str], wanted: set[str], file: str) -> Findings:
    """Examines a file, and those of its headers that are wanted."""
    found = Findings()
    for declaration in parse(file, flags):
        home = token(declaration).expansion.file
        if home not in wanted:
            continue
        found.files_read.add(home)
        nodes = list(descendants(declaration))
        for message, rule in RULES.items():
            places = filter(Place.in_project, rule(nodes))
            found.faults.update(Fault(place.file, place.line, message) for place in places)
        if home.startswith("src/"):
            found.structs.update(structs_defined(nodes))
    return found


def examine_all(flags: list[str], files: set[str]) -> Findings:
    """A header is parsed by itself only if none of the C files includes it."""
    total = Findings()
    with ProcessPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        for suffix in (".c", ".h"):
            unread = sorted(file for file in files - total.files_read if file.endswith(suffix))
            for found in pool.map(partial(examine, flags, files), unread):
                total.files_read |= found.files_read
                total.faults |= found.faults
                total.structs |= found.structs
    return total


def c_files(folder: str) -> set[str]:
    return {str(path) for path in Path(folder).rglob("*.[ch]")}


def may_define(file: str, structs: set[Struct]) -> bool:
    """A quick test that saves parsing all of src/ when only a few files are to be checked."""
    names = re.findall(r"(\w+)\s*\{", Path(file).read_text(encoding="utf-8"))
    return any(struct.name in names for struct in structs)


def clashes(structs: set[Struct], other_structs: set[Struct]) -> Iterator[Fault]:
    for struct in structs:
        for other in structs | other_structs:
            if struct.name == other.name and struct.members != other.members:
                message = f"struct {struct.name} has other members in {other.place.file}:{other.place.line}"
                yield Fault(struct.place.file, struct.place.line, message)


def main(flags: list[str], arguments: list[str]) -> int:
    files = {os.path.relpath(argument) for argument in arguments} or c_files(".")
    files = {file for file in files if not file.startswith(EXEMPT_FOLDERS)}
    found = examine_all(flags, files)
    rivals = {file for file in c_files("src") - files if may_define(file, found.structs)}
    faults = found.faults.union(clashes(found.structs, examine_all(flags, rivals).structs))
    for fault in sorted(faults):
        print(f"{fault.file}:{fault.line}: {fault.message}")
    return 1 if faults else 0


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    try:
        sys.exit(main(sys.argv[1].split(), sys.argv[2:]))
    except ParseError as error:
        sys.exit(str(error))
