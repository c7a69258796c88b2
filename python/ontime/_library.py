"""ontime.h for ctypes, and a way to call it that Ctrl-C can stop."""

import ctypes
import threading
from collections.abc import Callable
from ctypes import POINTER, c_bool, c_char_p, c_double, c_int, c_int32, c_int64, c_size_t, c_void_p
from pathlib import Path

OK, BAD_INPUT, UNSUPPORTED, INVALID, STOPPED, FAULT = range(6)
FINISHED, TIME_LIMIT, MEMORY_LIMIT, CANCELLED = range(4)
OBJECTIVES = ("time", "weight", "count")
MAX_VALUE = 2**61

# Some interrupts, such as an IDE's, do not end a wait by themselves.
SECONDS_BETWEEN_WAKES = 0.1


class Problem(ctypes.Structure):
    _fields_ = [
        ("count", c_int64),
        ("length", c_void_p),
        ("due", c_void_p),
        ("weight", c_void_p),
        ("machines", c_int32),
        ("objective", c_int),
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


class Vectors(ctypes.Structure):
    _fields_ = [
        ("a_count", c_int64),
        ("b_count", c_int64),
        ("a", c_void_p),
        ("b", c_void_p),
        ("d", c_void_p),
    ]


# A CDLL's functions run without the interpreter's lock.
library = ctypes.CDLL(str(Path(__file__).with_name("libontime.so")))
library.ontime_solve.argtypes = [POINTER(Problem), POINTER(Options), POINTER(Result)]
library.ontime_check.argtypes = [POINTER(Problem), POINTER(Schedule), POINTER(Result)]
library.ontime_convolve.argtypes = [POINTER(Vectors), POINTER(Options), c_void_p, POINTER(c_int)]
library.ontime_result_free.argtypes = [POINTER(Result)]
library.ontime_result_free.restype = None
library.ontime_proof_name.restype = library.ontime_version.restype = c_char_p


class OwnedResult(Result):
    """Frees its schedule when it goes."""

    _free = staticmethod(library.ontime_result_free)  # `library` may go first, at exit

    def __del__(self) -> None:
        self._free(self)


def interruptibly(call: Callable[[], int], options: Options) -> int:
    """Makes a call that takes these options, and returns its status.

    Python handles signals only in the main thread, and not during a C call. So another thread makes
    the call, and an exception in this one, such as KeyboardInterrupt, cancels it. `call` must hold
    all that the library reads: a second interrupt may leave it running for a moment.
    """
    if threading.current_thread() is not threading.main_thread():
        return call()
    cancelled, ended = c_int(0), threading.Event()
    options.progress = ctypes.cast(library.ontime_python_cancelled, c_void_p)
    options.context = ctypes.addressof(cancelled)
    statuses = []

    def work() -> None:
        try:
            statuses.append(STOPPED if cancelled.value else call())
        finally:
            ended.set()

    worker = threading.Thread(target=work, name="ontime")
    try:
        worker.start()
        while not ended.wait(SECONDS_BETWEEN_WAKES):
            pass
    finally:
        cancelled.value = 1
        if worker.is_alive():
            worker.join()
    return statuses[0]
