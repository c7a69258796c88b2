"""Holds a solver of your own against ontime, with Hypothesis. Run: pytest test_my_solver.py

Hypothesis shrinks a list on which they differ. To see that, change `<= date` to `< date`.
"""

from hypothesis import given, settings
from hypothesis.strategies import integers, lists, tuples

import ontime


def least_tardy_time(lengths: list[int], due: list[int]) -> int:
    """Lawler and Moore's program: which loads can the on-time jobs have?"""
    loads = {0}
    for date, length in sorted(zip(due, lengths)):
        loads |= {load + length for load in loads if load + length <= date}
    return sum(lengths) - max(loads)


@settings(derandomize=True, deadline=None)
@given(lists(tuples(integers(1, 20), integers(0, 100)), max_size=30))
def test_it_agrees_with_ontime(jobs: list[tuple[int, int]]) -> None:
    lengths, due = [length for length, _ in jobs], [date for _, date in jobs]
    assert least_tardy_time(lengths, due) == ontime.solve(lengths, due, verified=True).tardy
