"""Right solvers, as a textbook has them. Their optional arguments are where slips go in."""

from collections.abc import Callable, Iterable

from problem import Job, Jobs, by_due_date, total_weight

Loads = tuple[int, ...]  # of the machines, rising
States = dict[Loads, int]  # the most gain for each
BITSET_HORIZON = 10**6


def up_to(time: int) -> int:
    """The bits of the loads from 0 to that time."""
    return (1 << max(time + 1, 0)) - 1


def add_job(loads: int, job: Job) -> int:
    return loads | (loads << job.length) & up_to(job.due)


def bitset_gain(ordered: Jobs, step: Callable[[int, Job], int] = add_job) -> int:
    """Lawler and Moore's program for tardy time on one machine, with a bit for each load."""
    loads = 1
    for job in ordered:
        loads = step(loads, job)
    return max(loads.bit_length() - 1, 0)


def any_machine(loads: Loads, job: Job) -> Iterable[int]:
    return (k for k, load in enumerate(loads) if load + job.length <= job.due or job.length == 0 <= job.due)


def table_gain(
    ordered: Jobs,
    machines: int = 1,
    choices: Callable[[Loads, Job], Iterable[int]] = any_machine,
    prune: Callable[[States], States] = lambda states: states,
) -> int:
    """Lawler and Moore's program for any weights and machines."""
    states: States = {(0,) * machines: 0}
    for job in ordered:
        after = dict(states)
        for loads, gain in states.items():
            for k in choices(loads, job):
                raised = tuple(sorted((*loads[:k], loads[k] + job.length, *loads[k + 1:])))
                after[raised] = max(after.get(raised, -1), gain + job.weight)
        states = prune(after)
    return max(states.values())


def best_gain(ordered: Jobs, machines: int) -> int:
    """The most that is on time if the jobs run in this order."""
    if machines == 1 and all(job.weight == job.length and job.due <= BITSET_HORIZON for job in ordered):
        return bitset_gain([job for job in ordered if job.length <= job.due])
    return table_gain(ordered, machines)


def least_tardy(jobs: Jobs, machines: int) -> int:
    return total_weight(jobs) - best_gain(by_due_date(jobs), machines)


def fits(chosen: Jobs) -> bool:
    """Whether one machine has all of these jobs on time."""
    load = 0
    for job in by_due_date(chosen):
        load += job.length
        if load > job.due:
            return False
    return True
