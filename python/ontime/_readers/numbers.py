"""The caller's numbers, as arrays of int64 that the library can read."""

import ctypes
import sys
from array import array
from collections.abc import Iterable, Mapping, Sequence, Set
from typing import Any, SupportsFloat

from .values import exact_number, numpy_kind, refusal

Numbers = Iterable[SupportsFloat]
Column = Iterable[Any]
NATIVE_ORDERS = "@=" + ("<" if sys.byteorder == "little" else ">!")


class Buffer(ctypes.Structure):
    """Py_buffer. ctypes itself gives the address only of a buffer that can be written."""

    _fields_ = [("address", ctypes.c_void_p), ("rest", ctypes.c_void_p * 10)]


get_buffer = ctypes.PYFUNCTYPE(ctypes.c_int, ctypes.py_object, ctypes.POINTER(Buffer), ctypes.c_int)(
    ("PyObject_GetBuffer", ctypes.pythonapi)
)
release_buffer = ctypes.PYFUNCTYPE(None, ctypes.POINTER(Buffer))(
    ("PyBuffer_Release", ctypes.pythonapi)
)


def address_of(view: memoryview) -> int:
    """It is valid as long as the view is."""
    buffer = Buffer()
    get_buffer(view, buffer, 0)
    address: int = buffer.address or 0
    release_buffer(buffer)
    return address


def whole(value: Any, name: str) -> int:
    """The value, if it is a whole number of 64 bits, such as 3 or 3.0."""
    number = exact_number(value, name)
    if number.denominator != 1:
        raise refusal(name, value, "is not a whole number")
    return int(number)


def int64_view(values: Any) -> memoryview | None:
    """The values' own memory if it holds int64, or a copy of it if C cannot read it in place."""
    try:
        view = memoryview(values)
    except (TypeError, ValueError, BufferError):
        return None
    if view.ndim != 1 or view.itemsize != 8 or view.format.lstrip(NATIVE_ORDERS) not in ("l", "q"):
        return None
    in_place = view.c_contiguous and address_of(view) % view.itemsize == 0
    if in_place and view.nbytes:
        return view.cast("B").cast("q")
    return memoryview(array("q", view.tobytes()))


def unwrap(values: Any, name: str) -> Any:
    """The NumPy array behind a pandas column or the like, and other values as they are."""
    if isinstance(values, (str, Mapping, Set)):
        raise TypeError(f"{name} must be a sequence of values, not {type(values).__name__}")
    if hasattr(type(values), "filled"):  # a masked array, whose buffer lacks the mask
        values = values.tolist() if values.mask.any() else values.data
    elif hasattr(values, "__array__") and numpy_kind(values) not in ("m", "M"):
        values = values.__array__()
    if getattr(values, "ndim", 1) != 1:
        raise ValueError(f"{name} must have one dimension, not {values.ndim}")
    return values


def column_of(values: Iterable[Any], name: str) -> Sequence[Any]:
    """A memoryview of int64 if the values are integers that fit, and otherwise a list of them."""
    source = unwrap(values, name)
    if numpy_kind(source) in ("m", "M"):
        return list(source)
    view = int64_view(source)
    if view is not None:
        return view
    # tolist would widen a short float, which then prints with more digits.
    is_short_float = numpy_kind(source) == "f" and source.itemsize < 8
    items = source.tolist() if hasattr(source, "tolist") and not is_short_float else list(source)
    try:
        return memoryview(array("q", items))
    except (TypeError, OverflowError):
        return list(items)


def as_int64(values: Iterable[Any], name: str) -> memoryview:
    """Raises ValueError, naming the entry, for a value that is no whole number of 64 bits."""
    column = column_of(values, name)
    if isinstance(column, memoryview):
        return column
    return memoryview(array("q", (whole(value, f"entry {k} in {name}") for k, value in enumerate(column))))
