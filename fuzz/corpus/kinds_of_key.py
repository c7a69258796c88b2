"""Slips in the key of a memo or of a set of states, which two states then share."""

import operator
import random
from collections.abc import Callable, Iterator
from functools import partial, reduce
from itertools import accumulate

from candidates import TEXTBOOK_TOTAL
from kind import ONE_MACHINE, SEVERAL, Kind, Variants, with_weights
from problem import Job, Jobs, Scope, total_weight
from slips_of_method import Gain
from textbook import Loads, any_machine

Key = Callable[[int, Loads], int]  # from the number of jobs that are decided, and the loads
State = tuple[int, Loads]  # the gain and the loads
Arrange = Callable[[list[int]], list[int]]
LOAD_STRIDES = 100, 256, 1000, 1024, 4096, 10000


def raised(loads: Loads, job: Job, arrange: Arrange) -> list[Loads]:
    return [tuple(arrange([*loads[:k], loads[k] + job.length, *loads[k + 1:]]))
            for k in any_machine(loads, job)]


def recursion(key: Key, arrange: Arrange, is_tardy_first: bool) -> Gain:
    def gain(jobs: Jobs, machines: int) -> int:
        memo: dict[int, int] = {}

        def rest(k: int, loads: Loads) -> int:
            if k == len(jobs):
                return 0
            cell = key(k, loads)
            if cell not in memo:
                ways = [(jobs[k].weight, after) for after in raised(loads, jobs[k], arrange)]
                ways.insert(0 if is_tardy_first else len(ways), (0, loads))
                memo[cell] = max(weight + rest(k + 1, after) for weight, after in ways)
            return memo[cell]

        return rest(0, (0,) * machines)

    return gain


def forwards(key: Key, arrange: Arrange, keep: Callable[[State, State], State]) -> Gain:
    """Of two states with the same key and other loads, `keep` chooses one by its gain."""

    def gain(jobs: Jobs, machines: int) -> int:
        states = [(0, (0,) * machines)]
        for job in jobs:
            states += [(gained + job.weight, after)
                       for gained, loads in states for after in raised(loads, job, arrange)]
            kept: dict[int, State] = {}
            for state in states:
                cell = key(0, state[1])
                other = kept.get(cell, state)
                kept[cell] = max(other, state) if other[1] == state[1] else keep(other, state)
            states = list(kept.values())
        return max(states)[0]

    return gain


def job_and_load(stride: int, k: int, loads: Loads) -> int:
    return k * stride + loads[0]


def load_wraps(stride: int, k: int, loads: Loads) -> int:
    return k * stride + loads[0] % stride


def packed(stride: int, join: Callable[[int, int], int], k: int, loads: Loads) -> int:
    return reduce(lambda key, load: join(key * stride, load), loads, k << 20)


