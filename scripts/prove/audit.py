"""Finds the ways to prove nothing that WP does not report."""

import graphlib
import re
from pathlib import Path
from typing import Iterator

from wp import Report, inputs

LIBRARY = ("spec/", "oracle/", *(f"src/{d}/" for d in "base model conv solve certify ilp".split()))
DEFINITION = re.compile(
    r"\b(?:predicate|logic\s[^=;(]*?)[\s*]*\b(\w+)\s*(?:{[^}]*})?\s*\(([^)]*)\)\s*=(?!=)"
)
NEXT_DEFINITION = re.compile(r"\b(?:predicate|logic|lemma)\b")


def listed(path: str) -> list[str]:
    return re.sub(r"#.*", "", Path(path).read_text(encoding="utf-8")).split()


def sources() -> list[Path]:
    return sorted(p for top in ("spec", "oracle", "src") for p in Path(top).rglob("*.[ch]"))


def files_to_prove() -> list[str]:
    """Every file with an annotation, and every file of the library that is not excused."""
    excused = listed("spec/unproved.txt")
    return [
        name
        for name in map(str, sources())
        if name.endswith(".c")
        and (
            re.search(r"/[*/]@", Path(name).read_text(encoding="utf-8"))
            or (name.startswith(LIBRARY) and not name.endswith("driver.c") and name not in excused)
        )
    ]


def split(text: str, separator: str) -> list[str]:
    """Cuts at each match outside brackets, and stops at a bracket that closes nothing."""
    parts: list[str] = []
    depth = start = 0
    for token in re.finditer(rf"[(\[]|[)\]]|{separator}", text):
        depth += (token[0] in "([") - (token[0] in ")]")
        if depth < 0:
            return parts + [text[start : token.start()]]
        if depth == 0 and token[0] not in ")]":
            parts.append(text[start : token.start()])
            start = token.end()
    return parts + [text[start:]]


def decreases(name: str, parameters: list[str], body: str) -> bool:
    """Whether every recursive call lowers one parameter, under a test that bounds it below."""
    call = re.compile(rf"(?<![\w\\]){name}\s*(?:{{[^}}]*}})?\s*\(")
    if not call.search(body):
        return True
    guard = re.match(r"\s*(\w+) (?:<=? (-?\w+) (\?|\|\|)|>=? (-?\w+) &&)", body)
    if not guard or guard[1] not in parameters:
        return False
    measure, floor, rest = guard[1], guard[2] or guard[4], body[guard.end() :]
    if guard[3] == "?":
        base = split(rest, ":")[0]
        if call.search(base) or len(split(base, r"\?")) > 1:
            return False
    elif len(split(rest, r"==>|\^\^|\?" + (r"|\|\|" if guard[4] else ""))) > 1:
        return False  # an operator that binds less tightly would escape the guard
    bound = " ".join(re.findall(r"\\(?:forall|exists|lambda)[^;]*;|\\let\s+\w+", body))
    if floor == measure or {measure, floor} & set(re.findall(r"\w+", bound)):
        return False
    for found in call.finditer(rest):
        passed = dict(zip(parameters, (a.strip() for a in split(rest[found.end() :], ","))))
        if passed.get(measure) != f"{measure} - 1":
            return False
        if floor in parameters and passed.get(floor) != floor:
            return False
    return True


def annotations(path: Path) -> Iterator[str]:
    """Assumptions, and recursive definitions that may not be well founded."""
    text = path.read_text(encoding="utf-8")
    if "__FRAMAC__" in text:
        yield f"{path}: the prover would see other code than the compiler does"
    for comment in re.finditer(r"/\*@(?s:.*?)\*/|//@.*", text):
        first = text.count("\n", 0, comment.start()) + 1
        acsl = re.sub(r"//(?!@).*", "", comment[0]).removesuffix("*/")
        for found in re.finditer(r"\b(axiom|axiomatic|admit|inductive)\b|\bterminates +(?!\\true;)", acsl):
            line = first + acsl.count("\n", 0, found.start())
            yield f"{path}:{line}: '{found[0].strip()}' assumes what it should prove"
        for found in DEFINITION.finditer(acsl):
            parameters = re.findall(r"(\w+)\s*(?:,|$)", found[2])
            body = " ".join(NEXT_DEFINITION.split(acsl[found.end() :])[0].split())
            if not decreases(found[1], parameters, body):
                line = first + acsl.count("\n", 0, found.start())
                yield f"{path}:{line}: the recursion of '{found[1]}' does not visibly decrease"


def contracts(reports: list[Report]) -> Iterator[str]:
    """Contracts that no file proves, and files whose proofs lean on each other."""
    trusted = listed("spec/trusted.txt")
    prover = {clause: report.file for report in reports for clause in report.shown}
    read: set[Path] = set()
    leans_on: dict[str, set[str]] = {report.file: set() for report in reports}
    for report in reports:
        paths = inputs(report.file)
        read.update(paths)
        text = "".join(path.read_text(encoding="utf-8") for path in paths)
        for clause, place in report.assumed.items():
            name = clause.split()[0]
            if clause not in prover and name not in trusted:
                yield f"{place}: {name}: a contract with no proved body"
            elif clause in prover and len(re.findall(rf"\b{name}\s*\(", text)) > 1:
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
