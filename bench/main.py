"""Usage: bench/main.py [CASE...]. `make bench` builds what it needs and runs it."""

import sys

import certificates
import growth
import machines
import package
import reading
import release
import solving
import steps
import weights
import workshop
from timing import report

if __name__ == "__main__":
    cases = solving.CASES | weights.CASES | machines.CASES | workshop.CASES | reading.CASES
    cases |= growth.CASES | steps.CASES | package.CASES | release.CASES | certificates.CASES
    sys.exit(report(cases, sys.argv[1:]))
