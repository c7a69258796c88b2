"""A kind of slip that random lists seldom expose: many ways to make it, and lists that are built for it."""

import random
from collections.abc import Callable
from dataclasses import dataclass

from candidates import Pairs
from problem import Job, Jobs, Scope, by_due_date
from slips_of_method import Gain
from textbook import best_gain

OBJECTIVES = "time", "weight", "count"
ONE_MACHINE = [Scope(objective) for objective in OBJECTIVES]
SEVERAL = [Scope(objective, machines) for machines in (2, 3) for objective in OBJECTIVES]
Variants = dict[str, Gain]  # by name; each gets the jobs by due date
Shape = Callable[[random.Random, Scope], Jobs]


@dataclass(frozen=True)
class Kind:
    name: str
    scope: Scope
    variants: Variants
    shape: Shape
    most_instances: int = 1
    candidates: int = 20
    changes: int = 0  # how many small changes are tried on each instance, to make it expose more


def with_weights(draw: random.Random, scope: Scope, pairs: Pairs, most: int = 9) -> list[Job]:
    if scope.objective == "weight":
        return [Job(length, due, draw.randint(1, most)) for length, due in pairs]
    return [Job(length, due, length if scope.objective == "time" else 1) for length, due in pairs]


def changed(change: Callable[[Job], Job]) -> Gain:
    """The program is right, but sees each job as `change` leaves it."""
    return lambda jobs, machines: best_gain(by_due_date([change(job) for job in jobs]), machines)


def only_if(applies: Callable[[Jobs], bool], wrong: Gain) -> Gain:
    return lambda jobs, machines: (wrong if applies(jobs) else best_gain)(jobs, machines)
