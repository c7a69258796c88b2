"""Builds the library, the command and the Python package with one file changed. All other files
come from the tree's ordinary build."""

import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COMPILE = ["cc", "-std=c11", "-D_GNU_SOURCE", "-O1", "-w", "-pthread", "-fPIC", "-Isrc", "-I."]
LINK = ["cc", "-pthread", "-s"]
BATCH_SOURCES = [f"fuzz/slips/{name}.c" for name in ("batch", "cases", "outcome")]
ORACLE_SOURCES = ["oracle/exhaustive.c", "oracle/lawler_moore_weighted.c"]


def make(tree: Path, build: Path, *arguments: str) -> list[str]:
    command = ["make", "-s", "-C", str(tree), f"BUILD={build}", *arguments]
    plain = os.environ | {"MAKEFLAGS": ""}
    done = subprocess.run(command, env=plain, stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode:
        sys.exit(f"{tree} does not build")
    return done.stdout.split()


class Parts:
    """What every slip shares: the tree's objects, and the library's batch."""

    def __init__(self, tree: Path, build: Path, folder: Path, jobs: int):
        def value(variables: str) -> list[str]:
            return make(tree, build, f"--eval=value: ; @echo {variables}", "value")

        self.tree, self.build = tree, build
        self.library = value("$(LIBRARY_OBJECTS)")
        self.command = value("$(COMMAND_OBJECTS) $(TOOL_OBJECTS)")
        self.library_libs = value("$(LIBRARY_LIBS)")
        self.command_libs = value("$(TOOL_LIBS)")
        self.cancel = self.object_of(Path("python/cancel.c"))
        make(tree, build, f"-j{jobs}", *self.library, *self.command, self.cancel)
        self.polls, self.batch = folder / "polls.o", folder / "batch.o"
        subprocess.run([*COMPILE, "-c", ROOT / "fuzz/slips/polls.c", "-o", self.polls], cwd=tree, check=True)
        batch = [*COMPILE, "-O3", "-r", *BATCH_SOURCES, *ORACLE_SOURCES, "-o", str(self.batch)]
        subprocess.run(batch, cwd=ROOT, check=True)

    def object_of(self, source: Path) -> str:
        return str(self.build / "obj" / source.with_suffix(".o"))


class Programs:
    """One worker's folder. It holds `command`, `batch`, and the package with the shared library."""

    def __init__(self, parts: Parts, folder: Path):
        self.parts, self.folder = parts, folder
        self.package = folder / "ontime"
        self.library = self.package / "libontime.so"
        self.sound_library = folder / "sound.so"
        self.command, self.batch = folder / "command", folder / "batch"
        self.package.mkdir(parents=True)
        self.link_library(parts.library)
        shutil.copy(self.library, self.sound_library)
        self.run([*LINK, parts.batch, self.library, "-o", self.batch])

    def run(self, command: Sequence[str | Path]) -> None:
        subprocess.run(command, cwd=self.parts.tree, capture_output=True, check=True)

    def link_library(self, objects: list[str]) -> None:
        flags = ["-shared", "-Wl,--version-script=packaging/libontime.map,--wrap=budget_spent"]
        added = [self.parts.cancel, str(self.parts.polls), *self.parts.library_libs]
        self.run([*LINK, *flags, *objects, *added, "-o", self.library])

    def link_command(self, objects: list[str]) -> None:
        self.run([*LINK, *objects, *self.parts.command_libs, "-o", self.command])

    def copy_package(self) -> None:
        shutil.copytree(self.parts.tree / "python/ontime", self.package, dirs_exist_ok=True)

    def build_sound(self) -> None:
        self.copy_package()
        self.link_command(self.parts.command + self.parts.library)

    def build_python(self, file: Path, text: str) -> None:
        compile(text, file, "exec")
        self.copy_package()
        shutil.copy(self.sound_library, self.library)
        (self.package / file.relative_to("python/ontime")).write_text(text, encoding="utf-8")

    def build_c(self, file: Path, text: str) -> bool:
        """Returns whether the file belongs to the library."""
        source, changed = self.folder / "slip.c", str(self.folder / "slip.o")
        source.write_text(text, encoding="utf-8")
        self.run([*COMPILE, "-fvisibility=hidden", "-c", source, "-o", changed])
        sound = self.parts.object_of(file)
        library = [changed if name == sound else name for name in self.parts.library]
        self.link_command([changed if name == sound else name for name in self.parts.command] + library)
        if changed in library:
            self.copy_package()
            self.link_library(library)
        return changed in library

    def build_with(self, file: Path, text: str) -> list[str]:
        """Returns the batches that the file can affect, or none if the text does not compile."""
        try:
            if file.suffix == ".py":
                self.build_python(file, text)
                return ["python"]
            return ["library", "command", "python"] if self.build_c(file, text) else ["command"]
        except (SyntaxError, subprocess.CalledProcessError):
            return []
