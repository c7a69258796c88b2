"""Slips in the heap of Moore and Hodgson's algorithm. Whether a list exposes one depends on details that are
no slips, such as how ties are broken, so each slip comes in every style."""

import heapq
import operator
import random
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

from kind import Kind, Variants, with_weights
from problem import Jobs, Scope


@dataclass(frozen=True)
class Heap:
    """The defaults are right."""

    parent: Callable[[int], int] = lambda k: (k - 1) // 2
    first_child: Callable[[int], int] = lambda k: 2 * k + 1
    unseen_left: int = 0  # how many of the last places are not seen as a left child
    unseen_right: int = 0
    most_steps_up: int = 99
    most_steps_down: int = 99
    is_above: Callable[[int, int], bool] = operator.gt
    prefers_right: Callable[[int, int], bool] = operator.gt
    replaces_top: bool = False  # instead of a push and a pop

    def push(self, heap: list[int], length: int) -> None:
        heap.append(length)
        k = len(heap) - 1
        for _ in range(self.most_steps_up):
            parent = self.parent(k)
            if k == 0 or not self.is_above(heap[k], heap[parent]):
                return
            heap[k], heap[parent] = heap[parent], heap[k]
            k = parent

    def sift_down(self, heap: list[int]) -> None:
        k = 0
        for _ in range(self.most_steps_down):
            child = self.first_child(k)
            if child >= len(heap) - self.unseen_left:
                return
            if child + 1 < len(heap) - self.unseen_right and self.prefers_right(heap[child + 1], heap[child]):
                child += 1
            if not self.is_above(heap[child], heap[k]):
                return
            heap[k], heap[child] = heap[child], heap[k]
            k = child

    def gain(self, jobs: Jobs, _: int) -> int:
        heap: list[int] = []
        for job in jobs:
            is_late = sum(heap) + job.length > job.due
            if is_late and self.replaces_top:
                if heap and job.length < heap[0]:
                    heap[0] = job.length
                    self.sift_down(heap)
                continue
            self.push(heap, job.length)
            if is_late:
                heap[0] = heap[-1]
                heap.pop()
                self.sift_down(heap)
        return len(heap)


SHALLOW = {
    "misses-last-left-child": Heap(unseen_left=1),
    "misses-last-right-child": Heap(unseen_right=1),
    "misses-last-children": Heap(unseen_left=1, unseen_right=1),
    "parent-counted-from-one": Heap(parent=lambda k: k // 2),
    "child-counted-from-one": Heap(first_child=lambda k: 2 * k),
    "one-step-up": Heap(most_steps_up=1),
    "two-steps-up": Heap(most_steps_up=2),
    "two-steps-down": Heap(most_steps_down=2)}
DEEP = {
    **{f"{steps}-steps-up": Heap(most_steps_up=steps) for steps in (3, 4, 5, 6)},
    **{f"{steps}-steps-down": Heap(most_steps_down=steps) for steps in (3, 4, 5, 6)},
    "misses-last-right-child": Heap(unseen_right=1)}


def in_every_style(heaps: dict[str, Heap]) -> Variants:
    styles = list(product((operator.gt, operator.ge), (operator.gt, operator.ge), (False, True)))
    return {
        f"{name}-style-{number}": replace(heap, is_above=above, prefers_right=right, replaces_top=top).gain
        for name, heap in heaps.items() for number, (above, right, top) in enumerate(styles, 1)}


def needs_least_load(most_kept: int, pmax: int, draw: random.Random, scope: Scope) -> Jobs:
    """Jobs fill the heap, and others then displace some. The last job is the longest, and is on time only if
    every job that was dropped was the right one."""
    # heapq has the least number on top, so the lengths are negated.
    kept = [-draw.randint(2, pmax) for _ in range(draw.randint(max(most_kept // 2, 3), most_kept))]
    if draw.random() < 0.3:
        kept.sort(reverse=True)
    pairs: list[tuple[int, int]] = []
    for length in kept:
        pairs.append((-length, -length + (pairs[-1][1] if pairs else 0)))
    heapq.heapify(kept)
    due = pairs[-1][1]
    for _ in range(draw.randint(2, 2 * len(kept))):
        due += 1
        length = draw.randint(1, pmax)
        pairs.append((length, due))
        heapq.heappush(kept, -length)
        if -sum(kept) > due:
            heapq.heappop(kept)
    last_due = max(due, pmax - sum(kept)) + 1
    return with_weights(draw, scope, pairs + [(last_due + sum(kept), last_due)])


KINDS = [
    Kind(f"heap-of-{most_kept}", Scope("count"), in_every_style(heaps),
         partial(needs_least_load, most_kept, pmax), most_instances, candidates)
    for heaps, most_kept, pmax, most_instances, candidates in [
        (SHALLOW, 4, 30, 3, 300), (SHALLOW, 8, 60, 4, 300), (SHALLOW, 20, 99, 4, 200),
        (DEEP, 50, 40, 2, 100), (DEEP, 150, 9, 2, 50)]]
