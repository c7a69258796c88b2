"""Trusted: turns the library's whole numbers, its ticks, back into the caller's kinds of value."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from decimal import Context
from fractions import Fraction
from typing import Any

EPOCH = datetime(1970, 1, 1)
NANOSECONDS = 10**9
MICROSECONDS = 10**6
EXACT_DECIMALS = Context(prec=80)  # more digits than a quotient of two numbers of 64 bits has, if it ends


def number_like(sample: Any, value: Fraction) -> Any:
    """A sample that is None stands for whole numbers."""
    if sample is None:
        return int(value)
    if isinstance(sample, Fraction):
        return value
    if hasattr(sample, "as_tuple"):
        return EXACT_DECIMALS.divide(value.numerator, value.denominator)
    return float(value)


def _numpy_like(sample: Any, seconds: Fraction) -> Any:
    if (seconds * MICROSECONDS).denominator == 1:
        return type(sample)(int(seconds * MICROSECONDS), "us")
    return type(sample)(round(seconds * NANOSECONDS), "ns")


def duration_like(sample: Any, seconds: Fraction) -> Any:
    """The sample is a duration of Python, NumPy or pandas."""
    if not isinstance(sample, timedelta):
        return _numpy_like(sample, seconds)
    if hasattr(sample, "nanoseconds"):
        return type(sample)(round(seconds * NANOSECONDS))
    return timedelta(microseconds=round(seconds * MICROSECONDS))


def date_like(sample: Any, zone: Any, seconds: Fraction) -> Any:
    """The seconds count from 1970, in UTC if there is a zone."""
    if hasattr(sample, "dtype"):
        return _numpy_like(sample, seconds)
    if hasattr(sample, "nanosecond"):
        return type(sample)(round(seconds * NANOSECONDS), tz=zone)
    moment = EPOCH + timedelta(microseconds=round(seconds * MICROSECONDS))
    return moment.replace(tzinfo=timezone.utc).astimezone(zone) if zone else moment


@dataclass(frozen=True)
class Scale:
    """So many ticks stand for the value `make(origin + ticks / per_unit)`."""

    per_unit: Fraction
    make: Callable[[Fraction], Any]
    origin: Fraction = Fraction(0)

    def __call__(self, ticks: int) -> Any:
        return self.make(self.origin + ticks / self.per_unit)


@dataclass(frozen=True)
class Units:
    """How to give the amounts of the objective, the times of a schedule, and the jobs."""

    amount: Callable[[int], Any] = int
    time: Callable[[int], Any] = int
    labels: Sequence[Any] | None = None
