"""A problem as the slips take it, and the register of slips."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple


class Job(NamedTuple):
    length: int
    due: int
    weight: int  # the length for the objective `time`, and 1 for `count`


Jobs = Sequence[Job]
Solver = Callable[[Jobs, int], int]  # from the jobs and the machines to the least tardy weight
CRASH = -1  # what a slip returns where a program would crash


@dataclass(frozen=True)
class Scope:
    """The flags with which `ontime db replay proven --solver` sends a problem."""

    objective: str = "time"
    machines: int = 1
    widened: str = ""  # "large" for --max-total, or "degenerate"


@dataclass(frozen=True)
class Slip:
    name: str
    scope: Scope
    solve: Solver


SLIPS: list[Slip] = []


def slip_name(name: str, scope: Scope) -> str:
    prefix = "" if scope.objective == "time" else f"{scope.objective}-"
    suffix = "" if scope.machines == 1 else f"-on-{scope.machines}"
    return f"slip-{prefix}{name}{suffix}"


def add_slip(name: str, scope: Scope, solve: Solver) -> None:
    SLIPS.append(Slip(slip_name(name, scope), scope, solve))


def by_due_date(jobs: Jobs) -> list[Job]:
    return sorted(jobs, key=lambda job: job.due)


def total_weight(jobs: Jobs) -> int:
    return sum(job.weight for job in jobs)


def as_stored(jobs: Jobs) -> tuple[Job, ...]:
    return tuple(sorted(jobs, key=lambda job: (job.due, job.length, job.weight)))


def as_sent(stored: Jobs) -> list[Job]:
    """The order of test_case_unsort, in src/judge/cases/test_case.c."""
    return [*stored[1::2][::-1], *stored[::2]]
