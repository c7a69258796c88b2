"""Searches that are nearly always right: wide beams, local search, rounding, and rules of dominance or
symmetry. Most lists have one best selection, which looks poor until their last jobs."""

import random
from collections.abc import Callable, Iterator
from functools import partial
from itertools import accumulate, combinations
from typing import Any

from candidates import Pairs, among_many, plain_list, tight_dates
from kind import OBJECTIVES, ONE_MACHINE, SEVERAL, Kind, Variants, with_weights
from problem import Job, Jobs, Scope, by_due_date, total_weight
from slips_of_method import Gain, best_states, in_turn, one_state_per, only, pooled, pruned
from textbook import Loads, States, any_machine, best_gain, table_gain

ORDERS: list[Callable[[Job], Any]] = [
    lambda job: job.due, lambda job: -job.due, lambda job: job.length, lambda job: -job.weight,
    lambda job: job.length / job.weight]


def fits_best(chosen: Jobs, machines: int) -> bool:
    """Whether all are on time if each takes the fullest machine on which it fits."""
    loads = [0] * machines
    for job in by_due_date(chosen):
        fitting = [k for k, load in enumerate(loads) if load + job.length <= job.due]
        if not fitting:
            return False
        loads[max(fitting, key=loads.__getitem__)] += job.length
    return True


def local_search(most_removed: int) -> Gain:
    """From each greedy selection, removes some jobs and fills up again, for as long as that gains."""

    def improved(ordered: Jobs, machines: int) -> int:
        def filled(kept: list[int], removed: tuple[int, ...]) -> tuple[int, list[int]]:
            for k in range(len(ordered)):
                if k not in kept + list(removed) and fits_best([ordered[i] for i in [*kept, k]], machines):
                    kept = [*kept, k]
            return total_weight([ordered[k] for k in kept]), kept

        best = filled([], ())
        while True:
            neighbour = max(
                filled([k for k in best[1] if k not in removed], removed)
                for count in range(most_removed + 1) for removed in combinations(best[1], count))
            if neighbour[0] <= best[0]:
                return best[0]
            best = neighbour

    return lambda jobs, machines: max(improved(sorted(jobs, key=key), machines) for key in ORDERS)


def skips_machines_within(gap: int) -> Gain:
    """Machines with nearly equal loads are taken to be the same."""
    return lambda jobs, machines: table_gain(jobs, machines, lambda loads, job: (
        k for k in any_machine(loads, job) if k == 0 or loads[k] - loads[k - 1] > gap))


def near_best_gain(factor: int) -> Gain:
    """Drops the states that are behind the best by that many times the greatest weight so far."""

    def gain(jobs: Jobs, machines: int) -> int:
        weights: Iterator[int] = accumulate((job.weight for job in jobs), max)

        def prune(states: States) -> States:
            least = max(states.values()) - factor * next(weights)
            return {loads: gain for loads, gain in states.items() if gain >= least}

        return table_gain(jobs, machines, prune=prune)

    return gain


def one_state_per_gain(key: Callable[[Loads], Any]) -> Gain:
    def prune(states: States) -> States:
        kept = {states[loads]: loads for loads in sorted(states, key=key, reverse=True)}
        return {loads: gain for gain, loads in kept.items()}

    return pruned(prune)


def beam_variants(widths: list[int]) -> Variants:
    keys: dict[str, Callable[[Loads, int], float]] = {
        "best": lambda loads, gain: gain, "shortest": lambda loads, gain: -sum(loads),
        "densest": lambda loads, gain: gain / (sum(loads) + 1),
        "most-even": lambda loads, gain: loads[0] - loads[-1]}
    variants = {f"keeps-{width}-{name}": pruned(best_states(width, key))
                for width in widths for name, key in keys.items()}
    variants |= {f"within-{factor}-weights": near_best_gain(factor) for factor in (1, 2, 4)}
    return variants | {f"loads-by-{step}": one_state_per(partial(rounded, step)) for step in (2, 16)}


