"""Seeds one-token faults (slips) in the library's unproved code, one at a time, and runs batch.c on
each. Fails if a wrong answer carries a label, or a bound is false."""

import argparse
import collections
import dataclasses
import os
import queue
import random
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "build/slips"
FLAGS = ["-std=c11", "-D_GNU_SOURCE", "-O1", "-w"]
ORACLES = ["oracle/exhaustive.c", "oracle/lawler_moore_weighted.c"]

SWAPS = {
    "<": ["<=", ">"],
    "<=": ["<", ">="],
    ">": [">=", "<"],
    ">=": [">", "<="],
    "==": ["!=", "<=", ">="],
    "!=": ["==", "<"],
    "&&": ["||"],
    "||": ["&&"],
    "+": ["-"],
    "-": ["+"],
    "+=": ["-=", "="],
    "-=": ["+=", "="],
    "++": ["--"],
    "--": ["++"],
    "/": ["*"],
    "<<": [">>"],
    ">>": ["<<"],
    "!": [""],
    "true": ["false"],
    "false": ["true"],
    "break": ["continue"],
    "continue": ["break"],
    "ONTIME_PROOF_NONE": ["ONTIME_PROOF_CERTIFICATE"],
    "ONTIME_PROOF_TESTED": ["ONTIME_PROOF_VERIFIED"],
    "ONTIME_FAULT": ["ONTIME_OK"],
}
# Comments, strings, directives and REQUIREs, which a plain build skips, each pass as one token.
TOKEN = re.compile(
    r'/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\])*"|^#(?:\\\n|[^\n])*|REQUIRE\([^;]*;'
    r"|[\w.]+|->|\+\+|--|&&|\|\||<<=?|>>=?|[-+*/<>=!|&^%]=?",
    re.S | re.M,
)
# From the worst to the mildest. A slip is listed under the worst that it causes.
FAILURES = ["false-label", "false-bound"]
OUTCOMES = FAILURES + ["wrong-tested", "fault", "crash", "hang"]


@dataclasses.dataclass(frozen=True)
class Slip:
    file: Path
    line: int
    start: int
    old: str
    new: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: '{self.old}' to '{self.new}'"


def unproved_files(tree: Path) -> list[Path]:
    """Those that ontime_solve can reach, without the ones that say that they are trusted."""
    listed = (tree / "spec/unproved.txt").read_text(encoding="utf-8").split("\n")
    drivers = [path.relative_to(tree) for path in (tree / "src/solve").rglob("*driver.c")]
    return sorted(
        path
        for path in {*drivers, *(Path(name) for name in listed if name.startswith("src/"))}
        if path.parts[1] != "ilp"
        and not (tree / path).read_text(encoding="utf-8").startswith("/* Trusted")
    )


def slips_in(tree: Path, file: Path) -> list[Slip]:
    text = (tree / file).read_text(encoding="utf-8")
    slips = []
    for token in TOKEN.finditer(text):
        old = token[0]
        nearby = [f"({old} + 1)", f"({old} - 1)"] if old.isdigit() else []
        line = text.count("\n", 0, token.start()) + 1
        slips += [Slip(file, line, token.start(), old, new) for new in SWAPS.get(old, nearby)]
    return slips


def build(copy: Path) -> bool:
    steps = [
        ["make", "-s", "CFLAGS=-O1", "WARNINGS=-w", "build/libontime.a"],
        ["cc", "-pthread", str(WORK / "batch.o"), "build/libontime.a", "-lgmp", "-lm", "-o", "batch"],
    ]
    plain = {**os.environ, "MAKEFLAGS": ""}
    return all(
        subprocess.run(step, cwd=copy, env=plain, capture_output=True, check=False).returncode == 0
        for step in steps
    )


def run_batch(copy: Path, seed: int) -> tuple[dict[str, int], str]:
    """How often each outcome was seen, and the first false label or bound."""
    done = subprocess.run([copy / "batch", str(seed)], capture_output=True, check=True)
    counts = {name: int(count) for name, count in re.findall(r"(\S+) (\d+)", done.stdout.decode())}
    return counts, "\n".join(re.findall(r"false-.*", done.stderr.decode(errors="replace")))


def try_slip(copy: Path, slip: Slip, seed: int, sound: dict[str, int]) -> str:
    """The worst that the slip causes, or the empty string if it does not compile."""
    path = copy / slip.file
    text = path.read_text(encoding="utf-8")
    # The spaces keep the new token from joining its neighbours.
    changed = f"{text[: slip.start]} {slip.new} {text[slip.start + len(slip.old) :]}"
    path.write_text(changed, encoding="utf-8")
    built = build(copy)
    path.write_text(text, encoding="utf-8")
    if not built:
        return ""
    counts, example = run_batch(copy, seed)
    worst = next((name for name in OUTCOMES if counts[name]), "")
    if worst in FAILURES:
        print(f"{slip}\n{example}", flush=True)
    return worst or ("unseen" if counts == sound else "refused")


def prepare(tree: Path, workers: int) -> list[Path]:
    """A built copy of the tree for each worker."""
    shutil.rmtree(WORK, ignore_errors=True)
    copies = [WORK / str(k) for k in range(workers)]
    for folder in ("mk", "spec", "oracle", "src"):
        shutil.copytree(tree / folder, copies[0] / folder)
    shutil.copy(tree / "Makefile", copies[0])
    batch = ["cc", *FLAGS, "-Isrc", "-I.", "-r", "fuzz/slips/batch.c", *ORACLES]
    subprocess.run([*batch, "-o", str(WORK / "batch.o")], cwd=ROOT, check=True)
    if not build(copies[0]):
        sys.exit(f"the library in {copies[0]} does not build")
    for copy in copies[1:]:
        shutil.copytree(copies[0], copy)
    return copies


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=300)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--tree", type=Path, default=ROOT, help="another release's sources")
    parser.add_argument("--jobs", type=int, default=len(os.sched_getaffinity(0)))
    options = parser.parse_args()
    if options.count < 1 or options.jobs < 1:
        parser.error("the count and the number of jobs are at least 1")

    copies = prepare(options.tree, options.jobs)
    sound, _ = run_batch(copies[0], options.seed)
    if not sound["right"] or any(sound[name] for name in OUTCOMES):
        sys.exit(f"the batch fails with no slip: {sound}")
    slips = [slip for file in unproved_files(options.tree) for slip in slips_in(options.tree, file)]
    random.Random(options.seed).shuffle(slips)
    print(f"{len(slips)} possible slips; a batch has {sound['right']} answers", flush=True)

    idle: queue.SimpleQueue[Path] = queue.SimpleQueue()
    for copy in copies:
        idle.put(copy)

    def attempt(slip: Slip) -> str:
        copy = idle.get()
        try:
            return try_slip(copy, slip, options.seed, sound)
        finally:
            idle.put(copy)

    seen: collections.Counter[str] = collections.Counter()
    with ThreadPoolExecutor(options.jobs) as pool:
        while slips and (missing := options.count - seen.total()):
            seen.update(filter(None, pool.map(attempt, slips[:missing])))
            slips = slips[missing:]
    for name in OUTCOMES + ["refused", "unseen"]:
        print(f"{seen[name]:5} {name}")
    print(f"{seen.total()} slips from seed {options.seed}, {seen['false-label']} with a false label")
    return int(not seen or any(seen[name] for name in FAILURES))


if __name__ == "__main__":
    sys.exit(main())
