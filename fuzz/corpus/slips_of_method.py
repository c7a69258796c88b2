"""Methods that are not exact: greedy rules, relaxations, and shortcuts for weights and for machines."""

import heapq
from collections.abc import Callable
from typing import Any

from problem import Job, Jobs, Scope, add_slip, by_due_date, total_weight
from textbook import Loads, States, any_machine, best_gain, fits, least_tardy, table_gain

TIME, WEIGHT, COUNT = Scope(), Scope("weight"), Scope("count")
SEVERAL = [Scope(objective, machines) for objective in ("time", "weight", "count") for machines in (2, 3)]
MANY = [Scope("time", 4), Scope("weight", 4), Scope("count", 5)]
MOST_JOBS_FOR_GREEDY = 60  # `fits` is slow, so on longer lists the greedy rules are taken to be right
MOST_JOBS_FOR_RECURSION = 12  # and so is the recursion
Gain = Callable[[Jobs, int], int]


def gains(name: str, scopes: list[Scope], gain: Gain) -> None:
    """`gain` gets the jobs by due date."""
    for scope in scopes:
        add_slip(name, scope, lambda jobs, machines: total_weight(jobs) - gain(by_due_date(jobs), machines))


def greedy(key: Callable[[Job], Any]) -> Gain:
    def gain(jobs: Jobs, machines: int) -> int:
        if len(jobs) > MOST_JOBS_FOR_GREEDY:
            return best_gain(jobs, machines)
        chosen: list[Job] = []
        for job in sorted(jobs, key=key):
            chosen += [job] if fits([*chosen, job]) else []
        return total_weight(chosen)

    return gain


def drops(key: Callable[[Job], float]) -> Gain:
    """Moore and Hodgson's algorithm, which drops the jobs with the least key until the others fit."""

    def gain(jobs: Jobs, _: int) -> int:
        kept: list[tuple[float, Job]] = []
        load = 0
        for job in jobs:
            heapq.heappush(kept, (key(job), job))
            load += job.length
            while load > job.due:
                load -= heapq.heappop(kept)[1].length
        return total_weight([job for _, job in kept])

    return gain


def swaps(wants_swap: Callable[[int, int, int], bool]) -> Gain:
    """Moore and Hodgson's algorithm, where a job that does not fit replaces the longest one if `wants_swap`
    says so, from its length, the longest length, and the time by which it is late."""

    def gain(jobs: Jobs, _: int) -> int:
        kept: list[int] = []
        for job in jobs:
            late = sum(kept) + job.length - job.due
            if late > 0 and kept and wants_swap(job.length, max(kept), late):
                kept.remove(max(kept))
                late = 0
            kept += [job.length] * (late <= 0)
        return len(kept)

    return gain


