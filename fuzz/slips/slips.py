"""Seeds one-token faults (slips) in code that is neither proved nor trusted, one at a time, and runs
the batches that each can affect. Fails if a label, a status, a bound or a schedule is false."""

import argparse
import collections
import itertools
import os
import queue
import sys
import tempfile
import warnings
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import command_batch
import python_batch
from areas import AREAS, all_slips, missing_files
from findings import FAILURES, FLAWS, Ended, Findings, run_limited
from programs import ROOT, Parts, Programs
from tokens import Slip

# The outcomes that each batch must give with no slip.
EXPECTED = {
    "library": ["right", "right-at-time-limit", "right-at-memory-limit", "right-when-cancelled"],
    "command": command_batch.EXPECTED,
    "python": python_batch.EXPECTED,
}


class Trials:
    """Tries slips, each on the programs of a worker that is idle."""

    def __init__(self, options: argparse.Namespace, folder: Path):
        self.seed = str(options.seed)
        self.commands = command_batch.CommandBatch(folder, options.seed)
        parts = Parts(options.tree, options.build, folder, options.jobs)
        workers = [Programs(parts, folder / str(k)) for k in range(options.jobs)]
        workers[0].build_sound()
        self.sound = {batch: self.run_batch(workers[0], batch) for batch in EXPECTED}
        for batch, findings in self.sound.items():
            if any(findings.counts[flaw] for flaw in FLAWS) or set(EXPECTED[batch]) - set(findings.first):
                sys.exit(f"the {batch} batch fails with no slip:\n{findings}")
        self.idle: queue.SimpleQueue[Programs] = queue.SimpleQueue()
        for programs in workers:
            self.idle.put(programs)

    def run_batch(self, programs: Programs, batch: str) -> Findings:
        if batch == "command":
            return self.commands.run(programs.command)
        try:
            if batch == "library":
                code, output = run_limited([programs.batch, self.seed], programs.folder, seconds=20)
            else:
                script = [sys.executable, "-B", python_batch.__file__, self.seed]
                code, output = run_limited(script, programs.folder, seconds=2)
        except Ended as ended:
            return Findings(f"{ended} 1 the whole batch")
        return Findings(output if code == 0 else "crash 1 the whole batch")

    def outcome_of(self, slip: Slip) -> str | None:
        """The worst that the slip causes, or None if it does not compile. Prints each failure."""
        programs = self.idle.get()
        try:
            batches = programs.build_with(slip.file, slip.applied())
            found = {batch: self.run_batch(programs, batch) for batch in batches}
        finally:
            self.idle.put(programs)
        for batch, failure in itertools.product(found, FAILURES):
            if found[batch].counts[failure]:
                print(f"{slip}\n  {batch}: {failure}: {found[batch].first[failure]}", flush=True)
        for outcome, batch in itertools.product([*FLAWS, "refused"], found):
            if found[batch].counts[outcome] > self.sound[batch].counts[outcome]:
                return outcome
        return "unseen" if found else None


def given_slips(options: argparse.Namespace) -> Iterator[tuple[str, Slip]]:
    for file, old, new in options.slip:
        text = (options.tree / file).read_text(encoding="utf-8")
        if text.count(old) != 1:
            sys.exit(f"{file} has '{old}' {text.count(old)} times, and not once")
        yield "given", Slip(Path(file), text, text.index(old), old, new)


def print_table(seen: collections.Counter[tuple[str, str]]) -> None:
    areas = list(dict.fromkeys(area for area, _ in seen))
    print(" " * 14, *(f"{name:>8}" for name in [*areas, "all"]))
    for outcome in [*FLAWS, "refused", "unseen"]:
        counts = [seen[area, outcome] for area in areas]
        print(f"{outcome:14}", *(f"{count:8}" for count in [*counts, sum(counts)]))


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--area", action="append", choices=list(AREAS), help="by default, all")
    choice.add_argument(
        "--slip", action="append", nargs=3, metavar=("FILE", "OLD", "NEW"), help="try only this change"
    )
    parser.add_argument("--count", type=int, default=300, help="the most slips to try")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--tree", type=Path, default=ROOT, help="another version's sources")
    parser.add_argument("--build", type=Path, default=Path("build"), help="the tree's build folder")
    parser.add_argument("--jobs", type=int, default=len(os.sched_getaffinity(0)))
    options = parser.parse_args()
    options.tree = options.tree.resolve()
    if options.count < 1 or options.jobs < 1:
        parser.error("the count and the number of jobs are at least 1")
    if missing := missing_files(options.tree):
        parser.error(
            f"{options.tree} has no {missing[0]}, so it is not laid out by trust, as ontime is from "
            "version 0.3.0 on. Run an older version's own `make slips`."
        )
    return options


def main() -> int:
    options = parse_options()
    warnings.simplefilter("ignore", SyntaxWarning)  # a slip's Python may be dubious
    slips = all_slips(options.tree, options.area or list(AREAS), options.seed)
    if options.slip:
        slips = given_slips(options)
    seen: collections.Counter[tuple[str, str]] = collections.Counter()
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(options.jobs) as pool:
        trials = Trials(options, Path(folder))
        sizes = (f"{findings.counts.total()} ({batch})" for batch, findings in trials.sound.items())
        print(f"calls in the batches: {', '.join(sizes)}", flush=True)
        while chosen := list(itertools.islice(slips, options.count - seen.total())):
            outcomes = pool.map(trials.outcome_of, [slip for _, slip in chosen])
            seen.update((area, outcome) for (area, _), outcome in zip(chosen, outcomes) if outcome)
    print_table(seen)
    failures = sum(count for (_, outcome), count in seen.items() if outcome in FAILURES)
    print(f"{seen.total()} slips from seed {options.seed}, {failures} with a false answer")
    return int(not seen or failures > 0)


if __name__ == "__main__":
    sys.exit(main())
