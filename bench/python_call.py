"""Prints the least seconds of ontime.solve, and of the C call alone, on the job list in a file."""

import sys
import time

import numpy

import ontime
from ontime._trusted import library as _library

RUNS = 15

if __name__ == "__main__":
    lengths, due = numpy.loadtxt(sys.argv[1], numpy.int64, delimiter=",", skiprows=1).T.copy()
    problem = _library.Problem(len(lengths), lengths.ctypes.data, due.ctypes.data)
    ours, theirs = [], []
    for _ in range(RUNS):
        bare = _library.OwnedResult()
        started = time.perf_counter()
        _library.library.ontime_solve_constrained(problem, None, None, bare, None)
        theirs.append(time.perf_counter() - started)
        tardy = bare.tardy
        del bare
        started = time.perf_counter()
        result = ontime.solve(lengths, due)
        ours.append(time.perf_counter() - started)
        assert result.tardy == tardy
        del result
    print(min(ours), min(theirs))
