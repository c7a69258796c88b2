"""Usage: trusted_size.py COMPILER_FLAGS [--write]

Checks that the table under "## Trusted" in docs/proofs.md has one row for each C file of src/trusted
and for each header there that holds code, with the number of its statements. With --write, it first
corrects the numbers in the rows that exist.

Statements are counted after macros are expanded. Each variable that is defined counts as one
statement, at file scope too. The header of an `if`, a `switch` or a loop counts as one. Blocks, labels,
types and prototypes count as none.
"""

import re
import sys
from pathlib import Path
from typing import Iterator

from syntax_tree import Node, ParseError, children, descendants, parse, substatements, token

FOLDER = Path("src/trusted")
PAGE = Path("docs/proofs.md")
SECTION = re.compile(r"^## Trusted\n.*?(?=^## |\Z)", re.MULTILINE | re.DOTALL)
ROW = re.compile(r"^\| `(?P<file>[^`]+\.[ch])` \| (?P<count>\d+) \|(?= \S.* \|$)", re.MULTILINE)


def defines_variable(node: Node) -> bool:
    return node["kind"] == "VarDecl" and node.get("storageClass") != "extern"


def statements_in(declaration: Node) -> int:
    count = 1 if defines_variable(declaration) else 0
    for node in descendants(declaration):
        for statement in substatements(node):
            count += sum(map(defines_variable, children(statement))) if statement["kind"] == "DeclStmt" else 1
    return count


def trusted_counts(flags: list[str]) -> dict[str, int]:
    counts = {}
    for file in sorted(map(str, FOLDER.rglob("*.[ch]"))):
        count = sum(statements_in(node) for node in parse(file, flags) if token(node).expansion.file == file)
        if count > 0 or file.endswith(".c"):
            counts[file] = count
    return counts


def with_counts(section: str, counts: dict[str, int]) -> str:
    return ROW.sub(lambda row: f"| `{row['file']}` | {counts.get(row['file'], row['count'])} |", section)


def mismatches(section: str, counts: dict[str, int]) -> Iterator[str]:
    unlisted = dict(counts)
    for file, count in ROW.findall(section):
        if file not in counts:
            yield f"{file} has a row, but is not a file of code in {FOLDER}"
        elif unlisted.pop(file, None) is None:
            yield f"{file} has more than one row"
        elif int(count) != counts[file]:
            yield f"{file} has {counts[file]} statements, not {count}; run `make trusted-size`"
    for file, size in unlisted.items():
        yield f"this row is missing: | `{file}` | {size} | what it must do |"


def main(flags: list[str], write: bool) -> int:
    counts = trusted_counts(flags)
    if not counts:
        sys.exit(f"{FOLDER} holds no C file")
    page = PAGE.read_text(encoding="utf-8")
    heading_and_text = SECTION.search(page)
    if not heading_and_text:
        sys.exit(f'{PAGE} has no section "## Trusted"')
    section = heading_and_text[0]
    if write:
        corrected = with_counts(section, counts)
        PAGE.write_text(page.replace(section, corrected), encoding="utf-8")
        section = corrected
        print(f"{FOLDER} has {sum(counts.values())} statements in {len(counts)} files")
    faults = list(mismatches(section, counts))
    for fault in faults:
        print(f"{PAGE}: {fault}")
    return 1 if faults else 0


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[2:] not in ([], ["--write"]):
        sys.exit(__doc__)
    try:
        sys.exit(main(sys.argv[1].split(), write=len(sys.argv) > 2))
    except ParseError as error:
        sys.exit(str(error))
