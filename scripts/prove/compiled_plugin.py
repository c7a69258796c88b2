"""Builds a Frama-C plug-in from its OCaml sources."""

import hashlib
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import wp


def build(name: str, sources: list[Path]) -> Path:
    """Each source may use only those before it. The result is kept, under a name that changes with the
    sources and with the version of Frama-C."""
    digest = hashlib.sha256(str(os.path.getmtime(shutil.which("frama-c") or "frama-c")).encode())
    for source in sources:
        digest.update(source.read_bytes())
    target = wp.SCRIPTS.parents[1] / wp.RESULTS / f"{name}_{digest.hexdigest()[:16]}.cmxs"
    if target.exists():
        return target
    target.parent.mkdir(parents=True, exist_ok=True)
    kernel = subprocess.check_output(["frama-c", "-no-autoload-plugins", "-print-lib-path"], text=True)
    # The warnings that are off are about fields and constructors which only their type identifies.
    compiler = ["ocamlopt", "-w", "-40-58", "-I", kernel.strip()]
    with tempfile.TemporaryDirectory(dir=target.parent) as folder:
        for source in sources:
            shutil.copy(source, folder)
        for arguments in (
            ["-for-pack", name.title(), "-c", *(source.name for source in sources)],
            ["-pack", "-o", f"{name}.cmx", *(f"{source.stem}.cmx" for source in sources)],
            ["-shared", "-o", f"{name}.cmxs", f"{name}.cmx"],
        ):
            subprocess.run(compiler + arguments, cwd=folder, check=True)
        Path(folder, f"{name}.cmxs").rename(target)
    return target
