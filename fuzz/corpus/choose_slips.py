"""Usage: choose_slips.py FOLDER. Replaces the folder's files by instances that expose every slip.

Each slip gets a small instance. One that few instances expose also gets the instance that exposes the most
other rare slips in the same direction, since such an instance tends to expose slips that nobody has
thought of. Random ones fill the corpus up, so that it does not fit our slips alone.
"""

import random
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from itertools import cycle, islice
from pathlib import Path

import slips_of_bitset
import slips_of_input
import slips_of_method
from candidates import draw_candidates, is_in_scope
from problem import SLIPS, Jobs, Scope, Slip, as_sent
from textbook import least_tardy

REGISTERING = slips_of_bitset, slips_of_input, slips_of_method  # importing each has added its slips
SEED = 1
CANDIDATES = {Scope(): 2000, Scope("weight"): 300, Scope("count"): 500}  # that meet every slip of their scope
OTHERS = 250  # the same for any other scope
MOST_TRIES = 10**5  # for a slip that those leave unexposed
# The instances that a scope has at least. Further ones are drawn, for each slip in turn, from those that
# expose it.
LEAST_INSTANCES = {
    Scope(): 280, Scope("weight"): 70, Scope("count"): 70, Scope("time", 2): 40, Scope("weight", 2): 30,
    Scope("count", 2): 30, Scope("time", 3): 35, Scope("weight", 3): 20, Scope("count", 3): 20}
RARE_SHARE = 0.2
FEW_JOBS = 10
Chosen = dict[Jobs, tuple[str, str]]  # the file's name and the family of each instance
Exposed = dict[str, bool]  # the slips that fail on an instance, and whether the answer is too low


def exposed_by(jobs: Jobs, scope: Scope, slips: list[Slip]) -> Exposed:
    optimum, sent = least_tardy(jobs, scope.machines), as_sent(jobs)
    answers = {slip.name: slip.solve(sent, scope.machines) for slip in slips}
    return {name: answer < optimum for name, answer in answers.items() if answer != optimum}


def search_for(slip: Slip, stream: Iterator[Jobs]) -> Jobs:
    for jobs in islice(stream, MOST_TRIES):
        if exposed_by(jobs, slip.scope, [slip]):
            return jobs
    sys.exit(f"no candidate exposes {slip.name}")


def shrink(jobs: Jobs, slip: Slip) -> Jobs:
    """Removes runs of jobs for as long as the slip still fails. A long list keeps its short runs."""
    run = len(jobs) // 2
    while run > len(jobs) // 64:
        for start in reversed(range(0, len(jobs), run)):
            fewer = (*jobs[:start], *jobs[start + run:])
            if is_in_scope(fewer, slip.scope) and exposed_by(fewer, slip.scope, [slip]):
                jobs = fewer
        run //= 2
    return jobs


def corpus_file(jobs: Jobs, scope: Scope, family: str, exposed: Iterable[str]) -> str:
    columns = 3 if scope.objective == "weight" else 2
    lines = [f"# optimum {least_tardy(jobs, scope.machines)}", f"# family {family}"]
    lines += [f"# exposes {name}" for name in exposed]
    lines.append(f"# ontime jobs machines={scope.machines} objective={scope.objective}")
    lines.append(" ".join("pdw"[:columns]))
    lines += [" ".join(map(str, job[:columns])) for job in jobs]
    return "".join(f"{line}\n" for line in lines)


def find_exposures(scope: Scope, slips: list[Slip]) -> dict[Jobs, Exposed]:
    stream = draw_candidates(scope, SEED)
    exposed = {jobs: exposed_by(jobs, scope, slips) for jobs in islice(stream, CANDIDATES.get(scope, OTHERS))}
    for slip in slips:
        if not any(slip.name in names for names in exposed.values()):
            jobs = search_for(slip, stream)
            exposed[jobs] = exposed_by(jobs, scope, slips)
    return exposed


def size_of(jobs: Jobs) -> tuple[int, int]:
    return len(jobs), sum(job.length + job.due + job.weight for job in jobs)


def strength(exposed: Exposed, slip: Slip, frequency: Counter[str]) -> float:
    return sum(1 / frequency[name] for name, too_low in exposed.items() if too_low == exposed[slip.name])


def add_further_instances(chosen: Chosen, exposed: dict[Jobs, Exposed], slips: list[Slip]) -> None:
    draw = random.Random(SEED)
    for turn, slip in enumerate(cycle(draw.sample(slips, len(slips)))):
        if len(chosen) >= LEAST_INSTANCES.get(slip.scope, 0):
            return
        others = [jobs for jobs in exposed if slip.name in exposed[jobs] and jobs not in chosen]
        if longer := [jobs for jobs in others if len(jobs) > 2]:
            chosen[draw.choice(longer)] = f"{slip.name}-again-{turn // len(slips) + 1}", slip.name


def choose(scope: Scope) -> dict[str, str]:
    """The files for the slips of one scope, by name."""
    slips = [slip for slip in SLIPS if slip.scope == scope]
    exposed = find_exposures(scope, slips)
    frequency = Counter(name for names in exposed.values() for name in names)
    chosen: Chosen = {}
    for slip in sorted(slips, key=lambda slip: frequency[slip.name]):
        exposing = [jobs for jobs in exposed if slip.name in exposed[jobs]]
        small = shrink(min(exposing, key=size_of), slip)
        if not any(slip.name in exposed[jobs] and len(jobs) <= max(len(small), FEW_JOBS) for jobs in chosen):
            exposed[small] = exposed_by(small, scope, slips)
            chosen[small] = slip.name, slip.name
        others = [jobs for jobs in exposing if jobs not in chosen]
        if others and len(exposing) < RARE_SHARE * len(exposed):
            strongest = max(others, key=lambda jobs: strength(exposed[jobs], slip, frequency))
            chosen[strongest] = f"{slip.name}-and-others", slip.name
    add_further_instances(chosen, exposed, slips)
    return {
        name.removeprefix("slip-"): corpus_file(jobs, scope, family, exposed[jobs])
        for jobs, (name, family) in chosen.items()
    }


def replace_files(folder: Path, files: dict[str, str]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for old in folder.glob("*.txt"):
        old.unlink()
    for name, text in files.items():
        (folder / f"{name}.txt").write_text(text)


def main(folder: Path) -> None:
    with ProcessPoolExecutor() as pool:
        chosen = list(pool.map(choose, dict.fromkeys(slip.scope for slip in SLIPS)))
    replace_files(folder, {name: text for files in chosen for name, text in files.items()})
    print(f"{sum(map(len, chosen))} instances in {folder} expose {len(SLIPS)} slips")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
