"""Usage: choose_kinds.py FOLDER. Replaces the folder's files by instances that are built for kinds of slip.

For each kind, it takes the candidates that expose the most variants, and above all the variants that are
seldom exposed. A variant that is exposed already counts for less, but still counts, since someone else's slip
will differ from ours in some detail. Some variants are right for some objectives, and nothing exposes those.
"""

import math
import random
import sys
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import kinds_of_heap
import kinds_of_key
import kinds_of_limit
import kinds_of_search
from candidates import is_in_scope
from choose_slips import SEED, corpus_file, replace_files
from kind import Kind, with_weights
from problem import Jobs, Scope, as_sent, as_stored, by_due_date, slip_name
from textbook import States, best_gain, table_gain

KINDS = kinds_of_limit.KINDS + kinds_of_key.KINDS + kinds_of_heap.KINDS + kinds_of_search.KINDS
MOST_ROUNDS = 20  # of drawing candidates, while none exposes anything
WORTH_OF_REPEAT = 0.05
MOST_JOBS_TO_ADD_TO = 8
MOST_STATES = 200000  # of a solver that does not sort the loads; in Python they take about a second


def unsorted_states(jobs: Jobs, machines: int) -> int:
    rows: list[States] = []

    def keep(states: States) -> States:
        rows.append(states)
        return states

    table_gain(jobs, machines, prune=keep)
    return sum(math.factorial(machines) // math.prod(map(math.factorial, Counter(loads).values()))
               for loads in rows[-1])


def is_usable(jobs: Jobs, scope: Scope) -> bool:
    """On up to three machines, the shapes themselves keep the states few."""
    return is_in_scope(jobs, scope) and (
        scope.machines <= 3 or unsorted_states(as_stored(jobs), scope.machines) <= MOST_STATES)


def candidates_of(kind: Kind) -> Iterator[Jobs]:
    draw = random.Random(f"{kind.name} {kind.scope} {SEED}")
    while True:
        jobs = kind.shape(draw, kind.scope)
        if is_usable(jobs, kind.scope):
            yield as_stored(jobs)


def exposed_by(jobs: Jobs, kind: Kind) -> list[str]:
    ordered, machines = by_due_date(as_sent(jobs)), kind.scope.machines
    best = best_gain(ordered, machines)
    return [name for name, gain in kind.variants.items() if gain(ordered, machines) != best]


def find_exposures(kind: Kind) -> dict[Jobs, list[str]]:
    stream = candidates_of(kind)
    for _ in range(MOST_ROUNDS):
        drawn = dict.fromkeys(islice(stream, kind.candidates))
        exposed = {jobs: names for jobs in drawn if (names := exposed_by(jobs, kind))}
        if exposed:
            return exposed
    sys.exit(f"no candidate exposes {slip_name(kind.name, kind.scope)}")


def with_small_change(draw: random.Random, jobs: Jobs, scope: Scope) -> Jobs:
    """One job takes numbers of others, or moves by 1. It replaces a job, or is added."""
    old, other = draw.choice(jobs), draw.choice(jobs)
    length = max(draw.choice([old.length, old.length, other.length]) + draw.choice([-1, 0, 0, 1]), 1)
    due = draw.choice([old.due, other.due, length, length + other.length]) + draw.choice([-1, 0, 0, 1])
    [new] = with_weights(draw, scope, [(length, due)], 2 * other.weight)
    kept = list(jobs)
    if len(jobs) >= MOST_JOBS_TO_ADD_TO or draw.random() < 0.8:
        kept.remove(old)
    return as_stored([*kept, new])


def worth_of(names: list[str], worth: dict[str, float]) -> float:
    return sum(worth[name] for name in names)


def improve(jobs: Jobs, kind: Kind, worth: dict[str, float]) -> Jobs:
    draw = random.Random(SEED)
    best = worth_of(exposed_by(jobs, kind), worth)
    for _ in range(kind.changes):
        other = with_small_change(draw, jobs, kind.scope)
        if is_usable(other, kind.scope) and (value := worth_of(exposed_by(other, kind), worth)) >= best:
            jobs, best = other, value
    return jobs


def choose(kind: Kind) -> dict[Jobs, list[str]]:
    exposed = find_exposures(kind)
    frequency = Counter(name for names in exposed.values() for name in names)
    worth = {name: 1 + 1 / max(frequency[name], 1) for name in kind.variants}
    chosen: dict[Jobs, list[str]] = {}
    while exposed and len(chosen) < kind.most_instances:
        best = max(exposed, key=lambda jobs: worth_of(exposed[jobs], worth))
        names = exposed.pop(best)
        if kind.changes:
            best = improve(best, kind, worth)
            names = exposed_by(best, kind)
        chosen[best] = names
        for name in names:
            worth[name] *= WORTH_OF_REPEAT
    return chosen


def main(folder: Path) -> None:
    files: dict[str, str] = {}
    slips: set[str] = set()
    for kind in KINDS:
        family = slip_name(kind.name, kind.scope)
        for number, (jobs, variants) in enumerate(choose(kind).items(), 1):
            names = [slip_name(f"{kind.name}-{variant}", kind.scope) for variant in variants]
            files[f"{family.removeprefix('slip-')}-{number}"] = corpus_file(jobs, kind.scope, family, names)
            slips.update(names)
    replace_files(folder, files)
    print(f"{len(files)} instances in {folder} expose {len(slips)} of "
          f"{sum(len(kind.variants) for kind in KINDS)} variants")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
