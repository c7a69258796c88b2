"""The rules of plain code. Each takes the nodes of one declaration, and gives the places that break it."""

import re
from pathlib import Path
from typing import Callable, Iterator

from syntax_tree import Node, Place, children, extent, substatements, token, type_name

CONDITIONALS = ("ConditionalOperator", "BinaryConditionalOperator")
# The order of two values, such as a start and an end, is easy to guess.
MOST_POSITIONAL_VALUES = 2
POSITIONAL_LIST = re.compile(rb"\{(?:\s|\\\n|/\*.*?\*/|//[^\n]*)*+[^.]", re.DOTALL)


def without_parentheses(node: Node) -> Node:
    while node.get("kind") == "ParenExpr":
        node = children(node)[0]
    return node


def assignments_as_values(nodes: list[Node]) -> Iterator[Place]:
    unused_values = []
    for node in nodes:
        unused_values += substatements(node)
        if node["kind"] == "ForStmt":
            start, _, _, step, _ = children(node)
            unused_values += [start, step]
        elif node.get("opcode") == ",":  # which is refused by a rule of its own
            unused_values += children(node)
    allowed = {without_parentheses(node).get("id") for node in unused_values}
    for node in nodes:
        assigns = node.get("opcode") == "=" or node["kind"] == "CompoundAssignOperator"
        if assigns and node["id"] not in allowed:
            yield extent(node)[0]


def comma_operators(nodes: list[Node]) -> Iterator[Place]:
    return (extent(node)[0] for node in nodes if node.get("opcode") == ",")


def nested_conditionals(nodes: list[Node]) -> Iterator[Place]:
    """A macro reads as a call does, so a conditional in its definition is nested in none outside."""
    extents = {extent(node) for node in nodes if node["kind"] in CONDITIONALS}
    for begin, end in extents:
        if any(begin <= inner[0] and inner[1] <= end for inner in extents - {(begin, end)}):
            yield begin


def statements_sharing_a_line(nodes: list[Node]) -> Iterator[Place]:
    starts = [token(statement) for node in nodes for statement in substatements(node)]
    in_functions = {start.expansion for start in starts}
    in_macros = {start.spelling for start in starts if start.spelling != start.written()}
    for places in (sorted(in_functions), sorted(in_macros)):
        for before, place in zip(places, places[1:]):
            if (before.file, before.line) == (place.file, place.line):
                yield place


def positional_initialisers(nodes: list[Node]) -> Iterator[Place]:
    """The rows of a table may be positional, since they are read side by side."""
    lists = [node for node in nodes if node["kind"] == "InitListExpr"]
    in_tables: set[str] = set()
    for node in lists:  # A list comes before the lists inside it.
        if "[" in type_name(node) or node["id"] in in_tables:
            in_tables.update(child["id"] for child in children(node))
            continue
        values = [value for value in children(node) if value["kind"] != "ImplicitValueInitExpr"]
        if len(values) <= MOST_POSITIONAL_VALUES:
            continue
        # Clang's tree has already put the values in order, and has dropped the designators.
        brace = token(node).spelling
        if brace.in_project() and POSITIONAL_LIST.match(Path(brace.file).read_bytes(), brace.offset):
            yield brace


RULES: dict[str, Callable[[list[Node]], Iterator[Place]]] = {
    "an assignment is used as a value; make it a statement of its own": assignments_as_values,
    "the comma operator is used; write separate statements": comma_operators,
    "one ?: is nested in another; use if, a table or a function": nested_conditionals,
    "two statements share a line": statements_sharing_a_line,
    "a struct is initialised by position; name its fields": positional_initialisers,
}
