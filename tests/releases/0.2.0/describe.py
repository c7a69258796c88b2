"""Prints what a program may rely on in the Python package, one fact on each line."""

import dataclasses
import inspect

import ontime

for name in ontime.__all__:
    print(f"Python exports {name}")
print(f"Python's __version__ is a {type(ontime.__version__).__name__}")

for function in ontime.solve, ontime.check, ontime.convolve:
    for position, parameter in enumerate(inspect.signature(function).parameters.values(), 1):
        subject = f"Python's {function.__name__} takes {parameter.name}"
        if parameter.kind != parameter.POSITIONAL_ONLY:
            print(f"{subject} by keyword")
        if parameter.kind != parameter.KEYWORD_ONLY:
            print(f"{subject} in position {position}")
        if parameter.default is not parameter.empty:
            print(f"{subject} with the default {parameter.default!r}")

for record in ontime.Result, ontime.Verdict:
    for position, field in enumerate(dataclasses.fields(record), 1):
        if not field.name.startswith("_"):
            print(f"Python's {record.__name__} has the field {field.name} in position {position}")

for key in ontime.Job.__annotations__:
    print(f"Python's Job has the key {key}")