def faulty_heap(has_right: Callable[[int, int], bool], levels: int, key: Callable[[int], int]) -> Gain:
    """Moore and Hodgson's algorithm, with a heap that may miss a right child, stop after some levels, or
    compare by a key."""

    def gain(jobs: Jobs, _: int) -> int:
        heap: list[int] = []
        for job in jobs:
            heap.append(job.length)
            k = len(heap) - 1
            while k and key(heap[k]) > key(heap[(k - 1) // 2]):
                heap[k], heap[(k - 1) // 2] = heap[(k - 1) // 2], heap[k]
                k = (k - 1) // 2
            if sum(heap) > job.due:
                heap[0] = heap[-1]
                heap.pop()
                sift_down(heap)
        return len(heap)

    def sift_down(heap: list[int]) -> None:
        k = 0
        while 2 * k + 1 < len(heap) and k < 2**levels - 1:
            child = 2 * k + 1
            child += has_right(child + 1, len(heap)) and key(heap[child + 1]) > key(heap[child])
            if key(heap[child]) <= key(heap[k]):
                return
            heap[k], heap[child] = heap[child], heap[k]
            k = child

    return gain


def shared_memo(stride: int) -> Gain:
    """A recursion whose memo has the key job * stride + load, which is not unique for large loads."""

    def gain(jobs: Jobs, machines: int) -> int:
        memo: dict[int, int] = {}

        def rest(k: int, load: int) -> int:
            if k < len(jobs) and k * stride + load not in memo:
                length, due, weight = jobs[k]
                taken = weight + rest(k + 1, load + length) if load + length <= due else 0
                memo[k * stride + load] = max(taken, rest(k + 1, load))
            return memo[k * stride + load] if k < len(jobs) else 0

        return rest(0, 0) if len(jobs) <= MOST_JOBS_FOR_RECURSION else best_gain(jobs, machines)

    return gain


def in_turn(jobs: Jobs, machines: int) -> int:
    """Each machine takes the best selection of the jobs that are left."""
    left = list(jobs)
    for _ in range(machines):
        best: dict[int, list[Job]] = {0: []}
        for job in left:
            for load, chosen in list(best.items()):
                other = best.get(load + job.length, [])
                if load + job.length <= job.due and total_weight(chosen) + job.weight > total_weight(other):
                    best[load + job.length] = [*chosen, job]
        for job in max(best.values(), key=total_weight):
            left.remove(job)
    return total_weight(jobs) - total_weight(left)


def cut_anywhere(jobs: Jobs, machines: int) -> int:
    load = 0
    for job in jobs:
        load = min(load + job.length, machines * job.due) if job.length <= job.due else load
    return load


def best_states(most: int, key: Callable[[Loads, int], float]) -> Callable[[States], States]:
    return lambda states: dict(heapq.nlargest(most, states.items(), key=lambda state: key(*state)))


def pruned(prune: Callable[[States], States]) -> Gain:
    return lambda jobs, machines: table_gain(jobs, machines, prune=prune)


def add_one_machine_slips() -> None:
    gains("greedy-by-due-date", [TIME, WEIGHT, COUNT], greedy(lambda job: job.due))
    gains("greedy-heaviest-first", [TIME, WEIGHT], greedy(lambda job: -job.weight))
    gains("greedy-latest-first", [TIME], greedy(lambda job: -job.due))
    gains("greedy-densest-first", [WEIGHT], greedy(lambda job: job.length / job.weight))
    gains("drops-longest", [TIME, WEIGHT], drops(lambda job: -job.length))
    gains("drops-shortest", [TIME, COUNT], drops(lambda job: job.length))
    gains("drops-least-dense", [WEIGHT], drops(lambda job: job.weight / job.length))
    gains("drops-earliest", [COUNT], drops(lambda job: job.due))
    gains("jobs-can-be-cut", [TIME, Scope("time", 2)], cut_anywhere)
    gains("one-knapsack", [TIME, WEIGHT, COUNT], lambda jobs, machines: best_gain(
        [job._replace(due=jobs[-1].due) for job in jobs if job.length <= job.due], machines))
    for most in 4, 32, 256:
        gains(f"keeps-{most}-best-states", [WEIGHT], pruned(best_states(most, lambda loads, gain: gain)))
        gains(f"keeps-{most}-densest-states", [WEIGHT],
              pruned(best_states(most, lambda loads, gain: gain / (loads[0] + 1))))
    for most in 64, 1024:
        gains(f"keeps-{most}-shortest-states", [WEIGHT],
              pruned(best_states(most, lambda loads, _: -loads[0])))
    gains("longer-state-wins-a-tie", [WEIGHT, COUNT], pruned(
        lambda states: {loads: gain for gain, loads in {g: t for t, g in sorted(states.items())}.items()}))
    add_slip("lengths-as-weights", WEIGHT, lambda jobs, machines: least_tardy(
        [job._replace(weight=job.length) for job in jobs], machines))


def add_heap_and_memo_slips() -> None:
    def exists(child: int, size: int) -> bool:
        return child < size

    gains("swaps-whenever-it-fits", [COUNT], swaps(lambda length, longest, late: late <= longest))
    gains("swaps-only-to-gain-two", [COUNT], swaps(lambda length, longest, late: length < longest - 1))
    gains("swaps-for-one-longer", [COUNT], swaps(lambda length, longest, late: length <= longest + 1))
    gains("swaps-only-with-time-to-spare", [COUNT],
          swaps(lambda length, longest, late: length < longest and late < length))
    gains("heap-misses-last-child", [COUNT], faulty_heap(lambda child, size: child < size - 1, 20, int))
    gains("heap-misses-right-child", [COUNT], faulty_heap(lambda child, size: False, 20, int))
    for levels in 1, 2, 3, 4:
        gains(f"heap-of-{levels}-levels", [COUNT], faulty_heap(exists, levels, int))
    gains("heap-by-low-byte", [COUNT], faulty_heap(exists, 20, lambda length: length % 256))
    gains("heap-by-high-bits", [COUNT], faulty_heap(exists, 20, lambda length: length // 2))
    gains("heap-by-leading-digit", [COUNT], faulty_heap(exists, 20, lambda length: int(str(length)[0])))
    for stride in 100, 1000, 1024:
        gains(f"memo-stride-of-{stride}", [TIME], shared_memo(stride))


def pooled(jobs: Jobs, machines: int) -> int:
    return best_gain([job._replace(due=machines * job.due) for job in jobs if job.length <= job.due], 1)


def only(choose: Callable[[list[int]], list[int]]) -> Gain:
    """Of the machines on which a job fits, by rising load, only some are tried."""
    return lambda jobs, machines: table_gain(jobs, machines, lambda *state: choose(list(any_machine(*state))))


def one_state_per(key: Callable[[Loads], Any]) -> Gain:
    def prune(states: States) -> States:
        kept = {key(loads): (loads, gain) for loads, gain in sorted(states.items(), key=lambda s: s[1])}
        return dict(kept.values())

    return pruned(prune)


def balanced(factor: int) -> Gain:
    """The loads may differ by that many times the greatest length."""

    def gain(jobs: Jobs, machines: int) -> int:
        most = factor * max(job.length for job in jobs)
        return table_gain(jobs, machines, prune=lambda states: {
            loads: gain for loads, gain in states.items() if loads[-1] - loads[0] <= most})

    return gain


def add_machine_slips() -> None:
    gains("machines-pooled", SEVERAL + MANY, pooled)
    gains("one-machine-fewer", SEVERAL[1::2] + MANY, lambda jobs, machines: best_gain(jobs, machines - 1))
    gains("least-loaded-machine-only", SEVERAL + MANY, only(lambda fitting: fitting[:1]))
    gains("machines-filled-in-turn", SEVERAL, in_turn)
    gains("best-fit-only", SEVERAL + MANY[:1], only(lambda fitting: fitting[-1:]))
    gains("no-middle-machine", [Scope("time", 3)], only(lambda fitting: fitting[:1] + fitting[-1:]))
    gains("one-state-per-total-load", SEVERAL, one_state_per(sum))
    gains("one-state-per-least-load", SEVERAL[:2], one_state_per(min))
    gains("loads-within-pmax", SEVERAL[:3], balanced(1))
    for most in 8, 64:
        gains(f"keeps-{most}-best-states", SEVERAL[::2], pruned(best_states(most, lambda loads, gain: gain)))


add_one_machine_slips()
add_heap_and_memo_slips()
add_machine_slips()
