"""One of the caller's values, exactly: a number, or the seconds of a duration or a date."""

import reprlib
from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import Any

from .._trusted.units import EPOCH, MICROSECONDS, NANOSECONDS

SECONDS_IN = {"seconds": 1, "minutes": 60, "hours": 3600, "days": 86400, "weeks": 604800}
SECONDS_IN_NUMPY: dict[str, int | Fraction] = {
    "W": 604800, "D": 86400, "h": 3600, "m": 60, "s": 1,
    "ms": Fraction(1, 1000), "us": Fraction(1, MICROSECONDS), "ns": Fraction(1, NANOSECONDS),
}
MOST_PLACES = 400  # a float has fewer


def refusal(name: str, value: Any, problem: str) -> ValueError:
    # Python refuses to print an int of thousands of digits.
    shown = "the value" if isinstance(value, Rational) else reprlib.repr(value)
    return ValueError(f"{name}: {shown} {problem}")


def numpy_kind(value: Any) -> str | None:
    return getattr(getattr(value, "dtype", None), "kind", None)


def is_missing(value: Any) -> bool:
    """None, NaN, NaT, or the NA of pandas, which has no truth value."""
    try:
        return value is None or bool(value != value)
    except (TypeError, ArithmeticError):
        return True


def is_duration(value: Any) -> bool:
    return (isinstance(value, timedelta) or numpy_kind(value) == "m") and not is_missing(value)


def is_date(value: Any) -> bool:
    return (isinstance(value, date) or numpy_kind(value) == "M") and not is_missing(value)


def exact_number(value: Any, name: str) -> Fraction:
    """A float that is not whole counts as it prints, so 0.1 is a tenth."""
    if not isinstance(value, (Real, Decimal)) or is_missing(value) or is_duration(value):
        raise refusal(name, value, "is not a number")
    number: Any = value
    if not -(2**63) <= number < 2**63:
        raise refusal(name, value, "is not within 64 bits")
    if isinstance(value, Decimal) and value and value.adjusted() < -MOST_PLACES:
        raise refusal(name, value, "has too many decimal places")
    if int(number) == number:
        return Fraction(int(number))
    return Fraction(value if isinstance(value, (Fraction, Decimal)) else str(value))


def _numpy_seconds(value: Any, name: str) -> Fraction:
    unit = value.dtype.name.partition("[")[2].rstrip("]")
    if unit not in SECONDS_IN_NUMPY:
        raise refusal(name, value, "is in no unit from nanoseconds to weeks")
    return Fraction(int(value.astype("int64"))) * SECONDS_IN_NUMPY[unit]


def seconds_of(duration: Any, name: str) -> Fraction:
    if not isinstance(duration, timedelta):
        return _numpy_seconds(duration, name)
    nanoseconds = 1000 * duration.microseconds + getattr(duration, "nanoseconds", 0)
    return 86400 * duration.days + duration.seconds + Fraction(nanoseconds, NANOSECONDS)


def zone_of(moment: Any) -> Any:
    return getattr(moment, "tzinfo", None)


def seconds_since_1970(moment: Any, zone: Any, name: str, *, at_end_of_day: bool = False) -> Fraction:
    """`zone` is that of the start. A date with no time means the start of that day, or else its end."""
    if isinstance(moment, date) and not isinstance(moment, datetime):
        midnight = datetime.combine(moment, time.max if at_end_of_day else time.min)
        moment = zone.localize(midnight) if hasattr(zone, "localize") else midnight.replace(tzinfo=zone)
        return seconds_since_1970(moment, zone, name) + Fraction(at_end_of_day, MICROSECONDS)
    if (zone_of(moment) is None) != (zone is None):
        raise refusal(name, moment, "and start must both have a time zone, or both have none")
    if isinstance(moment, datetime):
        return seconds_of(moment - (EPOCH.replace(tzinfo=timezone.utc) if zone else EPOCH), name)
    is_day = moment.dtype.name == "datetime64[D]"
    return _numpy_seconds(moment, name) + 86400 * (is_day and at_end_of_day)
