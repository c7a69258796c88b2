"""Usage: bench/main.py [CASE...]. `make bench` builds what it needs and runs it."""

import sys

import growth
import package
import solving
from timing import report

if __name__ == "__main__":
    sys.exit(report(solving.CASES | growth.CASES | package.CASES, sys.argv[1:]))
