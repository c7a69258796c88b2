"""Usage: refute.py FILE... What `make refute` runs: the plug-in in refute/, on a solver's files."""

import subprocess
import sys
from pathlib import Path

import compiled_plugin
import wp

# Each module uses only those before it.
MODULES = """fuel memory layout truth range quantifier selections value formula clause frame checks contract
             annotation expression library program lists report main""".split()
SOURCES = [wp.SCRIPTS / "plugin/findings.ml", *(wp.SCRIPTS / f"refute/{module}.ml" for module in MODULES)]
# Unlike the proofs, this takes gcc's extensions, as `make fuzz SOLVER=` does.
FLAGS = "-machdep gcc_x86_64 -no-unicode -kernel-verbose 0 -kernel-warn-key CERT=inactive".split()


def main(files: list[str]) -> int:
    if not files:
        sys.exit("name the solver: make refute FILE=mine.c")
    for file in files:
        if not (file.endswith(".c") and Path(file).is_file()):
            sys.exit(f"{file} is not a C file")
    plugin = compiled_plugin.build("refute", SOURCES)
    return subprocess.run([*wp.FRAMA_C, *FLAGS, *files, "-load-module", plugin], check=False).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
