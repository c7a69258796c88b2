"""Runs Frama-C/WP on one file and reads its reports."""

import csv
import dataclasses
import functools
import hashlib
import json
import os
import re
import subprocess
import time
from pathlib import Path
from typing import Any

from prover_sequence import SMOKE_SECONDS

SCRIPTS = Path(__file__).resolve().parent
RESULTS = Path("build/proofs")
SETTINGS = [SCRIPTS / name for name in ("why3.conf", "wp.py", "prover_sequence.py")]
CPP_FLAGS = ["-Isrc", "-I."]
FRAMA_C = [
    *"frama-c -no-autoload-plugins -machdep x86_64 -c11".split(),
    f"-cpp-extra-args={' '.join(CPP_FLAGS)}",
]
PROVER_FLAGS = (
    "-wp -wp-cache none -wp-prover sequence -wp-par 2"
    " -wp-timeout 900"  # only a safety net: the real limits count steps
).split()
SAFETY_FLAGS = "-warn-signed-downcast -warn-unsigned-downcast -wp-rte -wp-definitions-terminate".split()
CLAUSES = "assert ensures exits requires invariant assigns variant decreases terminates lemma"
SMOKE_FLAGS = [
    "-wp-smoke-tests",
    f"-wp-smoke-timeout={SMOKE_SECONDS}",
    "-wp-prop=" + ",".join(f"-@{clause}" for clause in CLAUSES.split()),
]
ENVIRONMENT = {
    "WHY3CONFIG": str(SCRIPTS / "why3.conf"),
    "PROVE_CACHE": os.path.abspath(RESULTS / "cache"),
    "PYTHONPATH": str(SCRIPTS),
    "PYTHONDONTWRITEBYTECODE": "1",
}
# Ways in which Frama-C goes on with less than the source says.
ALARMS = re.compile(
    r"Neither code nor specification|No code nor|not yet implemented|[Ii]gnoring (?!attribute)"
    r"|Missing RTE|Missing decreases|Memory model hypotheses|Cast with incompatible|[Uu]ser [Ee]rror"
)


@dataclasses.dataclass
class Report:
    """What WP found in one file."""

    file: str
    key: str = ""
    seconds: float = 0
    goals: dict[str, list[int]] = dataclasses.field(default_factory=dict)  # total, proved
    problems: list[str] = dataclasses.field(default_factory=list)
    smoke_tests: int = 0

    def open_goals(self) -> int:
        return sum(total - proved for total, proved in self.goals.values())


@functools.cache
def inputs(file: str) -> list[Path]:
    """The file and the project's headers that it reads."""
    rule = subprocess.run(
        ["gcc", "-MM", "-MG", *CPP_FLAGS, file], capture_output=True, text=True, check=False
    ).stdout
    names = dict.fromkeys(map(os.path.relpath, [file, *rule.split()]))
    return [path for path in map(Path, names) if path.is_file()]


def fingerprint(file: str, options: list[str]) -> str:
    digest = hashlib.sha256(repr(options).encode())
    for path in SETTINGS + inputs(file):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def label_at(path: str, line: int) -> str:
    """The label of the clause or lemma on a line of source."""
    text = Path(path).read_text(encoding="utf-8").splitlines()[line - 1]
    found = re.search(r"(?:requires|ensures|invariant|assert|lemma) +(\w+)(?:{.*})? *:", text)
    return f" '{found[1]}'" if found else ""


def read_goals(report: Report, tree: dict[str, Any]) -> None:
    sections = dict(tree.get("wp:functions", {}))
    for lemmas in tree.get("wp:axiomatics", {}).values():
        sections |= {name: {name: goals} for name, goals in lemmas.items() if name != "wp:section"}
    for function, properties in sections.items():
        counts = report.goals.setdefault(function, [0, 0])
        for name, goals in properties.items():
            total, valid = goals["wp:main"]["total"], goals["wp:main"].get("valid", 0)
            if "wp_smoke" in name:
                report.smoke_tests += total
                if valid < total:
                    report.problems.append(f"{report.file}: {function}: smoke test fails: {name}")
            elif name != "wp:section":
                counts[0] += total
                counts[1] += valid


def open_parts(function: str, label: str, goals: list[str]) -> str:
    """Which of its two goals a loop invariant has open. WP numbers the invariants that share a name."""
    name = "_" + label.strip(" '") if label else ""
    pattern = rf"{function}_loop_invariant{name}(?:_\d+)?_(established|preserved)"
    parts = sorted({found[1] for goal in goals if (found := re.fullmatch(pattern, goal))})
    return f" (not shown to be {' or '.join(parts)})" if parts else ""


