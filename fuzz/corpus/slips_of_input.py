"""Slips that happen before the program runs: in the order of the jobs, in narrow integers, in arrays that
are too short, and in early exits. Most apply to every objective and to any number of machines."""

import math
import struct
from collections.abc import Callable
from typing import Any

from problem import CRASH, Job, Jobs, Scope, add_slip, by_due_date, total_weight
from textbook import best_gain, least_tardy

TIME, WEIGHT, COUNT = Scope(), Scope("weight"), Scope("count")
ONE_MACHINE = [TIME, WEIGHT, COUNT]
COMMON = [*ONE_MACHINE, Scope("time", 2), Scope("weight", 2), Scope("count", 2), Scope("time", 3)]
OTHERS = [*COMMON[2:], Scope("weight", 3), Scope("count", 3)]


def runs(name: str, scopes: list[Scope], prepare: Callable[[Jobs], Jobs]) -> None:
    """The program is right, but runs on the jobs as `prepare` leaves them, and in that order."""
    for scope in scopes:
        add_slip(name, scope, lambda jobs, machines: total_weight(jobs) - best_gain(prepare(jobs), machines))


def sorts_by(name: str, scopes: list[Scope], key: Callable[[Job], Any]) -> None:
    runs(f"order-{name}", scopes, lambda jobs: sorted(jobs, key=key))


def changes(name: str, scopes: list[Scope], change: Callable[[Job], Job]) -> None:
    runs(name, scopes, lambda jobs: by_due_date([change(job) for job in jobs]))


def exits(name: str, scopes: list[Scope], answer: Callable[[Jobs, int], int | None]) -> None:
    """The answer comes from `answer`, unless that is None."""

    def solve(jobs: Jobs, machines: int) -> int:
        early = answer(jobs, machines)
        return least_tardy(jobs, machines) if early is None else early

    for scope in scopes:
        add_slip(name, scope, solve)


def one_bubble_pass(jobs: Jobs) -> Jobs:
    moved = list(jobs)
    for k in range(len(moved) - 1):
        moved[k:k + 2] = by_due_date(moved[k:k + 2])
    return moved


def only_dates_sorted(jobs: Jobs) -> Jobs:
    return [job._replace(due=due) for job, due in zip(jobs, sorted(job.due for job in jobs))]


def until(stops: Callable[[Job], bool]) -> Callable[[Jobs], Jobs]:
    """A `break` where a `continue` belongs."""

    def prepare(jobs: Jobs) -> Jobs:
        ordered = by_due_date(jobs)
        return ordered[:next((k for k, job in enumerate(ordered) if stops(job)), len(ordered))]

    return prepare


def few_copies(most: int) -> Callable[[Jobs], Jobs]:
    """Keeps only the latest jobs of each length."""

    def prepare(jobs: Jobs) -> Jobs:
        of_length: dict[int, list[Job]] = {}
        for job in by_due_date(jobs):
            of_length.setdefault(job.length, []).append(job)
        return by_due_date([job for equal in of_length.values() for job in equal[-most:]])

    return prepare


