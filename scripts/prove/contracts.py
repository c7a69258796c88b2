"""WP takes one file at a time, and believes the contracts of the functions that it only declares.
This checks that some file proves each of those, with the same meaning."""

import functools
import graphlib
import re
from pathlib import Path
from typing import Iterator

import layout
import logic
from logic import Unit
from plugin import Function

TRUSTED_FOLDERS = ("src/trusted",)
POLL_HEADER = Path("spec/poll.h")


@functools.cache
def files_that_define(name: str, folders: tuple[str, ...]) -> list[str]:
    """Those whose text has the head of a definition of the function, other than a static one."""
    head = re.compile(rf"(?:^|\*/)(?![\w *]*\bstatic\b)[\w *]*\b{name}\([^;{{}}]*\{{", re.M)
    paths = [path for folder in folders for path in sorted(Path(folder).rglob("*.c"))]
    texts = ((str(path), path.read_text(encoding="utf-8")) for path in paths)
    return [path for path, text in texts if f"{name}(" in text and head.search(text)]


def may_be_assumed(function: Function) -> bool:
    """A contract in a header of the proved folders, if it is the budget's poll or has a trusted body."""
    is_in_proved_header = function.path.suffix == ".h" and layout.is_proved(function.path)
    if function.ghost or function.static or not is_in_proved_header:
        return False
    return function.path == POLL_HEADER or bool(files_that_define(function.name, TRUSTED_FOLDERS))


def defines(unit: Unit, name: str) -> bool:
    return any(f.name == name and f.defined and not f.static for f in unit.functions)


def mean_the_same(name: str, one: Unit, other: Unit) -> bool:
    if name not in one.contracts or name not in other.contracts:
        return False
    return one.meaning(one.contracts[name]) == other.meaning(other.contracts[name])


def assumed(units: list[Unit]) -> list[str]:
    """The functions that the files call, and whose contracts may go without a proof."""
    declared = [function for unit in units for function in unit.functions if not function.defined]
    return sorted({f"{f.name} ({f.path})" for f in declared if f.called and may_be_assumed(f)})


def other_files_that_define(name: str, units: list[Unit]) -> list[str]:
    """The project's proved files that are not being proved now."""
    files = files_that_define(name, layout.PROVED_FOLDERS)
    return [file for file in files if all(unit.file != file for unit in units)]


def check_declaration(unit: Unit, function: Function, sources: list[Unit]) -> Iterator[str]:
    if not sources and may_be_assumed(function):
        sources = [logic.read(str(function.path))]  # a file may add nothing to the header's contract
    if not sources or function.static:
        yield f"{function.place}: {function.name}: a contract with no proved body"
        return
    for source in sources:
        if not mean_the_same(function.name, unit, source):
            yield f"{function.place}: {function.name}: its contract means something else in {source.file}"


def check(units: list[Unit]) -> Iterator[str]:
    """The rest of the project is parsed only where the files rest on it, and is not proved again."""
    rests_on: dict[str, set[str]] = {unit.file: set() for unit in units}
    for unit in units:
        for function in (function for function in unit.functions if not function.defined):
            others = other_files_that_define(function.name, units)
            if others and not function.called and layout.is_proved(function.path):
                continue
            candidates = [*units, *map(logic.read, others)]
            sources = [source for source in candidates if defines(source, function.name)]
            yield from check_declaration(unit, function, sources)
            if function.called:
                rests_on[unit.file].update(source.file for source in sources)
    try:
        graphlib.TopologicalSorter(rests_on).prepare()
    except graphlib.CycleError as cycle:
        yield f"these files assume each other's contracts: {' '.join(cycle.args[1])}"
