"""Puts lengths, due dates and busy times of any kind on one scale of whole ticks."""

import math
from array import array
from collections.abc import Iterable, Sequence
from datetime import datetime
from fractions import Fraction
from functools import partial
from itertools import chain
from typing import Any

from .._trusted.library import MAX_TOTAL
from .._trusted.units import Scale, date_like, duration_like, number_like
from .values import (
    SECONDS_IN, exact_number, is_date, is_duration, is_missing, refusal, seconds_of, seconds_since_1970,
    zone_of,
)


def ticks_per_unit(amounts: Sequence[Fraction], name: str) -> int:
    """The fewest that make every amount whole."""
    per_unit = math.lcm(*{amount.denominator for amount in amounts})
    if per_unit > 1 and sum(amounts) * per_unit > MAX_TOTAL:
        raise ValueError(
            f"counted in their smallest step, the {name} add up to more than 2**62. A float counts with "
            "every digit that it prints, as 0.30000000000000004 does: round them, as with .round(6)"
        )
    return per_unit


def number_sample(values: Iterable[Any]) -> Any:
    """A value of the kind that can hold the sums of these, or None if they are all whole numbers."""
    fractional = {type(value): value for value in values if not is_duration(value) and value != int(value)}
    ranked = sorted(fractional.values(), key=lambda v: (isinstance(v, Fraction), hasattr(v, "as_tuple")))
    return ranked[-1] if ranked else None


def _start_of(start: Any) -> Any:
    try:
        start = datetime.fromisoformat(start) if isinstance(start, str) else start
    except ValueError:
        pass
    if start is not None and not is_date(start):
        raise refusal("start", start, "is not a date, like '2027-01-04 08:00'")
    return start


class Timeline:
    """Times are read as fractions: of a second if any is a duration or a date, and else as they are."""

    def __init__(
        self, lengths: Sequence[Any], due: Sequence[Any], busy: Sequence[Any], start: Any, unit: str | None
    ):
        if unit is not None and unit not in SECONDS_IN:
            raise ValueError(f"unit must be one of {', '.join(SECONDS_IN)}, not {unit!r}")
        self.start = _start_of(start)
        self.zone = zone_of(self.start)
        self.origin = Fraction(0)
        if self.start is not None:
            self.origin = seconds_since_1970(self.start, self.zone, "start")
        self.duration_sample = next(filter(is_duration, chain(lengths, due, busy)), None)
        self.date_sample = next(filter(is_date, chain(due, busy)), self.start)
        self.counts_seconds = self.duration_sample is not None or self.date_sample is not None
        self.unit = unit
        if unit is not None and not self.counts_seconds:
            raise ValueError("unit is for numbers beside dates or durations, and there are none of those")
        times = [time for time in chain(lengths, due, busy) if not is_missing(time)] if unit else []
        if times and all(is_duration(time) or is_date(time) for time in times):
            raise ValueError("unit is for numbers, and every time is a date or a duration: leave it out")
        self._read(lengths, due, [0 if is_missing(time) else time for time in busy])

    def _read(self, lengths: Sequence[Any], due: Sequence[Any], busy: Sequence[Any]) -> None:
        exact_lengths = [self.amount(value, f"job {j} in lengths") for j, value in enumerate(lengths)]
        exact_due = [self.time(value, f"job {j} in due", is_due=True) for j, value in enumerate(due)]
        exact_busy = [self.time(value, f"machine {k} in busy") for k, value in enumerate(busy, 1)]
        exact_busy = [max(time, Fraction(0)) if is_date(at) else time for time, at in zip(exact_busy, busy)]
        self.per_unit = ticks_per_unit(exact_lengths + exact_busy, "lengths and busy times")
        self.lengths = self.ticks(exact_lengths)
        self.due = self.ticks(exact_due)  # every job ends at a whole tick, so nothing is lost
        self.busy = self.ticks(exact_busy)
        self.has_numbers_as_lengths = not any(map(is_duration, lengths))
        self.number_sample = number_sample(chain(lengths, (time for time in busy if not is_date(time))))

    def ticks(self, times: Iterable[Fraction]) -> memoryview:
        whole = (time.numerator * self.per_unit // time.denominator for time in times)
        return memoryview(array("q", (max(-(2**63), min(ticks, 2**63 - 1)) for ticks in whole)))

    def amount(self, value: Any, name: str) -> Fraction:
        if is_duration(value):
            return seconds_of(value, name)
        number = exact_number(value, name)
        if not self.counts_seconds or number == 0:
            return number
        if self.unit is None:
            raise refusal(name, value, "needs a unit beside dates or durations: give one like unit='hours'")
        return number * SECONDS_IN[self.unit]

    def time(self, value: Any, name: str, *, is_due: bool = False) -> Fraction:
        """Counted from the start."""
        if not is_date(value):
            return self.amount(value, name)
        if self.start is None:
            raise refusal(name, value, "is a date: say when work starts, with start=")
        return seconds_since_1970(value, self.zone, name, at_end_of_day=is_due) - self.origin

    def start_ticks(self, value: Any, name: str) -> int:
        """The start of a job in a schedule. A float may be the nearest that there is to a whole tick."""
        exact = self.time(value, name) * self.per_unit
        ticks = round(exact)
        if ticks != exact and not (isinstance(value, float) and self.amount_scale()(ticks) == value):
            raise refusal(name, value, "is finer than the lengths are")
        return max(-(2**63), min(ticks, 2**63 - 1))

    def amount_scale(self) -> Scale:
        if self.duration_sample is not None and not (self.has_numbers_as_lengths and self.unit):
            return Scale(Fraction(self.per_unit), partial(duration_like, self.duration_sample))
        per_unit = self.per_unit * SECONDS_IN[self.unit or "seconds"]
        return Scale(Fraction(per_unit), partial(number_like, self.number_sample))

    def time_scale(self) -> Scale:
        if self.start is not None:
            make = partial(date_like, self.date_sample, self.zone)
            return Scale(Fraction(self.per_unit), make, self.origin)
        if self.duration_sample is not None:
            return Scale(Fraction(self.per_unit), partial(duration_like, self.duration_sample))
        return self.amount_scale()