def dates_rounded_up(jobs: Jobs) -> Jobs:
    divisor = math.gcd(*(job.length for job in jobs))
    return by_due_date([job._replace(due=-(-job.due // divisor) * divisor) for job in jobs])


def add_order_slips() -> None:
    runs("order-as-given", COMMON, lambda jobs: jobs)
    sorts_by("by-length", ONE_MACHINE, lambda job: job.length)
    sorts_by("by-slack", COMMON, lambda job: job.due - job.length)
    sorts_by("latest-first", [TIME], lambda job: -job.due)
    sorts_by("as-text", [TIME, WEIGHT], lambda job: str(job.due))
    sorts_by("by-tens", [TIME], lambda job: job.due // 10)
    sorts_by("without-last-bit", [TIME], lambda job: job.due // 2)
    sorts_by("packed-in-thousands", [TIME], lambda job: job.due * 1000 + job.length)
    sorts_by("packed-in-bytes", [TIME], lambda job: job.due << 8 | job.length)
    sorts_by("key-of-8-bits", [TIME], lambda job: job.due % 2**8)
    sorts_by("key-of-16-bits", [TIME], lambda job: job.due % 2**16)
    sorts_by("key-of-32-bits", [Scope(widened="large")], lambda job: job.due % 2**32)
    sorts_by("by-density", [WEIGHT], lambda job: job.length / job.weight)
    runs("order-one-bubble-pass", [TIME], one_bubble_pass)
    runs("order-dates-alone", [TIME, WEIGHT], only_dates_sorted)
    runs("order-skips-first", [TIME], lambda jobs: [*jobs[:1], *by_due_date(jobs[1:])])
    runs("order-skips-last", [TIME], lambda jobs: [*by_due_date(jobs[:-1]), *jobs[-1:]])
    runs("order-of-first-256", [TIME], lambda jobs: [*by_due_date(jobs[:256]), *jobs[256:]])


def add_tie_slips() -> None:
    changes("tie-at-due-date-is-late", COMMON, lambda job: job._replace(due=job.due - 1))
    changes("one-past-due-date", COMMON, lambda job: job._replace(due=job.due + 1))
    changes("starts-by-due-date", [TIME], lambda job: job._replace(due=job.due + job.length))
    runs("tie-drops-tight-jobs", ONE_MACHINE, lambda jobs: by_due_date([j for j in jobs if j.length < j.due]))
    runs("tie-drops-equal-jobs", COMMON, lambda jobs: by_due_date(list(set(jobs))))
    runs("tie-one-job-per-date", [TIME], lambda jobs: by_due_date(list({j.due: j for j in jobs}.values())))
    runs("dates-rounded-up", [TIME, WEIGHT], dates_rounded_up)
    for most in 2, 8, 32, 128:
        runs(f"at-most-{most}-equal-lengths", [TIME], few_copies(most))


def wrapped(number: int, bits: int) -> int:
    return number % (1 << bits)


def as_float(number: int, kind: str) -> int:
    return int(struct.unpack(kind, struct.pack(kind, number))[0])


def add_narrow_slips(bits: int, widened: str = "") -> None:
    time, weight = Scope(widened=widened), Scope("weight", widened=widened)
    changes(f"length-of-{bits}-bits", [time], lambda job: job._replace(length=wrapped(job.length, bits) or 1))
    changes(f"date-of-{bits}-bits", [time, weight], lambda job: job._replace(due=wrapped(job.due, bits)))
    changes(f"weight-of-{bits}-bits", [weight], lambda job: job._replace(weight=wrapped(job.weight, bits)))
    exits(f"answer-of-{bits}-bits", [time, weight], lambda jobs, m: wrapped(least_tardy(jobs, m), bits))
    exits(f"gain-of-{bits}-bits", [time, weight],
          lambda jobs, m: total_weight(jobs) - wrapped(best_gain(by_due_date(jobs), m), bits))


def add_narrow_load_slips(bits: int) -> None:
    """These scopes have few candidates, so they get fewer kinds of slip."""
    changes(f"length-of-{bits}-bits", OTHERS, lambda job: job._replace(length=wrapped(job.length, bits) or 1))
    changes(f"load-of-{bits}-bits", OTHERS, lambda job: job._replace(due=min(job.due, (1 << bits) - 1)))


def add_float_slip(name: str, kind: str) -> None:
    changes(f"date-as-{name}", [Scope(widened="large")],
            lambda job: job._replace(due=as_float(job.due, kind)))


def add_short_array_slips(most_jobs: int, scopes: list[Scope]) -> None:
    runs(f"array-of-{most_jobs}-jobs", scopes, lambda jobs: by_due_date(jobs)[:most_jobs])


def add_short_table_slips(times: int, scopes: list[Scope]) -> None:
    changes(f"table-of-{times}-times", scopes, lambda job: job._replace(due=min(job.due, times - 1)))


def add_size_slips() -> None:
    for bits in 8, 15, 16:
        add_narrow_slips(bits)
    for bits in 8, 15:
        add_narrow_load_slips(bits)
    for bits in 31, 32:
        add_narrow_slips(bits, "large")
    add_short_array_slips(999, OTHERS[-2:])
    add_float_slip("float", "f")
    add_float_slip("double", "d")
    for most_jobs in 20, 64, 100, 255, 512, 999:
        add_short_array_slips(most_jobs, COMMON if most_jobs == 999 else [TIME])
    for times in 1000, 4096, 10000, 50000, 99000:
        add_short_table_slips(times, [TIME, WEIGHT] if times in (1000, 50000) else [TIME])


def add_exit_slips() -> None:
    runs("exit-at-hopeless-job", ONE_MACHINE, until(lambda job: job.length > job.due))
    runs("exit-at-due-date-zero", [TIME], until(lambda job: job.due == 0))
    runs("exit-before-last-job", COMMON, lambda jobs: by_due_date(jobs)[:-1])
    runs("exit-skips-first-job", [TIME], lambda jobs: by_due_date(jobs)[1:])
    runs("horizon-of-last-line", [TIME],
         lambda jobs: by_due_date([job._replace(due=min(job.due, jobs[-1].due)) for job in jobs]))
    exits("exit-if-one-job", [TIME], lambda jobs, m: 0 if len(jobs) == 1 else None)
    exits("exit-if-all-fit-last-date", COMMON,
          lambda jobs, m: 0 if sum(job.length for job in jobs) <= m * max(job.due for job in jobs) else None)
    exits("forgets-hopeless-jobs", ONE_MACHINE,
          lambda jobs, m: least_tardy([job for job in jobs if job.length <= job.due], m))
    exits("never-all-on-time", [TIME], lambda jobs, m: least_tardy(jobs, m) or min(j.weight for j in jobs))
    exits("never-all-tardy", [TIME], lambda jobs, m: CRASH if all(j.length > j.due for j in jobs) else None)


def add_degenerate_slips() -> None:
    scopes = [Scope(objective, widened="degenerate") for objective in ("time", "weight", "count")]
    exits("crash-on-no-jobs", scopes, lambda jobs, m: None if jobs else CRASH)
    exits("crash-on-no-length", scopes[:1], lambda jobs, m: None if all(j.length for j in jobs) else CRASH)
    changes("negative-date-loses-sign", scopes, lambda job: job._replace(due=abs(job.due)))
    changes("negative-date-as-zero", scopes[1:], lambda job: job._replace(due=max(job.due, 0)))
    runs("drops-jobs-of-no-length", scopes[1:], lambda jobs: by_due_date([j for j in jobs if j.length]))


add_order_slips()
add_tie_slips()
add_size_slips()
add_exit_slips()
add_degenerate_slips()
