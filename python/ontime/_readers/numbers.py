"""The caller's numbers, as arrays of int64 that the library can read."""

import ctypes
import reprlib
import sys
from array import array
from collections.abc import Iterable, Mapping, Set
from typing import Any, SupportsFloat

Numbers = Iterable[SupportsFloat]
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
    try:
        in_range = -(2**63) <= value < 2**63
        number = int(value) if in_range else 0
        if in_range and number == value:
            return number
        problem = "a whole number" if in_range else "within 64 bits" if value == value else "a number"
    except (TypeError, ValueError, ArithmeticError):
        problem = "a number"
    # Python refuses to print an int of thousands of digits.
    shown = "the value" if isinstance(value, int) else reprlib.repr(value)
    raise ValueError(f"{name}: {shown} is not {problem}")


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
        raise TypeError(f"{name} must be a sequence of integers, not {type(values).__name__}")
    if hasattr(type(values), "filled"):  # a masked array, whose buffer lacks the mask
        values = values.tolist() if values.mask.any() else values.data
    elif hasattr(values, "__array__"):
        values = values.__array__()
    if getattr(values, "ndim", 1) != 1:
        raise ValueError(f"{name} must have one dimension, not {values.ndim}")
    if getattr(getattr(values, "dtype", None), "kind", None) in ("m", "M"):
        raise ValueError(f"{name} holds dates or durations: give whole numbers of one unit instead")
    return values


def as_int64(values: Iterable[Any], name: str, item: str = "job") -> memoryview:
    """Raises ValueError, naming the item, for a value that is no whole number of 64 bits."""
    source = unwrap(values, name)
    view = int64_view(source)
    if view is not None:
        return view
    items = source.tolist() if hasattr(source, "tolist") else list(source)
    try:
        return memoryview(array("q", items))
    except (TypeError, OverflowError):
        checked = (whole(value, f"{item} {j} in {name}") for j, value in enumerate(items))
    return memoryview(array("q", checked))
