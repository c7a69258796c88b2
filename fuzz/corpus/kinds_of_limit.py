"""Slips at a limit: of a table, of the jobs or the machines, of a number's width, or of a count of subsets.
In each list, the answer depends on the last cell, job, machine or bit."""

import random
from collections.abc import Callable, Iterator
from functools import partial
from itertools import accumulate

from candidates import TEXTBOOK_TOTAL, tight_dates
from kind import OBJECTIVES, ONE_MACHINE, SEVERAL, Kind, Variants, changed, only_if, with_weights
from problem import CRASH, Job, Jobs, Scope, total_weight
from slips_of_input import as_float, wrapped
from slips_of_method import Gain, pooled, pruned
from textbook import best_gain, table_gain

LIMITS = [256, 65536, TEXTBOOK_TOTAL]
LIMITS_ON_ONE_MACHINE = [255, 1000, 1024, 10000, 32768, 65535]
LIMITS_FOR_TIME = [100, 128, 512, 2048, 4096, 8192, 16384, 32767, 50000]
LARGEST_TOTAL = 2**62


def ends_at(horizon: int, draw: random.Random, scope: Scope) -> Jobs:
    """The best schedule keeps a machine busy until exactly the horizon."""
    lengths = [draw.randint(1, 20) for _ in range(3 * (horizon < TEXTBOOK_TOTAL))]
    last_length = horizon - sum(lengths) * (scope.machines == 1)
    last_jobs = [(last_length, horizon)] * (scope.machines if horizon < 1000 else 1)
    return with_weights(draw, scope, [*zip(lengths, accumulate(lengths)), *last_jobs])


def table_lacks(horizon: int) -> Gain:
    """The table's size comes from the last due date, and is one short for this one."""
    return only_if(lambda jobs: jobs[-1].due == horizon,
                   changed(lambda job: job._replace(due=min(job.due, horizon - 1))))


def weighs(total: int, is_on_time: bool, draw: random.Random, scope: Scope) -> Jobs:
    """The weights add up to the total, and all of it is on time, or all of it is tardy."""
    first = draw.randint(0, 1) * draw.randint(1, total - 1)
    return [Job(3, 3 + 3 * k if is_on_time else 2, weight)
            for k, weight in enumerate([first, total - first]) if weight]


def weight_table_variants(total: int) -> Variants:
    return {
        "gain": lambda jobs, machines: min(best_gain(jobs, machines), total - 1),
        "cost": lambda jobs, machines: max(best_gain(jobs, machines), total_weight(jobs) - total + 1)}


def table_kinds() -> Iterator[Kind]:
    for scope in ONE_MACHINE + SEVERAL:
        limits = LIMITS + LIMITS_ON_ONE_MACHINE * (scope.machines == 1) + LIMITS_FOR_TIME * (scope == Scope())
        for limit in limits:
            yield Kind(f"last-cell-at-{limit}", scope, {"lost": table_lacks(limit)}, partial(ends_at, limit))
    for machines, total in [(1, limit) for limit in LIMITS] + [(2, TEXTBOOK_TOTAL), (3, TEXTBOOK_TOTAL)]:
        for name, is_on_time in ("gain", True), ("cost", False):
            yield Kind(f"{name}-of-{total}", Scope("weight", machines),
                       {"lost": weight_table_variants(total)[name]}, partial(weighs, total, is_on_time))


