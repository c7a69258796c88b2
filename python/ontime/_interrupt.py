"""A way to call the library that Ctrl-C can stop."""

import ctypes
import threading
from collections.abc import Callable
from ctypes import c_int, c_void_p

from ._trusted.library import STOPPED, Options, library

# Some interrupts, such as an IDE's, do not end a wait by themselves.
SECONDS_BETWEEN_WAKES = 0.1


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