def every_load(bits: int, draw: random.Random, scope: Scope) -> Jobs:
    """Jobs of the lengths 1, 2, 4 and so on reach every load below 2**bits, so states collide at any stride.
    The last jobs exclude each other, and each leaves little room for the first ones."""
    lengths = [2**k for k in range(bits)]
    pairs = list(zip(lengths, accumulate(lengths)))
    latest = min((TEXTBOOK_TOTAL - sum(due for _, due in pairs)) // 4, 2**(bits + 1))
    dates = [draw.randint(2**bits, latest) for _ in range(draw.randint(3, 4))]
    last = [(due - draw.randint(0, 2**draw.randint(2, bits - 1)), due) for due in dates]
    jobs = with_weights(draw, scope, pairs)
    return jobs + with_weights(draw, scope, last, 4 * total_weight(jobs))


def memo_variants(strides: list[int]) -> Variants:
    return {
        f"{name}-{stride}-{first}-first": recursion(partial(key, stride), list, first == "tardy")
        for name, key in (("stride", job_and_load), ("wraps", load_wraps))
        for stride in strides for first in ("tardy", "taken")}


def near_stride(stride: int, draw: random.Random, scope: Scope) -> Jobs:
    """Some loads differ by exactly the stride. The jobs are few, since a large stride uses up the totals."""
    count = draw.randint(3, max(min(TEXTBOOK_TOTAL // stride, 6), 4))
    lengths = [draw.choice([1, 2, stride, stride, stride + 1, stride - 1]) for _ in range(count)]
    pairs = [(length, draw.choice([length, max(length, stride)]) + draw.choice([0, 0, 1, 2]))
             for length in lengths]
    return with_weights(draw, scope, pairs)


def key_variants(name: str, key: Key) -> Variants:
    arrangements: dict[str, Arrange] = {"sorted": sorted, "unsorted": list}
    variants: Variants = {}
    for order, arrange in arrangements.items():
        variants[f"{name}-{order}-tardy-first"] = recursion(key, arrange, True)
        variants[f"{name}-{order}-taken-first"] = recursion(key, arrange, False)
        variants[f"{name}-{order}-keeps-best"] = forwards(key, arrange, max)
        variants[f"{name}-{order}-keeps-old"] = forwards(key, arrange, lambda old, new: old)
    return variants


def packing_variants(stride: int) -> Variants:
    variants = key_variants("added", partial(packed, stride, operator.add))
    variants |= key_variants("masked", partial(packed, stride, lambda key, load: key + load % stride))
    if stride.bit_count() == 1:
        variants |= key_variants("ored", partial(packed, stride, operator.or_))
    return variants


def around_stride(stride: int, draw: random.Random, scope: Scope) -> Jobs:
    """Short jobs and jobs of about one stride compete for the machines."""
    lengths = [draw.choice([1, 1, 2]) for _ in range(draw.randint(1, 2))]
    pairs = [(length, length + draw.randint(0, 1)) for length in lengths]
    for _ in range(scope.machines + draw.randint(1, 2)):
        length = stride + draw.choice([0, 0, 0, 1, 1, 2, -1])
        pairs.append((length, length + draw.choice([0, 0, 1, 2, stride])))
    return with_weights(draw, scope, pairs)


def short_and_long_numbers(draw: random.Random, scope: Scope) -> Jobs:
    """The loads 1 and 112 have the same digits as 11 and 12."""
    lengths = draw.choices([1, 1, 2, 10, 11, 11, 12, 100, 101, 111, 112], k=draw.randint(4, 7))
    pairs = [(length, length + draw.choice([0, 0, 1, 10, 11])) for length in lengths]
    return with_weights(draw, scope, pairs)


def digits_of(k: int, loads: Loads) -> int:
    """A key of text, with nothing between its numbers."""
    return int("".join(map(str, (1, k, *loads))))


def key_kinds() -> Iterator[Kind]:
    for scope in ONE_MACHINE:
        yield Kind("memo-of-small-loads", scope, memo_variants([31, 101, 256, 1009, 1024]),
                   partial(every_load, 11), most_instances=2, candidates=10)
        if scope.objective != "count":
            yield Kind("memo-of-large-loads", scope, memo_variants([5003, 10007]), partial(every_load, 14),
                       most_instances=2, candidates=5)
        for stride in 10000, 10007, 32768:
            yield Kind(f"memo-key-of-{stride}", scope, memo_variants([stride]),
                       partial(near_stride, stride), candidates=600, changes=600)
    for scope in SEVERAL:
        yield Kind("key-of-digits", scope, key_variants("joined", digits_of), short_and_long_numbers,
                   candidates=200, changes=300)
        for stride in LOAD_STRIDES:
            is_usual = stride in (256, 1000, 1024)
            yield Kind(f"loads-packed-by-{stride}", scope, packing_variants(stride),
                       partial(around_stride, stride), most_instances=1 + is_usual, candidates=60,
                       changes={2: 500, 3: 200}[scope.machines])


KINDS = list(key_kinds())