def staircase(count: int, draw: random.Random, scope: Scope) -> Jobs:
    """Every job is on time with no time to spare, so that none may be lost or out of order."""
    pmax = max(min(TEXTBOOK_TOTAL // count**2, 9 if scope.machines == 1 else 2), 1)
    lengths = [draw.randint(1, pmax) for _ in range(count // scope.machines)]
    return with_weights(draw, scope, list(zip(lengths, accumulate(lengths))) * scope.machines)


def without_job(place: int) -> Gain:
    return lambda jobs, machines: best_gain([*jobs[:place], *jobs[place + 1:]], machines)


def job_kinds() -> Iterator[Kind]:
    counts = [(Scope(), count) for count in (16, 17, 32, 33, 64, 128, 129, 256)]
    counts += [(scope, count) for scope in ONE_MACHINE for count in (65, 446)]
    counts += [(scope, {2: 66, 3: 33}[scope.machines]) for scope in SEVERAL] + [(Scope("count", 2), 258)]
    for scope, count in counts:
        yield Kind(f"{count}-jobs-on-time", scope, {"last-lost": without_job(count - 1)},
                   partial(staircase, count), candidates=1)


def fills_machines(draw: random.Random, scope: Scope) -> Jobs:
    """There is a job for each machine, and a few more. The machines have few distinct loads."""
    return with_weights(draw, scope, [(5, 5)] * (scope.machines - 1) + [(3, 5)] * 3)


def fewer_jobs_than_machines(draw: random.Random, scope: Scope) -> Jobs:
    pairs = [(draw.randint(1, 9), draw.randint(1, 9)) for _ in range(scope.machines - 1)]
    return with_weights(draw, scope, pairs)


def machine_kinds() -> Iterator[Kind]:
    busy: Variants = {"last-lost": lambda jobs, machines: best_gain(jobs, machines - 1), "pooled": pooled}
    idle: Variants = {"all-on-time": lambda jobs, machines: total_weight(jobs), "crash": lambda *_: CRASH}
    for objective in OBJECTIVES:
        for machines in 6, 8, 9, 11:
            yield Kind("busy-machines", Scope(objective, machines), busy, fills_machines, candidates=4)
        for machines in 3, 4, 5:
            yield Kind("idle-machines", Scope(objective, machines), idle, fewer_jobs_than_machines)


def power_of_two_subsets(bits: int, draw: random.Random, scope: Scope) -> Jobs:
    """Exactly 2**bits subsets have the best load. Such a subset has one job of each length 1, 2, 4 and so on,
    and the number of jobs of each length is a power of two."""
    exponents = {32: [4] * 8, 64: [7] * 6 + [6, 5, 4, 3, 2, 2]}[bits]
    pairs = [(2**k, 2**(k + 1) - 1) for k, exponent in enumerate(exponents) for _ in range(2**exponent)]
    return with_weights(draw, scope, pairs)


def counts_subsets(bits: int) -> Gain:
    def gain(jobs: Jobs, _: int) -> int:
        ways = [1] + [0] * jobs[-1].due
        for job in jobs:
            for load in range(job.due, job.length - 1, -1):
                ways[load] = wrapped(ways[load] + ways[load - job.length], bits)
        return max(load for load, count in enumerate(ways) if count)

    return gain


def count_kinds() -> Iterator[Kind]:
    for bits in 32, 64:
        variants = {f"in-{width}-bits": counts_subsets(width) for width in (8, 16, 32, 64) if width <= bits}
        yield Kind(f"2-to-the-{bits}-subsets", Scope(), variants, partial(power_of_two_subsets, bits),
                   candidates=1)


def large_numbers(draw: random.Random, scope: Scope) -> Jobs:
    """A due date is met or missed by 1. Each number may fit a type that the sums do not."""
    count = draw.randint(2 + scope.machines, 7)
    most = draw.choice([2**31 - 1, 2**31 - 1, 2**34, LARGEST_TOTAL // count])
    lengths = [most - draw.randint(0, draw.choice([9, most // 2])) for _ in range(count)]
    latest = draw.choice([most, LARGEST_TOTAL])
    pairs = [(length, min(max(due - draw.randint(0, 1), 0), latest))
             for length, due in tight_dates(draw, lengths, scope.machines)]
    return with_weights(draw, scope, pairs, most)


def signed_32(number: int) -> int:
    return wrapped(number + 2**31, 32) - 2**31


def narrow_variants(name: str, narrow: Callable[[int], int]) -> Variants:
    def narrow_sum(jobs: Jobs, machines: int) -> int:
        return table_gain(jobs, machines, lambda loads, job: (
            k for k, load in enumerate(loads) if narrow(load + job.length) <= job.due))

    return {
        f"date-{name}": changed(lambda job: job._replace(due=narrow(job.due))),
        f"length-{name}": changed(lambda job: job._replace(length=max(narrow(job.length), 1))),
        f"weight-{name}": changed(lambda job: job._replace(weight=narrow(job.weight))),
        f"sum-{name}": narrow_sum,
        f"order-{name}": lambda jobs, m: table_gain(sorted(jobs[::-1], key=lambda job: narrow(job.due)), m)}


def infinity_of(infinity: int) -> Gain:
    return pruned(lambda states: {loads: gain for loads, gain in states.items() if loads[-1] < infinity})


def large_variants() -> Variants:
    return {
        **narrow_variants("signed-32", signed_32),
        **narrow_variants("unsigned-32", lambda number: wrapped(number, 32)),
        **narrow_variants("float", lambda number: as_float(number, "f")),
        **narrow_variants("double", lambda number: as_float(number, "d")),
        **{f"infinity-of-{bits}-bits": infinity_of(2**bits) for bits in (30, 31, 50, 60, 61)},
        "sum-wraps-with-small-dates": only_if(lambda jobs: jobs[-1].due < 2**31,
                                              narrow_variants("", signed_32)["sum-"])}


def zeros_and_negatives(draw: random.Random, scope: Scope) -> Jobs:
    pairs = [(draw.choice([0, 0, 1, 2, 3, 4]), draw.randint(-3, 5)) for _ in range(draw.randint(6, 11))]
    jobs = with_weights(draw, scope, pairs)
    return [job._replace(weight=job.weight // 3) for job in jobs] if scope.objective == "weight" else jobs


def stops_at(stops: Callable[[Job], bool]) -> Gain:
    return lambda jobs, machines: best_gain(
        jobs[:next((k for k, job in enumerate(jobs) if stops(job)), len(jobs))], machines)


DEGENERATE: Variants = {
    "date-loses-sign": changed(lambda job: job._replace(due=abs(job.due))),
    "date-unsigned": changed(lambda job: job._replace(due=wrapped(job.due, 16))),
    "no-length-is-on-time": changed(lambda job: job._replace(due=job.due * (job.length > 0))),
    "no-length-is-tardy": changed(lambda job: job._replace(due=job.due if job.length else -1)),
    "no-length-as-one": changed(lambda job: job._replace(length=job.length or 1)),
    "no-weight-as-one": changed(lambda job: job._replace(weight=job.weight or 1)),
    "date-zero-is-missed": changed(lambda job: job._replace(due=job.due or -1)),
    "stops-at-no-length": stops_at(lambda job: job.length == 0 < job.due),
    "stops-at-no-weight": stops_at(lambda job: job.weight == 0 < job.due)}


def widened_kinds() -> Iterator[Kind]:
    for scope in ONE_MACHINE + SEVERAL:
        yield Kind("large-numbers", Scope(scope.objective, scope.machines, "large"), large_variants(),
                   large_numbers, most_instances=3, candidates=300)
        degenerate = Scope(scope.objective, scope.machines, "degenerate")
        yield Kind("zeros", degenerate, DEGENERATE, zeros_and_negatives, candidates=150)
        if scope.machines > 1:
            yield Kind("no-jobs", degenerate, {"crash": lambda *_: CRASH}, lambda *_: [], candidates=1)


KINDS = [*table_kinds(), *job_kinds(), *machine_kinds(), *count_kinds(), *widened_kinds()]
