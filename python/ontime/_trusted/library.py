"""Trusted: ontime.h for ctypes."""

import ctypes
from ctypes import POINTER, c_bool, c_char_p, c_double, c_int, c_int32, c_int64, c_size_t, c_void_p
from pathlib import Path
from typing import Any

OK, BAD_INPUT, UNSUPPORTED, INVALID, STOPPED, FAULT = range(6)
FINISHED, TIME_LIMIT, MEMORY_LIMIT, CANCELLED = range(4)
PROOF_NONE = 0
OBJECTIVES = ("time", "weight", "count")
MAX_TOTAL = 2**62
MAX_VALUE = 2**61
ERROR_SIZE = 256


class Problem(ctypes.Structure):
    _fields_ = [
        ("count", c_int64),
        ("length", c_void_p),
        ("due", c_void_p),
        ("weight", c_void_p),
        ("machines", c_int32),
        ("objective", c_int),
    ]


class Constraints(ctypes.Structure):
    _fields_ = [
        ("must", c_void_p),
        ("busy_count", c_int32),
        ("busy", c_void_p),
    ]


class Options(ctypes.Structure):
    _fields_ = [
        ("algorithm", c_char_p),
        ("verified", c_bool),
        ("time_limit", c_double),
        ("memory_limit", c_size_t),
        ("progress", c_void_p),
        ("context", c_void_p),
    ]


class Schedule(ctypes.Structure):
    _fields_ = [
        ("count", c_int64),
        ("job", POINTER(c_int32)),
        ("machine", POINTER(c_int32)),
        ("start", POINTER(c_int64)),
    ]


class Result(ctypes.Structure):
    _fields_ = [
        ("stop", c_int),
        ("proof", c_int),
        ("algorithm", c_char_p),
        ("on_time", c_int64),
        ("tardy", c_int64),
        ("tardy_bound", c_int64),
        ("schedule", Schedule),
        ("error", c_char_p),
        ("error_job", c_int64),
    ]


class Verification(ctypes.Structure):
    _fields_ = [
        ("objective", c_int),
        ("machines", c_int32),
        ("tardy", c_int64),
        ("tardy_bound", c_int64),
        ("proof", c_int),
        ("evidence", c_char_p),
        ("stop", c_int),
        ("error", ctypes.c_char * ERROR_SIZE),
    ]


class Vectors(ctypes.Structure):
    _fields_ = [
        ("a_count", c_int64),
        ("b_count", c_int64),
        ("a", c_void_p),
        ("b", c_void_p),
        ("d", c_void_p),
    ]


# A CDLL's functions run without the interpreter's lock.
library = ctypes.CDLL(str(Path(__file__).parent.with_name("libontime.so")))
QUESTION: list[Any] = [POINTER(Problem), POINTER(Constraints)]
library.ontime_solve_constrained.argtypes = [*QUESTION, POINTER(Options), POINTER(Result), POINTER(c_void_p)]
library.ontime_find_conflict.argtypes = [*QUESTION, POINTER(Options), POINTER(c_bool), POINTER(c_int)]
library.ontime_verify_constrained.argtypes = [*QUESTION, c_char_p, POINTER(Options), POINTER(Verification)]
library.ontime_check_constrained.argtypes = [*QUESTION, POINTER(Schedule), POINTER(Result)]
library.free.argtypes = [c_void_p]
library.free.restype = None
library.ontime_check.argtypes = [POINTER(Problem), POINTER(Schedule), POINTER(Result)]
library.ontime_convolve.argtypes = [POINTER(Vectors), POINTER(Options), c_void_p, POINTER(c_int)]
library.ontime_result_free.argtypes = [POINTER(Result)]
library.ontime_result_free.restype = None
library.ontime_proof_name.restype = c_char_p
library.ontime_version.restype = c_char_p


class OwnedResult(Result):
    """Frees its schedule when it goes."""

    _free = staticmethod(library.ontime_result_free)  # `library` may go first, at exit

    def __del__(self) -> None:
        self._free(self)
