"""Reads the syntax tree of a C file from clang's JSON dump.

The tree holds the code that the compiler sees: neither a macro that is never used, nor a branch of
`#if` that is not taken.
"""

import json
import os
import re
import subprocess
from typing import Any, Iterator, NamedTuple

Node = dict[str, Any]

# For each kind of statement, which of its children are statements too.
SUBSTATEMENTS = {
    "CompoundStmt": slice(0, None),
    "IfStmt": slice(1, None),
    "DoStmt": slice(0, 1),
    "ForStmt": slice(-1, None),
    "WhileStmt": slice(-1, None),
    "SwitchStmt": slice(-1, None),
    "CaseStmt": slice(-1, None),
    "DefaultStmt": slice(-1, None),
    "LabelStmt": slice(-1, None),
}
# Blocks, labels and empty statements do nothing themselves.
INERT_STATEMENTS = ("CompoundStmt", "CaseStmt", "DefaultStmt", "LabelStmt", "NullStmt")


class Place(NamedTuple):
    file: str
    line: int
    offset: int

    def in_project(self) -> bool:
        """False for the system's headers, and for text that the preprocessor made up."""
        return not self.file.startswith(("/", "<"))


class Token(NamedTuple):
    """The two places differ for a token that comes from a macro or is an argument of a macro."""

    spelling: Place
    expansion: Place

    def written(self) -> Place:
        """Where a reader of the function sees the token, or the name of the macro that hides it."""
        is_argument = self.spelling.file == self.expansion.file and self.spelling > self.expansion
        return self.spelling if is_argument else self.expansion


class PlaceDecoder:
    """Clang leaves out the file and the line of a place if they are those of the place before."""

    def __init__(self) -> None:
        self.file = ""
        self.line = 0

    def decode(self, fields: Node) -> Node | Place:
        if "tokLen" not in fields:
            return fields
        if "file" in fields:
            self.file = os.path.normpath(fields["file"])
        self.line = fields.get("line", self.line)
        return Place(self.file, self.line, fields["offset"])


class ParseError(Exception):
    """Holds the compiler's messages."""


def parse(file: str, flags: list[str]) -> list[Node]:
    """The declarations at file scope, in the file and in the project's headers that it includes."""
    command = ["clang", *flags, "-w", "-fsyntax-only", "-Xclang", "-ast-dump=json", "-x", "c", file]
    # Where ccache stands in for clang, it would answer with the tree of another file.
    environment = {**os.environ, "CCACHE_DISABLE": "1"}
    clang = subprocess.run(command, capture_output=True, check=False, env=environment)
    if clang.returncode != 0:
        raise ParseError(clang.stderr.decode(errors="replace").rstrip())
    unit = json.loads(clang.stdout, object_hook=PlaceDecoder().decode)
    return [
        node for node in children(unit) if not node.get("isImplicit") and token(node).expansion.in_project()
    ]


def token(node: Node, side: str = "begin") -> Token:
    """The first token of a node, or with the side "end" its last token."""
    place = node["range"][side]
    if isinstance(place, Place):
        return Token(place, place)
    return Token(place["spellingLoc"], place["expansionLoc"])


def extent(node: Node) -> tuple[Place, Place]:
    """Where an expression of several tokens begins and ends, which may be in the definition of a macro.

    This relies on macros putting their parameters in parentheses, which clang-tidy checks.
    """
    first = token(node)
    last = token(node, "end")
    if first.written() == last.written():
        return first.spelling, last.spelling
    return first.written(), last.written()


def type_name(node: Node) -> str:
    """Clang writes `bool` in either of two ways, depending on what came before."""
    name: str = node["type"].get("desugaredQualType", node["type"]["qualType"])
    return re.sub(r"\b_Bool\b", "bool", name)


def children(node: Node) -> list[Node]:
    """An absent part of the header of a `for` is an empty node."""
    return [*node.get("array_filler", ()), *node.get("inner", ())]


def descendants(node: Node) -> Iterator[Node]:
    """The node and all the nodes below it."""
    pending = [node]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(child for child in reversed(children(node)) if child)


def substatements(node: Node) -> list[Node]:
    """The children of a node that are statements, less blocks, labels and empty statements."""
    if node["kind"] not in SUBSTATEMENTS:
        return []
    statements = children(node)[SUBSTATEMENTS[node["kind"]]]
    return [statement for statement in statements if statement["kind"] not in INERT_STATEMENTS]
