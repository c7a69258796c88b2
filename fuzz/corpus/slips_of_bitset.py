"""Slips within the program for tardy time on one machine: at the boundaries of words, in its loops, and
in windows and pruning that are not exact."""

import math
from collections import Counter
from collections.abc import Callable

from problem import Job, Jobs, Scope, add_slip, by_due_date, total_weight
from textbook import add_job, bitset_gain, up_to

Step = Callable[[int, Job], int]


def gains(name: str, gain: Callable[[Jobs], int]) -> None:
    """`gain` gets the jobs that are not hopeless, by due date."""
    add_slip(name, Scope(), lambda jobs, _: total_weight(jobs) - gain(
        by_due_date([job for job in jobs if job.length <= job.due])))


def steps(name: str, step: Step) -> None:
    gains(name, lambda jobs: bitset_gain(jobs, step))


def in_each_word(bits: int, width: int, last: int) -> int:
    """These bits in every word of the loads up to `last`."""
    return bits * (((1 << width * (last // width + 1)) - 1) // ((1 << width) - 1))


def add_word_slips(width: int) -> None:
    def no_carry(loads: int, job: Job) -> int:
        staying = in_each_word(up_to(width - 1 - job.length % width), width, job.due)
        return loads | ((loads & staying) << job.length) & up_to(job.due)

    def whole_word_shift(loads: int, job: Job) -> int:
        """A shift by the width of a word shifts nothing."""
        carried = loads << job.length + width if job.length % width == 0 else 0
        return add_job(loads, job) | carried & up_to(job.due)

    def full_mask_is_empty(loads: int, job: Job) -> int:
        return add_job(loads, job._replace(due=job.due - width) if job.due % width == width - 1 else job)

    def lacks_last_word(loads: int, job: Job) -> int:
        return add_job(loads, job._replace(due=job.due - 1) if job.due % width == 0 else job)

    def loses_top_bit(loads: int, job: Job) -> int:
        return add_job(loads, job) & ~in_each_word(1 << width - 1, width, job.due)

    steps(f"word-{width}-no-carry", no_carry)
    steps(f"word-{width}-whole-word-shift", whole_word_shift)
    steps(f"word-{width}-full-mask-is-empty", full_mask_is_empty)
    steps(f"word-{width}-lacks-last-word", lacks_last_word)
    steps(f"word-{width}-loses-top-bit", loses_top_bit)
    steps(f"word-{width}-no-mask", lambda loads, job: add_job(loads, job._replace(due=job.due | width - 1)))


def add_block_slips(width: int) -> None:
    """The table is in blocks, and a load is lost at the start of one."""
    steps(f"block-{width}-loses-first-load",
          lambda loads, job: add_job(loads, job) & ~(in_each_word(1, width, job.due) - 1))


def job_used_again(loads: int, job: Job) -> int:
    return add_job(add_job(loads, job), job)


def in_groups(sizes: Callable[[int], list[int]]) -> Callable[[Jobs], int]:
    """Equal jobs are joined into groups, which are taken whole or not at all."""
    return lambda jobs: bitset_gain([
        job._replace(length=size * job.length)
        for job, count in Counter(jobs).items() for size in sizes(count)])


def add_loop_slips() -> None:
    steps("loop-runs-upwards", job_used_again)
    steps("loop-skips-empty-load", lambda loads, job: loads | add_job(loads & ~1 or 1, job))
    steps("loop-skips-load-one", lambda loads, job: loads | add_job(loads & ~2, job))
    steps("loop-forgets-old-loads", lambda loads, job: 1 | (loads << job.length) & up_to(job.due))
    steps("loop-skips-reached-length",
          lambda loads, job: loads if loads >> job.length & 1 else add_job(loads, job))
    steps("loop-skips-reached-date",
          lambda loads, job: loads if loads >> job.due - 1 else add_job(loads, job))
    steps("loop-skips-filled-date", lambda loads, job: loads if loads >> job.due else add_job(loads, job))
    steps("loop-skips-reached-start",
          lambda loads, job: add_job(loads & up_to(job.due - job.length), job) | 1 << loads.bit_length() - 1)
    steps("loop-skips-job-that-fits-best-load", lambda loads, job: (
        loads | 1 << loads.bit_length() - 1 + job.length
        if loads.bit_length() + job.length <= job.due + 1 else add_job(loads, job)))
    gains("equal-jobs-in-one-group", in_groups(lambda count: [count]))
    gains("equal-jobs-in-two-groups", in_groups(lambda count: [1, count - 1]))
    gains("equal-jobs-in-groups-of-1-2-and-rest",
          in_groups(lambda count: [1, 2, count - 3] if count > 2 else [1] * count))
    gains("equal-jobs-lose-last-group",
          in_groups(lambda count: [1] * (2 ** ((count + 1).bit_length() - 1) - 1)))
    steps("job-must-raise-best-load", lambda loads, job: max(
        loads, add_job(loads, job), key=lambda bits: bits.bit_length()))


def near_best_load(width: Callable[[int], int]) -> Callable[[Jobs], int]:
    """Keeps only the loads within width(pmax) of the greatest."""

    def gain(jobs: Jobs) -> int:
        below = width(max((job.length for job in jobs), default=0))

        def step(loads: int, job: Job) -> int:
            loads = add_job(loads, job)
            return loads & ~up_to(loads.bit_length() - below - 2)

        return bitset_gain(jobs, step)

    return gain


def best_loads(most: int) -> Step:
    def step(loads: int, job: Job) -> int:
        loads = add_job(loads, job)
        digits = bin(loads)[2:]
        kept = digits.replace("1", "x", most).rfind("x") + 1
        return loads & ~up_to(len(digits) - kept - 1)

    return step


def core_of(size: int) -> Callable[[Jobs], int]:
    """Takes the last jobs as long as they fit together, and solves only those around the break job."""

    def gain(jobs: Jobs) -> int:
        split, start = len(jobs), math.inf
        while split and min(start, jobs[split - 1].due) >= jobs[split - 1].length:
            split -= 1
            start = min(start, jobs[split].due) - jobs[split].length
        fixed = jobs[split + size:]
        start = math.inf
        for job in reversed(fixed):
            start = min(start, job.due) - job.length
        core = [job._replace(due=int(min(job.due, start))) for job in jobs[max(split - size, 0):split + size]]
        return total_weight(fixed) + bitset_gain(core)

    return gain


def coarse_above(horizon: int) -> Callable[[Jobs], int]:
    """Keeps one load of each two neighbours, once the loads are large."""
    return lambda jobs: bitset_gain(jobs, lambda loads, job: (
        after := add_job(loads, job)) & ~(after >> 1 & ~up_to(horizon)))


def add_pruning_slips() -> None:
    gains("window-of-pmax", near_best_load(lambda pmax: pmax))
    gains("window-of-2-pmax", near_best_load(lambda pmax: 2 * pmax))
    gains("window-of-4-pmax", near_best_load(lambda pmax: 4 * pmax))
    gains("window-of-10-pmax", near_best_load(lambda pmax: 10 * pmax))
    gains("window-of-third-of-pmax-squared", near_best_load(lambda pmax: max(pmax * pmax // 3, 4 * pmax)))
    gains("window-of-1000", near_best_load(lambda pmax: max(1000, pmax)))
    for most in 2, 16, 128, 1024, 4096:
        steps(f"keeps-{most}-loads", best_loads(most))
    for size in 2, 8, 24:
        gains(f"core-of-{2 * size}-jobs", core_of(size))
    for horizon in 0, 100, 1000, 10000:
        gains(f"merges-neighbours-above-{horizon}", coarse_above(horizon))


for word in 32, 64:
    add_word_slips(word)
for block in 256, 1024, 4096:
    add_block_slips(block)
add_loop_slips()
add_pruning_slips()
