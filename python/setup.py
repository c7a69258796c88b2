"""Has make build libontime, and puts it into the package.

The library's source is the tree around this folder. A source distribution has a copy of it, in `native`.
"""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
TREE = HERE / "native" if (HERE / "native").is_dir() else HERE.parent
LIBRARY = "build/python/libontime.so"
SOURCE_FOLDERS = ("oracle", "spec", "src")
SOURCE_FILES = ("Makefile", "mk/python.mk", "packaging/libontime.map", "python/cancel.c")


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        make = ["make", "-s", f"-j{os.cpu_count() or 1}", "-C", str(TREE), "BUILD=build", LIBRARY]
        if not shutil.which("make") or subprocess.run(make).returncode:
            sys.exit("libontime did not build. It needs make, a C compiler and GMP's headers.")
        is_editable = getattr(self, "editable_mode", False)
        target = Path(HERE if is_editable else self.build_lib, "ontime", "libontime.so")
        target.unlink(missing_ok=True)  # a running program may have it mapped
        shutil.copy(TREE / LIBRARY, target)


class SourceWithLibrary(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        native = Path(base_dir, "native")
        for folder in SOURCE_FOLDERS:
            shutil.copytree(TREE / folder, native / folder, dirs_exist_ok=True)
        for file in SOURCE_FILES:
            (native / file).parent.mkdir(exist_ok=True)
            shutil.copy(TREE / file, native / file)


def version() -> str:
    header = TREE / "src/ontime.h"
    if not header.exists():
        sys.exit("This folder builds only inside the whole source of ontime: try `pip wheel` there.")
    return str(re.findall(r'#define ONTIME_VERSION "(.*)"', header.read_text())[0])


# The library does not use Python's C interface, so one wheel serves every Python of a platform.
setup(
    version=version(),
    cmdclass={"build_py": BuildWithLibrary, "sdist": SourceWithLibrary},
    options={"bdist_wheel": {"plat_name": sysconfig.get_platform()}},
)
