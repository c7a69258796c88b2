"""Writes docs/functions.md from the proved files. `make functions` runs this."""

import itertools
import os
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Iterator

import contracts
import layout
import logic
import plugin

PAGE = Path("docs/functions.md")
INTRODUCTION = """\
# The proved functions

`make functions` writes this page from the source, and `make prove` fails if it is out of date.
[proofs.md](proofs.md) says what "proved" means, and what is trusted.

Every function here is **safe**: when its preconditions hold, it ends, and has no invalid memory access,
signed overflow, bad shift, division by zero or narrowing conversion. Names in bold have their contract
in a header, and the others serve only their own file. Theorems are ghost functions: their bodies are
proofs, and are not compiled. Lemmas are proved with each file that includes them.

A **selection** puts each job, in due-date order, on a machine or leaves it tardy. Its **gain** is the
weight on time, and a machine's **load** is the length that it runs. [solvers.md](solvers.md) defines
the break job, the gap, offsets, prices, margins and the core.
"""
COLUMNS = "| file | what it is, and what is proved | functions | theorems |\n| --- | --- | --- | --- |"


def opening_paragraphs(path: Path) -> list[str]:
    comment = re.match(r"/\*(?!@)(.*?)\*/", path.read_text(encoding="utf-8"), re.S) if path.exists() else None
    return [" ".join(paragraph.split()) for paragraph in comment[1].split("\n\n")] if comment else []


def summary(source: Path) -> str:
    """The first paragraph of the header's opening comment, or else of the file's, and each paragraph
    of either that starts with "Proved:"."""
    paragraphs = opening_paragraphs(source.with_suffix(".h")) + opening_paragraphs(source)
    chosen = paragraphs[:1] + [paragraph for paragraph in paragraphs[1:] if paragraph.startswith("Proved:")]
    return re.sub(r"([|*<\[])", r"\\\1", " ".join(chosen))


def names(functions: list[plugin.Function]) -> str:
    shared = [f"**`{function.name}`**" for function in functions if not function.static]
    return ", ".join(shared + [f"`{function.name}`" for function in functions if function.static])


def row(path: Path, functions: list[plugin.Function]) -> str:
    compiled = names([function for function in functions if not function.ghost])
    theorems = names([function for function in functions if function.ghost])
    return f"| [{path.name}](../{path}) | {summary(path)} | {compiled} | {theorems} |"


def functions_by_file(units: list[logic.Unit]) -> dict[Path, list[plugin.Function]]:
    """A header is listed only if it has the body of a function."""
    files: dict[Path, dict[str, plugin.Function]] = {Path(unit.file): {} for unit in units}
    for unit in units:
        for function in unit.functions:
            if function.defined:
                files.setdefault(function.path, {})[function.name] = function
    return {path: list(functions.values()) for path, functions in files.items()}


def position(path: Path) -> tuple[list[bool], Path, str]:
    return [not path.is_relative_to(folder) for folder in layout.PROVED_FOLDERS], path.parent, path.name


def text(units: list[logic.Unit]) -> str:
    files = functions_by_file(units)
    assumed = [f"- {function}" for function in contracts.assumed(units)]
    sections = [INTRODUCTION, "\n".join(["## Assumed, and not proved", "", *assumed, ""])]
    for folder, paths in itertools.groupby(sorted(files, key=position), key=lambda path: path.parent):
        rows = [row(path, files[path]) for path in paths]
        sections.append("\n".join([f"## {folder}", "", COLUMNS, *rows, ""]))
    return "\n".join(sections)


def check(units: list[logic.Unit]) -> Iterator[str]:
    for path in functions_by_file(units):
        if not summary(path):
            yield f"{path}:1: neither it nor its header opens with a comment, which {PAGE} needs"
    if not PAGE.exists() or PAGE.read_text(encoding="utf-8") != text(units):
        yield f"{PAGE}: it differs from the proved files: run `make functions`"


def main() -> None:
    plugin.library()  # built once, before the threads need it
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        units = list(pool.map(logic.read, map(str, layout.proved_files("*.c"))))
    for unit in units:
        if not unit.text:
            sys.exit("\n".join(unit.problems))
    PAGE.write_text(text(units), encoding="utf-8")


if __name__ == "__main__":
    main()