def rounded(step: int, loads: Loads) -> Loads:
    return tuple(load // step for load in loads)


def with_last_jobs(draw: random.Random, scope: Scope, pairs: Pairs) -> Jobs:
    """Adds a long and heavy job for each machine, which leaves room for one random selection of the others.
    Weights are close to lengths, so that few states dominate others."""
    share, loads = draw.uniform(0.2, 0.8), [0] * scope.machines
    for length, due in pairs:
        machine = draw.randrange(scope.machines)
        loads[machine] += length * (draw.random() < share and loads[machine] + length <= due)
    due = max(max(due for _, due in pairs), 2 * max(loads)) + 1
    jobs = with_weights(draw, scope, pairs + [(due - load, due) for load in loads])
    if scope.objective != "weight":
        return jobs
    return [job._replace(weight=job.length + job.weight // 5 + due // 2 * (job.due == due)) for job in jobs]


def many_states(draw: random.Random, scope: Scope) -> Jobs:
    if scope.machines == 1:
        lengths = [2**k + draw.randint(0, 2**k // 8) for k in range(14)]
        return with_last_jobs(draw, scope, list(zip(lengths, accumulate(lengths))))
    lengths = [draw.randint(5, 120) for _ in range({2: 10, 3: 8}[scope.machines])]
    return with_last_jobs(draw, scope, [(length, sum(lengths) // scope.machines) for length in lengths])


def few_jobs(draw: random.Random, scope: Scope) -> Jobs:
    count = draw.randint(7, 10 - scope.machines // 2)
    lengths = [draw.randint(1, draw.choice([9, 30])) for _ in range(count)]
    if scope.machines > 1 and draw.random() < 0.3:
        return with_weights(draw, scope, plain_list(draw, scope.machines, 9), 30)
    pairs = tight_dates(draw, lengths, scope.machines)
    if draw.random() < 0.5:
        return with_weights(draw, scope, pairs, 30)
    return with_last_jobs(draw, scope, pairs[:11 - scope.machines])


def exact_partition(draw: random.Random, scope: Scope) -> Jobs:
    """All jobs but one or none fill every machine exactly."""
    due = draw.randint(12, 60) if scope.machines <= 3 else draw.randint(7, 16)
    pairs: Pairs = []
    for machine in range(scope.machines):
        most_cuts = {2: 3, 3: 2}.get(scope.machines, 2 if machine == 0 else 1)
        cuts = [0, *sorted(draw.sample(range(1, due), draw.randint(1, most_cuts))), due]
        pairs += [(end - start, draw.choice([end, due, due])) for start, end in zip(cuts, cuts[1:])]
    pairs += [(draw.randint(1, due), due)] * draw.randint(0, scope.machines < 5)
    return with_weights(draw, scope, pairs)


def long_list(draw: random.Random, scope: Scope) -> Jobs:
    """A few hard jobs are due after many short ones, for a solver that is exact only on short lists."""
    early = among_many(draw, [], 980, max(scope.machines, 2))
    start = max(due for _, due in early)
    hard = exact_partition(draw, scope) if scope.machines > 1 else few_jobs(draw, scope)
    pairs = [(job.length * 3, job.due * 3 + start) for job in hard]
    return with_weights(draw, scope, early + pairs + early[:1] * (20 - len(pairs)))


def greedy_in_order(key: Callable[[Job], Any]) -> Gain:
    def gain(jobs: Jobs, machines: int) -> int:
        chosen: list[Job] = []
        for job in sorted(jobs, key=key):
            chosen += [job] if fits_best([*chosen, job], machines) else []
        return total_weight(chosen)

    return gain


SYMMETRY: Variants = {
    "pooled": pooled,
    "filled-in-turn": in_turn,
    "one-machine-fewer": lambda jobs, machines: best_gain(jobs, machines - 1),
    "two-emptiest-machines": only(lambda fitting: fitting[:2]),
    "two-fullest-machines": only(lambda fitting: fitting[-2:]),
    "outer-machines": only(lambda fitting: fitting[:1] + fitting[-1:]),
    "emptiest-machine": only(lambda fitting: fitting[:1]),
    "fullest-machine": only(lambda fitting: fitting[-1:]),
    "loads-within-1-are-equal": skips_machines_within(1),
    "state-is-total-load": one_state_per(sum),
    "state-is-greatest-load": one_state_per(max),
    "state-is-outer-loads": one_state_per(lambda loads: (loads[0], loads[-1])),
    "state-is-set-of-loads": one_state_per(frozenset),
    "state-is-total-and-greatest": one_state_per(lambda loads: (sum(loads), loads[-1])),
    "least-total-dominates": one_state_per_gain(sum),
    "least-greatest-load-dominates": one_state_per_gain(lambda loads: loads[::-1]),
    "least-first-load-dominates": one_state_per_gain(lambda loads: loads)}


def partition_or_few_jobs(draw: random.Random, scope: Scope) -> Jobs:
    return draw.choice([exact_partition, few_jobs])(draw, scope)


def search_kinds() -> Iterator[Kind]:
    local = {f"removes-{count}": local_search(count) for count in (1, 2, 3)}
    greedy = {f"greedy-{number}": greedy_in_order(key) for number, key in enumerate(ORDERS, 1)}
    for scope in ONE_MACHINE[:2] + SEVERAL:
        yield Kind("local-search", scope, local, partition_or_few_jobs if scope.machines > 1 else few_jobs,
                   most_instances=1 + (scope.machines == 1), candidates=1200 if scope.machines == 1 else 100)
        yield Kind("long-list", scope, greedy, long_list, candidates=6)
        widths = [1000, 5000] if scope.machines == 1 else [200, 1000]
        yield Kind("many-states", scope, beam_variants(widths), many_states, most_instances=2, candidates=6)
    for objective in OBJECTIVES:
        for machines, candidates in (2, 100), (3, 80), (4, 40), (5, 20):
            yield Kind("symmetry", Scope(objective, machines), SYMMETRY, partition_or_few_jobs,
                       most_instances=2 + (machines == 3), candidates=candidates, changes=candidates // 2)


KINDS = list(search_kinds())
