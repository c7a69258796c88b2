"""Has make build libontime in the tree around this folder, and puts it into the wheel."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

TREE = Path(__file__).resolve().parent.parent
LIBRARY = "build/python/libontime.so"


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        make = ["make", "-s", f"-j{os.cpu_count() or 1}", "-C", str(TREE), "BUILD=build", LIBRARY]
        if not shutil.which("make") or subprocess.run(make).returncode:
            sys.exit("libontime did not build. It needs make, a C compiler and GMP's headers.")
        shutil.copy(TREE / LIBRARY, Path(self.build_lib, "ontime"))


def version() -> str:
    header = TREE / "src/ontime.h"
    if not header.exists():
        sys.exit("This folder builds only inside the whole source of ontime: try `pip wheel` there.")
    return str(re.findall(r'#define ONTIME_VERSION "(.*)"', header.read_text())[0])


# The library does not use Python's C interface, so one wheel serves every Python of a platform.
setup(
    version=version(),
    cmdclass={"build_py": BuildWithLibrary},
    options={"bdist_wheel": {"plat_name": sysconfig.get_platform()}},
)