def read_properties(report: Report, table: Path, only: str, goals: list[str]) -> None:
    with table.open(encoding="utf-8") as file:
        for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
            path = os.path.normpath(f"{row['directory']}/{row['file']}")
            place, function, kind = f"{path}:{row['line']}", row["function"], row["property kind"]
            if row["status"] == "Unknown" and kind not in ("precondition", "behavior"):
                if not only or function in only.split(","):
                    label = label_at(path, int(row["line"]))
                    text = re.sub(r"\\old\((\w+)\)", r"\1", row["property"])[:120]
                    parts = open_parts(function, label, goals) if kind == "loop invariant" else ""
                    report.problems.append(f"{place}: {function}: open {kind}{label}{parts}: {text}")


def locate_open_lemmas(report: Report) -> None:
    """Frama-C's table of properties leaves lemmas out."""
    for path in inputs(report.file):
        for line, text in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            if lemma := re.search(r"\blemma +(\w+)", text):
                total, proved = report.goals.get(f"lemma_{lemma[1]}", (0, 0))
                if proved < total:
                    report.problems.append(f"{path}:{line}: open lemma '{lemma[1]}'")


def locate_open_variants(report: Report, goals: list[str]) -> None:
    """It leaves out loop variants too, which WP numbers within their function."""
    text = Path(report.file).read_text(encoding="utf-8")
    for goal in goals:
        if variant := re.fullmatch(r"(\w+?)_loop_variant(?:_(\d+))?_(decrease|positive)", goal):
            head = re.search(rf"^(?!\s*(return|else))[\w ]*\w[ *]+{variant[1]}\(", text, re.M)
            clauses = re.compile(r"loop variant").finditer(text, head.end() if head else len(text))
            for clause in list(clauses)[int(variant[2] or 1) - 1 :][:1]:
                place = f"{report.file}:{len(text[: clause.end()].splitlines())}"
                report.problems.append(f"{place}: {variant[1]}: open loop variant ({variant[3]})")


def prove(file: str, function: str, smoke: bool) -> Report:
    """Proves or smoke-tests a file, or one function of it, if something that it reads has changed."""
    options = ["-wp-fct", function] if function else []
    if smoke:
        options += SMOKE_FLAGS
    stem = file[:-2].replace("/", "-") + "-part" * bool(function) + "-smoke" * smoke
    saved, log, tree, table = (RESULTS / f"{stem}.{e}" for e in ("result", "log", "json", "csv"))
    report = Report(file, fingerprint(file, options))
    if saved.exists() and (old := json.loads(saved.read_text()))["key"] == report.key:
        return Report(**old)

    (RESULTS / "cache").mkdir(parents=True, exist_ok=True)
    for stale in (saved, tree, table):
        stale.unlink(missing_ok=True)
    started = time.monotonic()
    with log.open("w") as output:
        status = subprocess.run(
            [*FRAMA_C, file, "-load-module", "wp,rtegen,report", *PROVER_FLAGS, *SAFETY_FLAGS, *options]
            + ["-wp-report-json", str(tree), "-then", "-report-csv", str(table)],
            env={**os.environ, **ENVIRONMENT},
            stdout=output,
            stderr=subprocess.STDOUT,
            check=False,
        ).returncode
    report.seconds = time.monotonic() - started

    messages = re.split(r"\n(?=\[)", log.read_text())
    if status != 0 or not tree.exists():
        report.problems.append(f"{file}: Frama-C failed:\n" + "\n".join(messages[-4:]))
        return report
    report.problems += [message for message in messages if ALARMS.search(message)]
    read_goals(report, json.loads(tree.read_text()) or {})  # null if there is no goal
    names = re.findall(r"Goal typed_(\S+) : (?!Valid)", "\n".join(messages))
    if not smoke:
        read_properties(report, table, function, names)
    if not report.goals and not smoke:
        report.problems.append(f"{file}: nothing to prove")
    if report.open_goals():
        locate_open_lemmas(report)
        locate_open_variants(report, names)
        report.problems.append(f"{file}: WP's names for these, in {log}: {' '.join(names)}")
    if not report.problems:
        saved.write_text(json.dumps(dataclasses.asdict(report)))
    return report
