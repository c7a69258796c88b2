"""Finds the ways to prove nothing that lie between files, which WP takes one at a time."""

import graphlib
import re
from pathlib import Path
from typing import Iterator

from logic import Unit, disagreements
from wp import Report, inputs

PROVED_FOLDERS = ("spec", "oracle", "src/proved")


def listed(path: str) -> list[str]:
    return re.sub(r"#.*", "", Path(path).read_text(encoding="utf-8")).split()


def sources() -> list[Path]:
    return sorted(p for top in ("spec", "oracle", "src") for p in Path(top).rglob("*.[ch]"))


def files_to_prove() -> list[str]:
    return sorted(str(path) for folder in PROVED_FOLDERS for path in Path(folder).rglob("*.c"))


def contracts(reports: list[Report], units: list[Unit]) -> Iterator[str]:
    """Contracts that no file proves, and files whose proofs lean on each other."""
    trusted = listed("spec/trusted.txt")
    prover = {clause: report.file for report in reports for clause in report.shown}
    read: set[Path] = set()
    leans_on: dict[str, set[str]] = {report.file: set() for report in reports}
    yield from disagreements(units)
    for report, unit in zip(reports, units):
        read.update(inputs(report.file))
        for clause, place in report.assumed.items():
            name = clause.split()[0]
            if clause not in prover and name not in trusted:
                yield f"{place}: {name}: a contract with no proved body"
            elif clause in prover and len(re.findall(rf"\b{name}\(|& {name}\b", unit.text)) > 1:
                leans_on[report.file].add(prover[clause])  # called, and not only declared
    for path in set(sources()) - read:
        if re.search(r"^[\s/*@]*(ensures|lemma)\b", path.read_text(encoding="utf-8"), re.M):
            yield f"{path}: has contracts, but no proved file includes it"
    try:
        graphlib.TopologicalSorter(leans_on).prepare()
    except graphlib.CycleError as cycle:
        yield f"these files assume each other's contracts: {' '.join(cycle.args[1])}"


def manual(reports: list[Report], page: Path) -> Iterator[str]:
    """Differences between the functions that the page calls proved and those that are."""
    claimed = {
        (row[1], function)
        for row in re.finditer(r"^\| `(\S+\.c)` \|([^|]*)\|", page.read_text(encoding="utf-8"), re.M)
        for function in re.findall(r"`(\w+)`", row[2])
    }
    proved = {(r.file, name) for r in reports for name in r.goals if not name.startswith("lemma_")}
    for file, function in sorted(claimed - proved):
        yield f"{page}: lists {function} of {file}, which is not proved"
    for file, function in sorted(proved - claimed):
        yield f"{page}: does not list {function} of {file}"
