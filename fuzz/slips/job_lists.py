"""Seeded job lists for the command and the Python package, solved in exact arithmetic."""

import dataclasses
import functools
import random
from fractions import Fraction

OBJECTIVES = ["time", "weight", "count"]
Number = int | Fraction
# The machine and the start of each job that is on time.
Plan = dict[int, tuple[int, Number]]


@dataclasses.dataclass
class JobList:
    lengths: list[Number]
    due: list[Number]
    weights: list[Number]
    machines: int
    objective: str
    slack: Number = 0  # by how much a printed number may be off, if the list loses digits

    def cost(self, job: int) -> Number:
        return {"time": self.lengths[job], "weight": self.weights[job], "count": 1}[self.objective]

    def tardy(self, plan: Plan) -> Number:
        return sum(self.cost(job) for job in range(len(self.due)) if job not in plan)

    @functools.cached_property
    def best_plan(self) -> Plan:
        """Keeps the best plan for each choice of the machines' loads, in the order of due dates."""
        best: dict[tuple[Number, ...], tuple[Number, Plan]] = {(0,) * self.machines: (0, {})}
        for job in sorted(range(len(self.due)), key=self.due.__getitem__):
            for loads, (gain, plan) in list(best.items()):
                for machine, start in enumerate(loads):
                    end = start + self.lengths[job]
                    after = (*loads[:machine], end, *loads[machine + 1 :])
                    more = gain + self.cost(job)
                    if end <= self.due[job] and (after not in best or best[after][0] < more):
                        best[after] = more, plan | {job: (machine + 1, start)}
        return max(best.values(), key=lambda entry: entry[0])[1]

    @property
    def optimum(self) -> Number:
        return self.tardy(self.best_plan)


def whole_list(rng: random.Random, count: int, longest: int, machines: int, objective: str) -> JobList:
    """Even lengths and few odd due dates keep the simple bounds out of reach."""
    lengths: list[Number] = [2 * rng.randint(longest // 6, longest // 2) for _ in range(count)]
    dates = [rng.randint(longest, longest * count // (2 * machines) + longest) | 1 for _ in range(2)]
    due: list[Number] = [rng.choice(dates) for _ in lengths]
    weights = [length + rng.randint(0, 20) for length in lengths]
    return JobList(lengths, due, weights, machines, objective)


def small_lists(rng: random.Random) -> list[JobList]:
    return [whole_list(rng, 7, 30, machines, name) for name in OBJECTIVES for machines in (1, 2)]


def wide_lists(rng: random.Random) -> list[JobList]:
    """A table of their loads needs more than 1 MiB."""
    return [whole_list(rng, 8, 10**8, 1, name) for name in ("time", "time", "weight")]


def long_fraction_list(rng: random.Random, objective: str) -> JobList:
    """Its lengths have 22 places. Due dates are sums of lengths, so that the last digit decides."""
    lengths: list[Number] = [Fraction(rng.randrange(10**22, 10**23), 10**22) for _ in range(6)]
    due = [sum(rng.sample(lengths, 3)) for _ in lengths]
    weights: list[Number] = [rng.randint(1, 9) for _ in lengths]
    return JobList(lengths, due, weights, 1, objective, slack=Fraction(1, 10**5))
